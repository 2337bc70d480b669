package org.gridsettle.bootstrap.service;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.specification.RequestSpecification;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridsettle.application.table.Table;
import org.gridsettle.bootstrap.fixture.TestMarket;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The scenario small-month on its Payment Date, 1 October 2002. All have paid but BIRCH, which owes $37,764.67. */
@QuarkusTest
class SmallMonthMoneyTest extends PaymentSteps {
    private static final String MONTH = "2002-07";

    @BeforeEach
    void allPayButBirch() {
        on("2002-08-20");
        published(TestMarket.small().with(Table.HOLIDAYS, "2002-10-07,Storm"));
        String rates = IntStream.rangeClosed(1, 12)
                .mapToObj(month -> YearMonth.of(2002, month) + "-01,4.75\n")
                .collect(Collectors.joining());
        done(approve(approver(), done(sendFile(clerk(), "/prime-rates", rates))));
        at("2002-10-01", "10:00");
        bank(statement()
                .of("0001234567")
                .credit("42780.00", "W1", "INVOICE " + invoice("ALDER", "gmc"))
                .credit("12419.20", "W2", "INVOICE " + invoice("NORTH", "market"))
                .camt054());
    }

    private static RequestSpecification ofBirch(String role) {
        return bearing(Tokens.signed(Tokens.claims("birch-" + role, List.of("participant", role), List.of("BIRCH"))));
    }

    private static JsonPath proposeDetails(String party, Object... address) {
        Map<String, Object> terms =
                fields("party", party, "name", party, "routingNumber", "999999992", "accountNumber", "4" + party);
        terms.putAll(fields(address));
        return post(clerk(), "/admin/orders", "kind", "bank_details", "terms", terms)
                .jsonPath();
    }

    private JsonPath proposeWriteOff() {
        order("payment_run");
        on("2002-10-15");
        return done(propose("write_off", "party", "BIRCH"));
    }

    @Test
    void aWireThatIsMatchedADayLateCostsNoCreditorAnyPrincipal() {
        bank(statement()
                .of("0001234567")
                .credit("37764.67", "W3", "JULY SETTLEMENT")
                .camt054());
        order("payment_run");
        on("2002-10-02");

        match("payment", "party", "BIRCH");
        order("payment_run");

        assertThat(books())
                .isEqualTo(Map.of(
                        "cash", "92963.87",
                        "awaiting_payout ALDER", "-11797.39",
                        "awaiting_payout SOUTH", "-12419.20",
                        "operating", "-64280.40",
                        "ferc", "-4466.88"));
    }

    @Test
    void aCreditAfterAWriteOffIsARecovery() {
        done(approve(board(), proposeWriteOff()));
        order("payment_run");
        bankDetails("BIRCH", "1");
        imported(new TestMarket(MONTH).with(Table.METER, "L2,2002-07-15T00:00-07:00,1440,1200"));
        release(rerunDraft(MONTH));
        List<Map<String, String>> invoices = rows(clerk(), "/invoices?stage=rerun");
        at(invoices.get(0).get("payment_date"), "10:00");
        invoices.stream()
                .filter(invoice -> !invoice.get("total").startsWith("-"))
                .forEach(invoice -> bank(statement()
                        .of("0001234567")
                        .credit(invoice.get("total"), "R" + invoice.get("invoice"), invoice.get("invoice"))
                        .camt054()));

        JsonPath run = order("payment_run");

        assertThat(refused(propose("payout", "party", "BIRCH"), 409)).contains("nothing to pay out");
        assertThat(books().keySet()).noneMatch(account -> account.matches(".*BIRCH|claim.*|clearing|surplus"));
        assertThat(run.getString("remarks")).contains("of BIRCH, which was written off");
        assertThat(noticesOf("BIRCH", "account"))
                .contains("4886.67 that you were credited goes to a debt of yours that was written off.");
        // The GMC goes first: 21,500.40 was written off.
        assertThat(read(board(), "/admin/ledger/funds").getString("gmcWrittenOff[0].amount"))
                .isEqualTo("16613.73");
    }

