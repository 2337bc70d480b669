package org.gridsettle.bootstrap.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridsettle.application.table.Table;
import org.gridsettle.bootstrap.fixture.TestMarket;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ChangingDataTest extends CycleSteps {
    private static final String NOON = "2004-07-15T12:00-07:00";

    @BeforeEach
    void importJuly() {
        imported(TestMarket.metered(JULY));
    }

    @Test
    void anImportSaysWhatItChangedAndADryRunSaysTheSameAndStoresNothing() {
        TestMarket tables = new TestMarket(JULY)
                .with(Table.METER, "LA," + NOON + ",120,5", "LB," + NOON + ",60,1", "LA,2004-08-01T00:00-07:00,60,1")
                .with(Table.GMC_BUDGET, "2004,om_expenses,1000.00", "2004,taxes,5");
        long series = count("input_series");

        JsonPath dry =
                send("/imports?dryRun=true", tables).statusCode(200).extract().jsonPath();
        assertThat(List.of(count("input_version"), count("input_series"), count("audit_event")))
                .containsExactly(1L, series, 1L);
        JsonPath real = send("/imports?reason=Late data", tables)
                .statusCode(201)
                .extract()
                .jsonPath();

        assertThat(dry.getString("result") + " " + real.getString("result")).isEqualTo("dry_run stored");
        assertThat(dry.getMap("changed"))
                .isEqualTo(real.getMap("changed"))
                .isEqualTo(read(clerk(), "/admin/imports/2").getMap("changed"));
        assertThat(real.getList("changed.tables"))
                .containsExactly(
                        Map.of("table", "gmc_budget", "added", 1, "changed", 0, "removed", 0),
                        Map.of("table", "meter", "added", 1, "changed", 2, "removed", 0));
        assertThat(real.getMap("changed.listed[0]"))
                .containsEntry("subject", "LA")
                .containsEntry("before", "1.000000")
                .containsEntry("after", "2.500000");
        assertThat(rows(auditor(), "/admin/audit?act=change_inputs&actor=clerk&from=2002-08-01T00:00Z"))
                .extracting("subject", "reason")
                .endsWith(tuple("input version 2", "Late data"));
        problem(send("/imports?dryRun=true", new TestMarket(JULY).with(Table.METER, "LX," + NOON + ",60,1")), 422);
    }

    @Test
    void theSameFileTwiceChangesNothingAndOneThatUndoesACorrectionSaysSo() {
        assertThat(send("/imports", TestMarket.metered(JULY))
                        .statusCode(200)
                        .extract()
                        .jsonPath()
                        .getMap(""))
                .containsEntry("result", "unchanged")
                .containsEntry("version", 1)
                .containsEntry("changes", 0);
        assertThat(count("input_version")).isOne();

        done(sendMeterData("A", "LA," + NOON + ",60,91"));

        assertThat(send("/imports", TestMarket.metered(JULY))
                        .statusCode(201)
                        .extract()
                        .jsonPath()
                        .getString("warnings"))
                .contains("taken as version 1", "undoes");
    }

    @Test
    void aCoordinatorSendsReadingsOnlyForItsOwnResourcesOnItsOwnDays() {
        done(put("/resources/LA", "from", "2004-07-20", "values", Map.of("party", "B"), "reason", "Sold"));

        assertThat(refused(sendMeterData("A", "LB," + NOON + ",60,9"), 422).replace("LB", "LX"))
                .isEqualTo(refused(sendMeterData("A", "LX," + NOON + ",60,9"), 422))
                .contains("expected a resource with A as its party");
        assertThat(refused(sendMeterData("A", "LA," + NOON + ",60,9", "LA,2004-07-20T12:00-07:00,60,9"), 422))
                .contains("line 3", "outside the dates of LA");
        assertThat(refused(sendMeterData("T", "LA," + NOON + ",60,9"), 403)).contains("Only a Scheduling Coordinator");
        assertThat(refused(
                        participant("A")
                                .multiPart(
                                        "file",
                                        "prices.csv",
                                        ("zone,interval_start,minutes,price\nZ," + NOON + ",60,1\n").getBytes(UTF_8))
                                .post(API + "/meter-data"),
                        422))
                .contains("meter.csv only");
        assertThat(count("input_version")).isEqualTo(2);

        assertThat(done(sendMeterData("B", "LA,2004-07-20T12:00-07:00,60,9")).getMap(""))
                .containsEntry("mode", "meter_data")
                .containsEntry("party", "B");
    }

    @Test
    void aResourceChangesHandsFromADayAndKeepsItsOtherValues() {
        Object[] sale = {"from", "2004-07-20", "values", Map.of("party", "B"), "reason", "Sold"};
        assertThat(put("/resources/LA?dryRun=true", sale).statusCode()).isEqualTo(200);
        assertThat(List.of(
                        put("/resources/LA", sale).statusCode(),
                        put("/resources/LA", sale).statusCode()))
                .containsExactly(201, 200);
        done(put("/resources/LA", "from", "2004-07-10", "values", Map.of("voltage", ""), "reason", "Reconnected"));

        assertThat(rows(clerk(), "/admin/resources").stream()
                        .filter(row -> row.get("resource").equals("LA")))
                .extracting("party", "voltage", "from", "to")
                .containsExactly(
                        tuple("A", "low", "", "2004-07-09"),
                        tuple("A", "", "2004-07-10", "2004-07-19"),
                        tuple("B", "low", "2004-07-20", ""));
        assertThat(read(clerk(), "/admin/resources?party=B&on=2004-07-20").getList("items.values.resource"))
                .containsExactly("LA", "LB");
        assertThat(gmcVolumes()).containsExactly("A 456.000000", "B 1032.000000", "C 744.000000");
    }

    @Test
    void aTypedChangePassesTheChecksOfAFileAndNeedsAReason() {
        assertThat(refused(put("/resources/LA", "values", Map.of("party", "T"), "reason", "x"), 422))
                .contains("the role SC");
        assertThat(refused(put("/resources/LA", "values", Map.of("to", "2004-07-20"), "reason", "x"), 422))
                .contains("stored results on 2004-07-21");
        assertThat(refused(
                        put("/parties/A", "from", "2004-07-20", "values", Map.of("roles", "OAP"), "reason", "x"), 422))
                .contains("role SC on all of this row's days");
        assertThat(refused(put("/resources/LA", "values", Map.of("owner", "B"), "reason", "x"), 400))
                .contains("\"owner\"");
        assertThat(refused(put("/shares/path/P", "values", Map.of("A", "0.5"), "reason", "x"), 422))
                .contains("add up to 1");
        assertThat(refused(
                        put(
                                "/adjustments/X1",
                                "values",
                                Map.of("trade_date", DAY, "kind", "gmc_correction", "party", "A", "amount", "-5")),
                        400))
                .contains("Give the reason");
        assertThat(count("input_version")).isOne();
    }

    @Test
    void partiesAndSharesTakeEffectOnTheirDates() {
        String later = "2004-07-25T12:00-07:00";
        done(put(
                "/parties/D",
                "from",
                "2004-07-30",
                "values",
                Map.of("name", "D Example", "roles", "SC"),
                "reason",
                "Joined"));
        done(put(
                "/parties/E",
                "from",
                "2004-08-01",
                "values",
                Map.of("name", "E Example", "roles", "SC"),
                "reason",
                "Joined"));
        done(put("/parties/A", "from", "2004-07-20", "values", Map.of("name", "A Renamed"), "reason", "Merger"));
        done(put("/shares/path/P", "values", Map.of("T", "1"), "reason", "Built"));
        done(put("/shares/path/P", "from", "2004-07-20", "values", Map.of("T", "0.25", "C", "0.75"), "reason", "Sold"));
        done(put(
                "/adjustments/X1",
                "values",
                Map.of("trade_date", DAY, "kind", "gmc_correction", "party", "A", "amount", "-5"),
                "reason",
                "Wrong rate quoted"));

        preliminary(new TestMarket(JULY)
                .with(Table.FLOWS, "A,P," + NOON + ",10", "A,P," + later + ",10")
                .with(Table.CONGESTION_PRICES, "P," + NOON + ",10", "P," + later + ",10"));

        assertThat(rows(clerk(), "/lines?month=2004-07&charge=USAGE_REVENUE"))
                .extracting("party", "amount")
                .containsExactly(tuple("T", "-100.00"), tuple("C", "-75.00"), tuple("T", "-25.00"));
        assertThat(rows(clerk(), "/admin/shares?on=" + DAY))
                .extracting("party", "share")
                .containsExactly(tuple("T", "1"));
        assertThat(rows(clerk(), "/admin/adjustments"))
                .extracting("amount", "note")
                .containsExactly(tuple("-5", "Wrong rate quoted"));
        assertThat(Stream.of("D", "E")
                        .map(party -> rows(participant(party), "/statements").size()))
                .containsExactly(2, 0);
        assertThat(Stream.of(DAY, "2004-07-20")
                        .map(day -> read(clerk(), "/statements/A/" + day).getString("partyName")))
                .containsExactly("A Example", "A Renamed");
    }

    @Test
    void readinessListsGapsEstimatesAndUnusualReadings() {
        assertThat(read(clerk(), "/admin/readiness?month=2004-07").getMap(""))
                .containsEntry("ready", true)
                .containsEntry("counts", Map.of());
        makeGaps();
        imported(new TestMarket(JULY)
                .with(Table.METER, "LC,2004-07-15T03:00-07:00,60,1000", "LC,2004-07-15T04:00-07:00,60,1,estimated"));

        assertThat(read(clerk(), "/admin/readiness?tradeDate=" + DAY).getBoolean("ready"))
                .isFalse();
        assertThat(rows(clerk(), "/admin/readiness?month=2004-07"))
                .extracting("kind", "stops_run", "subject", "count")
                .containsExactly(
                        tuple("missing_reading", "yes", "LA", "2"),
                        tuple("missing_price", "yes", "Z", "1"),
                        tuple("missing_reading", "no", "LB", "1"),
                        tuple("unusual_reading", "no", "LC", "1"),
                        tuple("missing_price", "no", "Y", "1"),
                        tuple("estimate", "no", "LC", "1"));
        assertThat(rows(clerk(), "/admin/readiness?month=2005-07&kind=fault"))
                .extracting("note")
                .anyMatch(note -> note.toString().contains("no GMC budget"));
    }

    @Test
    void aGapThatWouldStopARunIsFilledAsAnEstimateWhichActualDataReplaces() {
        makeGaps();
        imported(new TestMarket(JULY)
                .with(Table.METER, "LA,2004-07-15T14:00-07:00,60,2")
                .with(Table.PRICES, "Z,2004-07-08T12:00-07:00,60,44"));
        assertThat(close(JULY).getString("status")).isEqualTo("refused");
        assertThat(refused(fill("meter", "LB", "interpolation"), 409))
                .contains("no gap on 2004-07-15 that would stop a run");

        assertThat(done(fill("meter", "LA", "interpolation")).getList("changed.listed.after"))
                .containsExactly("1.333333 estimated", "1.666667 estimated");
        assertThat(done(fill("price", "Z", "like_day")).getList("changed.listed.after"))
                .containsOnly("44.00000 estimated");

        assertThat(rows(clerk(), "/admin/readiness?kind=estimate&tradeDate=" + DAY))
                .extracting("note")
                .containsExactly("Filled by interpolation.", "Filled by like day 2004-07-08.");
        assertThat(linesOf(draft("month", JULY).getLong("id")))
                .contains("A,UNINSTRUCTED_ENERGY,2004-07-15,13,Z,1.333333,44.00000,58.67,yes");
        done(sendMeterData("A", "LA," + NOON + ",120,2"));
        assertThat(rows(clerk(), "/admin/readiness?kind=estimate&tradeDate=" + DAY))
                .extracting("subject")
                .containsExactly("Z");
    }

    /** LA loses two readings with their schedules, LB one reading, and each zone its price at noon. */
    private static void makeGaps() {
        send(
                        "/withdrawals",
                        new TestMarket(JULY)
                                .with(Table.METER, "LA," + NOON + ",120,2", "LB," + NOON + ",60,1")
                                .with(Table.SCHEDULES, "LA," + NOON + ",120,2")
                                .with(Table.PRICES, "Z," + NOON + ",60,30", "Y," + NOON + ",60,30"))
                .statusCode(201);
    }

    private static Response fill(String series, String subject, String method) {
        return post(
                clerk(),
                "/admin/estimates",
                "tradeDate",
                DAY,
                "series",
                series,
                "subject",
                subject,
                "method",
                method,
                "reason",
                "Not received");
    }

    private static List<String> gmcVolumes() {
        return rows(clerk(), "/admin/runs/" + draft("month", JULY).getLong("id") + "/lines?charge=GMC_CONTROL_AREA")
                .stream()
                .map(line -> line.get("party") + " " + line.get("quantity"))
                .toList();
    }
}
