package org.gridsettle.files.notation;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gridsettle.application.table.Spelling;
import org.gridsettle.domain.trading.EnergyMarket;

/** What people, OASIS and gridstatus call the markets in which energy has a price. */
public final class MarketNames {
    private static final Map<String, EnergyMarket> BY_NAME = Map.of(
                    EnergyMarket.DAY_AHEAD, "dayahead da dam ifm dayaheadhourly dayaheadmarket",
                    EnergyMarket.HOURLY, "hourly",
                    EnergyMarket.FIFTEEN_MINUTE,
                            "fifteenminute fifteenminutes fifteenmin 15minute 15minutes 15min fmm rtpd realtime15min",
                    EnergyMarket.FIVE_MINUTE, "fiveminute fiveminutes fivemin 5minute 5minutes 5min rtd realtime5min")
            .entrySet()
            .stream()
            .flatMap(names ->
                    Arrays.stream(names.getValue().split(" ", -1)).map(name -> Map.entry(name, names.getKey())))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private MarketNames() {}

    /** "Real time" and "RTM" are not among the names, since they could mean any of three markets. */
    public static Optional<EnergyMarket> of(String name) {
        return Optional.ofNullable(BY_NAME.get(Spelling.squash(name)));
    }

    /** In OASIS, RTM is the 5-minute market. */
    public static Optional<EnergyMarket> ofDownload(String run) {
        return run.equals("RTM") ? Optional.of(EnergyMarket.FIVE_MINUTE) : of(run);
    }
}