    @Test
    void nobodyReleasesWhatConcernsTheirOwnParty() {
        JsonPath writeOff = proposeWriteOff();
        JsonPath security = done(propose(
                "security",
                "party",
                "BIRCH",
                "form",
                "guarantee",
                "issuer",
                "Example",
                "amount",
                "1",
                "expires",
                "2003-01-01"));
        done(put(
                "/adjustments/X",
                "values",
                fields("trade_date", "2002-07-15", "kind", "regulation_energy", "party", "BIRCH", "amount", "-9"),
                "reason",
                "Goodwill"));

        assertThat(List.of(
                        approve(ofBirch("approver"), proposeDetails("BIRCH")),
                        approve(ofBirch("approver"), security),
                        publish(ofBirch("approver"), rerunDraft(MONTH).getLong("id")),
                        approve(ofBirch("board"), writeOff)))
                .allSatisfy(attempt -> assertThat(refused(attempt, 403)).contains("You act for BIRCH"));
    }

    @Test
    void theBoardDecidesTheReversalOfAWriteOff() {
        long entry = done(approve(board(), proposeWriteOff())).getLong("steps[-1].entry");
        long match = Long.parseLong(
                rows(clerk(), "/admin/ledger/journal?kind=match").get(0).get("entry"));
        JsonPath ordinary = done(propose("reversal", "entry", match));
        JsonPath reversal = done(propose("reversal", "entry", entry));
        long id = reversal.getLong("id");

        assertThat(List.of(ordinary.getString("decider"), reversal.getString("decider")))
                .containsExactly("approver", "board");
        assertThat(refused(approve(approver(), reversal), 403)).contains("the role board");
        refused(post(approver(), "/admin/orders/" + id + "/rejection?reason=No"), 403);
        refused(approve(board(), ordinary), 403);
        board().get(ADMIN + "/orders/" + ordinary.getLong("id")).then().statusCode(404);
        assertThat(read(board(), "/admin/orders?kind=reversal").getList("items.id", Long.class))
                .containsExactly(id);
        assertThat(text(board(), "/decisions")).contains("/orders/" + id);
        assertThat(text(approver(), "/approvals")).doesNotContain("/orders/" + id);
        assertThat(text(board(), "/orders/" + id)).contains("value=\"release\"");

        done(approve(board(), reversal));
        assertThat(books()).containsEntry("receivable BIRCH", "16264.27");
    }

    /** Saturday 5 October is followed by a holiday of the market's own. */
    @Test
    void aPayoutGivesAddressesAndABusinessDay() {
        bank(statement()
                .of("0001234567")
                .credit("37764.67", "W3", invoice("BIRCH", "gmc") + " " + invoice("BIRCH", "market"))
                .camt054());
        order("payment_run");
        assertThat(proposeDetails("ALDER", "street", "Oak Way").getString("detail"))
                .contains("town and country");
        assertThat(proposeDetails("ALDER", "town", "Folsom", "country", "USA").getString("detail"))
                .contains("For country");
        assertThat(proposeDetails("ALDER", "town", "F".repeat(36), "country", "US")
                        .getString("detail"))
                .contains("at most 35");
        done(approve(approver(), proposeDetails("ALDER")));
        done(approve(approver(), proposeDetails("SOUTH")));
        JsonPath before = done(propose("payout"));
        done(approve(approver(), proposeDetails("ALDER", "town", "Folsom", "country", "us")));
        on("2002-10-05");

        assertThat(refused(approve(approver(), before), 409)).contains("have changed");
        JsonPath payout = order("payout");

        assertThat(payout.getString("remarks"))
                .contains("SOUTH have no postal address", "asked to pay on 2002-10-08")
                .doesNotContain("ALDER have no postal address");
        assertThat(text(clerk(), ADMIN + "/orders/" + payout.getLong("id") + "/payment-file"))
                .contains("<Dt>2002-10-08</Dt>", "<TwnNm>Folsom</TwnNm>", "<Ctry>US</Ctry>");
    }
}
