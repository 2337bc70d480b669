package org.gridsettle.files.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Spelling;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Origin;
import org.gridsettle.files.notation.Unit;
import org.gridsettle.files.sheet.Line;
import org.jspecify.annotations.Nullable;

/** What each column of a sheet is, if one of its lines is taken as a table's header. */
final class SheetLayout {
    private static final Set<String> UTILITIES = Set.of("pge", "sce", "sdge");

    private final Table table;
    private final Line header;
    private final Origin origin;
    private final Map<Column, Integer> positions;
    private final Map<Column, Unit> units;
    private final Map<AuxiliaryColumn, Integer> parts;
    private final List<Integer> free;
    private final List<Integer> unused;
    private final List<Fault> faults = new ArrayList<>();
    private final @Nullable WideValueColumns spread;
    private boolean reported;

    private SheetLayout(Table table, Line header, String file) {
        this.table = table;
        this.header = header;
        origin = new Origin(file, header.number());
        HeaderColumns columns = new HeaderColumns(table, header, this::refuse);
        positions = columns.positions;
        units = columns.units;
        parts = columns.parts;
        free = columns.free;
        unused = columns.unused;
        spread = findSpread();
        if (spread != null) {
            free.removeAll(spread.places().stream()
                    .map(WideValueColumns.ValueColumn::position)
                    .collect(Collectors.toSet()));
            if (positions.containsKey(Column.CONGESTION)) {
                refuse(
                        positionOf(Column.CONGESTION),
                        "a wide table has many prices in a row, and this can be a part of only one; give each price a row");
            }
        }
    }

    /** By the first line that is a whole header, or else the one that comes nearest. Empty if none has a known heading. */
    static Optional<SheetLayout> find(Table table, List<Line> head, String file) {
        SheetLayout best = null;
        for (Line line : head) {
            SheetLayout layout = new SheetLayout(table, line, file);
            if (layout.isWhole()) {
                return Optional.of(layout);
            }
            if (layout.known() > (best == null ? 0 : best.known())) {
                best = layout;
            }
        }
        return Optional.ofNullable(best);
    }

    Table table() {
        return table;
    }

    Line header() {
        return header;
    }

    /** Most lines are no header, and are known for that before their misspellings are looked for. */
    boolean isWhole() {
        return known() > 0 && table.required().stream().allMatch(this::isGiven) && faults().isEmpty();
    }

    List<Fault> faults() {
        reportAbsent();
        return faults;
    }

    /** The positions of the headings that are not read. */
    List<Integer> unused() {
        reportAbsent();
        return unused;
    }

    @Nullable
    WideValueColumns spread() {
        return spread;
    }

    /** How many headings mean something. */
    int known() {
        return positions.size() + parts.size();
    }

    /** From 0, or -1 if the sheet does not have it. */
    int positionOf(Column column) {
        return positions.getOrDefault(column, -1);
    }

    int positionOf(AuxiliaryColumn part) {
        return parts.getOrDefault(part, -1);
    }

    boolean has(AuxiliaryColumn part) {
        return parts.containsKey(part);
    }

    /** Null unless its heading gives one. */
    @Nullable
    Unit unitOf(Column column) {
        return units.get(column);
    }

    /** The zone that a heading gives for the times below it, or else that of another column of times, or nothing. */
    String zoneOf(AuxiliaryColumn part) {
        return Stream.of(
                        part,
                        AuxiliaryColumn.START,
                        AuxiliaryColumn.END,
                        AuxiliaryColumn.HOUR_ENDING,
                        AuxiliaryColumn.HOUR_BEGINNING,
                        AuxiliaryColumn.DATE)
                .filter(this::has)
                .map(each -> each.zoneIn(header.get(positionOf(each))))
                .filter(zone -> !zone.isEmpty())
                .findFirst()
                .orElse("");
    }

    boolean isByHour() {
        return has(AuxiliaryColumn.HOUR_ENDING)
                || has(AuxiliaryColumn.HOUR_BEGINNING)
                || (isWideByTime() && !isByClock());
    }

    /** Whether it has a column for each time of day, such as 00:15. */
    boolean isByClock() {
        return spread != null && spread.places().get(0).span() != null;
    }

    boolean isWideByTime() {
        return spread != null && spread.subject() == null;
    }

    /** Whether it starts with the clean form's header, and so probably has nothing around its rows. */
    boolean isPlain() {
        return header.number() == 1
                && table.columns().stream().map(Column::header).toList().containsAll(header.cells());
    }

    /** CAISO's hourly load from its Energy Management System: a column for each utility, and one for their sum. */
    boolean isEms() {
        return table == Table.METER
                && spread != null
                && spread.subject() != null
                && has(AuxiliaryColumn.HOUR_ENDING)
                && namesUtilities(header);
    }

    static boolean namesUtilities(Line header) {
        Set<String> names =
                IntStream.range(0, header.size()).mapToObj(header::squashed).collect(Collectors.toSet());
        return names.containsAll(UTILITIES) && names.stream().anyMatch(name -> name.startsWith("caiso"));
    }

