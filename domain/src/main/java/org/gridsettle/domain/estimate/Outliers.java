package org.gridsettle.domain.estimate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.trading.Magnitudes;
import org.gridsettle.domain.trading.Readings;
import org.gridsettle.domain.trading.SeriesKey;

/**
 * The values of one series that are far above, or far below, what they were compared with.
 *
 * @param factor how many times larger or smaller the middle one of the first such day is
 */
record Outliers(SeriesKey series, Basis basis, boolean high, long factor, OffsetDateTime first, int count) {
    static final Comparator<Outliers> ORDER =
            Comparator.comparing(Outliers::series, SeriesKey.ORDER).thenComparing(Outliers::high);

    /** "About a hundred times" starts here. */
    static final int FAR = 50;

    /** From here, a thousand is nearer than a hundred. */
    static final int THOUSANDFOLD = 300;

    private static final int MILLIONFOLD = 100_000;

    private record Outlier(int slot, long factor) {}

    enum Basis {
        SCHEDULE("its schedule"),
        EARLIER_READINGS("its earlier readings"),
        READINGS("its readings"),
        /** Just as many times as large as its market has periods in an hour. */
        READINGS_AS_POWER("its readings"),
        OTHER_PRICES("the other prices");

        private final String words;

        Basis(String words) {
            this.words = words;
        }
    }

    /**
     * Those of one day. Small values are common, at dawn or in a trip, so they count only if most of the day is small.
     *
     * @param expected the size that each value is compared with, or zero if there is none
     * @param level the size of a usual one. No value is far above unless it is far above this too.
     * @param steady whether a single value a thousand times too small is remarkable too
     */
    static List<Outliers> among(
            TradingDay day,
            SeriesKey series,
            Readings values,
            Basis basis,
            IntToLongFunction expected,
            long level,
            boolean steady) {
        List<Outlier> above = new ArrayList<>();
        List<Outlier> below = new ArrayList<>();
        int compared = 0;
        for (int slot = 0; slot < values.slots() && level > 0; slot++) {
            long size = values.has(slot) ? Math.abs(values.get(slot)) : 0;
            long usual = expected.applyAsLong(slot);
            compared += size > 0 ? 1 : 0;
            if (size >= FAR * Math.max(usual, level)) {
                above.add(new Outlier(slot, size / (usual > 0 ? usual : level)));
            } else if (size > 0 && size * FAR <= usual) {
                below.add(new Outlier(slot, usual / size));
            }
        }
        return above.isEmpty() && below.isEmpty()
                ? List.of()
                : Stream.concat(
                                of(
                                        day,
                                        series,
                                        basis,
                                        true,
                                        steady || basis != Basis.OTHER_PRICES ? above : ifMost(above, compared)),
                                of(day, series, basis, false, remarkable(below, compared, steady)))
                        .toList();
    }

    /** Whether a day's extremes alone show that {@link #among} would find nothing, as they do on nearly every day. */
    static boolean areNoneAmong(Magnitudes sizes, long level, long mostExpected) {
        return sizes.most() < FAR * level && sizes.least() * FAR > mostExpected;
    }

    private static List<Outlier> ifMost(List<Outlier> strays, int compared) {
        return 2 * strays.size() > compared ? strays : List.of();
    }

    private static List<Outlier> remarkable(List<Outlier> below, int compared, boolean steady) {
        return steady && ifMost(below, compared).isEmpty()
                ? below.stream().filter(stray -> stray.factor() >= THOUSANDFOLD).toList()
                : ifMost(below, compared);
    }

    /** With those of a later day. */
    Outliers plus(Outliers later) {
        return new Outliers(series, basis, high, factor, first, count + later.count);
    }

    String inWords() {
        String times = String.format(
                Locale.US,
                "%,d",
                BigDecimal.valueOf(factor)
                        .round(new MathContext(2, Decimals.ROUNDING))
                        .longValue());
        return series + ": " + count + (count == 1 ? " value" : " values") + " from " + first
                + (count == 1 ? " is" : " are") + " about " + (high ? times + " times " : "1/" + times + " of ")
                + basis.words + ". " + likelyUnit();
    }

    private String likelyUnit() {
        if (basis == Basis.READINGS_AS_POWER) {
            return "The unit may be MW, and not MWh.";
        }
        if (basis == Basis.OTHER_PRICES) {
            if (!high) {
                return "The unit may be $/kWh, and not $/MWh.";
            }
            return "Unless it is a spike, the unit may be " + (factor < THOUSANDFOLD ? "cents/MWh" : "$/GWh")
                    + ", or the others may be in $/kWh.";
        }
        if (high) {
            return "The unit may be " + (factor < MILLIONFOLD ? "kWh" : "Wh") + ", and not MWh"
                    + (factor < THOUSANDFOLD ? ", or a decimal mark may be lost." : ".");
        }
        return "Unless it is an outage, the unit may be GWh, or MWh may have been read as kWh"
                + (basis == Basis.SCHEDULE ? ", or the schedule may be in kWh." : ".");
    }

    private static Stream<Outliers> of(
            TradingDay day, SeriesKey series, Basis basis, boolean high, List<Outlier> values) {
        return values.stream()
                .limit(1)
                .map(first -> new Outliers(
                        series,
                        basis,
                        high,
                        DayMagnitudes.median(
                                values.stream().map(Outlier::factor).toList()),
                        series.kind().startOf(day, first.slot()),
                        values.size()));
    }
}
