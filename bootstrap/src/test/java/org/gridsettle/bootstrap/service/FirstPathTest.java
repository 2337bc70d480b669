package org.gridsettle.bootstrap.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.gridsettle.application.table.Table;
import org.gridsettle.bootstrap.cli.Product;
import org.gridsettle.bootstrap.fixture.Disk;
import org.gridsettle.bootstrap.fixture.Settlement;
import org.gridsettle.bootstrap.fixture.TestMarket;
import org.gridsettle.domain.invoice.Numbering;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(Backing.class)
class FirstPathTest extends ServiceTest {
    @Test
    void aMonthGoesFromUploadToAParticipantsInvoice() {
        TestMarket market = TestMarket.scenario("every-charge-autumn", "2003-10");
        Settlement command = market.settle();

        // 1. A clerk uploads the market, which is kept as it came.
        assertThat(upload(clerk(), market).statusCode(201).extract().jsonPath().getInt("version"))
                .isEqualTo(1);
        assertThat(clerk().get(ADMIN + "/imports/1/files/market.zip").asByteArray())
                .isEqualTo(market.zip());

        // 2. The clerk closes the month. Participants see nothing of the draft.
        JsonPath draft = close("2003-10");
        long run = draft.getLong("id");
        assertThat(draft.getMap(""))
                .containsEntry("status", "draft")
                .containsEntry("daysSettled", 31)
                .containsEntry("inputVersion", 1)
                .containsEntry("productVersion", Product.version());
        assertThat(linesOf(run)).isEqualTo(command.file("lines.csv"));
        assertThat(Stream.of("invoices", "statements", "lines?month=2003-10"))
                .allSatisfy(list -> assertThat(
                                json(participant("ALDER"), "/api/v1/" + list).getInt("total"))
                        .isZero());

        // 3. An approver reads the totals and what awaits approval, and publishes.
        JsonPath read = json(approver(), ADMIN + "/runs/" + run);
        assertThat(read.getMap("outcome.parties[0]"))
                .containsEntry("party", "ALDER")
                .containsEntry("market", "28032893.72")
                .containsEntry("gmc", "3438012.03");
        assertThat(read.getString("outcome.balance.difference")).isEqualTo("0.00");
        assertThat(read.getList("awaitingApproval.kind", String.class))
                .containsOnly("budget", "filing", "adjustment", "bank_details", "rate_setting");
        assertThat(publish(approver(), run)
                        .then()
                        .statusCode(201)
                        .extract()
                        .jsonPath()
                        .getMap(""))
                .containsEntry("status", "published")
                .containsEntry("publishedBy", "approver")
                .containsEntry("awaitingApproval", List.of());
        assertThat(text(clerk(), "/api/v1/lines?month=2003-10&format=csv")).isEqualTo(command.file("lines.csv"));
        List<Map<String, String>> invoices = Disk.rows(text(clerk(), "/api/v1/invoices?format=csv"));
        assertThat(invoices)
                .extracting("invoice")
                .isEqualTo(LongStream.rangeClosed(1, 18)
                        .mapToObj(Numbering::serial)
                        .toList());
        assertThat(invoices)
                .map(FirstPathTest::withoutNumber)
                .isEqualTo(command.rows("invoices.csv").stream()
                        .map(FirstPathTest::withoutNumber)
                        .toList());
        assertThat(count("statement")).isEqualTo(12 * 31);

        aParticipantReads(command);
    }

    private static void aParticipantReads(Settlement command) {

        // 4. A participant reads its own, in each format, and nobody else's.
        assertThat(Disk.rows(text(participant("ALDER").accept("text/csv"), "/api/v1/lines?month=2003-10")))
                .isEqualTo(command.rows("lines.csv").stream()
                        .filter(line -> line.get("party").equals("ALDER"))
                        .toList());
        assertThat(json(participant("ALDER"), "/api/v1/invoices").getList("items.total"))
                .containsExactly("28032893.72", "3438012.03");
        assertThat(json(participant("ALDER"), "/api/v1/invoices/00000002").getMap("items[0]"))
                .containsEntry("quantity", "6713642.900100")
                .containsEntry("price", "0.50547");
        assertThat(pdf(participant("ALDER"), "/api/v1/invoices/00000001"))
                .contains("$28,032,893.72", "Pay by\nJanuary 7, 2004\nWednesday, by 10:00 AM PST");
        assertThat(pdf(participant("VISTA"), "/api/v1/statements/VISTA/2003-10-26"))
                .contains("Ciudad de Peña Vista", "25 MEAD");
        problem(participant("BIRCH").get("/api/v1/invoices/00000001").then(), 404);
    }

    @Test
    void pagesOfLinesJoinUpAndFiltersNarrowThem() {
        published(TestMarket.small());
        String month = "/api/v1/lines?month=2002-07";
        List<Object> whole = json(clerk(), month).getList("items");

        assertThat(IntStream.range(0, 8)
                        .mapToObj(page -> json(clerk(), month + "&limit=7&offset=" + 7 * page)
                                .getList("items"))
                        .flatMap(List::stream))
                .isEqualTo(whole);
        assertThat(whole).hasSize(46);
        assertThat(json(participant("BIRCH"), month + "&charge=UNINSTRUCTED_ENERGY")
                        .getInt("total"))
                .isEqualTo(24);
        assertThat(json(participant("ALDER", "BIRCH"), "/api/v1/lines?tradeDate=2002-07-15&charge=NEUTRALITY")
                        .getList("items.amount"))
                .containsExactly("-1882.35", "-997.65");
        assertThat(json(clerk(), "/api/v1/invoices?kind=gmc&month=2002-07&limit=1&offset=1")
                        .getList("items.party"))
                .containsExactly("BIRCH");
    }

