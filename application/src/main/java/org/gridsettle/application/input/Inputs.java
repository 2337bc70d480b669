package org.gridsettle.application.input;

import java.time.Clock;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.Settings;

/** Reads the inputs for other use cases, which have already checked their caller. */
public final class Inputs {
    private final InputVersions versions;
    private final StandingStore standing;
    private final ResultsStore results;
    private final Clock clock;

    public Inputs(InputVersions versions, StandingStore standing, ResultsStore results, Clock clock) {
        this.versions = versions;
        this.standing = standing;
        this.results = results;
        this.clock = clock;
    }

    public InputVersions versions() {
        return versions;
    }

    public ResultsStore results() {
        return results;
    }

    public Snapshot at(long version) {
        List<StandingEntry> entries = standing.entriesAt(version);
        Market market = StandingEntry.market(entries);
        return new Snapshot(
                version,
                entries,
                market,
                date -> results.at(version, market.settings().time().day(date)));
    }

    /** Gives each version's snapshot, and reads none twice. It is for one thread. */
    public LongFunction<Snapshot> snapshots() {
        Map<Long, Snapshot> read = new HashMap<>();
        return version -> read.computeIfAbsent(version, this::at);
    }

    public Snapshot newest() {
        return at(versions.latest());
    }

    /** The newest settings and parties, without the rest of the market. */
    public Market outline() {
        return StandingEntry.market(
                standing.entriesAt(versions.latest(), EnumSet.of(Table.MARKET, Table.HOLIDAYS, Table.PARTIES)));
    }

    /** In market time. */
    public LocalDate today() {
        return today(outline().settings());
    }

    /** For a caller that has already read the settings. */
    public LocalDate today(Settings settings) {
        return settings.time().dateOf(clock.instant());
    }
}
