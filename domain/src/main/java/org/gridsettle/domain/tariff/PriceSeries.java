package org.gridsettle.domain.tariff;

import org.gridsettle.domain.calendar.Hour;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.explanation.IntervalPrices;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.trading.Readings;
import org.gridsettle.domain.trading.SeriesKey;

/** One series of a day's prices. Ask only for a price that a quantity needs: a missing one gives zero for now, and then stops the run. */
public final class PriceSeries implements IntervalPrices {
    /** Spreading rows over intervals leaves quantities below so many millionths of a MWh, which need no price. */
    private static final long DUST = 1000;

    private final DayData day;
    private final SeriesKey key;
    private final Readings prices;
    private final int intervalsPerSlot;

    PriceSeries(DayData day, SeriesKey key) {
        this.day = day;
        this.key = key;
        prices = day.results(ResultTable.of(key.kind())).readings(key, day.time());
        intervalsPerSlot = day.time().intervalCount() / prices.slots();
    }

    public static boolean isDust(long millionths) {
        return millionths > -DUST && millionths < DUST;
    }

    /** For any quantity but dust that has no price, which settles at zero. */
    public IntervalPrices orDust(int interval, long millionths) {
        return isDust(millionths) && !has(interval) ? NOT_NEEDED : this;
    }

    public boolean has(int interval) {
        return !prices.hasGaps() || prices.has(slotOf(interval));
    }

    @Override
    public int decimals() {
        return Decimals.PRICE;
    }

    @Override
    public long unitsAt(int interval) {
        int slot = slotOf(interval);
        if (prices.has(slot)) {
            return prices.get(slot);
        }
        day.missingPrices().note(key, slot, key.kind().startOf(day.time(), slot));
        return 0;
    }

    @Override
    public Figure at(int interval) {
        int slot = slotOf(interval);
        return Figure.ofUnits(
                unitsAt(interval),
                Decimals.PRICE,
                key,
                key.kind().startOf(day.time(), slot),
                prices.isEstimated(slot) ? "estimated" : "");
    }

    /** For a price that is given by the hour. */
    public Figure in(Hour hour) {
        return at(hour.firstInterval());
    }

    /** The mean of an hour's prices, rounded to the decimals of a price. It needs them all. */
    public Figure meanIn(Hour hour) {
        Figure sum = Figure.ZERO;
        for (int interval = hour.firstInterval(); interval < hour.endInterval(); interval++) {
            sum = sum.plus(at(interval));
        }
        return sum.roundedQuotient(Figure.of((long) hour.endInterval() - hour.firstInterval()), Decimals.PRICE);
    }

    private int slotOf(int interval) {
        // Dividing by a constant is much quicker, and these are the lengths of the nodal markets.
        return switch (intervalsPerSlot) {
            case 1 -> interval;
            case 3 -> interval / 3;
            case 12 -> interval / 12;
            default -> interval / intervalsPerSlot;
        };
    }
}