    /** The positions of the cells that hold numbers. */
    List<Integer> numbers() {
        return Stream.concat(
                        positions.keySet().stream()
                                .filter(column -> CellCleaner.quantityOf(column) != null)
                                .map(this::positionOf),
                        spread == null
                                ? Stream.<Integer>empty()
                                : spread.places().stream().map(WideValueColumns.ValueColumn::position))
                .toList();
    }

    /** The positions of the cells that hold dates, or dates and times. */
    List<Integer> dates() {
        return Stream.concat(
                        positions.keySet().stream().filter(CellCleaner::isDate).map(this::positionOf),
                        Stream.of(AuxiliaryColumn.START, AuxiliaryColumn.END, AuxiliaryColumn.DATE)
                                .filter(this::has)
                                .map(this::positionOf))
                .toList();
    }

    /** The positions of the cells that say what a row is about, and that no row may leave empty. */
    List<Integer> identity() {
        return Stream.concat(
                        table.required().stream()
                                .filter(column -> positions.containsKey(column)
                                        && CellCleaner.quantityOf(column) == null
                                        && column != Column.VALUE)
                                .map(this::positionOf),
                        Stream.of(
                                        AuxiliaryColumn.START,
                                        AuxiliaryColumn.END,
                                        AuxiliaryColumn.DATE,
                                        AuxiliaryColumn.HOUR_ENDING,
                                        AuxiliaryColumn.HOUR_BEGINNING)
                                .filter(this::has)
                                .map(this::positionOf))
                .toList();
    }

    /** How many cells a row of text must have, to reach all that it needs. */
    int leastWidth() {
        return 1
                + Stream.concat(table.required().stream().map(this::positionOf), parts.values().stream())
                        .reduce(-1, Math::max);
    }

    /** Each heading that is read, and what it is read as. */
    List<String> inWords() {
        SortedMap<Integer, String> words = new TreeMap<>();
        positions.forEach((column, at) -> words.put(at, column.header()));
        parts.forEach((part, at) ->
                words.put(at, part == AuxiliaryColumn.START ? Column.INTERVAL_START.header() : Keyword.of(part)));
        return words.entrySet().stream()
                .map(word -> Fault.printable(header.get(word.getKey()))
                        + (header.get(word.getKey()).equals(word.getValue()) ? "" : " as " + word.getValue()))
                .toList();
    }

    private boolean hasTime() {
        return has(AuxiliaryColumn.START)
                || has(AuxiliaryColumn.END)
                || (has(AuxiliaryColumn.DATE) && (isByHour() || isByClock()));
    }

    private @Nullable WideValueColumns findSpread() {
        Column value = WideValueColumns.valueOf(table)
                .filter(column -> !positions.containsKey(column))
                .orElse(null);
        if (value == null || free.isEmpty()) {
            return null;
        }
        List<Column> subjects = Stream.of(Column.RESOURCE, Column.ZONE, Column.NODE, Column.PATH, Column.PARTY)
                .filter(column -> table.key().contains(column) && !positions.containsKey(column))
                .toList();
        if (subjects.isEmpty()) {
            return has(AuxiliaryColumn.DATE) && !hasTime()
                    ? TimeHeadings.spread(value, header, free, this::refuse).orElse(null)
                    : null;
        }
        return subjects.size() == 1 && (hasTime() || has(AuxiliaryColumn.SOME_TIME))
                ? WideValueColumns.ofNames(value, subjects.get(0), header, free)
                : null;
    }

    private boolean isGiven(Column column) {
        return switch (column) {
            case INTERVAL_START -> hasTime() || has(AuxiliaryColumn.SOME_TIME);
            case MINUTES ->
                positions.containsKey(column)
                        || (has(AuxiliaryColumn.START) && has(AuxiliaryColumn.END))
                        || isByClock()
                        || (isByHour() && !has(AuxiliaryColumn.INTERVAL));
            default ->
                positions.containsKey(column)
                        || (spread != null && (spread.value() == column || spread.subject() == column));
        };
    }

    private void reportAbsent() {
        if (reported) {
            return;
        }
        reported = true;
        // A zonal market's resources may have a column such as "note". A nodal one's are refused if they lack their
        // nodes.
        List<String> known = table.columns().stream()
                .filter(column -> table != Table.RESOURCES || column != Column.NODE)
                .map(Column::header)
                .toList();
        List<String> absent = table.columns().stream()
                .filter(column -> !isGiven(column))
                .map(Column::header)
                .collect(Collectors.toCollection(ArrayList::new));
        for (int at : free) {
            Optional<String> meant = Spelling.nearMiss(header.get(at), known, absent::contains);
            meant.ifPresent(absent::remove);
            meant.ifPresentOrElse(
                    column -> refuse(at, "there is no such column; did you mean " + column + "?"),
                    () -> unused.add(at));
        }
        if (has(AuxiliaryColumn.SOME_TIME)) {
            refuse(
                    positionOf(AuxiliaryColumn.SOME_TIME),
                    "it does not say whether a row starts or ends then; name it interval_start or interval_end");
        }
        table.required().stream()
                .map(Column::header)
                .filter(absent::contains)
                .forEach(name -> faults.add(new Fault(
                        origin.file(),
                        origin.line(),
                        name,
                        null,
                        "the table needs this column, and the header does not have it")));
    }

    private void refuse(int at, String cause) {
        faults.add(origin.fault(header.get(at), header.get(at), cause));
    }
}
