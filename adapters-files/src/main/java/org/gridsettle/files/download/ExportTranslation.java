package org.gridsettle.files.download;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Conventions;
import org.gridsettle.application.table.Spelling;
import org.gridsettle.application.table.Surroundings;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Origin;
import org.gridsettle.files.notation.Dates;
import org.gridsettle.files.notation.Doubt;
import org.gridsettle.files.notation.Notes;
import org.gridsettle.files.notation.Numeral;
import org.gridsettle.files.remark.Remark;
import org.gridsettle.files.sheet.Line;
import org.gridsettle.files.sheet.Sheet;

/** One pass over an export. It takes the rewritten lines, and says whose each meter or node is. */
final class ExportTranslation {
    private static final int MOST_METERS = 10_000;
    private static final Pattern OF_TIME_OR_UNIT = Pattern.compile("(?i)date|(start|end).?time|units");

    /** Rewrites one row, and hands over what it becomes. */
    interface RowRewriter {
        void rewrite(Line row);
    }

    private final Surroundings around;
    private final Conventions told;
    private final Notes notes;
    private final Consumer<Fault> refuse;
    private final String file;
    private final DownloadNames known;
    private final Predicate<Line> receiver;
    private final Set<String> unknownMeters = new LinkedHashSet<>();
    private final Set<String> doubtsTold = new HashSet<>();
    private final Set<Integer> ignored = new HashSet<>();
    private boolean wanted = true;
    private long rows;
    private long ofGas;

    ExportTranslation(
            Sheet sheet,
            Surroundings around,
            Conventions told,
            Notes notes,
            Consumer<Fault> refuse,
            Predicate<Line> receiver) {
        this.around = around;
        this.told = told;
        this.notes = notes;
        this.refuse = refuse;
        this.receiver = receiver;
        file = sheet.address().path();
        known = new DownloadNames(around, Column.RESOURCE, notes);
    }

    Surroundings around() {
        return around;
    }

    Conventions told() {
        return told;
    }

    Notes notes() {
        return notes;
    }

    long rows() {
        return rows;
    }

    boolean isOfGasAlone() {
        return rows == 0 && ofGas > 0 && unknownMeters.isEmpty();
    }

    Set<String> unknownMeters() {
        return unknownMeters;
    }

    boolean goesOn() {
        return wanted;
    }

    /** For a column that is known to change nothing, and so gets no warning. */
    void ignore(Line header, int at) {
        ignored.add(at);
        notes.fact("Ignored", Fault.printable(header.get(at)));
    }

    void header(Line source, List<String> headings, List<Integer> carried) {
        Line header = Line.numbered(source.number());
        IntStream.range(0, source.size())
                .filter(at -> !source.get(at).isEmpty() && !ignored.contains(at))
                .filter(at -> !carried.contains(at)
                        || OF_TIME_OR_UNIT.matcher(source.get(at)).matches())
                .forEach(at -> notes.fact("Columns", Fault.printable(source.get(at))));
        headings.forEach(header::with);
        carried.forEach(at -> header.with(source, at));
        wanted = wanted && receiver.test(header);
    }

    void row(Line rewritten, Line source, List<Integer> carried) {
        carried.forEach(at -> rewritten.with(source, at));
        rows++;
        wanted = wanted && receiver.test(rewritten);
    }

    /** An account holder's name and address go no further. */
    void remark(Line source) {
        if (!Remark.isPersonal(source)) {
            wanted = wanted && receiver.test(Line.numbered(source.number()).with(Remark.textOf(source)));
        }
    }

    void skipGas(Line source) {
        ofGas++;
        notes.count("readings of gas or water that were skipped", () -> "line " + source.number());
    }

    /** Rewrites a row, or tells why it cannot be. */
    void attempt(Line header, Line row, RowRewriter rewriter) {
        try {
            rewriter.rewrite(row);
        } catch (Doubt doubt) {
            if (!doubt.isGeneral() || doubtsTold.add(doubt.cause())) {
                int at = Math.max(doubt.position(), 0);
                refuse.accept(new Origin(file, row.number()).fault(header.get(at), row.get(at), doubt.cause()));
            }
        }
    }

    /** For an export with one header: its titles and footers go on as remarks, and its rows to the rewriter. */
    void eachRow(Sheet sheet, ExportHeader header, int timeAt, Runnable atHeader, RowRewriter rewriter) {
        long number = header.line().number();
        sheet.scan(line -> {
            if (line.number() == number) {
                atHeader.run();
            } else if (line.number() > number && isRow(line, timeAt)) {
                attempt(header.line(), line, rewriter);
            } else if (!header.isRepeatedBy(line)) {
                remark(line);
            }
            return wanted;
        });
    }

    /** A line with a broken time is a row too, and the general reader refuses it. */
    static boolean isRow(Line line, int timeAt) {
        String time = line.get(timeAt);
        if (!time.isEmpty() && (Character.isDigit(time.charAt(0)) || Dates.looksLikeOne(time))) {
            return line.filled() > 2 || !time.matches("(?s).* \\p{L}{3}.*");
        }
        return line.filled() > 2
                && line.cells().stream().noneMatch(Spelling::isTotal)
                && !time.isEmpty()
                && line.cells().stream().anyMatch(cell -> Numeral.of(cell) != null);
    }

    /** The resource of a meter that goes by any of these names. Its readings are counted and skipped if it has none. */
    Optional<String> resourceOf(List<String> names) {
        String meter = names.get(0);
        String given = told.resource();

        Optional<String> resource = around.knowsMarket() || given == null
                ? names.stream().flatMap(name -> known.of(name).stream()).findFirst()
                : Optional.empty();
        if (resource.isEmpty()) {
            if (unknownMeters.size() < MOST_METERS) {
                unknownMeters.add(meter);
            }
            resource = Optional.ofNullable(given);
        }
        resource.filter(id -> !id.equals(meter) && rows < MOST_METERS)
                .ifPresent(id -> notes.fact("Meters", Fault.printable(meter) + " as " + Fault.printable(id)));
        if (resource.isEmpty()) {
            known.skip(meter);
        }
        return resource;
    }
}
