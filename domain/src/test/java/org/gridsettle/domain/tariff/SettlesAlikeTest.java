package org.gridsettle.domain.tariff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridsettle.domain.fixture.SampleMarket.DAY;
import static org.gridsettle.domain.fixture.SampleMarket.JULY;
import static org.gridsettle.domain.fixture.SampleMarket.NEXT_DAY;
import static org.gridsettle.domain.market.ResourceType.GENERATOR;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gridsettle.domain.fixture.SampleCalculator;
import org.gridsettle.domain.fixture.SampleMarket;
import org.gridsettle.domain.market.Adjustment;
import org.gridsettle.domain.market.BudgetEntry;
import org.gridsettle.domain.market.GmcService;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.Party;
import org.gridsettle.domain.market.Share;
import org.gridsettle.domain.tariff.catalogue.Tariffs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Which changes of the standing data make a re-run settle a day again. */
class SettlesAlikeTest {
    private static final Edition ZONAL_RULES = Tariffs.edition(EditionId.ORIGINAL);

    /** A change that shows in one part of the standing data on {@link SampleMarket#DAY}, and in no other. */
    record Change(StandingInput<?> input, Consumer<SampleMarket> edit) {
        @Override
        public String toString() {
            return input.toString();
        }
    }

    static List<Change> changes() {
        List<Change> changes = new ArrayList<>(List.of(
                new Change(
                        StandingInput.RESOURCES, market -> market.resource("GA").lossFactor("0.9")),
                new Change(StandingInput.RIGHTS, market -> market.right("R", "A", "N1", "N2", "1")),
                new Change(StandingInput.ROLES, market -> market.party("A", Party.Role.OAP)),
                new Change(
                        StandingInput.FILINGS,
                        market -> market.filing("T", "N", "1000").from(DAY)),
                new Change(
                        StandingInput.FIRST_FILINGS,
                        market -> market.filing("T", "N", "1000").from(NEXT_DAY)),
                new Change(StandingInput.GMC_BUDGET, market -> market.budget(BudgetEntry.Item.TAXES, "1")),
                new Change(
                        StandingInput.GMC_FORECASTS,
                        market -> market.quarterlyForecast(JULY.atDay(1), GmcService.CONGESTION, "1")),
                new Change(
                        StandingInput.TRANSITION_YEAR,
                        market -> market.settings().transitionYear(2001)),
                new Change(
                        StandingInput.BILL_LOW_VOLTAGE_ACCESS,
                        market -> market.settings().billLowVoltageAccess(false)),
                new Change(
                        StandingInput.FERC_FEE_RATE, market -> market.settings().fercFeeRate(DAY, "1")),
                new Change(
                        StandingInput.MIN_LOAD_OM_RATE,
                        market -> market.settings().minLoadOmRate(DAY, "1")),
                new Change(
                        StandingInput.monthlyRate("levy_rate"),
                        market -> market.settings().tariffRate("levy_rate", "1"))));
        for (Share.Kind kind : Share.Kind.values()) {
            changes.add(new Change(StandingInput.shares(kind), market -> market.share(kind, "P", "T", "1", DAY)));
        }
        for (Adjustment.Kind kind : Adjustment.Kind.values()) {
            changes.add(
                    new Change(StandingInput.adjustments(kind), market -> market.adjustment(DAY, kind, "A", "1", "Z")));
        }
        return changes;
    }

    @Test
    void everyPartOfTheStandingDataThatATariffReadsHasAChangeHere() {
        assertThat(Tariffs.all())
                .flatMap(Tariff::editions)
                .flatMap(edition -> Stream.concat(edition.standingOfDays().stream(), edition.standingOfMonth().stream())
                        .toList())
                .filteredOn(input -> !input.isSetting())
                .isSubsetOf(changes().stream().map(Change::input).toList());
    }

    @ParameterizedTest
    @MethodSource("changes")
    void aChangeToWhatIsReadKeepsNoDay(Change change) {
        DerivedInput<Object> derived =
                new DerivedInput<>("derived", List.of(change.input()), day -> day.read(change.input()));

        assertThat(keepsDay(reading(change.input()), change.edit())).isFalse();
        assertThat(keepsDay(reading(derived), change.edit())).isFalse();
    }

