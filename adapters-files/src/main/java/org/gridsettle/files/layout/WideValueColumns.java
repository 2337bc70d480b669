package org.gridsettle.files.layout;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Spelling;
import org.gridsettle.application.table.Table;
import org.gridsettle.files.notation.Quantity;
import org.gridsettle.files.notation.Unit;
import org.gridsettle.files.sheet.Line;
import org.jspecify.annotations.Nullable;

/**
 * The value columns of a wide table: one for each name, or one for each hour or other part of a day.
 *
 * @param subject the column that the headings stand for, and absent if they are times
 * @param ofStarts whether the headings are times at which the values start
 */
record WideValueColumns(Column value, @Nullable Column subject, boolean ofStarts, List<ValueColumn> places) {
    private static final Pattern UNIT_AFTER = Pattern.compile("(.{0,200}?) *[(\\[]([^()\\[\\]]{1,20})[)\\]]");

    private static final Pattern UNIT_LAST = Pattern.compile("(?i)(.{1,200}?)[ _,-]{1,3}((?:\\$/)?[kmg]wh?)");

    /** A column of values. Its unit is absent unless its heading gives one. */
    record ValueColumn(
            int position,
            String name,
            @Nullable HourLabel hour,
            @Nullable ClockSpan span,
            @Nullable Unit unit) {}

    /** A part of a day, by the minute on the clock at which it starts or ends. */
    record ClockSpan(int minute, boolean end, int minutes) {}

    /** The one number that each row of the table must have, if it has just one. */
    static Optional<Column> valueOf(Table table) {
        Column value = table.required().contains(Column.MWH) ? Column.MWH : Column.PRICE;
        return Optional.of(value).filter(table.required()::contains);
    }

    static WideValueColumns ofNames(Column value, Column subject, Line header, List<Integer> free) {
        Quantity quantity = requireNonNull(CellCleaner.quantityOf(value));
        return new WideValueColumns(
                value,
                subject,
                false,
                free.stream()
                        .map(at -> {
                            Matcher split = UNIT_AFTER.matcher(header.get(at));
                            Unit unit = split.matches() ? Unit.of(quantity, Spelling.squash(split.group(2))) : null;
                            return new ValueColumn(
                                    at, unit == null ? header.get(at) : split.group(1), null, null, unit);
                        })
                        .toList());
    }

    /** For a heading such as "OAK kWh", once it is known not to be a name as it stands. */
    ValueColumn withUnitParted(ValueColumn place) {
        Matcher split = UNIT_LAST.matcher(place.name());
        Unit unit = place.unit() == null && split.matches()
                ? Unit.of(requireNonNull(CellCleaner.quantityOf(value)), Spelling.squash(split.group(2)))
                : null;
        return unit == null ? place : new ValueColumn(place.position(), split.group(1), null, null, unit);
    }
}
