package org.gridsettle.domain.payment;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.stream.Stream;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.EntryKind;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How one Payment Date bears on another. $10,000 earns $2 a day. */
class LaterPaymentDatesTest {
    private static final Charge ENERGY = Charge.UNINSTRUCTED_ENERGY;
    private static final PartyId A = new PartyId("A");

    private final Desk desk = new Desk();

    @ParameterizedTest
    @CsvSource({"2003-01-06T09:59:59, 2003-01-05", "2003-01-06T10:00, 2003-01-06"})
    void aPaymentDateFallsDueAtTen(LocalDateTime marketTime, LocalDate through) {
        assertThat(PaymentRun.dueThrough(marketTime)).isEqualTo(through);
    }

    @Test
    void aRunLeavesTheDebtsTheCashAndTheCreditsOfALaterDateAlone() {
        desk.deposit(AccountKind.OPERATING.account(), Desk.dollars("50"));
        desk.owes("A", "B", "1000");
        LocalDate later = desk.today.plusDays(7);
        String early = desk.invoice(A, later, Money.ZERO, Map.of(ENERGY, Desk.dollars("300")))
                .number();
        desk.invoice(new PartyId("C"), later, Money.ZERO, Map.of(ENERGY, Desk.dollars("-300")));
        desk.invoice(new PartyId("D"), later, Money.ZERO, Map.of(Charge.GMC_CONGESTION, Desk.dollars("-50")));
        desk.receive("200", early);

        assertThat(desk.run()).containsExactly(new DefaultAmount(A, desk.today, Desk.dollars("1000")));

        assertThat(Stream.of(AccountKind.CLEARING, AccountKind.OPERATING, AccountKind.CLAIM, AccountKind.PAYABLE)
                        .map(desk::balance))
                .containsExactly("200.00", "50.00", "1000.00", "350.00");
    }

    @Test
    void cashThatAwaitsPayoutIsSetOffAgainstALaterDefault() {
        desk.receive("400", desk.owes("C", "A", "400"));
        desk.run();
        desk.pass(7);
        desk.owes("A", "B", "1000");

        desk.run();

        assertThat(desk.balance(AccountKind.RECEIVABLE, "A")).isEqualTo("600.00");
        assertThat(desk.balance(AccountKind.AWAITING_PAYOUT, "B")).isEqualTo("400.00");
    }

    @Test
    void aClaimIsSetOffWithItsInterestAgainstALaterDefault() {
        desk.owes("C", "A", "10000");
        desk.run();
        desk.pass(10);
        desk.owes("A", "B", "30000");

        desk.run();

        assertThat(desk.balance(AccountKind.RECEIVABLE, "A")).isEqualTo("19980.00");
        assertThat(desk.balance(AccountKind.CLAIM, "A")).isEqualTo("0.00");
    }

    @Test
    void aCreditOfFercsFeeIsFundedByItsOwnAccountAndNotByTheReserve() {
        desk.deposit(AccountKind.RESERVE.account(), Desk.dollars("5000"));
        desk.deposit(AccountKind.FERC.account(), Desk.dollars("80"));
        desk.bill("B", Charge.FERC_FEE, "-80");

        desk.run();

        assertThat(desk.journal.entries(EntryKind.RESERVE_DRAW)).isEmpty();
        assertThat(desk.balance(AccountKind.AWAITING_PAYOUT, "B")).isEqualTo("80.00");
        assertThat(desk.balance(AccountKind.FERC)).isEqualTo("0.00");
    }

    @Test
    void aRecoveryPaysCreditorsOfALaterDateBeforeItRestoresTheReserve() {
        desk.deposit(AccountKind.RESERVE.account(), Desk.dollars("10000"));
        String first = desk.owes("A", "B", "10000");
        desk.run();
        desk.pass(10);
        desk.owes("C", "D", "10000");
        desk.run();
        desk.pass(10);

        desk.receive("10040", first);
        desk.run();

        // D's claim has earned ten days' interest, and the reserve's earns none.
        assertThat(desk.balance(AccountKind.AWAITING_PAYOUT, "D")).isEqualTo("10020.00");
        assertThat(desk.balance(AccountKind.RESERVE)).isEqualTo("20.00");
        assertThat(desk.balance(AccountKind.CLAIM)).isEqualTo("9980.00");
    }

    @Test
    void aRunWithNothingToPassOnPostsNoInterest() {
        desk.owes("A", "B", "10000");
        desk.run();
        desk.pass(10);

        desk.run();

        assertThat(desk.journal.entries(EntryKind.INTEREST)).isEmpty();
    }

    @Test
    void aDebtBearsInterestUntilTodayOrUntilItWasClosed() {
        String invoice = desk.owes("A", "B", "10000");
        Account debt = desk.open().of(A).get(0);
        desk.pass(10);
        LocalDate paid = desk.today;
        assertThat(desk.open().lateUntil(debt)).isEqualTo(paid);

        desk.receive("10020", invoice);
        desk.pass(10);

        assertThat(desk.open().lateUntil(debt)).isEqualTo(paid);
    }
}
