package org.gridsettle.application.payment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import org.gridsettle.application.fixture.PaymentSteps;
import org.gridsettle.application.order.OrderKind;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ReceiptMatchingTest extends PaymentSteps {
    private static final String MARKET = "00000001";
    private static final String GMC = "00000002";

    private final ReceiptMatching matching =
            new ReceiptMatching(service.bookkeeper, service.banking, service.invoiceBalances, service.orders);

    @BeforeEach
    void invoiceJuly() {
        preliminary(roundMarket());
        on("2004-09-27");
    }

    private List<String> ranked(String amount, String text) {
        receive(wire(amount, "W" + amount, text));
        return matching.find(AUDITOR, service.bankStore.lastEntryId(), null).suggestions().stream()
                .map(ReceiptMatching.Suggestion::candidate)
                .filter(candidate -> !candidate.clues().isEmpty())
                .map(candidate -> candidate.debt().owner() + " " + candidate.owed() + " " + candidate.clues())
                .toList();
    }

    private static ReceiptMatching.Tick tick(String invoice, @Nullable String amount) {
        return new ReceiptMatching.Tick(invoice, amount == null ? null : dollars(amount));
    }

    @Test
    void theLikeliestComeFirstWithTheirReasonsAndNothingIsPosted() {
        assertThat(ranked("12000.00", "Settlement")).containsExactly("B 12000.00 [SAME_AMOUNT]");
        assertThat(ranked("32744.00", "July")).containsExactly("A 2744.00 [SUM_OF_DATE]", "A 30000.00 [SUM_OF_DATE]");
        assertThat(ranked("29975.00", "From A Example"))
                .containsExactly("A 30000.00 [SENDER, NEARLY_SAME_AMOUNT]", "A 2744.00 [SENDER]");
        assertThat(ranked("5.00", "From B Example, invoice 2"))
                .containsExactly("A 2744.00 [QUOTED]", "B 1544.00 [SENDER]", "B 12000.00 [SENDER]");
        assertThat(books()).containsEntry("suspense", "-74724.00").containsEntry("receivable A", "32744.00");
    }

    @Test
    void aReceiptIsSplitAsTheClerkSaysAndTheRestStaysInSuspense() {
        receive(wire("10000.00", "W1", "July"));
        Orders.View order =
                matching.propose(CLERK, 1, List.of(tick(GMC, null), tick(MARKET, "7000")), false, null, null);

        assertThat(order.sentence())
                .isEqualTo("Credit $9,744.00 in suspense to A, as payment of invoices 00000002 and 00000001.");
        assertThat(order.unusual())
                .contains(
                        "Invoice 00000001 is left with 23000.00 unpaid.",
                        "Nothing in the wire points to invoice 00000001 of A.",
                        "256.00 of the receipt stays in suspense.");
        assertThat(matching.find(CLERK, 1, null).proposed()).containsExactly(order.order());
        release(APPROVER, order);
        assertThat(books()).containsEntry("suspense", "-256.00").containsEntry("receivable A", "23000.00");
    }

    @Test
    void theRestIsHeldForThePartyOnlyIfTheClerkSaysSo() {
        receive(wire("3000.00", "W1", "July"));
        Orders.View order = release(APPROVER, matching.propose(CLERK, 1, List.of(tick(GMC, null)), true, null, null));

        assertThat(order.unusual()).contains("$256.00 pays no invoice, and is held for A as an overpayment.");
        assertThat(books()).containsEntry("overpayment A", "-256.00").doesNotContainKey("suspense");
    }

    @Test
    void aSplitThatDoesNotAddUpIsRefused() {
        receive(wire("10000.00", "W1", "July"));
        Function<List<ReceiptMatching.Tick>, String> refusal =
                ticks -> disallowed(() -> matching.propose(CLERK, 1, ticks, false, null, null));

        assertThat(refusal.apply(List.of(tick(MARKET, "10000.01")))).contains("$0.01 more than the $10,000.00");
        assertThat(refusal.apply(List.of(tick(GMC, "2744.01")))).contains("no more than the $2,744.00");
        assertThat(refusal.apply(List.of(tick(MARKET, null), tick(GMC, null))))
                .contains("Nothing is left for invoice " + GMC);
        assertThat(refusal.apply(List.of(tick(GMC, null), tick("00000003", null))))
                .contains("are of A and B");
        assertThat(malformed(() -> matching.propose(CLERK, 1, List.of(), false, null, null)))
                .startsWith("Tick the invoices");
        assertThat(malformed(() -> propose(
                        OrderKind.MATCH,
                        "bankEntry",
                        1,
                        "as",
                        "payment",
                        "party",
                        "A",
                        "invoices",
                        "1 2",
                        "amounts",
                        "5")))
                .contains("one amount for each");
        assertThat(malformed(() -> propose(
                        OrderKind.MATCH,
                        "bankEntry",
                        1,
                        "as",
                        "payment",
                        "party",
                        "A",
                        "invoices",
                        "1",
                        "amounts",
                        "1,000")))
                .contains("amounts above zero");
        assertThat(disallowed(() -> propose(
                        OrderKind.MATCH,
                        "bankEntry",
                        1,
                        "as",
                        "payment",
                        "party",
                        "A",
                        "invoices",
                        "2",
                        "amounts",
                        "3000")))
                .startsWith("Only 2744.00 is owed");
        forbidden(() -> matching.find(participant("A"), 1, null));
        forbidden(() -> matching.split(AUDITOR, 1, List.of(tick(GMC, null))));
    }
}
