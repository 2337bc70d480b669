package org.gridsettle.domain.tariff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridsettle.domain.charge.Charge.BLACK_START_CHARGE;
import static org.gridsettle.domain.charge.Charge.INSTRUCTED_ENERGY;
import static org.gridsettle.domain.charge.Charge.NEUTRALITY;
import static org.gridsettle.domain.charge.Charge.SPIN_CHARGE;
import static org.gridsettle.domain.charge.Charge.UNINSTRUCTED_ENERGY;
import static org.gridsettle.domain.charge.Charge.USAGE_CHARGE;
import static org.gridsettle.domain.charge.Charge.WHEELING_HV_REVENUE;
import static org.gridsettle.domain.fixture.SampleCalculator.REBATE;
import static org.gridsettle.domain.fixture.SampleMarket.DAY;
import static org.gridsettle.domain.market.ResourceType.GENERATOR;
import static org.gridsettle.domain.trading.Instruction.Kind.SUPPLEMENTAL;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.charge.Inquiry;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.charge.LineKey;
import org.gridsettle.domain.explanation.Tally;
import org.gridsettle.domain.explanation.Unfolding;
import org.gridsettle.domain.fixture.BusyMarket;
import org.gridsettle.domain.fixture.SampleLines;
import org.gridsettle.domain.fixture.SampleMarket;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.Share;
import org.gridsettle.domain.tariff.catalogue.Tariffs;
import org.gridsettle.domain.tariff.common.metering.MeteredEnergy;
import org.gridsettle.domain.tariff.common.metering.Metering;
import org.gridsettle.domain.trading.DayResults;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An explanation settles only a part of the day again, and must come to the same line by the same working. */
class ExcerptTest {
    private final SampleMarket market = BusyMarket.create();
    private final Set<String> fetched = new HashSet<>();

    static Stream<ChargeType> hourlyAndDailyCharges() {
        return Tariffs.edition(EditionId.ORIGINAL).charges().stream().filter(charge -> !charge.isMonthly());
    }

    @ParameterizedTest
    @MethodSource("hourlyAndDailyCharges")
    void everyLineAndItsWorkingAreThoseOfTheWholeDay(ChargeType charge) {
        assertEachLineAsInTheWholeDay(charge);
    }

