package org.gridsettle.application.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gridsettle.application.market.StandingData;
import org.gridsettle.application.market.StandingRow;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.market.Adjustment;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.refusal.Origin;

/** Lays one import's standing data over what is stored, key by key. */
final class StandingRevision {
    private final long version;
    private final Map<List<Object>, StandingEntry> inForce = new LinkedHashMap<>();
    private final Map<String, List<StandingRow>> storedAdjustments;
    private final List<StandingEntry> changes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    StandingRevision(long version, List<StandingEntry> stored) {
        this.version = version;
        stored.forEach(entry -> inForce.put(List.of(entry.table(), entry.key()), entry));
        List<StandingEntry> adjustments = stored.stream()
                .filter(entry -> entry.table() == Table.ADJUSTMENTS)
                .toList();
        storedAdjustments = StandingEntry.data(adjustments, version).rows(Table.ADJUSTMENTS).stream()
                .collect(Collectors.groupingBy(row -> StandingEntry.naturalKeyOf(Table.ADJUSTMENTS, row)));
    }

    void add(StandingData incoming, Faults faults) {
        int skipped = 0;
        for (StandingEntry entry : entriesOf(incoming)) {
            List<StandingRow> alike = entry.table() == Table.ADJUSTMENTS ? storedAdjustments.get(entry.key()) : null;
            if (alike == null) {
                put(entry);
            } else {
                entry.rows().forEach(row -> requireRepeat(row, alike, faults));
                skipped += entry.rows().size();
            }
        }
        if (skipped > 0) {
            warnings.add("adjustments.csv: " + skipped
                    + " with no id skipped, as equal to stored ones. To add one again, give it an id.");
        }
    }

    void withdraw(StandingData incoming, Faults faults) {
        for (StandingEntry entry : entriesOf(incoming)) {
            StandingEntry stored = inForce.get(List.of(entry.table(), entry.key()));
            List<StandingRow> before = stored == null ? List.of() : stored.rows();
            List<StandingRow> kept = new ArrayList<>(before);
            for (StandingRow row : entry.rows()) {
                if (copyIn(before, row).isEmpty()) {
                    Column column = entry.table().key().get(0);
                    String cause = "expected a copy of a stored row, and none equals this";
                    faults.add(row.origin().fault(column.header(), row.get(column), cause));
                }
                copyIn(kept, row).ifPresent(kept::remove);
            }
            if (stored != null) {
                put(new StandingEntry(version, entry.table(), entry.key(), kept));
            }
        }
    }

    private static Optional<StandingRow> copyIn(List<StandingRow> rows, StandingRow row) {
        Map<Column, String> meaning = row.meaning();
        return rows.stream().filter(other -> other.meaning().equals(meaning)).findFirst();
    }

    void protectDisputesAdjustments(Faults faults) {
        changes.stream()
                .filter(entry ->
                        entry.table() == Table.ADJUSTMENTS && entry.key().startsWith(Adjustment.OF_DISPUTE))
                .forEach(
                        entry -> faults.add(
                                Fault.absent(
                                        entry.table().fileName(),
                                        Column.ID.header(),
                                        entry.key(),
                                        "such an id belongs to a dispute, whose own actions adjust and reverse_adjustment are the only way to change it")));
    }

    Collection<StandingEntry> entries() {
        return inForce.values();
    }

    StandingData data() {
        return StandingEntry.data(inForce.values(), version);
    }

    List<StandingEntry> changes() {
        return changes;
    }

    List<String> warnings() {
        return warnings;
    }

    private void put(StandingEntry entry) {
        List<Object> key = List.of(entry.table(), entry.key());
        StandingEntry stored = inForce.get(key);
        if (stored == null || !stored.saysTheSameAs(entry)) {
            // To the end, so that a clash between an old row and a new one is laid at the new one's door.
            inForce.remove(key);
            inForce.put(key, entry);
            changes.add(entry);
        }
    }

    /** An adjustment with no id that is like a stored one must equal it: it could be a correction or an addition. */
    private static void requireRepeat(StandingRow row, List<StandingRow> stored, Faults faults) {
        boolean repeats = stored.stream().map(StandingRow::meaning).anyMatch(meaning -> {
            meaning.remove(Column.ID);
            return meaning.equals(row.meaning());
        });
        if (!repeats) {
            Origin other = stored.get(0).origin();
            faults.add(
                    row.origin()
                            .fault(
                                    Column.AMOUNT.header(),
                                    row.get(Column.AMOUNT),
                                    "it differs from line " + other.line() + " of " + other.file()
                                            + ", which has the same date, kind, party and zone. To add it, give it a new id; to correct that one, use its id or withdraw it first"));
        }
    }

    private List<StandingEntry> entriesOf(StandingData incoming) {
        List<StandingEntry> entries = new ArrayList<>();
        incoming.tables()
                .forEach((table, rows) -> rows.stream()
                        .collect(Collectors.groupingBy(
                                row -> StandingEntry.keyOf(table, row), LinkedHashMap::new, Collectors.toList()))
                        .forEach((key, ofKey) -> entries.add(new StandingEntry(version, table, key, ofKey))));
        return entries;
    }
}
