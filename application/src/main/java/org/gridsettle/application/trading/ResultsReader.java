package org.gridsettle.application.trading;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridsettle.application.table.Aliases;
import org.gridsettle.application.table.EnergyRows;
import org.gridsettle.application.table.Limits;
import org.gridsettle.application.table.MarketSource;
import org.gridsettle.application.table.Surroundings;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.run.Futures;
import org.gridsettle.domain.trading.DayResults;

/** Reads the timed tables, side by side, in whatever order their rows come. */
public final class ResultsReader {
    private final Limits limits;
    private final int threads;

    public ResultsReader(Limits limits, int threads) {
        this.limits = limits;
        this.threads = threads;
    }

    /**
     * Checks every row, and gathers those of the wanted days. If that adds to {@code faults}, the results are unfit for
     * use.
     */
    public SortedMap<LocalDate, DayResults> read(
            MarketSource source, Market market, Aliases aliases, Predicate<LocalDate> wanted, Faults faults) {
        Surroundings around = Surroundings.of(market, aliases);
        ReadingMemoryLimit allowance = new ReadingMemoryLimit(limits);
        Map<LocalDate, List<DayResults>> parts = new HashMap<>();
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            List<Supplier<Map<LocalDate, DayResults>>> tables = Arrays.stream(Table.values())
                    .filter(Table::isTimed)
                    .map(table -> start(
                            pool,
                            source,
                            table,
                            () -> new BulkSeries(market, table, wanted, allowance),
                            () -> new RowByRow(table, market, wanted, allowance).read(source, around)))
                    .toList();
            tables.forEach(table -> faults.attempt(() -> table.get()
                    .forEach((date, day) -> parts.computeIfAbsent(date, unused -> new ArrayList<>())
                            .add(day))));
        } finally {
            pool.shutdownNow();
        }
        SortedMap<LocalDate, DayResults> days = new TreeMap<>();
        parts.forEach((date, ofDay) -> days.put(date, DayResults.joining(ofDay)));
        return days;
    }

    /** A table in the clean form is read in parts. If any part gives up, the whole is read again row by row, so faults keep their true lines. */
    private Supplier<Map<LocalDate, DayResults>> start(
            ExecutorService pool,
            MarketSource source,
            Table table,
            Supplier<BulkSeries> gatherer,
            Supplier<Map<LocalDate, DayResults>> rowByRow) {
        if (!BulkSeries.takes(table)) {
            Future<Map<LocalDate, DayResults>> whole = pool.submit(rowByRow::get);
            return () -> Futures.join(whole);
        }
        List<Predicate<EnergyRows>> parts = source.cleanParts(table, threads);
        List<BulkSeries> gathered =
                Stream.generate(gatherer).limit(parts.size()).toList();
        List<Future<Boolean>> clean = IntStream.range(0, parts.size())
                .mapToObj(part -> pool.submit(() -> parts.get(part).test(gathered.get(part))))
                .toList();
        // It is queued behind the parts, so they have all begun by the time that it waits for them.
        Future<Map<LocalDate, DayResults>> joined = pool.submit(() -> {
            boolean allClean = !clean.stream().map(Futures::join).toList().contains(false);
            return (allClean ? BulkSeries.join(gathered) : Optional.<Map<LocalDate, DayResults>>empty())
                    .orElseGet(() -> {
                        gathered.forEach(BulkSeries::giveUp);
                        return rowByRow.get();
                    });
        });
        return () -> Futures.join(joined);
    }
}
