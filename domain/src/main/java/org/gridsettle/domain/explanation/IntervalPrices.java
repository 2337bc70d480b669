package org.gridsettle.domain.explanation;

/** One price for each interval of a trading day, in $/MWh. */
public interface IntervalPrices {
    /** For the dust that spreading rows over intervals leaves, where there is no price. */
    IntervalPrices NOT_NEEDED = new IntervalPrices() {
        @Override
        public int decimals() {
            return 0;
        }

        @Override
        public long unitsAt(int interval) {
            return 0;
        }

        @Override
        public Figure at(int interval) {
            return Figure.ofUnits(0, 0, "no price, and under 0.001 MWh");
        }
    };

    /** Chooses the price of one interval's energy, which is not zero. */
    interface Choice {
        IntervalPrices of(int interval, long millionths);
    }

    int decimals();

    /** The value of {@link #at}, with no object made. */
    long unitsAt(int interval);

    Figure at(int interval);
}
