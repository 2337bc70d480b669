package org.gridsettle.application.payment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Map;
import org.gridsettle.application.fixture.PaymentSteps;
import org.gridsettle.application.notice.Notice;
import org.gridsettle.application.notice.PaymentNotice;
import org.gridsettle.application.order.OrderKind;
import org.gridsettle.domain.number.Money;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PaymentDatesTest extends PaymentSteps {
    @BeforeEach
    void invoiceJuly() {
        preliminary(roundMarket());
    }

    @Test
    void aPaymentDateIsClearedFromTenAndItsCreditorsAreThenOwedInFull() {
        at(PAYMENT_DATE, "09:59");
        allPayBut();
        assertThat(disallowed(() -> propose(OrderKind.PAYMENT_RUN))).contains("cleared from 10:00");
        at(PAYMENT_DATE, "10:00");

        order(OrderKind.PAYMENT_RUN);

        assertThat(books())
                .isEqualTo(Map.of(
                        "cash",
                        "48432.00",
                        "operating",
                        "-6432.00",
                        "awaiting_payout D",
                        "-31500.00",
                        "awaiting_payout E",
                        "-10500.00"));
        assertThat(service.paymentDates.of(AUDITOR, date(PAYMENT_DATE)).cleared())
                .isTrue();
    }

    @Test
    void aDefaulterIsToldAndItsCreditorsShareTheShortfall() {
        at(PAYMENT_DATE, "10:00");
        allPayBut("A");

        assertThat(order(OrderKind.PAYMENT_RUN).remarks())
                .contains("The Default Amount of A for 2004-09-30 is 32744.00.");

        // A's GMC of 2,744 comes first out of B's 12,000.
        assertThat(books())
                .containsEntry("awaiting_payout D", "-6942.00")
                .containsEntry("awaiting_payout E", "-2314.00");
        assertThat(noticesOf("A", Notice.Kind.PAYMENT_DEFAULT))
                .singleElement()
                .asString()
                .startsWith("32744.00 was unpaid");
        assertThat(noticesOf("D", Notice.Kind.ACCOUNT))
                .noneMatch(text -> text.contains(" A "))
                .isNotEmpty();
    }

    @Test
    void aRunThatWasProposedBeforeAPaymentCameCannotBeReleased() {
        at(PAYMENT_DATE, "10:00");
        allPayBut("A");
        Orders.View run = propose(OrderKind.PAYMENT_RUN);

        allPayBut("B", "C", "D", "E");

        assertThat(service.orders.get(APPROVER, run.order().id()).obstacle()).contains("The books have changed");
        assertThat(disallowed(() -> release(APPROVER, run))).contains("The books have changed");
    }

    @Test
    void whoeverReleasesARunIsFirstShownTheReceiptsInSuspense() {
        at(PAYMENT_DATE, "10:00");
        allPayBut("A");
        receive(wire("32744", "W99", "JULY"));

        assertThat(propose(OrderKind.PAYMENT_RUN).remarks().get(0)).startsWith("A receipt of 32744.00 is unmatched");
    }

    @Test
    void staffSeeWhoWouldDefaultAndWhoHasGivenNoticeOfDelay() {
        LocalDate day = date(PAYMENT_DATE);
        allPayBut("A");
        service.paymentNotices.ofDelay(participant("A"), null, day, null, "Our bank is down.", null);

        assertThat(service.paymentDates.of(CLERK, day).rows())
                .filteredOn(row -> row.defaultAmount().isPositive())
                .extracting(
                        PaymentDates.Row::party, PaymentDates.Row::defaultAmount, PaymentDates.Row::gaveNoticeOfDelay)
                .containsExactly(tuple(A, dollars("32744"), true));
        assertThat(forbidden(() -> service.paymentDates.of(participant("A"), day)))
                .contains("clerk, approver or auditor");
        assertThat(disallowed(() -> service.paymentNotices.ofDelay(participant("T"), null, day, null, "Late", null)))
                .contains("T has no invoice to pay");
    }

    @Test
    void aPrepaymentThatWasNoticedIsMatchedAndPaysTheInvoicesOnTheirDate() {
        PaymentNotice notice = service.paymentNotices.ofPrepayment(participant("A"), null, dollars("40000"), null);
        receive(wire("40000", "W0", "PREPAY" + notice.id()));
        at(PAYMENT_DATE, "10:00");
        allPayBut("A");

        order(OrderKind.PAYMENT_RUN);

        assertThat(books()).containsEntry("prepayment A", "-7256.00").doesNotContainKey("receivable A");
        assertThat(service.paymentNotices
                        .list(participant("A"), null, null, null, ALL)
                        .items())
                .extracting(PaymentNotice::received)
                .containsExactly(true);
        assertThat(service.paymentNotices
                        .list(participant("B"), null, null, null, ALL)
                        .items())
                .isEmpty();
    }

    @Test
    void onlyACoordinatorPrepaysAndOnlyForItself() {
        assertThat(disallowed(() -> service.paymentNotices.ofPrepayment(participant("T"), null, dollars("1"), null)))
                .contains("Only a Scheduling Coordinator");
        assertThat(notFound(() -> service.paymentNotices.ofPrepayment(participant("B"), A, dollars("1"), null)))
                .contains("party A");
        assertThat(malformed(() -> service.paymentNotices.ofPrepayment(participant("A"), null, Money.ZERO, null)))
                .contains("more than zero");
    }

    @Test
    void aFailureAtTheBankIsNoticedToThatDatesDebtorsAndCreditors() {
        service.paymentNotices.ofBankFailure(
                CLERK, date(PAYMENT_DATE), Instant.parse("2004-09-30T23:00:00Z"), "By cheque.", null);

        assertThat(noticesOf("D", Notice.Kind.BANK_FAILURE))
                .singleElement()
                .asString()
                .contains("2004-09-30T16:00-07:00", "By cheque.");
        assertThat(noticesOf("T", Notice.Kind.BANK_FAILURE)).isEmpty();
    }
}
