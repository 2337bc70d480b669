package org.gridsettle.application.explanation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.fixture.MarketTables;
import org.gridsettle.application.fixture.SettlementSteps;
import org.gridsettle.application.input.ChangeReport;
import org.gridsettle.application.overview.EnergyProfiles;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.explanation.Explanation;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.trading.SeriesKey;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** At noon on the 15th both markets dispatch GA and GB up, GA falls short, and LA takes 6 MWh too many. */
class NodalExplanationsTest extends SettlementSteps {
    private static final LocalDate LAST = JULY.atEndOfMonth();

    @BeforeEach
    void july() {
        preliminary(MarketTables.nodal(JULY)
                .atNoon("LA", DAY, "18", 12)
                .atNoon("GA", DAY, "30", 24)
                .add(
                        Table.DISPATCH,
                        "GA,fifteen_minute," + NOON + ",60,36",
                        "GA,five_minute," + NOON + ",5,4",
                        "GB,fifteen_minute," + NOON + ",15,3.777"));
    }

    @Test
    void theWorkingOfAwardedEnergyLeavesOutTheIntervalsInWhichNoMarketChangedIt() {
        Explanation awarded = explained(participant("B"), B, LAST).stream()
                .flatMap(each -> stepsOf(each.working()))
                .filter(step -> step.name().equals("awarded energy, GB"))
                .findFirst()
                .orElseThrow();

        assertThat(awarded.operands()).hasSize(24 + 3);
        assertThat(awarded.value()).hasToString("288.777000");
    }

    @Test
    void noWorkingShowsAParticipantAnothersResourceOrRight() {
        List<String> words = Stream.of(DAY, LAST)
                .flatMap(date -> explained(participant("A"), A, date).stream())
                .flatMap(each -> stepsOf(each.working()))
                .flatMap(step -> Arrays.stream(step.name().split("[ ,]+", -1)))
                .distinct()
                .toList();

        assertThat(words).contains("GA", "LA", "HILL", "CITY").doesNotContain("GB", "LB", "LC", "RB", "B", "C");
    }

    @Test
    void theRightsOfOneHolderAreWithheldFromTheOthersAndShownToStaff() {
        assertThat(valuesNamed("all rights' settlements", participant("A"))).containsOnly("withheld");
        assertThat(valuesNamed("all rights' settlements", CLERK)).containsOnly("-50.00");
    }

    @Test
    void aComparisonShowsThePricesAndOnlyOnesOwnDispatchAndRights() {
        imported(MarketTables.of(Table.DISPATCH, "GB,fifteen_minute," + NOON + ",15,6")
                .add(Table.SCHEDULES, "GB," + NOON + ",5,2")
                .add(Table.CRRS, "RB,B,HILL,CITY,20")
                .add(Table.LMPS, "CITY,day_ahead," + NOON + ",60,37,3"));
        publish(finalDraft());

        assertThat(changedTables(participant("A"), A)).containsExactly(Table.LMPS);
        assertThat(changedTables(participant("B"), B))
                .containsExactly(Table.SCHEDULES, Table.LMPS, Table.DISPATCH, Table.CRRS);
        assertThat(service.comparisons
                        .ofStatements(participant("A"), A, DAY, null, null)
                        .comparison()
                        .othersInputs())
                .isTrue();
    }

    @Test
    void aResourcesEnergyIsDrawnAgainstThePricesOfItsOwnNode() {
        EnergyProfiles profiles = new EnergyProfiles(service.statements, service.runStore, service.inputs);

        EnergyProfiles.Profile profile = profiles.of(participant("A"), A, DAY, "GA");

        assertThat(profile.location()).isEqualTo("HILL");
        assertThat(profile.intervals())
                .hasSize(288)
                .extracting(EnergyProfiles.Interval::price)
                .containsOnly(new BigDecimal("30.00000"));
        assertThat(profile.curves())
                .extracting(
                        EnergyProfiles.Curve::kind,
                        curve -> String.valueOf(curve.values().get(12 * 12 + 1)))
                .containsExactly(
                        tuple(SeriesKey.Kind.FIFTEEN_MINUTE_DISPATCH, "3.000000"),
                        tuple(SeriesKey.Kind.FIVE_MINUTE_DISPATCH, "null"),
                        tuple(SeriesKey.Kind.DAY_AHEAD_LMP, "30.00000"),
                        tuple(SeriesKey.Kind.FIFTEEN_MINUTE_LMP, "30.00000"),
                        tuple(SeriesKey.Kind.FIVE_MINUTE_LMP, "30.00000"));
        assertThat(notFound(() -> profiles.of(participant("A"), A, DAY, "GB"))).contains("resource GB");
    }

    private List<Explanations.Explained> explained(Caller caller, PartyId party, LocalDate date) {
        return service.explanations
                .ofStatement(
                        caller, new Explanations.Question(party, date, (ChargeType) null, null, null, DAY), null, ALL)
                .items();
    }

    private List<String> valuesNamed(String name, Caller caller) {
        return explained(caller, A, DAY).stream()
                .flatMap(each -> stepsOf(each.working()))
                .filter(step -> step.name().startsWith(name))
                .map(step -> Objects.toString(step.value(), "withheld"))
                .toList();
    }

    private List<Table> changedTables(Caller caller, PartyId party) {
        return service.comparisons.ofStatements(caller, party, DAY, null, null).comparison().inputs().counts().stream()
                .map(ChangeReport.Count::table)
                .toList();
    }

    private static Stream<Explanation> stepsOf(Explanation step) {
        return Stream.concat(Stream.of(step), step.operands().stream().flatMap(NodalExplanationsTest::stepsOf));
    }
}
