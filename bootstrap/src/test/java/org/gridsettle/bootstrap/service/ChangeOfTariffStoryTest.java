package org.gridsettle.bootstrap.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridsettle.application.table.Table;
import org.gridsettle.application.verification.Verification;
import org.gridsettle.bootstrap.fixture.TestMarket;
import org.gridsettle.domain.calendar.MarketTime;
import org.junit.jupiter.api.Test;

/** A market is zonal in July, with hourly intervals, and nodal from August. July stays as it was settled. */
@QuarkusTest
class ChangeOfTariffStoryTest extends CycleSteps {
    private static final String AUGUST = "2004-08";
    private static final String NODAL_DAY = "2004-08-16";
    private static final String NOON = NODAL_DAY + "T12:00-07:00";
    private static final String STATEMENT = "/statements/A/" + NODAL_DAY;

    @Inject
    Verification verification;

    @Test
    void julyIsExplainedRerunAndVerifiedAsZonalAfterAugustIsBilledAsNodal() {
        preliminary(TestMarket.metered(JULY).reading("LA", DAY, "101", ""));
        theMarketTurnsNodal();
        aMissingPriceIsEstimated();
        release(draft("month", AUGUST));

        linesAreFoundByTheirCodes();
        thePortalShowsEachPartyItsOwn();
        aDisputedDispatchIsCorrectedInTheFinalStatement();
        julyIsStillZonal();

        List<String> faults = new ArrayList<>();
        verification.run(checked -> {}, faults::add);
        assertThat(faults).isEmpty();
    }

    private void theMarketTurnsNodal() {
        on("2004-09-20");
        assertThat(refused(
                        send("/imports", new TestMarket(JULY).with(Table.MARKET, "tariff,nodal,2004-07-01"))
                                .extract()
                                .response(),
                        422))
                .contains("2004-07 has been published under the zonal tariff");
        assertThat(rows(clerk(), "/admin/resources").get(0)).doesNotContainKey("node");

        for (String resource : List.of("GA", "LA", "LB", "LC")) {
            done(put(
                    "/resources/" + resource,
                    "from",
                    "2004-08-01",
                    "values",
                    fields("node", resource.equals("GA") ? "HILL" : "CITY"),
                    "reason",
                    "Nodal from August"));
        }
        done(put(
                "/crrs/RB",
                "values",
                fields("party", "B", "source", "HILL", "sink", "CITY", "mw", "10"),
                "reason",
                "Allocated"));
        imported(august());

        assertThat(rows(clerk(), "/admin/resources?on=" + NODAL_DAY))
                .extracting("node")
                .containsExactly("HILL", "CITY", "CITY", "CITY");
    }

    /** GA makes the 3 MWh an hour that the loads take. At noon on the 16th it is dispatched up by 3, and does not follow. */
    private static TestMarket august() {
        TestMarket august = new TestMarket(AUGUST)
                .with(
                        Table.MARKET,
                        "tariff,nodal,2004-08-01",
                        "gmc_market_services_rate,0.1",
                        "gmc_system_operations_rate,0.2",
                        "gmc_crr_services_rate,0.01")
                .with(Table.DISPATCH, "GA,fifteen_minute," + NOON + ",60,6")
                .with(Table.LMPS, "HILL,fifteen_minute," + NOON + ",60,40,1", "HILL,five_minute," + NOON + ",60,50,1")
                .with(Table.SCHEDULES)
                .with(Table.METER);
        for (LocalDate date : MarketTime.datesOf(YearMonth.parse(AUGUST))) {
            String allDay = "," + date + "T00:00-07:00,1440,";
            String[] energy = {"GA" + allDay + "72", "LA" + allDay + "24", "LB" + allDay + "24", "LC" + allDay + "24"};
            august.add(Table.SCHEDULES, energy)
                    .add(Table.METER, energy)
                    .add(Table.LMPS, "HILL,day_ahead" + allDay + "30,-2", "CITY,day_ahead" + allDay + "36,3");
        }
        return august;
    }

    private void aMissingPriceIsEstimated() {
        done(send(
                        "/withdrawals",
                        new TestMarket(AUGUST).with(Table.LMPS, "HILL,five_minute," + NODAL_DAY + "T12:05-07:00,5,50"))
                .extract()
                .response());

        assertThat(rows(clerk(), "/admin/readiness?tradeDate=" + NODAL_DAY))
                .extracting("series", "subject")
                .containsExactly(tuple("five_minute_lmp", "HILL"), tuple("five_minute_congestion", "HILL"));
        // The page first orders a job, and shows the report once that is done.
        text(clerk(), "/readiness?month=" + AUGUST);
        ReportJobTest.endOf(ADMIN + "/report-jobs/" + sql.highest("id", "report_job"));
        assertThat(PortalTest.words(clerk(), "/readiness?month=" + AUGUST))
                .contains("under the nodal tariff", "LMPs, dispatch", "HILL prices Five-minute LMP")
                .doesNotContain("Congestion price", "ust-offer");

        done(post(
                clerk(),
                "/admin/estimates",
                "tradeDate",
                NODAL_DAY,
                "series",
                "five_minute_lmp",
                "subject",
                "HILL",
                "method",
                "interpolation",
                "reason",
                "Not published"));

        assertThat(read(clerk(), "/admin/readiness?tradeDate=" + NODAL_DAY).getBoolean("ready"))
                .isTrue();
    }

