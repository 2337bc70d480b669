package org.gridsettle.bootstrap.service;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.specification.RequestSpecification;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridsettle.application.order.OrderKind;
import org.gridsettle.application.payment.MatchedAs;
import org.gridsettle.domain.market.Keyword;
import org.junit.jupiter.api.Test;

/** The clerk's forms and the approver's review, as they work with no script. */
@QuarkusTest
class TreasuryPagesTest extends PaymentSteps {
    private static RequestSpecification ticking(String button, String part) {
        return PortalTest.form(clerk())
                .multiPart("do", button)
                .multiPart("chosen", "00000002")
                .multiPart("part.00000001", part);
    }

    @Test
    void aClerkSplitsAReceiptAndSeesWhyTheApproverRejectedIt() {
        preliminary(roundMarket());
        bank(statement().credit("32744.00", "W1", "July &lt;b&gt;").camt054());
        assertThat(PortalTest.words(clerk(), "/orders?kind=match&bankEntry=1&as=payment"))
                .containsSubsequence(
                        "Receipt of $32,744.00",
                        "July &lt;b&gt;",
                        "00000002",
                        "With the party&#39;s other invoices",
                        "00000001",
                        "nothing in the wire points to it");
        assertThat(text(clerk(), "/receipts/1")).doesNotContain(" checked");
        participant("A").get("/receipts/1").then().statusCode(403);

        assertThat(ticking("check", "1,000").post("/receipts/1").asString())
                .contains("has an amount, and is not ticked");
        assertThat(ticking("check", "1,000")
                        .multiPart("chosen", "00000001")
                        .post("/receipts/1")
                        .asString())
                .contains("Left to match: $29,000.00, which would stay in suspense");
        String order = ticking("propose", "")
                .multiPart("chosen", "00000001")
                .post("/receipts/1")
                .then()
                .statusCode(303)
                .extract()
                .header("Location");
        assertThat(PortalTest.words(approver(), order))
                .containsSubsequence(
                        "Releasing this order will credit $32,744.00 in suspense to A, as payment of invoices 00000002 and 00000001.",
                        "nothing unusual",
                        "Release",
                        "Reject",
                        "The ledger entries that it would make");

        PortalTest.form(approver())
                .multiPart("do", "reject")
                .multiPart("reason", "Ask the bank who sent it")
                .post(order)
                .then()
                .statusCode(303);
        assertThat(List.of(order, "/orders"))
                .allSatisfy(path ->
                        assertThat(PortalTest.words(clerk(), path)).contains("Rejected", "Ask the bank who sent it"));
    }

    @Test
    void aRunSaysWhatIsUnusualInDollarsAndDays() {
        preliminary(roundMarket());
        at(PAYMENT_DATE, "10:00");
        allPayBut("B");

        assertThat(PortalTest.words(
                        approver(), "/orders/" + done(propose("payment_run")).getLong("id")))
                .containsSubsequence(
                        "Releasing this order will clear the Payment Date of 30 Sep 2004",
                        "What is unusual",
                        "The Default Amount of B for 30 Sep 2004 is $13,544.00.",
                        "Creditors are paid $13,544.00 short: D and E.");
    }

    @Test
    void noFormAsksForAnIdentifierOrShowsAKeyword() {
        preliminary(roundMarket());
        bank(statement().credit("5.00", "W1", "July").camt054());
        order(
                "security",
                "party",
                "A",
                "form",
                "letter_of_credit",
                "issuer",
                "Example Trust",
                "amount",
                "10",
                "expires",
                "2005-01-31");
        on("2004-10-01");
        Stream<String> pages = Stream.of(
                        Arrays.stream(OrderKind.values()).map(kind -> "/orders?kind=" + Keyword.of(kind)),
                        Arrays.stream(MatchedAs.values()).map(use -> "/receipts/1?as=" + Keyword.of(use)),
                        Stream.of(
                                "/orders/1",
                                "/receipts",
                                "/payment-dates",
                                "/reconciliation",
                                "/ledger",
                                "/account?party=A"))
                .flatMap(Function.identity());
        assertThat(pages).allSatisfy(path -> {
            String html = text(clerk(), path);
            assertThat(html)
                    .as(path)
                    .doesNotContainPattern(
                            "type=\"text\" name=\"term\\.(party|as|bankEntry|entry|invoices|reference|original|account|form|from|to|month|country)\"");
            assertThat(html.replaceAll("<[^>]*>", " "))
                    .as(path)
                    .doesNotContainPattern("[A-Za-z]_[A-Za-z]|\\b[a-z]+[A-Z][a-z]");
        });
        PortalTest.form(clerk())
                .multiPart("kind", "match")
                .multiPart("term.bankEntry", "1")
                .multiPart("term.as", "iso")
                .multiPart("term.account", "reserve")
                .multiPart("amount", "$4.50")
                .post("/orders")
                .then()
                .statusCode(303);
        assertThat(PortalTest.words(auditor(), "/orders/2"))
                .contains("will book $4.50 in suspense to the Reserve Account");
    }
}
