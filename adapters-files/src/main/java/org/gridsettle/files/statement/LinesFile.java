package org.gridsettle.files.statement;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.input.Upload;
import org.gridsettle.application.statement.ShadowSettlement;
import org.gridsettle.application.table.Conventions;
import org.gridsettle.application.table.Spelling;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.charge.LineKey;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.refusal.Origin;
import org.gridsettle.domain.statement.Discrepancy;
import org.gridsettle.files.notation.Dates;
import org.gridsettle.files.notation.Doubt;
import org.gridsettle.files.notation.Notes;
import org.gridsettle.files.notation.Numbers;
import org.gridsettle.files.notation.Quantity;
import org.gridsettle.files.notation.Unit;
import org.gridsettle.files.remark.AnnotatedTable;
import org.gridsettle.files.remark.Caveat;
import org.gridsettle.files.remark.ColumnUnit;
import org.gridsettle.files.remark.NearbyNotes;
import org.gridsettle.files.remark.Remark;
import org.gridsettle.files.sheet.Line;
import org.gridsettle.files.sheet.Sheet;
import org.gridsettle.files.sheet.Unpacker;
import org.gridsettle.files.sheet.Unreadable;
import org.gridsettle.files.table.Failures;
import org.jspecify.annotations.Nullable;

/** Reads lines as {@code lines.csv} has them, from any kind of file that a market's table may be. */
public final class LinesFile {
    private static final List<String> NEEDED = List.of("party", "charge", "trade_date", "hour", "location", "amount");

    public static final ShadowSettlement.Reader READER = new ShadowSettlement.Reader() {
        @Override
        public List<Discrepancy.Amount> read(Upload upload, Conventions conventions, int mostLines) {
            return LinesFile.read(upload, conventions, mostLines);
        }

        @Override
        public List<Discrepancy.Amount> read(
                Upload upload, Conventions conventions, int mostLines, Consumer<String> warnings) {
            return LinesFile.read(upload, conventions, mostLines, warnings);
        }
    };

    private static final Set<String> OTHERS_OF_OURS = Set.of("quantity", "price", "estimated", "");

    private final Sheet sheet;
    private final Line header;
    private final int[] at;
    private final ChargeColumns charges;
    private final Dates dates;
    private final Numbers numbers;
    private final AnnotatedTable table;
    private final ColumnUnit unit;
    private final @Nullable Unit headed;
    private final Notes notes = new Notes();
    private final Map<String, Optional<LocalDate>> days = new HashMap<>();

    private LinesFile(Sheet sheet, Line header, List<Remark> ofNotes, Conventions conventions) {
        this.sheet = sheet;
        this.header = header;
        at = NEEDED.stream().mapToInt(name -> positionOf(header, name)).toArray();
        charges = ChargeColumns.of(header);
        dates = new Dates(sheet, conventions, each -> sheet.scan(line -> each.test(line.get(at[2]))), notes);
        numbers = new Numbers(
                sheet,
                sheet.isOfWorkbook(),
                conventions,
                each -> sheet.scan(line -> line.kind(at[5]) != Line.Kind.TEXT || each.test(line.get(at[5]))),
                notes);
        List<Integer> unknown = IntStream.range(0, header.size())
                .filter(position -> Arrays.stream(at).noneMatch(read -> read == position)
                        && position != charges.code()
                        && !OTHERS_OF_OURS.contains(Spelling.squash(header.get(position))))
                .boxed()
                .toList();
        unknown.forEach(position -> notes.warn("column \"" + Fault.printable(header.get(position))
                + "\" is not one of this table's, so it was not read"));
        table = new AnnotatedTable(sheet, header, List.of(at[5]), unknown, ofNotes, conventions, notes);
        table.remarks()
                .requireNone(EnumSet.of(Caveat.SIGNS_REVERSED, Caveat.CREDITS_POSITIVE, Caveat.TIMES_ARE_STARTS));
        table.remarks().requireMarketTime();
        unit = table.remarks().unitOf("amount", Quantity.MONEY);
        headed = unitIn(Spelling.squash(header.get(at[5])));
    }

    /** Refuses a file with any fault, or with a line twice. */
    public static List<Discrepancy.Amount> read(Upload upload, Conventions conventions, int mostLines) {
        return read(upload, conventions, mostLines, warning -> {});
    }

    /** The same, and tells what was passed over. */
    public static List<Discrepancy.Amount> read(
            Upload upload, Conventions conventions, int mostLines, Consumer<String> warnings) {
        Faults faults = new Faults();
        Map<List<Object>, Discrepancy.Amount> lines = new LinkedHashMap<>();
        try (Unpacker unpacker = new Unpacker(1000L * mostLines, address -> true)) {
            unpacker.addFile(upload.name(), upload.content());
            List<Sheet> sheets = unpacker.sheets().stream()
                    .filter(sheet -> !sheet.isHidden())
                    .toList();
            List<Sheet> ofNotes = sheets.stream()
                    .filter(sheet -> sheets.size() > 1 && isOfNotes(sheet))
                    .toList();
            if (sheets.size() == ofNotes.size()) {
                faults.add(Fault.inFile(upload.name(), "it holds no table of lines"));
            }
            List<Remark> remarks = NearbyNotes.in(ofNotes, "lines", sheets.size() - ofNotes.size() == 1);
            for (Sheet sheet : sheets) {
                List<String> said = ofNotes.contains(sheet)
                        ? List.of("it holds no lines, so it was not read")
                        : open(sheet, remarks, conventions, faults)
                                .map(file -> file.readInto(lines, mostLines, faults))
                                .orElse(List.of());
                said.forEach(warning ->
                        warnings.accept(Fault.printable(sheet.address().path()) + ": " + warning));
            }
        } catch (IOException unreadable) {
            faults.add(Fault.inFile(upload.name(), "the file cannot be read: " + Failures.describe(unreadable)));
        }
        faults.refuseIfAny();
        return List.copyOf(lines.values());
    }

