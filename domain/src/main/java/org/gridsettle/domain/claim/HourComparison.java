package org.gridsettle.domain.claim;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.market.Settings;
import org.gridsettle.domain.trading.DayResults;
import org.gridsettle.domain.trading.MustOffer;
import org.jspecify.annotations.Nullable;

/**
 * A claimed hour beside the ISO's own record of it, and the meter.
 *
 * @param meteredMwh absent unless every interval of the hour has a reading
 */
public record HourComparison(
        ClaimedHour claimed,
        List<MustOffer> recorded,
        @Nullable BigDecimal meteredMwh) {
    /** The figures that a claim and the record both have. */
    public enum CostFigure {
        MINUTES,
        MIN_LOAD_MW,
        HEAT_RATE,
        GAS_PRICE
    }

    /** A figure that the record has otherwise than the claim. */
    public record Disagreement(CostFigure figure, BigDecimal recorded) {}

    public HourComparison {
        recorded = List.copyOf(recorded);
    }

    public static HourComparison of(ClaimedHour claimed, DayResults results, TradingDay day) {
        UnitHour hour = claimed.unitHour();
        return new HourComparison(
                claimed,
                hour.recordedIn(results, day),
                hour.meteredIn(results, day).orElse(null));
    }

    public int recordedMinutes() {
        return recorded.stream().mapToInt(MustOffer::minutes).sum();
    }

    /** What the ISO's record of the hour comes to, unrounded. */
    public Figure recordedCost(Settings settings) {
        return Figure.sum(
                recorded,
                part -> new ClaimedHour(
                                claimed.unitHour(),
                                part.minutes(),
                                part.terms().minLoadMw(),
                                part.terms().heatRate(),
                                part.terms().gasPrice())
                        .cost(settings));
    }

    public List<MustOffer.Cause> recordedCauses() {
        return recorded.stream().map(part -> part.terms().cause()).distinct().toList();
    }

    /** Each once, though an hour has several intervals. None if the hour is not recorded. */
    public List<Disagreement> disagreements() {
        return recorded.stream()
                .map(MustOffer::terms)
                .flatMap(terms -> Stream.of(
                        compare(
                                CostFigure.MINUTES,
                                BigDecimal.valueOf(claimed.minutes()),
                                BigDecimal.valueOf(recordedMinutes())),
                        compare(CostFigure.MIN_LOAD_MW, claimed.minLoadMw(), terms.minLoadMw()),
                        compare(CostFigure.HEAT_RATE, claimed.heatRate(), terms.heatRate()),
                        compare(CostFigure.GAS_PRICE, claimed.gasPrice(), terms.gasPrice())))
                .flatMap(Optional::stream)
                .distinct()
                .toList();
    }

    private static Optional<Disagreement> compare(CostFigure figure, BigDecimal inClaim, BigDecimal inRecord) {
        return inClaim.compareTo(inRecord) == 0
                ? Optional.empty()
                : Optional.of(new Disagreement(figure, inRecord.stripTrailingZeros()));
    }
}