    @Test
    void staffsListsComeAsCsvToo() {
        long run = published(TestMarket.small());

        assertThat(text(clerk(), ADMIN + "/runs/" + run + "/totals?format=csv"))
                .contains("BIRCH,UNINSTRUCTED_ENERGY,SP15,72.000000,40.00000,2880.00,no", ",-30000.00,");
        assertThat(json(clerk(), ADMIN + "/runs/" + run + "/totals?limit=1").getMap("items[0]"))
                .containsEntry("party", "ALDER")
                .containsEntry("amount", "-30000.00");
        assertThat(Disk.rows(text(clerk(), ADMIN + "/runs?format=csv")))
                .extracting("month", "status", "published_by")
                .containsExactly(tuple("2002-07", "published", "approver"));
        assertThat(Disk.rows(text(clerk(), ADMIN + "/imports?format=csv")))
                .extracting("version", "files")
                .containsExactly(tuple("1", "market.zip"));
    }

    @Test
    void eachDayHasAStatementOnTheCalendarsDate() {
        published(TestMarket.small());

        assertThat(json(participant("BIRCH"), "/api/v1/statements/BIRCH/2002-07-15")
                        .getMap(""))
                .containsEntry("net", "1882.35")
                .containsEntry("stage", "preliminary")
                .containsEntry("issueDate", "2002-09-06")
                .containsEntry("disputeBy", "2002-09-18");
        assertThat(json(participant("BIRCH"), "/api/v1/statements/BIRCH/2002-07-01")
                        .getMap(""))
                .containsEntry("net", "0.00")
                .containsEntry("lines", List.of());
        assertThat(Disk.rows(text(participant("BIRCH"), "/api/v1/statements?month=2002-07&format=csv")))
                .hasSize(31);
    }

    @Test
    void aStatementGivesEachChargesNetForTheDay() {
        published(TestMarket.small());
        String statement = "/api/v1/statements/BIRCH/2002-07-15";

        assertThat(json(participant("BIRCH"), statement).getList("charges.net")).containsExactly("2880.00", "-997.65");
        assertThat(Disk.rows(text(participant("BIRCH"), statement + "?format=csv")))
                .extracting("stage", "charge_net", "statement_net")
                .containsOnly(tuple("preliminary", "2880.00", "1882.35"), tuple("preliminary", "-997.65", "1882.35"));
    }

    @Test
    void whatIsPublishedLateIsDatedThatDayInTheMarketsZone() {
        clock.set(Instant.parse("2002-12-03T05:00:00Z"));
        published(TestMarket.small());

        assertThat(json(clerk(), "/api/v1/invoices/00000001").getMap(""))
                .containsEntry("issueDate", "2002-12-02")
                .containsEntry("payBy", "2002-12-09T10:00:00-08:00");
        assertThat(json(clerk(), "/api/v1/statements/ALDER/2002-07-01").getString("disputeBy"))
                .isEqualTo("2002-12-12");
    }

    @Test
    void billionsAndNegativePricesAreExactInEveryForm() {
        String noon = "2004-07-15T12:00-07:00";
        published(TestMarket.quiet("2004-07")
                .with(Table.METER, "LA," + noon + ",60,100001.000501")
                .with(Table.PRICES, "Z," + noon + ",60,-20.00001")
                .with(Table.ADJUSTMENTS, "2004-07-01,penalty,T,4999999999.99", "2004-07-02,penalty,T,0.02"));
        String number = json(participant("T"), "/api/v1/invoices").getString("items[0].number");

        assertThat(json(participant("A"), "/api/v1/lines?month=2004-07&charge=UNINSTRUCTED_ENERGY")
                        .getMap("items[0]"))
                .containsEntry("price", "-20.00001")
                .containsEntry("amount", "-2000001.01");
        assertThat(text(participant("A"), "/api/v1/statements/A/2004-07-15?format=csv"))
                .contains(",100000.000501,-20.00001,-2000001.01,");
        assertThat(pdf(participant("A"), "/api/v1/statements/A/2004-07-15")).contains("-20.00001 -2,000,001.01");
        assertThat(sql.list("select total::text from invoice where party = 'T'", row -> row.getString(1)))
                .containsExactly("5000000000.01");
        assertThat(text(participant("T"), "/api/v1/invoices/" + number)).contains("\"total\":\"5000000000.01\"");
        assertThat(text(participant("T"), "/api/v1/invoices/" + number + "?format=csv"))
                .contains(",5000000000.01,");
        assertThat(pdf(participant("T"), "/api/v1/invoices/" + number)).contains("$5,000,000,000.01");
    }

    private static Map<String, String> withoutNumber(Map<String, String> invoice) {
        Map<String, String> rest = new HashMap<>(invoice);
        rest.keySet().retainAll(List.of("party", "kind", "issue_date", "payment_date", "total"));
        return rest;
    }
}
