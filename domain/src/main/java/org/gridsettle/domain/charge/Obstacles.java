package org.gridsettle.domain.charge;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gridsettle.domain.estimate.DayObstacles;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.trading.DayResults;
import org.gridsettle.domain.trading.SeriesKey;

/**
 * What would stop a trading day from being settled.
 *
 * @deprecated use {@link DayObstacles}
 */
@Deprecated
public record Obstacles(Map<SeriesKey, BitSet> gaps, List<Fault> others) {
    public static Obstacles on(Market market, LocalDate date, Function<LocalDate, DayResults> results) {
        DayObstacles found = DayObstacles.on(market, date, results);
        return new Obstacles(found.gaps(), found.others());
    }

    public BitSet gapsIn(SeriesKey key) {
        return new DayObstacles(gaps, others).gapsIn(key);
    }
}
