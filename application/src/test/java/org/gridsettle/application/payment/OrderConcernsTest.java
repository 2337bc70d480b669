package org.gridsettle.application.payment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.fixture.PaymentSteps;
import org.gridsettle.application.order.Order;
import org.gridsettle.application.order.OrderKind;
import org.gridsettle.domain.invoice.InvoiceKind;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Nobody handles, as staff, an order that concerns a party that they act for. */
class OrderConcernsTest extends PaymentSteps {
    @BeforeEach
    void invoiceJuly() {
        preliminary(roundMarket());
    }

    @Test
    void anOrderConcernsThePartyThatItNames() {
        concernsOnly(
                List.of("D"),
                OrderKind.BANK_DETAILS,
                "party",
                "D",
                "name",
                "D",
                "routingNumber",
                "999999992",
                "accountNumber",
                "4");
        concernsOnly(List.of("A"), OrderKind.PREPAYMENT_ACCOUNT, "party", "A", "accountNumber", "77");
        Orders.View security = concernsOnly(
                List.of("A"),
                OrderKind.SECURITY,
                "party",
                "A",
                "form",
                "guarantee",
                "issuer",
                "Example",
                "amount",
                "5",
                "expires",
                "2005-01-01");
        Orders.View release = concernsOnly(
                List.of("A"),
                OrderKind.SECURITY_RELEASE,
                "reference",
                "SECURITY" + security.order().id());
        concerns(
                List.of("A"),
                OrderKind.REVERSAL,
                "entry",
                release.steps().get(0).entry());
    }

    @Test
    void anOrderConcernsThoseWhoseAccountsItMovesAndATransferConcernsNobody() {
        bankDetails("D", "4");
        at(PAYMENT_DATE, "10:00");
        allPayBut("A");

        // B has paid in full, so no entry of the run names it.
        concernsOnly(List.of("A", "B", "D"), OrderKind.PAYMENT_RUN);
        concernsOnly(List.of("D"), OrderKind.PAYOUT);
        on("2004-10-05");
        concernsOnly(List.of("A", "E"), OrderKind.WRITE_OFF, "party", "A");
        assertThat(release(
                                staffOf("A"),
                                propose(OrderKind.TRANSFER, "from", "operating", "to", "reserve", "amount", "1"))
                        .order()
                        .status())
                .isEqualTo(Order.Status.RELEASED);
    }

    @Test
    void aWireConcernsWhoeverItMayBeFrom() {
        receive(
                wire("1", "W1", "FROM B EXAMPLE"),
                wire("2", "W2", "NO WORD"),
                wire("-3", "W3", "RETURN OF " + invoice("A", InvoiceKind.GMC)));

        concernsOnly(
                List.of("A"),
                OrderKind.WIRE,
                "amount",
                "9",
                "valueDate",
                "2004-08-19",
                "bankReference",
                "W9",
                "text",
                invoice("A", InvoiceKind.MARKET));
        concernsOnly(List.of("B", "C"), OrderKind.MATCH, "bankEntry", 1, "as", "prepayment", "party", "C");
        concernsOnly(List.of("A"), OrderKind.MATCH, "bankEntry", 3, "as", "duplicate");
        Orders.View anybodys = release(
                APPROVER,
                concerns(List.of("A", "T"), OrderKind.MATCH, "bankEntry", 2, "as", "iso", "account", "operating"));
        concerns(
                List.of("A", "T"),
                OrderKind.REVERSAL,
                "entry",
                anybodys.steps().get(0).entry());
    }

    /** None of these parties' people may propose, release or reject it. Returns it as the clerk proposed it. */
    private Orders.View concerns(List<String> parties, OrderKind kind, Object... terms) {
        Orders.View order = propose(kind, terms);
        for (String party : parties) {
            Caller theirs = staffOf(party);
            assertThat(List.of(
                            forbidden(() -> proposeAs(theirs, kind, terms)),
                            forbidden(() -> release(theirs, order)),
                            forbidden(() ->
                                    service.orders.reject(theirs, order.order().id(), "No", null))))
                    .allSatisfy(why -> assertThat(why).contains("You act for " + party));
        }
        return order;
    }

    /** Somebody who acts for T may release it. */
    private Orders.View concernsOnly(List<String> parties, OrderKind kind, Object... terms) {
        return release(staffOf("T"), concerns(parties, kind, terms));
    }
}
