package org.gridsettle.bootstrap.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gridsettle.application.table.Table;
import org.gridsettle.application.verification.Verification;
import org.gridsettle.bootstrap.fixture.FlatRateTariff;
import org.gridsettle.bootstrap.fixture.TestMarket;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A tariff that the main sources know nothing of goes through the whole cycle. */
@QuarkusTest
class AnotherTariffTest extends CycleSteps {
    private static final String FEE_AT_NOON = "charge=METER_READING_FEE&hour=13";

    /** A's load takes 1 MWh an hour. Its generator runs only in one hour, and makes 10 MWh. The fee is $2. */
    private final TestMarket market = TestMarket.quiet(JULY)
            .add("market.csv", "tariff,flat,2004-07-01", "meter_reading_rate,2,")
            .with(Table.METER, "GA,2004-07-15T12:00-07:00,60,10");

    @Inject
    Verification verification;

    @BeforeEach
    void onlyTheFirstEditionIsReleased() {
        FlatRateTariff.releaseEditions(1);
    }

    @AfterEach
    void bothAre() {
        FlatRateTariff.releaseEditions(2);
    }

    @Test
    void aCorrectedFormulaIsBilledByARerunAndThePastStaysAsItWas() {
        JsonPath first = preliminary(market);
        assertThat(first.getMap("")).containsEntry("tariff", "flat").containsEntry("edition", 1);
        assertThat(rows(participant("A"), "/invoices"))
                .extracting("kind", "total")
                .containsExactly(tuple("gmc", "1508.00"));
        assertBilledAsSettled(market);

        FlatRateTariff.releaseEditions(2);
        JsonPath rerun = rerunDraft(JULY);
        release(rerun);

        assertThat(rerun.getInt("edition")).isEqualTo(2);
        assertThat(rerun.getList("recomputed")).hasSize(31);
        assertThat(rows(clerk(), "/invoices?stage=rerun"))
                .extracting("party", "total")
                .containsExactly(tuple("A", "-20.00"));
        assertThat(explanation(1)).containsExactly("22.00", "1", "round(metered MWh × rate)");
        assertThat(explanation(2)).containsExactly("2.00", "2", "round(load MWh × rate)");
        JsonPath why = read(participant("A"), "/statements/A/" + DAY + "/comparison");
        assertThat(why.getString("rules[0].reason"))
                .isEqualTo(
                        "The rules changed, from edition 1 of the flat tariff to edition 2. The fee is on loads alone, and no longer on generators.");
        assertThat(why.getList("rules[0].charges")).containsExactly("METER_READING_FEE");
        assertThat(why.getList("inputs.listed")).isNullOrEmpty();
        assertThat(pdf(participant("A"), API + "/statements/A/" + DAY)).contains("Meter reading fee");
        assertThat(faults()).isEmpty();

        long repetition = done(post(clerk(), "/admin/runs/" + first.getLong("id") + "/repetition"))
                .getLong("id");
        assertThat(ended(repetition).getInt("edition")).isEqualTo(1);
        assertThat(linesOf(repetition)).isEqualTo(linesOf(first.getLong("id")));
    }

    @Test
    void aRerunKeepsTheDaysUnlessASettingThatTheirCalculatorDeclaresHasChanged() {
        preliminary(market);

        imported(new TestMarket(JULY).with(Table.MARKET, "min_load_om_rate,7"));
        assertThat(rerunDraft(JULY).getList("recomputed")).isEmpty();
        imported(new TestMarket(JULY).with(Table.MARKET, "meter_reading_rate,3"));
        assertThat(draft("month", JULY, "stage", "final").getList("recomputed")).hasSize(31);
    }

    @Test
    void aWorkingThatDoesNotComeToTheStoredAmountIsNotShown() {
        preliminary(market);
        sql.update("""
                do $$ begin set local session_replication_role = replica;
                update run_day set amounts[13] = 23 where party = 'A' and trade_date = '2004-07-15'; end $$
                """);

        assertThat(refused(participant("A").get(API + "/statements/A/" + DAY + "/explanations?" + FEE_AT_NOON), 409))
                .contains("at 23.00, under edition 1 of the flat tariff", "cannot be explained");
    }

    @Test
    void aMonthKeepsItsTariffOnceItIsPublishedOrHasResultsInItsIntervals() {
        TestMarket backToZonal = new TestMarket(JULY).with(Table.MARKET, "tariff,zonal,2004-07-01");
        on("2004-08-20");
        imported(market);
        assertThat(refused(send("/imports", backToZonal).extract().response(), 422))
                .contains("2004-07 has results that are stored in the intervals of the flat tariff");

        release(draft("month", JULY));

        assertThat(refused(send("/imports", backToZonal).extract().response(), 422))
                .contains("2004-07 has been published under the flat tariff");
        imported(new TestMarket(JULY).with(Table.MARKET, "tariff,zonal,2004-08-01"));
    }

    private static List<String> explanation(int version) {
        JsonPath found =
                read(participant("A"), "/statements/A/" + DAY + "/explanations?" + FEE_AT_NOON + "&version=" + version);
        assertThat(found.getString("items[0].working.value")).isEqualTo(found.getString("items[0].line.amount"));
        return Stream.of("line.amount", "edition", "formula")
                .map(field -> found.getString("items[0]." + field))
                .toList();
    }

    private List<String> faults() {
        List<String> faults = new ArrayList<>();
        verification.run(checked -> {}, faults::add);
        return faults;
    }
}
