package org.gridsettle.files.layout;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.table.Conventions;
import org.gridsettle.application.table.Spelling;
import org.gridsettle.files.notation.Notes;
import org.gridsettle.files.remark.Remark;
import org.gridsettle.files.remark.SpareCells;
import org.gridsettle.files.remark.TableRemarks;
import org.gridsettle.files.sheet.Line;
import org.gridsettle.files.sheet.Sheet;

/** What a first look at a sheet finds around its values. A footer must be known before the first row is read. */
final class SheetMargins {
    /** A large file with the clean header is not read twice. Its footers are weighed once its rows have been read. */
    private static final int ROWS_OF_PLAIN_FILE = 2000;

    private static final int MOST_REMARKS = 2000;
    private static final Pattern OF_ALL =
            Pattern.compile("(?i)(all )?(values|readings|amounts|figures|times) (are )?in .*");
    private static final Pattern OF_TOTAL = Pattern.compile("(?i)(daily |day )?(total|sum)\\W.*");

    private final SheetLayout layout;
    private final Set<Remark> remarks = new LinkedHashSet<>();
    private final Set<Remark> late = new LinkedHashSet<>();
    private final Set<String> directions = new HashSet<>();
    private final SpareCells cells;
    private final List<Integer> spare;
    private final SpareCells lateCells;
    private final boolean partial;
    private long rows;

    SheetMargins(SheetLayout layout, TableBodyWalker body, List<Remark> nearby, Conventions told) {
        this.layout = layout;
        Line header = layout.header();
        cells = new SpareCells(header);
        lateCells = new SpareCells(header);
        spare = Stream.concat(
                        layout.unused().stream(),
                        IntStream.range(0, header.size())
                                .filter(at -> header.get(at).isEmpty())
                                .boxed())
                .toList();
        WideValueColumns spread = layout.spread();
        List<Integer> watched = Stream.concat(
                        spare.stream(),
                        spread == null || layout.isWideByTime()
                                ? Stream.<Integer>empty()
                                : spread.places().stream().map(WideValueColumns.ValueColumn::position))
                .toList();
        long most = layout.isPlain() && told.unit() == null && told.timesIn() == null && told.multiplier() == null
                ? ROWS_OF_PLAIN_FILE
                : Long.MAX_VALUE;
        body.survey(remark -> add(remarks, remark), line -> {
            cells.add(line, watched);
            if (layout.has(AuxiliaryColumn.DIRECTION) && directions.size() < MOST_REMARKS) {
                directions.add(line.get(layout.positionOf(AuxiliaryColumn.DIRECTION)));
            }
            return ++rows < most;
        });
        partial = rows == most;
        remarks.addAll(nearby);
    }

    SpareCells cells() {
        return cells;
    }

    /** The positions of the columns that have no heading, or one that is not the table's. */
    List<Integer> spare() {
        return spare;
    }

    /** The different texts in the column of directions. */
    Set<String> directions() {
        return directions;
    }

    /** A heading with nothing below it is a remark beside the header. */
    TableRemarks remarks(List<Integer> unread, Conventions told, Notes notes) {
        Line header = layout.header();
        Map<Boolean, List<Integer>> byEmptiness = unread.stream()
                .filter(at -> !header.get(at).isEmpty())
                .collect(Collectors.partitioningBy(at -> cells.isEmpty(at) && Remark.isSentence(header.get(at))));
        return new TableRemarks(
                Stream.of(
                                remarks.stream()
                                        .map(remark -> isOfSomeColumns(remark, unread)
                                                ? remark.from(Remark.Source.DISTANT)
                                                : remark),
                                requireNonNull(byEmptiness.get(true)).stream()
                                        .map(at -> new Remark(
                                                "line " + header.number(), header.get(at), Remark.Source.NOTE)),
                                cells.remarks(at -> at >= header.size() || unread.contains(at)).stream(),
                                tellingHeadings(),
                                late.stream(),
                                lateCells.remarks(at -> true).stream())
                        .flatMap(Function.identity())
                        .toList(),
                requireNonNull(byEmptiness.get(false)).stream().map(header::get).toList(),
                told,
                notes);
    }

    /** Takes a remark that is met while the rows are read. By then it is too late to apply one. */
    void meet(Remark remark) {
        if (partial && !remarks.contains(remark) && remark.saysAnything()) {
            add(late, remark.from(Remark.Source.DISTANT));
        }
    }

    void meet(Line row) {
        if (partial && row.size() > layout.header().size()) {
            lateCells.add(row, List.of());
        }
    }

    boolean hasLateRemarks() {
        return !late.isEmpty() || !lateCells.remarks(at -> true).isEmpty();
    }

    /** A wide table's total is in the unit of its values, and a heading may speak of the whole table. */
    private Stream<Remark> tellingHeadings() {
        Line header = layout.header();
        return IntStream.range(0, header.size())
                .filter(at -> !cells.isEmpty(at))
                .mapToObj(header::get)
                .filter(heading -> OF_ALL.matcher(heading).matches()
                        || (layout.spread() != null && OF_TOTAL.matcher(heading).matches()))
                .map(heading -> new Remark("line " + header.number(), heading, Remark.Source.DISTANT));
    }

    /** As "ELM is in kWh", above a wide table that has OAK too. */
    private boolean isOfSomeColumns(Remark remark, List<Integer> unread) {
        WideValueColumns spread = layout.spread();
        if (spread == null || layout.isWideByTime() || remark.source() == Remark.Source.NAME) {
            return false;
        }
        Set<String> words = Set.copyOf(List.of(remark.text().split("[\\s,;:()]+", -1)));
        return spread.places().stream()
                        .filter(place -> place.unit() == null
                                && !unread.contains(place.position())
                                && !Spelling.isTotal(place.name()))
                        .map(place -> words.contains(place.name()))
                        .distinct()
                        .count()
                > 1;
    }

    private static void add(Set<Remark> found, Remark remark) {
        if (found.size() < Sheet.HEAD_ROWS || remark.saysAnything()) {
            found.add(remark);
        }
        if (found.size() > MOST_REMARKS) {
            throw Declined.tooLarge("A table has more than " + MOST_REMARKS
                    + " remarks on units, zones or directions, which is the limit.");
        }
    }
}
