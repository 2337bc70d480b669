package org.gridsettle.domain.payment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.YearMonth;
import java.util.Map;
import java.util.stream.Stream;
import org.gridsettle.domain.bank.BankEntry;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.junit.jupiter.api.Test;

class HoldingsTest {
    private static final PartyId A = new PartyId("A");
    private static final YearMonth JANUARY = YearMonth.of(2003, 1);

    private final Desk desk = new Desk();

    @Test
    void aRefundIsNoMoreThanIsHeldAndWaitsOnlyForDebtsThatAreDue() {
        prepay("A", "100");
        desk.invoice(A, desk.today.plusDays(1), Money.ZERO, Map.of(Charge.PENALTY, Desk.dollars("5")));

        assertThatThrownBy(() -> refund("100.01")).hasMessageContaining("holds 100.00, and 100.01 is needed");
        refund("40");
        desk.pass(1);

        assertThat(desk.balance(AccountKind.AWAITING_PAYOUT, "A")).isEqualTo("40.00");
        assertThatThrownBy(() -> refund("1")).hasMessageContaining("has a debt that is due");
    }

    @Test
    void theBanksInterestIsSharedByEachDaysBalanceAmongThoseInTheSharedAccount() {
        desk.today = JANUARY.atDay(1).minusDays(10);
        prepay("A", "1000");
        prepay("C", "1000");
        desk.today = JANUARY.atEndOfMonth();
        prepay("B", "2000");
        desk.pass(1);
        prepay("D", "1000");

        // A had $1,000 for 31 days, and B $2,000 for one. C has an account of its own.
        shareInterest("33", JANUARY);

        assertThat(Stream.of("A", "B", "C", "D").map(party -> desk.balance(AccountKind.PREPAYMENT, party)))
                .containsExactly("1031.00", "2002.00", "1000.00", "1000.00");
    }

    @Test
    void interestIsSharedOnlyForAMonthThatHasEndedAndHadPrepayments() {
        prepay("A", "1000");

        assertThatThrownBy(() -> shareInterest("1", JANUARY)).hasMessage("2003-01 has not ended yet.");
        assertThatThrownBy(() -> shareInterest("1", JANUARY.minusMonths(1)))
                .hasMessageContaining("No prepayment was held");
    }

    @Test
    void aPrepaymentThatCameLateBearsInterestUntilItCame() {
        desk.owes("A", "B", "10000");
        desk.pass(10);
        prepay("A", "20000");
        desk.pass(10);

        desk.run();

        assertThat(desk.balance(AccountKind.PREPAYMENT)).isEqualTo("9980.00");
    }

    @Test
    void interestThatAPrepaymentHasEarnedDoesNotMakeItLate() {
        prepay("A", "20000");
        desk.owes("A", "B", "10000");
        desk.today = JANUARY.atEndOfMonth();
        shareInterest("5", JANUARY);

        desk.run();

        assertThat(desk.balance(AccountKind.PREPAYMENT)).isEqualTo("10005.00");
    }

    private void prepay(String party, String amount) {
        desk.deposit(AccountKind.PREPAYMENT.of(new PartyId(party)), Desk.dollars(amount));
    }

    private void refund(String amount) {
        desk.post(debts -> Holdings.refund(debts, A, AccountKind.PREPAYMENT, Desk.dollars(amount)));
    }

    private void shareInterest(String amount, YearMonth month) {
        BankEntry received = desk.receive(amount, "");
        desk.post(debts -> Holdings.shareInterest(
                debts.books(),
                received.suspense(),
                Desk.dollars(amount),
                month,
                party -> !party.value().equals("C")));
    }
}
