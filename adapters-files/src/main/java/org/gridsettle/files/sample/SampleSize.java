package org.gridsettle.files.sample;

import java.time.YearMonth;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Refusal;

/** Which sample to write. The same values give the same files. */
public record SampleSize(YearMonth month, int resources, int coordinators, int intervalMinutes, long seed) {
    /** What it takes to use every charge. */
    public static final int FEWEST_RESOURCES = 12;

    public static final int MOST_RESOURCES = 100_000;
    public static final int FEWEST_COORDINATORS = 2;
    public static final int MOST_COORDINATORS = 1000;
    public static final SampleSize DEFAULT = new SampleSize(YearMonth.of(2004, 7), 20, 4, 10, 1);

    public SampleSize {
        requireParticipants(resources, coordinators);
        require(
                MarketTime.INTERVAL_LENGTHS.contains(intervalMinutes),
                "an interval is 5, 10, 15, 30 or 60 minutes, not " + intervalMinutes);
    }

    static void requireParticipants(int resources, int coordinators) {
        require(
                resources >= FEWEST_RESOURCES && resources <= MOST_RESOURCES,
                "a sample has " + FEWEST_RESOURCES + " to " + MOST_RESOURCES + " resources, not " + resources);
        require(
                coordinators >= FEWEST_COORDINATORS && coordinators <= MOST_COORDINATORS,
                "a sample has " + FEWEST_COORDINATORS + " to " + MOST_COORDINATORS + " Scheduling Coordinators, not "
                        + coordinators);
    }

    static void require(boolean condition, String cause) {
        if (!condition) {
            throw new Refusal(Fault.of(cause));
        }
    }
}
