package org.gridsettle.application.input;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.trading.DayResults;

/** The inputs as of one version. The results are fetched a day at a time, from any thread. */
public record Snapshot(
        long version, List<StandingEntry> entries, Market market, Function<LocalDate, DayResults> results) {}
