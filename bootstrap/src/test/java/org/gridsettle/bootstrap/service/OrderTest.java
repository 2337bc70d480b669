package org.gridsettle.bootstrap.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.util.Map;
import org.gridsettle.application.table.Table;
import org.junit.jupiter.api.Test;

@QuarkusTest
class OrderTest extends PaymentSteps {

    private void clearJuly(String... defaulters) {
        preliminary(roundMarket());
        at(PAYMENT_DATE, "10:00");
        allPayBut(defaulters);
        order("payment_run");
    }

    @Test
    void aPayoutIsReleasedOnceByASecondPersonToApprovedDetails() {
        clearJuly();
        JsonPath details = done(propose(
                "bank_details",
                "party",
                "D",
                "name",
                "D Example",
                "routingNumber",
                "999999992",
                "accountNumber",
                "1234567"));
        assertThat(refused(propose("payout"), 409)).contains("D: it has no approved bank details");
        assertThat(refused(approve(as("clerk", "clerk", "approver"), details), 403))
                .contains("their own work");
        done(approve(approver(), details));

        JsonPath before = done(propose("payout"));
        bankDetails("D", "7654321");
        assertThat(refused(approve(approver(), before), 409)).contains("have changed");
        JsonPath payout = done(propose("payout"));
        JsonPath rival = done(propose("payout"));
        String file = ADMIN + "/orders/" + payout.getLong("id") + "/payment-file";
        clerk().get(file).then().statusCode(404);

        assertThat(simultaneously(4, i -> approve(approver(), payout).statusCode()))
                .containsExactlyInAnyOrder(201, 409, 409, 409);
        assertThat(refused(approve(approver(), rival), 409)).contains("nothing to pay out");
        String sent = text(clerk(), file);
        bankDetails("D", "1");
        assertThat(text(clerk(), file)).isEqualTo(sent).contains(">7654321<", ">31500.00<");
        assertThat(books()).containsEntry("payout D", "-31500.00").containsEntry("awaiting_payout E", "-10500.00");
        assertThat(text(auditor(), ADMIN + "/audit") + noticesOf("D", "account"))
                .contains("ending 4321")
                .doesNotContain("7654321");
    }

    @Test
    void aPayoutThatIsReturnedOrRejectedIsOwedAgainButOnlyOnce() {
        clearJuly();
        bankDetails("D", "4444");
        bankDetails("E", "5555");
        JsonPath payout = order("payout");
        String toD = "PAYOUT" + payout.getLong("id") + "N1";

        bank(statement().debit("31500", "X1", toD).add(266, "31500", "X2", toD).bai2());
        order("reversal", "entry", payout.getLong("steps[-1].entry"));

        assertThat(books())
                .containsEntry("awaiting_payout D", "-31500.00")
                .containsEntry("awaiting_payout E", "-10500.00")
                .doesNotContainKey("payout D");
        assertThat(noticesOf("D", "account").get(0)).contains("returned a payout of 31500.00");
        clerk().get(ADMIN + "/orders/" + payout.getLong("id") + "/payment-file")
                .then()
                .statusCode(409);
        assertThat(bank(statement().add(266, "31500", "X3", toD).bai2()).getInt("unmatched"))
                .isEqualTo(1);
        assertThat(refused(propose("reversal", "entry", payout.getLong("steps[0].entry")), 409))
                .contains("already been reversed");
    }

    @Test
    void onlyTheBoardWritesOffADebtAndItsGmcIsRecorded() {
        clearJuly("A");
        on("2004-12-15");
        JsonPath writeOff = done(propose("write_off", "party", "A"));
        refused(approve(approver(), writeOff), 403);
        assertThat(read(board(), "/admin/orders").getList("items.kind")).containsExactly("write_off");
        board().get(ADMIN + "/orders/1").then().statusCode(404);
        refused(approve(board(), done(propose("transfer", "from", "operating", "to", "reserve", "amount", "1"))), 403);

        done(approve(board(), writeOff));
        primeRates();
        order("payment_run");

        assertThat(read(board(), "/admin/ledger/funds").getList("gmcWrittenOff"))
                .containsExactly(Map.of("year", 2004, "amount", "2744.00"));
        // B's 12,000 is all that D and E get, and the operating account keeps only the GMC that was paid.
        assertThat(books())
                .isEqualTo(Map.of(
                        "cash",
                        "15688.00",
                        "operating",
                        "-3688.00",
                        "awaiting_payout D",
                        "-9000.00",
                        "awaiting_payout E",
                        "-3000.00"));
    }

    @Test
    void theSurplusAboveItsLevelIsSharedByTheGmcThatWasPaid() {
        preliminary(roundMarket().with(Table.ADJUSTMENTS, DAY + ",penalty,T,1743.20"));
        at(PAYMENT_DATE, "10:00");
        allPayBut();
        order("payment_run");
        Object[] period = {"from", "2004-01-01", "to", "2004-12-31"};
        assertThat(refused(propose("surplus_distribution", period), 409)).contains("The Board has set no level");
        order("level", "account", "surplus", "amount", "1100");

        // 643.20 is a tenth of all the GMC.
        assertThat(steps(order("surplus_distribution", period), "surplus_share", "awaiting_payout"))
                .containsExactly("A 274.40", "B 154.40", "C 74.40", "D 105.00", "E 35.00");
        assertThat(refused(propose("surplus_distribution", period), 409)).contains("nothing above");
        assertThat(noticesOf("T", "account")).singleElement().asString().contains("level at 1100.00");
    }

    @Test
    void theSchedulerDoesNotOfferARejectedRunAgain() {
        preliminary(roundMarket());
        at(PAYMENT_DATE, "10:00");
        done(post(
                clerk(),
                "/admin/payment-dates/" + PAYMENT_DATE + "/bank-failures",
                "method",
                "By cheque.",
                "expectedAt",
                "2004-09-30T23:00Z"));
        rounds.catchUp();
        refused(post(clerk(), "/admin/orders/1/rejection?reason=Mine"), 403);
        done(post(approver(), "/admin/orders/1/rejection?reason=Fedwire is down"));
        rounds.catchUp();

        assertThat(read(clerk(), "/admin/orders").getList("items.status")).containsExactly("rejected");
        assertThat(refused(post(approver(), "/admin/orders/1/approval"), 409)).contains("already been rejected");
        assertThat(noticesOf("D", "bank_failure"))
                .singleElement()
                .asString()
                .contains("2004-09-30T16:00-07:00", "By cheque.");
        assertThat(noticesOf("T", "bank_failure")).isEmpty();
    }

    @Test
    void exposureCountsWhatIsSettledAndNotYetBilled() {
        on("2004-08-20");
        imported(roundMarket());
        release(draft("month", JULY, "through", DAY));
        JsonPath security = order(
                "security",
                "party",
                "A",
                "form",
                "guarantee",
                "issuer",
                "Example Parent",
                "amount",
                "90000",
                "expires",
                "2004-08-21");
        assertThat(rows(participant("A"), "/accounts"))
                .extracting("billed", "unbilled", "security", "level")
                .containsExactly(tuple("0.00", "30000.00", "90000.00", "covered"));

        release(draft("month", JULY));
        on("2004-08-22");
        assertThat(rows(participant("A"), "/accounts"))
                .extracting("billed", "unbilled", "security", "level")
                .containsExactly(tuple("32744.00", "0.00", "0.00", "exceeded"));
        order("security_release", "reference", security.getString("steps[1].reference"));
        assertThat(books()).doesNotContainKeys("pledge A", "pledges_held");
    }
}
