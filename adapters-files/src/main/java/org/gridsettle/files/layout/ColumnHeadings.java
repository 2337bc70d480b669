package org.gridsettle.files.layout;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Spelling;
import org.gridsettle.application.table.Table;
import org.gridsettle.files.notation.Quantity;
import org.gridsettle.files.notation.Unit;
import org.jspecify.annotations.Nullable;

/** The ways in which people head a table's own columns. */
final class ColumnHeadings {
    private static final Pattern ENERGY_WORD = Pattern.compile(
            "^(metered|meter|scheduled)?(energy|usage|readings?|quantity|value|volume|load|demand|power)?(in)?");
    private static final Pattern UNIT_ENDING = Pattern.compile("_mwh?$");
    private static final Set<String> LENGTHS =
            Set.of("intervalminutes", "durationminutes", "durationmin", "lengthminutes", "mins");

    private static final Map<String, Column> BY_NAME = Arrays.stream(Column.values())
            .collect(Collectors.toUnmodifiableMap(column -> Spelling.squash(column.header()), column -> column));

    /** Each column's name, with and without the unit at its end. */
    private static final Map<Column, List<String>> STEMS = Arrays.stream(Column.values())
            .collect(Collectors.toUnmodifiableMap(
                    column -> column,
                    column -> List.of(
                            Spelling.squash(column.header()),
                            Spelling.squash(UNIT_ENDING.matcher(column.header()).replaceFirst("")))));

    /** @param unit absent unless the heading gives one */
    record Match(Column column, @Nullable Unit unit) {}

    private ColumnHeadings() {}

    /** Analysts head a node's price LMP, and its congestion part MCC. */
    static String inOwnWords(Table table, String squashed) {
        if (table != Table.LMPS || squashed.length() < 3) {
            return squashed;
        }
        String rest = squashed.substring(3);
        boolean alone = rest.isEmpty() || Unit.of(Quantity.PRICE, rest) != null;
        return alone && squashed.startsWith("lmp")
                ? "price" + rest
                : alone && squashed.startsWith("mcc") ? "congestion" + rest : squashed;
    }

    static Optional<Match> exact(Table table, String squashed) {
        return Optional.ofNullable(BY_NAME.get(squashed))
                .filter(table.columns()::contains)
                .map(column -> new Match(column, hasUnitInName(column) ? Unit.OWN : null));
    }

    /** A column's name with a unit, as in "Price ($/MWh)" or "kWh". */
    static Optional<Match> withUnit(Table table, String squashed) {
        for (Column column : table.columns()) {
            Unit unit = unitOf(column, squashed);
            if (unit != null) {
                return Optional.of(new Match(column, unit));
            }
        }
        return Optional.empty();
    }

    /** A word such as "Value", which serves only where each row gives its unit. */
    static Optional<Match> bare(Table table, String squashed) {
        return WideValueColumns.valueOf(table)
                .filter(column -> ENERGY_WORD.matcher(squashed).matches() && !squashed.isEmpty())
                .map(column -> new Match(column, null));
    }

    private static boolean hasUnitInName(Column column) {
        return column == Column.MWH
                || column == Column.MW
                || UNIT_ENDING.matcher(column.header()).find();
    }

    private static @Nullable Unit unitOf(Column column, String squashed) {
        Quantity quantity = CellCleaner.quantityOf(column);
        if (quantity == null) {
            return null;
        }
        if (column == Column.MINUTES && LENGTHS.contains(squashed)) {
            return Unit.OWN;
        }
        if (column == Column.MWH || column == Column.MW) {
            return Unit.of(quantity, ENERGY_WORD.matcher(squashed).replaceFirst(""));
        }
        // Only a row with minutes can turn average power into energy.
        for (String stem : requireNonNull(STEMS.get(column))) {
            Unit unit = squashed.startsWith(stem) ? Unit.of(quantity, squashed.substring(stem.length())) : null;
            if (unit != null && !unit.average()) {
                return unit;
            }
        }
        return null;
    }
}
