package org.gridsettle.application.payment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.gridsettle.application.fixture.PaymentSteps;
import org.gridsettle.application.order.OrderKind;
import org.junit.jupiter.api.Test;

class OrderSentenceTest extends PaymentSteps {
    @Test
    void anOrdinaryPaymentDateHasNothingUnusual() {
        Orders.View run = clearJuly();
        assertThat(run.sentence())
                .isEqualTo(
                        "Clear the Payment Date of 30 Sep 2004, and set aside $42,000.00 for D and E, and $6,432.00 for the ISO's accounts.");
        assertThat(run.unusual()).isEmpty();

        bankDetails("D", "77");
        Orders.View payout = order(OrderKind.PAYOUT);
        assertThat(payout.sentence()).isEqualTo("Pay out $31,500.00 to D.");
        assertThat(payout.routine()).hasSize(2);
        assertThat(payout.unusual())
                .contains("E is left out: it has no approved bank details.")
                .doesNotContainAnyElementsOf(payout.routine());
        long entry = payout.steps().get(0).entry();
        assertThat(propose(OrderKind.REVERSAL, "entry", entry).sentence())
                .isEqualTo("Reverse entry " + entry + " of 30 Sep 2004 (Payout), for $31,500.00, on the account of D.");
    }

    @Test
    void aDefaultAndAWriteOffSayWhoBearsThem() {
        assertThat(clearJuly("B").unusual())
                .containsExactly(
                        "The Default Amount of B for 2004-09-30 is 13544.00.",
                        "Creditors are paid $13,544.00 short: D and E.");
        on("2004-10-01");
        Orders.View writeOff = propose(OrderKind.WRITE_OFF, "party", "B", "invoices", "3");
        assertThat(writeOff.sentence()).isEqualTo("Write off $12,000.00 that B owes on invoice 00000003.");
        assertThat(writeOff.unusual()).containsExactly("Creditors lose $12,000.00 of their claims: D and E.");
        assertThat(service.orders
                        .reject(BOARD, writeOff.order().id(), "Too soon", null)
                        .sentence())
                .isEqualTo("Write off overdue debts of B.");
    }

    @Test
    void termsAreToldInWords() {
        preliminary(roundMarket());
        receive(wire("900.00", "W1", "Deposit"));
        assertThat(Stream.of(
                                guarantee("A", "5000", "2005-01-31"),
                                order(OrderKind.MATCH, "bankEntry", 1, "as", "cash_security", "party", "A"),
                                order(OrderKind.REFUND, "party", "A", "account", "cash_security", "amount", "100"),
                                order(OrderKind.SECURITY_RELEASE, "reference", "SECURITY1"),
                                order(OrderKind.LEVEL, "account", "operating_reserves", "amount", "0"),
                                order(
                                        OrderKind.WIRE,
                                        "amount",
                                        "2744",
                                        "valueDate",
                                        "2004-08-20",
                                        "bankReference",
                                        "W2",
                                        "text",
                                        "00000002"))
                        .map(Orders.View::sentence))
                .containsExactly(
                        "Record a guarantee of $5,000.00 from Example Parent as security of A, through 31 Jan 2005.",
                        "Hold $900.00 in suspense as cash security of A.",
                        "Refund $100.00 of its cash security to A, with its next payout.",
                        "Give up $5,000.00 of the security of A, which is all that is left of SECURITY1.",
                        "Set the level of the Operating and Capital Reserves Account at $0.00.",
                        "Enter by hand a receipt of $2,744.00, valued 20 Aug 2004, which pays invoice 00000002 of A.");
    }
}
