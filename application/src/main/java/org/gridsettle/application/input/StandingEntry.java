package org.gridsettle.application.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gridsettle.application.market.SettingRows;
import org.gridsettle.application.market.StandingData;
import org.gridsettle.application.market.StandingRow;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.refusal.Origin;

/**
 * The rows of standing data that share a key, as one version set them. Most keys have one row. An entry with none says
 * that the key was withdrawn.
 */
public record StandingEntry(long version, Table table, String key, List<StandingRow> rows) {
    /** What needs a second person's approval before it moves money. */
    public enum Sensitive {
        BUDGET,
        FILING,
        ADJUSTMENT,
        BANK_DETAILS,
        RATE_SETTING
    }

    /** Joins the parts of a key. No identifier can hold it. */
    static final String SEPARATOR = "\t";

    public StandingEntry {
        rows = List.copyOf(rows);
    }

    /** The market that stored entries make up. */
    public static Market market(Collection<StandingEntry> stored) {
        return data(stored, 0).market();
    }

    /** The standing data that these entries make up. Faults in its rows will name the version that they came in. */
    static StandingData data(Collection<StandingEntry> entries, long unlabelledVersion) {
        Map<Table, List<StandingRow>> tables = new EnumMap<>(Table.class);
        for (StandingEntry entry : entries) {
            for (StandingRow row : entry.rows) {
                Origin origin = new Origin(
                        row.origin().file() + " (version " + entry.version + ")",
                        row.origin().line());
                tables.computeIfAbsent(entry.table, unused -> new ArrayList<>())
                        .add(entry.version == unlabelledVersion ? row : new StandingRow(origin, row.cells()));
            }
        }
        return new StandingData(tables);
    }

    static String keyOf(Table table, StandingRow row) {
        if (table == Table.ADJUSTMENTS && !row.get(Column.ID).isEmpty()) {
            return row.get(Column.ID);
        }
        String key = naturalKeyOf(table, row);
        // Undated parties and shares are stored under keys that have no place for a date.
        boolean undated = (table == Table.PARTIES || table == Table.SHARES)
                && row.get(Column.FROM).isEmpty();
        return undated ? key.substring(0, key.length() - SEPARATOR.length()) : key;
    }

    static String naturalKeyOf(Table table, StandingRow row) {
        return table.key().stream().map(row::get).collect(Collectors.joining(SEPARATOR));
    }

    public List<String> keyParts() {
        return List.of(key.split(SEPARATOR, -1));
    }

    public Optional<Sensitive> sensitivity() {
        String setting = keyParts().get(0);
        return Optional.ofNullable(
                switch (table) {
                    case GMC_BUDGET, GMC_SERVICES -> Sensitive.BUDGET;
                    case TRANSMISSION -> Sensitive.FILING;
                    case ADJUSTMENTS -> Sensitive.ADJUSTMENT;
                    case MARKET ->
                        SettingRows.BANK_DETAILS.contains(setting)
                                ? Sensitive.BANK_DETAILS
                                : SettingRows.RATE_SETTINGS.contains(setting) ? Sensitive.RATE_SETTING : null;
                    default -> null;
                });
    }

    boolean saysTheSameAs(StandingEntry other) {
        return meanings().equals(other.meanings());
    }

    private Map<Map<Column, String>, Long> meanings() {
        return rows.stream().collect(Collectors.groupingBy(StandingRow::meaning, Collectors.counting()));
    }
}