    @ParameterizedTest
    @MethodSource("changes")
    void aChangeToWhatIsNotReadKeepsTheDay(Change change) {
        Input[] others = changes().stream()
                .map(Change::input)
                .filter(input -> !input.equals(change.input()))
                .toArray(Input[]::new);

        assertThat(others).hasSize(changes().size() - 1);
        assertThat(keepsDay(reading(others), change.edit())).isTrue();
    }

    @ParameterizedTest
    @MethodSource("changes")
    void aChangeToWhatIsReadOnlyAtTheMonthsEndKeepsTheDay(Change change) {
        Edition edition = Edition.first("sample", new SampleCalculator().readingAtMonthEnd(change.input()));

        assertThat(keepsDay(edition, change.edit())).isTrue();
        assertThat(edition.standingOfMonth()).containsExactly(change.input());
    }

    @Test
    void theZonalTariffSettlesADayAgainForTheseChangesAlone() {
        assertThat(changes())
                .filteredOn(change -> !keepsDay(ZONAL_RULES, change.edit()))
                .map(Change::toString)
                .containsExactlyInAnyOrder(
                        "resources.csv",
                        "transmission.csv",
                        "transmission.csv from",
                        "market.csv transition_year",
                        "market.csv min_load_om_rate",
                        "shares.csv path",
                        "shares.csv point",
                        "adjustments.csv regulation_energy",
                        "adjustments.csv penalty");
    }

    @Test
    void changesThatBeginOnALaterDayKeepTheDay() {
        assertThat(keepsDay(ZONAL_RULES, market -> {
                    market.resource("GA").to(DAY);
                    market.add("GA", GENERATOR, "B", "Y").from(NEXT_DAY);
                    market.share(Share.Kind.PATH, "P", "T", "1", NEXT_DAY)
                            .adjustment(NEXT_DAY, Adjustment.Kind.PENALTY, "A", "1")
                            .settings()
                            .minLoadOmRate(NEXT_DAY, "1");
                }))
                .isTrue();
    }

    @Test
    void aResourceThatMovesToAnotherLineOfItsFileKeepsTheDay() {
        assertThat(keepsDay(ZONAL_RULES, market -> {
                    market.resource("GA").to(DAY.minusDays(1));
                    market.add("GA", GENERATOR, "A", "Z").from(DAY);
                }))
                .isTrue();
    }

    @Test
    void theOrderOfAdjustmentsDoesNotCountButTheirNumberDoes() {
        Market before = withPenalties("1", "2");

        assertThat(ZONAL_RULES.settlesAlike(before, withPenalties("2", "1"), DAY))
                .isTrue();
        assertThat(ZONAL_RULES.settlesAlike(before, withPenalties("1", "2", "2"), DAY))
                .isFalse();
    }

    @Test
    void aNewPartyKeepsTheDayAndOneThatHasGoneDoesNot() {
        Market without = new SampleMarket().standing();
        Market with = new SampleMarket().party("D", Party.Role.SC).standing();

        assertThat(ZONAL_RULES.settlesAlike(with, with, DAY)).isTrue();
        assertThat(ZONAL_RULES.settlesAlike(without, with, DAY)).isTrue();
        assertThat(ZONAL_RULES.settlesAlike(with, without, DAY)).isFalse();
    }

    @Test
    void anotherTimeZoneOrIntervalKeepsNoDayWhateverIsRead() {
        assertThat(keepsDay(reading(), market -> market.settings().intervalMinutes(30)))
                .isFalse();
        assertThat(keepsDay(reading(), market -> market.settings().timeZone("America/Denver")))
                .isFalse();
    }

    private static Market withPenalties(String... amounts) {
        SampleMarket market = new SampleMarket();
        Arrays.stream(amounts).forEach(amount -> market.adjustment(DAY, Adjustment.Kind.PENALTY, "A", amount));
        return market.standing();
    }

    private static Edition reading(Input... inputs) {
        return Edition.first("sample", new SampleCalculator().readingEachDay(inputs));
    }

    private static boolean keepsDay(Edition edition, Consumer<SampleMarket> edit) {
        SampleMarket market = new SampleMarket();
        Market before = market.standing();
        edit.accept(market);
        return edition.settlesAlike(before, market.standing(), DAY);
    }
}
