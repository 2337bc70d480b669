package org.gridsettle.application.input;

import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongFunction;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.Settings;
import org.gridsettle.domain.tariff.EditionId;
import org.gridsettle.domain.tariff.catalogue.Tariffs;

/** Reads the inputs for other use cases, which have already checked their caller. */
public final class Inputs {
    private static final int MOST_REMEMBERED = 16;

    private record Parsed(List<StandingEntry> entries, Market market) {}

    /** What is stored never changes, so this only saves time. Its oldest comes first. */
    private final Map<List<Object>, Parsed> remembered = new LinkedHashMap<>();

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
        Parsed parsed = parsedAt(version, EnumSet.allOf(Table.class));
        Market market = parsed.market();
        return new Snapshot(
                version,
                parsed.entries(),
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
        return outlineAt(versions.latest());
    }

    /** The newest edition of the tariff that a version puts in force in a month. */
    public EditionId newestEdition(long version, YearMonth month) {
        return Tariffs.newestEdition(outlineAt(version), month).id();
    }

    private Market outlineAt(long version) {
        return parsedAt(version, EnumSet.of(Table.MARKET, Table.HOLIDAYS, Table.PARTIES))
                .market();
    }

    /** In market time. */
    public LocalDate today() {
        return today(outline().settings());
    }

    /** For a caller that has already read the settings. */
    public LocalDate today(Settings settings) {
        return settings.time().dateOf(clock.instant());
    }

    private Parsed parsedAt(long version, Set<Table> tables) {
        List<Object> key = List.of(standing.stampAt(version), tables);
        Parsed parsed;
        synchronized (remembered) {
            parsed = remembered.get(key);
        }
        if (parsed == null) {
            List<StandingEntry> entries = standing.entriesAt(version, tables);
            parsed = new Parsed(entries, StandingEntry.market(entries));
        }
        synchronized (remembered) {
            remembered.remove(key);
            remembered.put(key, parsed);
            if (remembered.size() > MOST_REMEMBERED) {
                remembered.remove(remembered.keySet().iterator().next());
            }
        }
        return parsed;
    }
}
