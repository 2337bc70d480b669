package org.gridsettle.domain.market;

import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/** The three components of the Grid Management Charge (8.3). */
public enum GmcService {
    CONTROL_AREA,
    CONGESTION,
    ANCILLARY_ENERGY;

    /** A value for each service, in their order. */
    public static <T> SortedMap<GmcService, T> each(Function<GmcService, T> value) {
        SortedMap<GmcService, T> values = new TreeMap<>();
        for (GmcService service : values()) {
            values.put(service, value.apply(service));
        }
        return values;
    }
}
