package org.gridsettle.domain.payment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.stream.Stream;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.EntryKind;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A owed $100 of GMC and $1,000 for energy, and is written off. The operating account bore $100, B $600 and D $300. */
class BadDebtRecoveryTest {
    private static final Charge ENERGY = Charge.UNINSTRUCTED_ENERGY;
    private static final PartyId A = new PartyId("A");

    private final Desk desk = new Desk();

    @BeforeEach
    void writeOffA() {
        desk.deposit(AccountKind.RESERVE.account(), Desk.dollars("100"));
        desk.bill("A", Charge.GMC_CONGESTION, "100");
        desk.bill("A", ENERGY, "1000");
        desk.bill("B", ENERGY, "-800");
        desk.bill("D", ENERGY, "-400");
        desk.receive("200", desk.bill("C", ENERGY, "200"));
        desk.run();
        desk.pass(1);
        desk.post(debts -> debts.of(A).forEach(debt -> WriteOffs.writeOff(debts, debt)));
        desk.run();
        desk.pass(100);
        assertThat(paid()).containsExactly("0.00", "0.00", "200.00", "100.00", "0.00");
    }

    /** To A, the operating account, B, D and the Reserve Account. */
    private Stream<String> paid() {
        return Stream.of(
                desk.balance(AccountKind.AWAITING_PAYOUT, "A"),
                desk.balance(AccountKind.OPERATING),
                desk.balance(AccountKind.AWAITING_PAYOUT, "B"),
                desk.balance(AccountKind.AWAITING_PAYOUT, "D"),
                desk.balance(AccountKind.RESERVE));
    }

    private void creditA(String amount) {
        desk.bill("A", ENERGY, "-" + amount);
        desk.receive(amount, desk.bill("C", ENERGY, amount));
        desk.run();
    }

    private String unrecovered() {
        return WriteOffs.unrecovered(desk.open().books(), A).toString();
    }

    @ParameterizedTest
    @CsvSource({
        "60,   0,   60,  200, 100, 0,   1040",
        "400,  0,   100, 400, 200, 0,   700",
        "1050, 0,   100, 800, 400, 50,  50",
        "1500, 400, 100, 800, 400, 100, 0"
    })
    void aCreditGoesToThoseWhoBoreTheDebtByTheirRanks(
            String credit, String a, String operating, String b, String d, String reserve, String left) {
        creditA(credit);

        assertThat(paid()).containsExactly(a + ".00", operating + ".00", b + ".00", d + ".00", reserve + ".00");
        assertThat(unrecovered()).isEqualTo(left + ".00");
        assertThat(Stream.of(AccountKind.RECEIVABLE, AccountKind.CLAIM, AccountKind.CLEARING, AccountKind.SURPLUS)
                        .map(desk::balance))
                .containsOnly("0.00");
    }

    @Test
    void severalCreditsRecoverItOnce() {
        Stream.of("60", "340", "1100").forEach(this::creditA);

        assertThat(paid()).containsExactly("400.00", "100.00", "800.00", "400.00", "100.00");
        assertThat(Payouts.send(desk.open(), 1, A::equals, desk.details).payouts())
                .hasSize(1);
    }

    @Test
    void aCreditIsNotTakenBeforeItsPaymentDate() {
        desk.invoice(A, desk.today.plusDays(1), Money.ZERO, Map.of(ENERGY, Desk.dollars("-50")));

        desk.run();

        assertThat(unrecovered()).isEqualTo("1100.00");
    }

    @Test
    void aCreditThatNobodyHasPaidForLeavesTheBearersAClaimAndTheDebtorNone() {
        desk.bill("A", ENERGY, "-400");
        desk.bill("C", ENERGY, "400");

        desk.run();

        assertThat(Stream.of("A", "B", "D").map(party -> desk.balance(AccountKind.CLAIM, party)))
                .containsExactly("0.00", "200.00", "100.00");
    }

    @Test
    void anOverpaymentIsARecovery() {
        desk.deposit(AccountKind.OVERPAYMENT.of(A), Desk.dollars("400"));

        desk.run();

        assertThat(paid()).containsExactly("0.00", "100.00", "400.00", "200.00", "0.00");
    }

    @ParameterizedTest
    @EnumSource(names = {"PREPAYMENT", "CASH_SECURITY"})
    void newCollateralStaysUntilItIsRefundedAndIsNeverPaidOut(AccountKind held) {
        desk.deposit(held.of(A), Desk.dollars("400"));
        desk.run();
        assertThat(desk.balance(held, "A")).isEqualTo("400.00");

        desk.post(debts -> Holdings.refund(debts, A, held, Desk.dollars("400")));

        assertThatThrownBy(() -> Payouts.send(desk.open(), 1, A::equals, desk.details))
                .hasMessageContaining("A: it has a debt that was written off");
        desk.run();
        assertThat(paid()).containsExactly("0.00", "100.00", "400.00", "200.00", "0.00");
    }

    @Test
    void afterAReversalOfTheWriteOffOnlyTheRestIsOwed() {
        creditA("400");

        desk.post(debts ->
                debts.books().entries(EntryKind.WRITE_OFF).forEach(entry -> Reversals.reverse(debts.books(), entry)));

        assertThat(desk.balance(AccountKind.RECEIVABLE, "A")).isEqualTo("700.00");
        assertThat(Stream.of("B", "D").map(party -> desk.balance(AccountKind.CLAIM, party)))
                .containsExactly("400.00", "200.00");
        assertThat(desk.balance(AccountKind.ISO_DUE)).isEqualTo("0.00");
        assertThat(unrecovered()).isEqualTo("0.00");
    }
}
