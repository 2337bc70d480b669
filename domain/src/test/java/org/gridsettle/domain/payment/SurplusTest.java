package org.gridsettle.domain.payment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.stream.Stream;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.number.Money;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The Surplus Account holds $1,000, and the Board's level is $400. */
class SurplusTest {
    private static final Money LEVEL = Desk.dollars("400");

    private final Desk desk = new Desk();

    @BeforeEach
    void fillIt() {
        desk.deposit(AccountKind.SURPLUS.account(), Desk.dollars("1000"));
    }

    @Test
    void creditsOfPenaltiesThatAreInvoicedAreSetAsideAndNothingElseIs() {
        desk.bill("A", Charge.PENALTY, "-50");
        desk.bill("A", Charge.GMC_CONGESTION, "-7");
        desk.pass(1);
        desk.bill("B", Charge.PENALTY, "300");

        assertThat(Reserves.distributable(desk.open().books(), LEVEL)).hasToString("550.00");
    }

    @Test
    void theExcessGoesByTheGmcThatWasPaidForThePeriodsPaymentDatesLessItsCredits() {
        payGmc("D", "100", "100");
        desk.pass(1);
        LocalDate from = desk.today;
        payGmc("A", "300", "300");
        payGmc("B", "500", "100");
        desk.bill("C", Charge.GMC_CONGESTION, "100");
        desk.receive("900", desk.bill("E", Charge.FERC_FEE, "900"));
        desk.pass(1);
        LocalDate to = desk.today;
        desk.bill("A", Charge.GMC_CONGESTION, "-100");
        desk.bill("F", Charge.GMC_CONGESTION, "-100");
        desk.pass(1);
        payGmc("D", "100", "100");

        distribute(LEVEL, from, to);

        assertThat(Stream.of("A", "B").map(party -> desk.balance(AccountKind.AWAITING_PAYOUT, party)))
                .containsExactly("400.00", "200.00");
        assertThat(desk.balance(AccountKind.SURPLUS)).isEqualTo("400.00");
    }

    @Test
    void nothingIsDistributedWithNoExcessOrWithNobodyToGetIt() {
        desk.bill("A", Charge.GMC_CONGESTION, "100");

        assertThatThrownBy(() -> distribute(Desk.dollars("1000"), desk.today, desk.today))
                .hasMessageContaining("nothing above the Board's level of 1000.00");
        assertThatThrownBy(() -> distribute(LEVEL, desk.today, desk.today))
                .hasMessageContaining("Nobody has paid any GMC");
    }

    private void payGmc(String party, String billed, String paid) {
        desk.receive(paid, desk.bill(party, Charge.GMC_CONGESTION, billed));
    }

    private void distribute(Money level, LocalDate from, LocalDate to) {
        desk.post(debts -> Reserves.distributeSurplus(debts.books(), level, from, to));
    }
}
