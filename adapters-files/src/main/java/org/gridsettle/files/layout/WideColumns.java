package org.gridsettle.files.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Spelling;
import org.gridsettle.application.table.Surroundings;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.files.download.DownloadNames;
import org.gridsettle.files.notation.Notes;
import org.gridsettle.files.notation.Unit;
import org.gridsettle.files.remark.Remark;
import org.gridsettle.files.remark.SpareCells;
import org.gridsettle.files.remark.SpareColumns;
import org.jspecify.annotations.Nullable;

/** Finds whose each column of a wide table is, and which are totals or comments. */
final class WideColumns {
    /** A column of values, with the names that it stands for. Its unit is absent unless its heading settles it. */
    record NamedColumn(
            WideValueColumns.ValueColumn place,
            List<String> names,
            @Nullable Unit unit) {}

    private final List<NamedColumn> columns = new ArrayList<>();
    private final List<Integer> spare = new ArrayList<>();
    private final Surroundings around;
    private final SpareCells cells;
    private final @Nullable DownloadNames names;

    WideColumns(
            SheetLayout layout,
            SpareCells cells,
            Surroundings around,
            Notes notes,
            BiConsumer<Integer, String> refuse) {
        this.around = around;
        this.cells = cells;
        WideValueColumns spread = layout.spread();
        Column subject = spread == null ? null : spread.subject();
        names = subject != null && layout.isEms() ? new DownloadNames(around, subject, notes) : null;
        if (spread == null) {
            return;
        }
        notes.fact(
                "Layout",
                "wide, with a column for each "
                        + (subject != null ? subject.header() : layout.isByHour() ? "hour" : "interval"));
        requireNoneLost(layout, spread, refuse);
        if (subject == null) {
            spread.places().forEach(place -> columns.add(new NamedColumn(place, List.of(place.name()), null)));
            return;
        }
        for (WideValueColumns.ValueColumn place : spread.places()) {
            sort(isListed(subject, place.name()) ? place : spread.withUnitParted(place), spread, notes, refuse);
        }
        if (columns.isEmpty() && !spare.isEmpty()) {
            refuse.accept(
                    spare.get(0),
                    noSuch(subject, spread.value(), layout.header().get(spare.get(0))));
        }
    }

    private void sort(
            WideValueColumns.ValueColumn place,
            WideValueColumns spread,
            Notes notes,
            BiConsumer<Integer, String> refuse) {
        Column subject = requireNonNull(spread.subject());
        String name = place.name();
        List<String> whose = names != null ? names.of(name) : List.of(name);
        if (isTotal(name, whose, around.has(subject, name))) {
            notes.warn("column \"" + Fault.printable(name) + "\" is a total, so it was not counted");
        } else if (holdsNoValues(place, subject)) {
            spare.add(place.position());
        } else if (names == null && !around.has(subject, name)) {
            refuse.accept(place.position(), noSuch(subject, spread.value(), name));
        } else {
            columns.add(new NamedColumn(
                    place, whose, names != null && place.unit() == null ? Unit.AVERAGE_MW : place.unit()));
        }
    }

    List<NamedColumn> all() {
        return columns;
    }

    /** The positions of the columns that turned out to hold no values. */
    List<Integer> spare() {
        return spare;
    }

    /** Counts a value of a download's column that stands for nothing in this market. */
    void skip(NamedColumn column) {
        requireNonNull(names).skip(column.place().name());
    }

    /** Numbers among the columns of values are probably values too, such as the quarters of an hour. */
    private void requireNoneLost(SheetLayout layout, WideValueColumns spread, BiConsumer<Integer, String> refuse) {
        Set<Integer> read = spread.places().stream()
                .map(WideValueColumns.ValueColumn::position)
                .collect(Collectors.toSet());
        IntStream.range(Collections.min(read), Collections.max(read))
                .filter(at -> !read.contains(at) && cells.hasFigures(at))
                .filter(at -> layout.header().get(at).isEmpty()
                        || (layout.isWideByTime()
                                && !layout.header().get(at).matches("(?i).*(total|sum|flag|quality|status).*")))
                .findFirst()
                .ifPresent(
                        at -> refuse.accept(
                                at,
                                "column " + (at + 1)
                                        + " has numbers among the values, and no heading like theirs; give it one, or remove it"));
    }

    private boolean isListed(Column subject, String name) {
        return around.knowsMarket() && around.has(subject, name);
    }

    private boolean holdsNoValues(WideValueColumns.ValueColumn place, Column subject) {
        String name = place.name();
        int at = place.position();
        // A market keeps no list of its paths.
        boolean listed = around.knowsMarket() && subject != Column.PATH;
        if (listed && around.has(subject, name)) {
            return false;
        }
        if (SpareColumns.isQualifier(name)
                || (SpareColumns.isOfComments(name) && (subject != Column.PATH || !cells.hasOnlyNumbers(at)))) {
            return true;
        }
        return !cells.hasFigures(at) && (listed || cells.hasWords(at) || Remark.isSentence(name));
    }

    private String noSuch(Column subject, Column value, String name) {
        return "the table has no column " + subject.header() + " or " + value.header()
                + ", so each heading must name a " + subject.header() + " of the market"
                + around.suggestion(subject, name);
    }

    /** The EMS workbooks head theirs with the ISO's name, and only an alias makes that a resource. */
    private boolean isTotal(String name, List<String> whose, boolean known) {
        return names != null
                ? name.startsWith("CAISO") && whose.stream().allMatch(name::equals)
                : Spelling.isTotal(name) && !known;
    }
}