    private void linesAreFoundByTheirCodes() {
        assertThat(read(participant("A"), "/lines?charge=6460&month=" + AUGUST).<Map<String, Object>>getList("items"))
                .extracting("charge", "code", "hour", "amount")
                .containsExactly(tuple("FMM_INSTRUCTED_ENERGY", "6460", 13, "-120.00"));
        assertThat(text(participant("A"), API + "/lines?format=csv&charge=6460&month=" + AUGUST))
                .startsWith("party,charge,trade_date,hour,location,quantity,price,amount,estimated");
        String number =
                read(participant("B"), "/invoices?kind=gmc&month=" + AUGUST).getString("items[0].number");
        assertThat(read(participant("B"), "/invoices/" + number).getList("items.code"))
                .containsExactly("4560", "4561", "4562");
        assertThat(PortalTest.words(participant("B"), "/invoices/" + number)).contains("CRR Services Charge 4562");
    }

    private void thePortalShowsEachPartyItsOwn() {
        assertThat(PortalTest.words(participant("A"), STATEMENT + "?lines.filter=6460"))
                .contains("15-minute instructed energy 6460", "1 row");
        assertThat(PortalTest.words(participant("A"), STATEMENT + "/working?charge=6475&hour=13&location=GA"))
                .contains(
                        "Charge code 6475",
                        "5-minute price at HILL, 12:05, estimated",
                        "12\u00A0×\u00A0(0.25\u00A0×\u00A050)");
        assertThat(PortalTest.words(participant("A"), "/energy?resource=GA&date=" + NODAL_DAY))
                .contains("GA at HILL", "15-minute dispatch (MWh)", "Prices at HILL");
        assertThat(PortalTest.words(participant("A"), "/energy?resource=GA&date=" + DAY))
                .contains("GA in Z")
                .doesNotContain("HILL");
        assertThat(PortalTest.words(participant("A"), "/changes?month=" + AUGUST))
                .contains("Day-ahead energy 6011", "Uninstructed");

        assertThat(PortalTest.words(participant("B"), "/rights")).contains("RB HILL CITY 10");
        assertThat(PortalTest.words(participant("A"), "/rights")).doesNotContain("RB");
        assertThat(rows(participant("B"), "/crrs")).extracting("crr").containsExactly("RB");
        assertThat(rows(participant("A"), "/crrs")).isEmpty();
    }

    private void aDisputedDispatchIsCorrectedInTheFinalStatement() {
        long dispute = done(dispute("A", NODAL_DAY, "150", "charge", "6475", "hour", 13, "location", "GA"))
                .getLong("id");
        done(answer(dispute, "accept"));
        long version = imported(new TestMarket(AUGUST).with(Table.DISPATCH, "GA,fifteen_minute," + NOON + ",60,3"));
        done(answer(dispute, "correct_data", "inputVersion", version));
        on("2004-11-15");

        JsonPath run = draft("month", AUGUST, "stage", "final");
        release(run);

        assertThat(run.getList("recomputed")).containsExactly(NODAL_DAY);
        // A is spared the $30 that it paid on balance, and each load loses its $10 of that.
        assertThat(rows(clerk(), "/invoices?stage=final&kind=market"))
                .extracting("party", "total")
                .containsExactly(tuple("A", "-20.00"), tuple("B", "10.00"), tuple("C", "10.00"));
        assertThat(read(participant("A"), STATEMENT + "/comparison").getList("inputs.listed.table"))
                .containsOnly("dispatch");
        assertThat(text(participant("B"), API + "/statements/B/" + NODAL_DAY + "/comparison"))
                .contains("RT_ENERGY_OFFSET")
                .doesNotContain("dispatch", "GA");
    }

    private void julyIsStillZonal() {
        release(draft("month", JULY, "stage", "final"));
        done(sendMeterData("A", "LA,2004-07-15T12:00-07:00,60,91"));

        JsonPath rerun = rerunDraft(JULY);
        release(rerun);

        assertThat(rerun.getString("tariff")).isEqualTo("zonal");
        assertThat(rerun.getList("recomputed")).containsExactly(DAY);
        String explanations = "/statements/A/" + DAY + "/explanations?charge=UNINSTRUCTED_ENERGY&version=";
        assertThat(Stream.of(1, 3)
                        .map(version ->
                                read(participant("A"), explanations + version).getString("items[0].working.value")))
                .containsExactly("3000.00", "2700.00");
        assertThat(read(participant("A"), explanations + 3).getMap("items[0]"))
                .containsEntry("tariff", "zonal")
                .doesNotContainKey("code");
    }
}
