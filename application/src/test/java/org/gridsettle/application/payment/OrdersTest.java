package org.gridsettle.application.payment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.fixture.PaymentSteps;
import org.gridsettle.application.notice.Notice;
import org.gridsettle.application.order.Order;
import org.gridsettle.application.order.OrderKind;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.bank.Transaction;
import org.gridsettle.domain.invoice.InvoiceKind;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.EntryKind;
import org.junit.jupiter.api.Test;

class OrdersTest extends PaymentSteps {

    @Test
    void anOrderShowsItsEntriesAndChangesNothingUntilItIsReleased() {
        preliminary(roundMarket());
        Map<String, String> before = books();

        Orders.View proposed = propose(
                OrderKind.WIRE,
                "amount",
                "100",
                "valueDate",
                "2004-08-20",
                "bankReference",
                "W1",
                "text",
                invoice("A", InvoiceKind.MARKET));

        assertThat(steps(proposed, EntryKind.MATCH, AccountKind.RECEIVABLE)).containsExactly("A 100.00");
        assertThat(books()).isEqualTo(before);
        assertThat(release(APPROVER, proposed).steps()).isEqualTo(proposed.steps());
        assertThat(books()).containsEntry("clearing", "100.00");
    }

    @Test
    void aClerkProposesAndAnotherPersonReleasesOnce() {
        imported(roundMarket());
        Object[] terms = {"party", "A", "accountNumber", "900"};
        assertThat(forbidden(() -> proposeAs(APPROVER, OrderKind.PREPAYMENT_ACCOUNT, terms)))
                .contains("role clerk");
        Orders.View order = propose(OrderKind.PREPAYMENT_ACCOUNT, terms);

        assertThat(forbidden(() -> release(staff("clerk", Caller.Role.APPROVER), order)))
                .contains("their own work");
        assertThat(forbidden(() -> release(BOARD, order))).contains("role approver");
        release(APPROVER, order);
        assertThat(disallowed(() -> release(APPROVER, order))).contains("already been released");
    }

    @Test
    void itsAuthorMayWithdrawAnOrderAndAnotherClerkMayNot() {
        imported(roundMarket());
        Orders.View order = propose(OrderKind.PREPAYMENT_ACCOUNT, "party", "A", "accountNumber", "900");

        assertThat(forbidden(() -> service.orders.reject(staff("other", Caller.Role.CLERK), 1, "No", null)))
                .contains("role approver");
        assertThat(malformed(() -> service.orders.reject(CLERK, 1, null, null))).contains("Give the reason");
        service.orders.reject(CLERK, 1, "A slip", null);
        assertThat(disallowed(() -> release(APPROVER, order))).contains("already been rejected");
    }

    @Test
    void anOrderThatIsMalformedIsRefusedByItsTerm() {
        imported(roundMarket());

        assertThat(malformed(() -> propose(
                        OrderKind.BANK_DETAILS,
                        "party",
                        "D",
                        "name",
                        "D",
                        "routingNumber",
                        "999999993",
                        "accountNumber",
                        "1")))
                .contains("check digit");
        assertThat(malformed(() -> propose(OrderKind.PAYOUT, "amount", "1"))).contains("no term \"amount\"");
        assertThat(malformed(() -> propose(OrderKind.REFUND, "party", "A", "account", "prepayment")))
                .contains("Give the term amount");
        assertThat(malformed(() -> propose(OrderKind.REFUND, "party", "A", "account", "reserve", "amount", "1")))
                .contains("one of overpayment");
        assertThat(malformed(() -> propose(OrderKind.TRANSFER, "from", "surplus", "to", "operating", "amount", "1")))
                .contains("For from");
        assertThat(malformed(() -> propose(OrderKind.TRANSFER, "from", "reserve", "to", "operating", "amount", "-1")))
                .contains("more than zero");
        assertThat(notFound(() -> propose(OrderKind.APPLY_PREPAYMENT, "party", "NOBODY")))
                .contains("no party NOBODY");
    }

    @Test
    void aPayoutGoesOnlyToApprovedDetailsAndIsStaleOnceTheyChange() {
        clearJuly();
        assertThat(disallowed(() -> propose(OrderKind.PAYOUT))).contains("D: it has no approved bank details");
        bankDetails("D", "1234567");
        Orders.View stale = propose(OrderKind.PAYOUT);
        bankDetails("D", "7654321");

        assertThat(disallowed(() -> release(APPROVER, stale))).contains("have changed");
        long id = order(OrderKind.PAYOUT).order().id();
        assertThat(new String(service.orders.paymentFile(CLERK, id), UTF_8))
                .isEqualTo("PAYOUT" + id + "N1 31500.00 7654321");
    }