    private static boolean isOfNotes(Sheet sheet) {
        try {
            List<Line> head = sheet.head();
            return headerIn(head).isEmpty() && AnnotatedTable.isOfNotes(head);
        } catch (Unreadable toldByTheReading) {
            return false;
        }
    }

    private static Optional<Line> headerIn(List<Line> head) {
        return head.stream()
                .filter(line -> NEEDED.stream().allMatch(name -> positionOf(line, name) >= 0))
                .findFirst();
    }

    private static Optional<LinesFile> open(Sheet sheet, List<Remark> ofNotes, Conventions conventions, Faults faults) {
        try {
            Line header = headerIn(sheet.head())
                    .orElseThrow(
                            () -> new Doubt("expected a header with each of " + String.join(", ", NEEDED) + " once"));
            return Optional.of(new LinesFile(sheet, header, ofNotes, conventions));
        } catch (Unreadable broken) {
            faults.add(broken.in(sheet.address(), List.of()));
        } catch (Doubt ofTheWhole) {
            faults.add(Fault.inFile(sheet.address().path(), ofTheWhole.cause()));
        }
        return Optional.empty();
    }

    /** Returns its warnings. */
    private List<String> readInto(Map<List<Object>, Discrepancy.Amount> lines, int mostLines, Faults faults) {
        try {
            sheet.scan(line -> {
                if (lines.size() >= mostLines) {
                    throw Declined.tooLarge("The file has more than " + mostLines + " lines, which is the limit.");
                }
                if (table.isRow(line)) {
                    take(line, lines, faults);
                }
                return !faults.isFull();
            });
        } catch (Unreadable broken) {
            faults.add(broken.in(sheet.address(), List.of()));
        }
        return notes.warnings();
    }

    private void take(Line line, Map<List<Object>, Discrepancy.Amount> lines, Faults faults) {
        try {
            if (line.get(at[1]).isEmpty() && Spelling.isTotal(line.get(0))) {
                return;
            }
            require(
                    line.cells().stream().skip(header.size()).allMatch(String::isEmpty),
                    5,
                    "expected no more fields than the header has; a value that holds the separator needs quotes");
            table.check(line);
            require(!line.get(at[0]).isEmpty(), 0, "expected a party");
            ChargeType charge = charges.in(line);
            String hour = Spelling.whole(line.get(at[3]));
            require(hour.matches("|0?[1-9]|1[0-9]|2[0-6]"), 3, "expected an hour from 1, or an empty cell");
            LineKey key =
                    new LineKey(charge, hour.isEmpty() ? null : Integer.valueOf(hour), unguarded(line.get(at[4])));
            Discrepancy.Amount amount =
                    new Discrepancy.Amount(new PartyId(unguarded(line.get(at[0]))), dateIn(line), key, amountIn(line));
            require(
                    lines.putIfAbsent(List.of(amount.party(), amount.tradeDate(), key), amount) == null,
                    1,
                    "expected each line once, and an earlier row has the same party, day, hour and location");
        } catch (Doubt doubt) {
            faults.add(new Origin(sheet.address().path(), line.number())
                    .fault(header.get(doubt.position()), line.get(doubt.position()), doubt.cause()));
        }
    }

    private LocalDate dateIn(Line line) {
        try {
            return days.computeIfAbsent(line.get(at[2]), text -> Optional.ofNullable(dates.date(text)))
                    .orElseThrow(() -> new Doubt("expected a date such as 2004-07-31"));
        } catch (Doubt doubt) {
            throw doubt.at(at[2]);
        }
    }

    private Money amountIn(Line line) {
        try {

            String amount = numbers.clean(line, at[5], Quantity.MONEY, unit.of(line, at[5], headed, true), 0);
            require(
                    amount.matches("-?[0-9]{1,13}(\\.[0-9]{0,2}0*)?"),
                    5,
                    "expected dollars and cents, such as -1234.50");
            return Money.of(new BigDecimal(amount));
        } catch (Doubt doubt) {
            throw doubt.at(at[5]);
        }
    }

    private void require(boolean condition, int column, String cause) {
        if (!condition) {
            throw new Doubt(cause).at(at[column]);
        }
    }

    private static String unguarded(String text) {
        return text.startsWith("'") ? text.replaceFirst("^'(?=[-=+@])", "") : text;
    }

    /** As in "Amount ($000)". Null if the heading is not that of the amount with a unit. */
    private static @Nullable Unit unitIn(String heading) {
        return heading.startsWith("amount") ? Unit.of(Quantity.MONEY, heading.substring("amount".length())) : null;
    }

    private static int positionOf(Line header, String name) {
        if (name.equals("charge")) {
            return ChargeColumns.of(header).position();
        }
        int[] found = IntStream.range(0, header.size())
                .filter(at -> {
                    String heading = Spelling.squash(header.get(at));
                    return heading.equals(Spelling.squash(name)) || (name.equals("amount") && unitIn(heading) != null);
                })
                .toArray();
        return found.length == 1 ? found[0] : -1;
    }
}