    @ParameterizedTest
    @EnumSource(names = {"SPIN_CHARGE", "VOLTAGE_SUPPORT_CHARGE"})
    void theyAreSoTooWhereAZoneHasNoDemand(Charge charge) {
        market.noon().meter("LA", "0").meter("LB", "0").meter("XB", "0");

        assertEachLineAsInTheWholeDay(charge);
        assertThat(market.dayLines().placed(charge)).anyMatch(line -> line.startsWith("C Z"));
        assertThat(partOfDay("C", new LineKey(charge, 13, "Z"))).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"SPIN_CHARGE", "VOLTAGE_SUPPORT_CHARGE", "BLACK_START_CHARGE"})
    void theyAreSoTooInABlackout(Charge charge) {
        List.of("LA", "LB", "LC", "XB", "XC").forEach(taker -> market.noon().meter(taker, "0"));

        assertEachLineAsInTheWholeDay(charge);
        assertThat(market.settle(DAY).usedOtherDays()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"A", "B", "C", "T"})
    void linesOfSeveralChargesAndPlacesCanBeAskedForTogether(String party) {
        List<Line> own = market.dayLines().all().stream()
                .filter(line ->
                        line.party().value().equals(party) && !line.location().isEmpty())
                .toList();

        assertThat(partOfDay(party, own.stream().map(Line::key).toArray(LineKey[]::new))
                        .orElseThrow())
                .containsAll(own);
    }

    @Test
    void aPartysOwnLineFetchesOnlyItsResourcesAndTheirPrices() {
        assertThat(partOfDay("A", new LineKey(UNINSTRUCTED_ENERGY, 13, "Z"))).isPresent();
        assertThat(fetched).containsExactlyInAnyOrder("GA", "LA", "Z");
    }

    @Test
    void itAlsoFetchesThePricesAtThePartysOwnNodesAndRights() {
        market.resource("GA").node("N1");
        market.resource("LB").node("N2");
        market.right("R1", "A", "N3", "N4", "1").right("R2", "B", "N5", "N6", "1");

        assertThat(partOfDay("A", new LineKey(UNINSTRUCTED_ENERGY, 13, "Z"))).isPresent();
        assertThat(fetched).contains("N1", "N3", "N4").doesNotContain("N2", "N5", "N6");
    }

    @Test
    void aSharedLineFetchesOnlyWhatIsInItsZone() {
        assertThat(partOfDay("A", new LineKey(SPIN_CHARGE, 13, "Y"))).isPresent();
        assertThat(fetched).containsExactlyInAnyOrder("GC", "LC", "XC", "Y");
    }

    @Test
    void aWheelingLineFetchesOnlyWhatIsAtItsPoint() {
        assertThat(partOfDay("T", new LineKey(WHEELING_HV_REVENUE, 13, "POINT")))
                .isPresent();
        assertThat(fetched).containsExactlyInAnyOrder("XB", "XC");
    }

    @Test
    void aUsageChargeFetchesNoResourceEvenIfAZoneHasThePathsName() {
        market.share(Share.Kind.PATH, "Z", "T", "1").noon().flow("A", "Z", "1").congestionPrice("Z", "2");

        assertThat(new SampleLines(partOfDay("A", new LineKey(USAGE_CHARGE, 13, "Z"))
                                .orElseThrow())
                        .amounts(USAGE_CHARGE))
                .containsExactly("A 2.00");
        assertThat(fetched).containsExactly("Z");
    }

    @Test
    void anotherPartysResourceThatHasAZonesNameIsLeftOut() {
        market.add("Z", GENERATOR, "C", "Y");
        market.noon().instruct("Z", SUPPLEMENTAL, "1");

        assertThat(new SampleLines(partOfDay("A", new LineKey(INSTRUCTED_ENERGY, 13, "Z"))
                                .orElseThrow())
                        .amounts(INSTRUCTED_ENERGY))
                .containsExactly("A -680.00");
    }

    @Test
    void aLineThatRestsOnTheWholeMarketHasNoPartOfTheDay() {
        assertThat(partOfDay("A", new LineKey(NEUTRALITY, null, ""))).isEmpty();
        assertThat(partOfDay("A", new LineKey(BLACK_START_CHARGE, 13, ""))).isEmpty();
        assertThat(fetched).isEmpty();
    }

    @Test
    void aRuleThatClaimsTooNarrowAScopeIsStillSettledOnTheWholeMarket() {
        Metering metering = new Metering(MeteredEnergy::scheduled);
        DerivedInput<Tally<PartyId>> ofEachDay = new DerivedInput<>("nobody", List.of(), day -> Tally.byParty());

        assertThat(partOfOwnRebate(
                        metering.demand(), day -> day.read(metering.demand()).ofDay()))
                .isEmpty();
        assertThat(partOfOwnRebate(ofEachDay, day -> day.sumOverMonth(ofEachDay)))
                .isEmpty();
        assertThat(partOfOwnRebate(ofEachDay, day -> day.read(ofEachDay))).isPresent();
    }

    private Optional<List<Line>> partOfOwnRebate(Input input, Consumer<Day> formula) {
        market.under(Edition.first("sample", new ChargeCalculator() {
            @Override
            public List<Rule> rules() {
                return List.of(Rule.ofParty(REBATE, "the party's own"));
            }

            @Override
            public List<Input> readsEachDay() {
                return List.of(input);
            }

            @Override
            public void settleDay(Day day) {
                formula.accept(day);
            }
        }));
        return partOfDay("A", new LineKey(REBATE, null, ""));
    }

    private Optional<List<Line>> partOfDay(String party, LineKey... wanted) {
        Function<Set<String>, DayResults> store = subjects -> {
            fetched.addAll(subjects);
            return market.resultsOf(subjects);
        };
        return market.calculation().partOfDay(DAY, new PartyId(party), Set.of(wanted), store, Inquiry.none());
    }

    private void assertEachLineAsInTheWholeDay(ChargeType charge) {
        Calculation calculation = market.calculation();
        List<Line> lines = new SampleLines(calculation.day(DAY, Inquiry.none()).lines()).of(charge);

        assertThat(lines).isNotEmpty();
        for (Line line : lines) {
            Inquiry ofWhole = Inquiry.into(line.party());
            Inquiry ofPart = Inquiry.into(line.party());
            calculation.day(DAY, ofWhole);

            assertThat(calculation.excerpt(DAY, line.party(), Set.of(line.key()), market::resultsOf, ofPart))
                    .containsOnlyOnce(line);
            assertThat(ofPart.explain(line, Unfolding.forStaff()))
                    .isEqualTo(ofWhole.explain(line, Unfolding.forStaff()));
            assertThat(ofPart.explain(line, Unfolding.forParticipant()))
                    .isEqualTo(ofWhole.explain(line, Unfolding.forParticipant()));
        }
    }
}
