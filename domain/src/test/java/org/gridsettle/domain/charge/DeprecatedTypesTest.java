package org.gridsettle.domain.charge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.gridsettle.domain.charge.Charge.NEUTRALITY;
import static org.gridsettle.domain.charge.Charge.PENALTY;
import static org.gridsettle.domain.charge.Charge.SPIN_CHARGE;
import static org.gridsettle.domain.charge.Charge.USAGE_CHARGE;
import static org.gridsettle.domain.fixture.SampleCalculator.TOLL;
import static org.gridsettle.domain.fixture.SampleMarket.DAY;
import static org.gridsettle.domain.fixture.SampleMarket.JULY;
import static org.gridsettle.domain.fixture.SampleMarket.NEXT_DAY;

import java.util.List;
import java.util.Set;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.fixture.BusyMarket;
import org.gridsettle.domain.fixture.SampleMarket;
import org.gridsettle.domain.market.Adjustment;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.Party;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.run.ChargeTotal;
import org.gridsettle.domain.tariff.Calculation;
import org.gridsettle.domain.tariff.SettledDay;
import org.gridsettle.domain.trading.SeriesKey;
import org.junit.jupiter.api.Test;

/** A program that was written against the first release gets the same results from the types that it knew. */
@SuppressWarnings("deprecation")
class DeprecatedTypesTest {
    private static final PartyId A = new PartyId("A");

    private final SampleMarket market = BusyMarket.create();
    private final MonthWeights weights = new MonthWeights(market.standing(), JULY, market::results);

    @Test
    void daySettlementSettlesADayEvenInABlackout() {
        List.of("LA", "LB", "LC").forEach(load -> market.noon().meter(load, "0"));
        SettledDay expected = market.settle(DAY);

        DaySettlement day = DaySettlement.of(market.standing(), DAY, market.results(DAY), weights, Inquiry.none());

        assertThat(day.lines()).isEqualTo(expected.lines());
        assertThat(day.summary().entries()).isEqualTo(expected.summary().entries());
        assertThat(day.estimates()).isEqualTo(expected.estimates());
        assertThat(day.usedMonthWeights()).isTrue();
    }

    @Test
    void monthSettlementGivesAllMonthlyLinesOrTheAccessChargesAlone() {
        Calculation calculation = market.calculation();
        List<DaySummary> days = Days.of(JULY).dates().stream()
                .map(date -> calculation.day(date, Inquiry.none()).summary())
                .toList();

        List<Line> all = MonthSettlement.lines(market.standing(), JULY, days, Inquiry.none());

        assertThat(all).isNotEmpty().isEqualTo(calculation.monthlyLines(days, Inquiry.none()));
        assertThat(MonthSettlement.accessLines(market.withoutBudget().standing(), JULY, days))
                .isEqualTo(all.stream()
                        .filter(line -> line.charge().family() == Family.ACCESS)
                        .toList());
    }

    @Test
    void anExcerptGivesLinesThatRestOnAPartOfTheDayAndNoOthers() {
        Excerpt excerpt = new Excerpt(market.standing(), DAY, market::resultsOf, weights, Inquiry.none());

        assertThat(excerpt.lines(A, Set.of(new LineKey(SPIN_CHARGE, 13, "Z"))).orElseThrow())
                .contains(market.dayLines().of(SPIN_CHARGE).get(0));
        assertThat(excerpt.lines(A, Set.of(new LineKey(NEUTRALITY, null, "")))).isEmpty();
    }

    @Test
    void dayTermsDifferOnlyOnTheDayOfAChange() {
        Market before = market.standing();
        Market after = market.adjustment(DAY, Adjustment.Kind.PENALTY, "A", "1").standing();

        assertThat(DayTerms.areSame(before, after, DAY)).isFalse();
        assertThat(DayTerms.areSame(before, after, NEXT_DAY)).isTrue();
    }

    @Test
    void obstaclesNameTheGapsAndTheOtherFaults() {
        market.at(DAY, 14).meter("LA", "2");
        market.party("W", Party.Role.PTO).resource("LC").serviceArea("W");

        Obstacles obstacles = Obstacles.on(market.standing(), DAY, market::results);

        assertThat(obstacles.gapsIn(SeriesKey.Kind.PRICE.of("Z"))).hasToString("{13}");
        assertThat(obstacles.others()).extracting(Fault::value).containsExactly("W");
    }

    @Test
    void aFormulaIsTheFirstEditionsRuleInWords() {
        assertThat(Formula.of(USAGE_CHARGE)).isEqualTo("round(net flow × the path's price)");
    }

    @Test
    void chargeGivesAZonalChargeAndFailsForAnotherTariffs() {
        Line line = new Line(A, PENALTY, DAY, null, "", null, null, Money.ZERO, false);

        assertThat(line.charge()).isEqualTo(PENALTY);
        assertThat(line.key().charge()).isEqualTo(PENALTY);
        assertThat(new ChargeTotal(A, PENALTY, "", null, null, Money.ZERO, false).charge())
                .isEqualTo(PENALTY);
        assertThatIllegalStateException()
                .isThrownBy(new LineKey(TOLL, 1, "")::charge)
                .withMessage("TOLL is no charge of the zonal tariff; use chargeType()");
    }
}
