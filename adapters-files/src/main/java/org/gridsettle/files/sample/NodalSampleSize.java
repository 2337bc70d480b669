package org.gridsettle.files.sample;

import java.time.YearMonth;

/** Which nodal sample to write. The same values give the same files. */
public record NodalSampleSize(YearMonth month, int resources, int coordinators, int nodes, long seed) {
    public static final int INTERVAL_MINUTES = 5;

    /** Each of the three zones has a node for loads and one for plants. */
    public static final int FEWEST_NODES = 6;

    public static final int MOST_NODES = 10_000;

    /** Enough for each coordinator to have a load and a plant in each zone, an import and an export. */
    public static final NodalSampleSize DEFAULT = new NodalSampleSize(YearMonth.of(2024, 7), 44, 4, 12, 1);

    public NodalSampleSize {
        SampleSize.requireParticipants(resources, coordinators);
        SampleSize.require(
                nodes >= FEWEST_NODES && nodes <= MOST_NODES,
                "a nodal sample has " + FEWEST_NODES + " to " + MOST_NODES + " nodes, not " + nodes);
    }

    /** The zonal sample that has the same parties. */
    public SampleSize withoutNodes() {
        return new SampleSize(month, resources, coordinators, INTERVAL_MINUTES, seed);
    }
}
