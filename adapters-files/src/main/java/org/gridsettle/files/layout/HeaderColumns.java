package org.gridsettle.files.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.files.notation.Unit;
import org.gridsettle.files.sheet.Line;
import org.jspecify.annotations.Nullable;

/** Matches a line's headings, one by one, with a table's columns and with the parts of a time. */
final class HeaderColumns {
    final Map<Column, Integer> positions = new EnumMap<>(Column.class);
    final Map<Column, Unit> units = new EnumMap<>(Column.class);
    final Map<AuxiliaryColumn, Integer> parts = new EnumMap<>(AuxiliaryColumn.class);

    /** The headings that match nothing, and may be a wide table's. */
    final List<Integer> free = new ArrayList<>();

    /** The headings that say again what another says better. */
    final List<Integer> unused = new ArrayList<>();

    private final Table table;
    private final Line header;
    private final boolean hasUnitColumn;
    private final BiConsumer<Integer, String> refuse;

    HeaderColumns(Table table, Line header, BiConsumer<Integer, String> refuse) {
        this.table = table;
        this.header = header;
        this.refuse = refuse;
        hasUnitColumn = table.isTimed()
                && header.cells().stream()
                        .anyMatch(cell -> AuxiliaryColumn.of(cell).equals(Optional.of(AuxiliaryColumn.UNIT)));
        IntStream.range(0, header.size())
                .filter(at -> !header.get(at).isEmpty())
                .forEach(this::place);
        dropSpareParts();
        takeBareEnergy();
    }

    private void place(int at) {
        String name = ColumnHeadings.inOwnWords(table, header.squashed(at));
        Optional<AuxiliaryColumn> part = table.isTimed()
                ? AuxiliaryColumn.of(header.get(at))
                        .filter(each -> each != AuxiliaryColumn.DIRECTION || NetFlows.suits(table))
                : Optional.empty();
        Integer earlier = part.isPresent() ? parts.putIfAbsent(part.get(), at) : null;
        if (part.isEmpty()) {
            Optional<ColumnHeadings.Match> match = ColumnHeadings.exact(table, name)
                    .or(() -> ColumnHeadings.withUnit(table, name))
                    .or(() -> hasUnitColumn ? ColumnHeadings.bare(table, name) : Optional.empty());
            earlier = match.isPresent() ? take(match.get(), at) : null;
            if (match.isEmpty()) {
                free.add(at);
            }
        }
        if (earlier != null) {
            refuse.accept(
                    at,
                    "expected each column once, and the header has this one twice"
                            + (header.get(earlier).equals(header.get(at))
                                    ? ""
                                    : ", first as \"" + Fault.printable(header.get(earlier)) + "\""));
        }
    }

    /** Returns the position of an earlier heading for the same column. Energy is preferred to power beside it. */
    private @Nullable Integer take(ColumnHeadings.Match match, int at) {
        Column column = match.column();
        Unit unit = match.unit();
        Unit other = units.get(column);
        Integer earlier = positions.get(column);
        if (earlier != null && (unit == null || other == null || unit.average() == other.average())) {
            return earlier;
        }
        if (earlier != null && requireNonNull(unit).average()) {
            unused.add(at);
            return null;
        }
        Stream.ofNullable(earlier).forEach(unused::add);
        positions.put(column, at);
        Stream.ofNullable(unit).forEach(given -> units.put(column, given));
        return null;
    }

    /** A heading such as "Usage" serves if nothing else could hold the values. Their unit must then be stated. */
    private void takeBareEnergy() {
        if (!table.required().contains(Column.MWH)
                || positions.containsKey(Column.MWH)
                || !positions.keySet().containsAll(table.key())) {
            return;
        }
        List<Integer> bare = free.stream()
                .filter(at -> ColumnHeadings.bare(table, header.squashed(at)).isPresent())
                .toList();
        if (bare.size() == 1) {
            positions.put(Column.MWH, bare.get(0));
            free.removeAll(bare);
        }
    }

    /** Exports often give the time in several ways. A start or an end says the most. */
    private void dropSpareParts() {
        boolean byHour =
                has(AuxiliaryColumn.DATE) && (has(AuxiliaryColumn.HOUR_ENDING) || has(AuxiliaryColumn.HOUR_BEGINNING));
        if (has(AuxiliaryColumn.START) || has(AuxiliaryColumn.END)) {
            Stream.of(
                            AuxiliaryColumn.HOUR_ENDING,
                            AuxiliaryColumn.HOUR_BEGINNING,
                            AuxiliaryColumn.INTERVAL,
                            AuxiliaryColumn.SOME_TIME)
                    .forEach(this::drop);
        } else if (byHour) {
            drop(AuxiliaryColumn.SOME_TIME);
        }
        if (has(AuxiliaryColumn.HOUR_ENDING)) {
            drop(AuxiliaryColumn.HOUR_BEGINNING);
        }
        if (WideValueColumns.valueOf(table).isEmpty() && has(AuxiliaryColumn.UNIT)) {
            free.add(parts.remove(AuxiliaryColumn.UNIT));
        }
    }

    private void drop(AuxiliaryColumn part) {
        Integer at = parts.remove(part);
        if (at != null) {
            unused.add(at);
        }
    }

    private boolean has(AuxiliaryColumn part) {
        return parts.containsKey(part);
    }
}
