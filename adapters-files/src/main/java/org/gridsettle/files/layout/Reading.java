package org.gridsettle.files.layout;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.application.table.Cells;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Conventions;
import org.gridsettle.application.table.Surroundings;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.files.download.DownloadedRow;
import org.gridsettle.files.download.EnergyPriceRouter;
import org.gridsettle.files.download.Export;
import org.gridsettle.files.download.TranslatedSheet;
import org.gridsettle.files.notation.Doubt;
import org.gridsettle.files.notation.Notes;
import org.gridsettle.files.notation.Stamp;
import org.gridsettle.files.remark.NearbyNotes;
import org.gridsettle.files.remark.Remark;
import org.gridsettle.files.sheet.Line;
import org.gridsettle.files.sheet.Sheet;
import org.gridsettle.files.sheet.Unreadable;

/** One pass over one sheet, as one table. */
public final class Reading {
    private final Sheet sheet;
    private final Table table;
    private final Surroundings around;
    private final Conventions told;
    private final List<Remark> nearby;
    private final Notes notes = new Notes();
    private List<String> header = List.of();

    /** Takes the rows and the faults of a pass. */
    static final class Receiver implements Consumer<Cells> {
        private final Faults faults;
        private final Consumer<Cells> rows;
        private final Set<String> told = new HashSet<>();
        private boolean whole = true;

        private Receiver(Faults faults, Consumer<Cells> rows) {
            this.faults = faults;
            this.rows = rows;
        }

        @Override
        public void accept(Cells row) {
            rows.accept(row);
        }

        void refuse(Fault fault) {
            whole = false;
            faults.add(fault);
        }

        void refuse(Doubt doubt, Fault fault) {
            if (!doubt.isGeneral() || told.add(doubt.cause())) {
                refuse(fault);
            }
        }

        boolean isWhole() {
            return whole;
        }

        boolean goesOn() {
            return !faults.isFull();
        }
    }

    public Reading(Sheet sheet, Table table, Surroundings around, Conventions told) {
        this(sheet, table, around, told, List.of());
    }

    /** The remarks are those of the sheets of notes that came with it. */
    public Reading(Sheet sheet, Table table, Surroundings around, Conventions told, List<Remark> ofNotes) {
        this.nearby = Stream.concat(ofNotes.stream(), NearbyNotes.ofSheet(sheet).stream())
                .toList();
        this.sheet = sheet;
        this.table = table;
        this.around = around;
        this.told = told;
    }

    /** Whether the sheet is one of CAISO's downloads, of whatever kind, even one that cannot be read. */
    public static boolean isOasis(Sheet sheet, List<Line> head) {
        return sheet.isOasisReport() || head.stream().anyMatch(OasisReport::isHeader);
    }

    /** The table that a download fills. One of energy prices fills {@code lmps} in place of {@code prices} on a nodal day. */
    public static Optional<Table> tableOfDownload(List<Line> head) {
        return oasis(head)
                .map(OasisReport::table)
                .or(() -> Export.of(head).map(Export::table))
                .or(() -> head.stream().anyMatch(SheetLayout::namesUtilities)
                        ? SheetLayout.find(Table.METER, head, "")
                                .filter(SheetLayout::isEms)
                                .map(SheetLayout::table)
                        : Optional.empty());
    }

    /** Whether it is a file that comes in a download, and has nothing that a market uses. */
    public static boolean isCompanion(Sheet sheet, List<Line> head) {
        if (isOasis(sheet, head)) {
            boolean ofGroup = sheet.address().names().stream().anyMatch(name -> name.contains("_GRP"));
            return oasis(head).map(report -> report.isCompanion(sheet, ofGroup)).orElse(ofGroup && !head.isEmpty());
        }
        return Export.of(head)
                .filter(export -> export.table() == Table.METER)
                .filter(export -> new TranslatedSheet(sheet, export, Surroundings.open(Stamp.PACIFIC), Conventions.NONE)
                        .isOfGasAlone())
                .isPresent();
    }

    /** Whether it is an OASIS report with the congestion part of any price. */
    public static boolean hasCongestion(Sheet sheet, List<Line> head) {
        return oasis(head)
                .filter(report -> report.table() == Table.PRICES && report.hasCongestion(sheet))
                .isPresent();
    }

    /** How many of the sheet's headings the table knows, or 0 if they are not a whole header of it. */
    public static int fit(Table table, List<Line> head) {
        // Only a list of holidays can have a single heading.
        List<Line> wide = head.stream()
                .filter(line -> line.filled() >= Math.min(2, table.required().size()))
                .toList();
        return SheetLayout.find(table, wide, "")
                .filter(SheetLayout::isWhole)
                .map(SheetLayout::known)
                .orElse(0);
    }

    /** The table that knows most of the sheet's headings, of those for which they are a whole header. */
    public static Optional<Table> bestFit(List<Line> head) {
        Table best = null;
        int most = 0;
        for (Table table : Table.values()) {
            int known = fit(table, head);
            if (known > most) {
                best = table;
                most = known;
            }
        }
        return Optional.ofNullable(best);
    }

    /** The most headings of the table that any one line has. */
    public static int headingsKnown(Table table, List<Line> head) {
        return SheetLayout.find(table, head, "").map(SheetLayout::known).orElse(0);
    }

    public static boolean hasAnyHeading(Table table, List<Line> head) {
        return SheetLayout.find(table, head, "").isPresent();
    }

