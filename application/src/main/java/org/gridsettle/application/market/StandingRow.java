package org.gridsettle.application.market;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gridsettle.application.table.Cells;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.refusal.Origin;

/** A row of standing data, as its cells that are not empty. */
public record StandingRow(Origin origin, Map<Column, String> cells) implements Cells {
    private static final Set<Column> NUMBERS = Collections.unmodifiableSet(EnumSet.of(
            Column.LOSS_FACTOR,
            Column.SHARE,
            Column.EXISTING_HV_TRR,
            Column.GROSS_LOAD_MWH,
            Column.NEW_HV_TRR,
            Column.HV_TRBA,
            Column.STANDBY_REVENUE,
            Column.LV_TRR,
            Column.LV_TRBA,
            Column.COST_SHIFT_CAP,
            Column.GMC_INCREASE,
            Column.AMOUNT,
            Column.FORECAST_MWH,
            Column.COST_SHARE,
            Column.CARRYOVER,
            Column.MW));
    private static final Pattern DECIMAL = Pattern.compile("[+-]?[0-9]{1,30}(\\.[0-9]{0,30})?");

    public StandingRow {
        Map<Column, String> filled = new EnumMap<>(Column.class);
        filled.putAll(cells);
        filled.values().removeIf(String::isEmpty);
        cells = Collections.unmodifiableMap(filled);
    }

    static StandingRow copyOf(Table table, Cells row) {
        return new StandingRow(
                row.origin(), table.columns().stream().collect(Collectors.toMap(column -> column, row::get)));
    }

    @Override
    public String get(Column column) {
        return cells.getOrDefault(column, "");
    }

    /** The first day on which a checked row holds. */
    public LocalDate from() {
        return cells.containsKey(Column.FROM) ? LocalDate.parse(get(Column.FROM)) : LocalDate.MIN;
    }

    /** The last day on which a checked row holds. */
    public LocalDate to() {
        return cells.containsKey(Column.TO) ? LocalDate.parse(get(Column.TO)) : LocalDate.MAX;
    }

    /** A checked cell as a number, if its column holds numbers, and otherwise as text. */
    public Object valueOf(Column column) {
        return NUMBERS.contains(column) && cells.containsKey(column) ? new BigDecimal(get(column)) : get(column);
    }

    /** The cells by their headers, in the order of {@link Column}. */
    public Map<String, String> byHeader() {
        Map<String, String> named = new LinkedHashMap<>();
        cells.forEach((column, text) -> named.put(column.header(), text));
        return named;
    }

    /** What the row says, such that 100 and 100.00 are the same. */
    public Map<Column, String> meaning() {
        Map<Column, String> meaning = new EnumMap<>(Column.class);
        cells.forEach((column, text) -> meaning.put(
                column,
                NUMBERS.contains(column) && DECIMAL.matcher(text).matches()
                        ? new BigDecimal(text).stripTrailingZeros().toPlainString()
                        : text));
        return meaning;
    }
}
