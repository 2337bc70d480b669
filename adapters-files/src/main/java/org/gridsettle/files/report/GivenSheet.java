package org.gridsettle.files.report;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gridsettle.application.proceeding.GivenFile;
import org.gridsettle.application.proceeding.GivenRow;
import org.gridsettle.application.table.Conventions;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.refusal.Origin;
import org.gridsettle.files.notation.Dates;
import org.gridsettle.files.notation.Doubt;
import org.gridsettle.files.notation.Notes;
import org.gridsettle.files.notation.Numbers;
import org.gridsettle.files.notation.Quantity;
import org.gridsettle.files.notation.Survey;
import org.gridsettle.files.notation.Unit;
import org.gridsettle.files.remark.AnnotatedTable;
import org.gridsettle.files.remark.Caveat;
import org.gridsettle.files.remark.ColumnUnit;
import org.gridsettle.files.remark.Remark;
import org.gridsettle.files.report.GivenColumns.Heading;
import org.gridsettle.files.sheet.Line;
import org.gridsettle.files.sheet.Sheet;
import org.gridsettle.files.sheet.Unreadable;
import org.jspecify.annotations.Nullable;

/** Reads one table of a budget, a report or a claim, as a market's tables are read. Such a request takes no options. */
final class GivenSheet {
    private static final String CURE =
            "; write dates as 2004-07-31 and numbers as 1234.50 in the table's own unit, with no remark that says otherwise";

    private final Sheet sheet;
    private final List<Heading> headings;
    private final Notes notes = new Notes();
    private final AnnotatedTable table;
    private final Dates dates;
    private final Numbers numbers;
    private final Map<Integer, ColumnUnit> units = new HashMap<>();

    private GivenSheet(Sheet sheet, Line header, List<Remark> ofNotes) {
        this.sheet = sheet;
        headings = header.cells().stream().map(GivenColumns::headingOf).toList();
        List<Integer> measured = positions(heading -> heading.quantity() != null);
        table = new AnnotatedTable(
                sheet,
                header,
                measured,
                positions(heading -> !heading.isKnown() || heading.name().equals("note")),
                ofNotes,
                Conventions.NONE,
                notes);
        boolean ofHours = !positions(heading -> heading.name().equals("hour")).isEmpty();
        if (ofHours) {
            table.remarks().requireNone(EnumSet.of(Caveat.OTHER_FUEL_UNIT, Caveat.TIMES_ARE_STARTS));
            table.remarks().requireMarketTime();
        } else {
            // A financial report may well be for a month, but costs and forecasts are for a year.
            boolean yearly =
                    positions(heading -> heading.name().equals("amount")).isEmpty();
            table.remarks()
                    .requireNone(
                            yearly
                                    ? EnumSet.of(Caveat.SIGNS_REVERSED, Caveat.NOT_YEARLY)
                                    : EnumSet.of(Caveat.SIGNS_REVERSED));
        }
        dates = new Dates(sheet, Conventions.NONE, survey(header, positions(Heading::isDate)), notes);
        numbers = new Numbers(sheet, false, Conventions.NONE, survey(header, measured), notes);
    }

    static List<GivenRow> rowsOf(Sheet sheet, List<Remark> ofNotes, GivenFile file, Faults faults) {
        List<GivenRow> rows = new ArrayList<>();
        try {
            List<Line> head = sheet.head();
            // A title has one cell, and every table has more columns than that.
            Optional<Line> header = GivenColumns.headerIn(head)
                    .or(() -> head.stream().filter(line -> line.filled() > 1).findFirst());
            if (header.isPresent()) {
                GivenSheet given = new GivenSheet(sheet, header.get(), ofNotes);
                sheet.scan(line -> !given.table.isRow(line) || rows.add(given.rowOf(line, file, faults)));
                given.notes.warnings().forEach(file::warn);
                given.notes.facts().getOrDefault("Units", Set.of()).stream()
                        .filter(fact -> !fact.matches(".* in (dollars|MWh?), from .*"))
                        .forEach(fact -> file.warn("it has " + fact));
            }
        } catch (Unreadable broken) {
            faults.add(broken.in(sheet.address(), List.of()));
        } catch (Doubt ofTheWhole) {
            faults.add(Fault.inFile(sheet.address().path(), ofTheWhole.causeWithoutOption("; or remove the remark")));
        }
        return rows;
    }

    private GivenRow rowOf(Line line, GivenFile file, Faults faults) {
        Origin origin = new Origin(sheet.address().path(), line.number());
        Map<String, @Nullable String> cells = new LinkedHashMap<>();
        int at = 0;
        try {
            table.check(line);
            for (; at < line.size(); at++) {
                if (!line.get(at).isEmpty() && cells.put(nameAt(at), clean(line, at)) != null) {
                    throw new Doubt("expected each column once");
                }
            }
        } catch (Doubt doubt) {
            int cell = doubt.at(at).position();
            faults.add(origin.fault(nameAt(cell), line.get(cell), doubt.causeWithoutOption(CURE)));
        }
        return new GivenRow(origin, cells, file);
    }

    /** A cell beyond the header has no name, and so is refused. */
    private String nameAt(int at) {
        if (at >= headings.size()) {
            return "";
        }
        return headings.get(at).name().isEmpty()
                ? Integer.toString(at + 1)
                : headings.get(at).name();
    }

    private String clean(Line line, int at) {
        String text = line.get(at);
        if (at >= headings.size() || !headings.get(at).isKnown()) {
            return text;
        }
        if (line.kind(at) == Line.Kind.ERROR) {
            throw new Doubt(
                    "the cell holds an error, or a formula that was never calculated; mend it, or open and save the workbook");
        }
        Heading heading = headings.get(at);
        Quantity quantity = heading.quantity();
        if (quantity == null) {
            return heading.isDate() ? dates.clean(text) : text;
        }
        boolean scalable = quantity != Quantity.COUNT && quantity != Quantity.PRICE && !text.endsWith("%");
        Unit unit = scalable
                ? units.computeIfAbsent(
                                at,
                                unused -> table.remarks().unitOf(heading.name(), quantity, scaledHeadings(quantity)))
                        .of(line, at, heading.unit(), false)
                : Unit.OWN;
        if (unit.average()) {
            throw new Doubt("expected energy, and a remark or the cell's format gives average power");
        }
        return numbers.clean(line, at, quantity, unit, 0);
    }

    private Map<String, Unit> scaledHeadings(Quantity quantity) {
        Map<String, Unit> scaled = new LinkedHashMap<>();
        for (Heading heading : headings) {
            Unit unit = heading.unit();
            if (heading.quantity() == quantity && unit != null && unit.converts()) {
                scaled.put(heading.name(), unit);
            }
        }
        return scaled;
    }

    private List<Integer> positions(Predicate<Heading> wanted) {
        return IntStream.range(0, headings.size())
                .filter(at -> wanted.test(headings.get(at)))
                .boxed()
                .toList();
    }

    private Survey survey(Line header, List<Integer> positions) {
        return receiver -> sheet.scan(line -> line.number() <= header.number()
                || positions.stream()
                        .filter(at -> line.kind(at) == Line.Kind.TEXT)
                        .allMatch(at -> receiver.test(line.get(at))));
    }
}