    public Notes notes() {
        return notes;
    }

    /** Returns whether every row was handed over. */
    public boolean read(Faults faults, Consumer<Cells> rows) {
        Receiver receiver = new Receiver(faults, rows);
        try {
            List<Line> head = sheet.head();
            if (isOasis(sheet, head)) {
                readOasis(head, receiver);
            } else {
                Export.of(head)
                        .ifPresentOrElse(
                                export -> readExport(export, receiver), () -> read(sheet, table, head, receiver));
            }
        } catch (Unreadable broken) {
            receiver.refuse(broken.in(sheet.address(), header));
        } catch (Doubt ofTheWhole) {
            receiver.refuse(inFile(ofTheWhole.cause()));
        }
        sheet.guessedText()
                .ifPresent(text -> notes.warn(
                        "it is not UTF-8, and was read as Windows-1252, as in \"" + Fault.printable(text) + "\""));
        return receiver.whole && receiver.goesOn();
    }

    private void readOasis(List<Line> head, Receiver receiver) {
        OasisReport report = oasis(head)
                .orElseThrow(() -> Doubt.ofWholeFile(
                        "it is an OASIS report that is not read; expected SLD_FCST, PRC_LMP or PRC_AS"));
        requireOfThisTable("OASIS's " + report.name(), report.table());
        report.read(sheet, table, new ReadingContext(around, told, notes), receiver);
    }

    private void readExport(Export export, Receiver receiver) {
        requireOfThisTable(export.name(), export.table());
        EnergyPriceRouter prices = new EnergyPriceRouter(table, around, notes, receiver, receiver::refuse);
        boolean ofEnergyPrices = export.table() == Table.PRICES;
        Export rewritten = ofEnergyPrices && prices.locations().areNodes() ? export.forNodes() : export;
        TranslatedSheet translated = new TranslatedSheet(sheet, rewritten, around, told);
        translated.check(notes, receiver::refuse);
        if (!receiver.whole) {
            return;
        }
        Consumer<Cells> rows = export.table() == Table.METER ? receiver : row -> receiver.accept(DownloadedRow.of(row));
        Receiver ofExport = new Receiver(receiver.faults, ofEnergyPrices ? prices : rows);
        read(translated, rewritten.table(), translated.head(), ofExport);
        receiver.whole &= ofExport.whole;
        if (ofEnergyPrices && receiver.whole) {
            prices.warnIfNothingWasTaken();
        }
    }

    private void requireOfThisTable(String download, Table held) {
        if (held != table && !(held == Table.PRICES && table == Table.LMPS)) {
            throw Doubt.ofWholeFile("it is " + download + ", which holds " + Keyword.of(held) + " and not "
                    + Keyword.of(table) + "; move it");
        }
    }

    private void read(Sheet source, Table form, List<Line> head, Receiver receiver) {
        SheetLayout.find(form, head, sheet.address().path())
                .ifPresentOrElse(layout -> read(source, layout, receiver), () -> receiver.refuse(noHeader(head)));
    }

    private void read(Sheet source, SheetLayout layout, Receiver receiver) {
        header = layout.header().cells();
        layout.faults().forEach(receiver::refuse);
        if (!receiver.whole) {
            return;
        }
        if (layout.isEms()) {
            notes.fact("Download", "CAISO's hourly EMS load");
        }
        if (source.equals(sheet)) {
            notes.fact("Columns", String.join(", ", layout.inWords()));
        }
        TableBodyWalker body = new TableBodyWalker(source, layout, around);
        SheetMargins margins = new SheetMargins(layout, body, nearby, told);
        ReadingContext context = new ReadingContext(around, told, notes);
        CleanRows entries = new CleanRows(source, layout, body, margins, context, receiver);
        if (!receiver.whole) {
            return;
        }
        body.each(notes, receiver::refuse, margins::meet, line -> {
            margins.meet(line);
            entries.of(line);
            return receiver.goesOn();
        });
        entries.finish();
        if (margins.hasLateRemarks() && receiver.whole) {
            // The rows are read again and thrown away, only to learn whether those remarks put them in doubt.
            Receiver trial = new Receiver(receiver.faults, row -> {});
            CleanRows again =
                    new CleanRows(source, layout, body, margins, new ReadingContext(around, told, new Notes()), trial);
            body.survey(line -> {
                again.of(line);
                return trial.whole;
            });
            receiver.whole = trial.whole;
        }
    }

    private static Optional<OasisReport> oasis(List<Line> head) {
        return head.stream().filter(OasisReport::isHeader).findFirst().flatMap(OasisReport::of);
    }

    private Fault noHeader(List<Line> head) {
        if (head.isEmpty()) {
            return inFile("the file is empty; expected a header row, or no file at all");
        }
        Line first = head.get(0);
        boolean binary =
                first.cells().stream().anyMatch(cell -> cell.indexOf('\0') >= 0 || cell.indexOf('\uFFFD') >= 0);
        return new Fault(
                sheet.address().path(),
                first.number(),
                null,
                Remark.shown(first),
                binary
                        ? "the file is not text in UTF-8, UTF-16 or Windows-1252; save it as CSV UTF-8"
                        : "expected a header among the first " + Sheet.HEAD_ROWS + " rows, with "
                                + table.required().stream().map(Column::header).collect(Collectors.joining(",")));
    }

    private Fault inFile(String cause) {
        return Fault.inFile(sheet.address().path(), cause);
    }
}
