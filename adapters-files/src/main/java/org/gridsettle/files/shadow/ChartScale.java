package org.gridsettle.files.shadow;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.gridsettle.domain.number.Decimals;

/** One vertical axis, from round numbers below and above its values. Positions are whole tenths of a pixel, so a page has the same bytes everywhere. */
record ChartScale(BigDecimal step, int stepsBelow, int stepsAbove) {
    /** Its zero is level with that of any other scale that has as many steps on each side. */
    static ChartScale of(List<BigDecimal> values, int stepsBelow, int stepsAbove) {
        BigDecimal most = values.stream().max(Comparator.naturalOrder()).orElse(BigDecimal.ZERO);
        BigDecimal least = values.stream().min(Comparator.naturalOrder()).orElse(BigDecimal.ZERO);
        BigDecimal step = Stream.iterate(new BigDecimal("0.001"), power -> power.movePointRight(1))
                .flatMap(power -> Stream.of("1", "2", "2.5", "5").map(factor -> power.multiply(new BigDecimal(factor))))
                .filter(each -> each.multiply(BigDecimal.valueOf(stepsAbove)).compareTo(most) >= 0
                        && each.multiply(BigDecimal.valueOf(-stepsBelow)).compareTo(least) <= 0)
                .findFirst()
                .orElseThrow();
        return new ChartScale(step, stepsBelow, stepsAbove);
    }

    /** From the top of a plot of that height. */
    BigDecimal y(BigDecimal value, int height) {
        return valueAt(stepsAbove)
                .subtract(value)
                .multiply(BigDecimal.valueOf(height))
                .divide(valueAt(stepsAbove + stepsBelow), 1, Decimals.ROUNDING);
    }

    BigDecimal valueAt(int steps) {
        return step.multiply(BigDecimal.valueOf(steps));
    }
}