    @Test
    void theFileOfAPayoutThatCameBackIsForAuditorsOnly() {
        clearJuly();
        bankDetails("D", "4444");
        long id = order(OrderKind.PAYOUT).order().id();
        String reference = "PAYOUT" + id + "N1";

        receive(wire("-31500", "X1", reference), wire("31500", Transaction.Nature.REVERSAL, "X2", reference));

        assertThat(books()).containsEntry("awaiting_payout D", "-31500.00");
        assertThat(disallowed(() -> service.orders.paymentFile(CLERK, id))).contains("must not go to the bank again");
        assertThat(service.orders.paymentFile(AUDITOR, id)).isNotEmpty();
    }

    @Test
    void aCreditorThatIsPaidByAnotherMethodIsNotPaidAgain() {
        clearJuly();
        receive(wire("-31500", "X1", "Cheque 17"));
        long entry = service.bankStore.lastEntryId();

        assertThat(disallowed(() -> propose(OrderKind.MATCH, "bankEntry", entry, "as", "paid", "party", "E")))
                .contains("would overdraw");
        order(OrderKind.MATCH, "bankEntry", entry, "as", "paid", "party", "D");

        assertThat(books())
                .isEqualTo(Map.of("cash", "16932.00", "operating", "-6432.00", "awaiting_payout E", "-10500.00"));
    }

    @Test
    void theBoardDecidesAWriteOffAndItsReversalAndSeesNoOtherOrder() {
        long run = clearJuly("A").order().id();
        on("2004-12-15");
        Orders.View writeOff = propose(OrderKind.WRITE_OFF, "party", "A");

        assertThat(forbidden(() -> release(APPROVER, writeOff))).contains("role board");
        Orders.View reversal = propose(
                OrderKind.REVERSAL,
                "entry",
                release(BOARD, writeOff).steps().get(0).entry());
        assertThat(forbidden(() -> release(APPROVER, reversal))).contains("role board");
        assertThat(service.orders.list(BOARD, null, null, ALL).items())
                .extracting(Order::kind)
                .containsExactly(OrderKind.REVERSAL, OrderKind.WRITE_OFF);
        assertThat(notFound(() -> service.orders.get(BOARD, run))).contains("order " + run);
    }

    @Test
    void theSurplusAboveItsLevelIsSharedByTheGmcThatWasPaid() {
        preliminary(roundMarket().add(Table.ADJUSTMENTS, DAY + ",penalty,T,1743.20"));
        at(PAYMENT_DATE, "10:00");
        allPayBut();
        order(OrderKind.PAYMENT_RUN);
        Object[] period = {"from", "2004-01-01", "to", "2004-12-31"};

        assertThat(disallowed(() -> propose(OrderKind.SURPLUS_DISTRIBUTION, period)))
                .contains("The Board has set no level");
        order(OrderKind.LEVEL, "account", "surplus", "amount", "1100");

        // 643.20 is a tenth of all the GMC.
        assertThat(steps(
                        order(OrderKind.SURPLUS_DISTRIBUTION, period),
                        EntryKind.SURPLUS_SHARE,
                        AccountKind.AWAITING_PAYOUT))
                .containsExactly("A 274.40", "B 154.40", "C 74.40", "D 105.00", "E 35.00");
        assertThat(disallowed(() -> propose(OrderKind.SURPLUS_DISTRIBUTION, period)))
                .contains("nothing above");
        assertThat(noticesOf("T", Notice.Kind.ACCOUNT))
                .singleElement()
                .asString()
                .contains("level at 1100.00");
    }

    @Test
    void theOperatingReservesFillToTheirLevelAndTheRestIsOffered() {
        clearJuly();
        order(OrderKind.LEVEL, "account", "operating_reserves", "amount", "1000");
        order(OrderKind.FILL_RESERVES, "amount", "600");
        order(OrderKind.FILL_RESERVES, "amount", "900");

        assertThat(books())
                .containsEntry("operating_reserves", "-1000.00")
                .containsEntry("revenue_offset", "-500.00")
                .containsEntry("operating", "-4932.00");
        assertThat(disallowed(() -> propose(OrderKind.FILL_RESERVES, "amount", "4932.01")))
                .contains("would overdraw");
    }
}
