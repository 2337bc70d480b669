package org.gridsettle.files.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridsettle.application.table.Spelling;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.files.layout.Reading;
import org.gridsettle.files.sheet.Address;
import org.gridsettle.files.sheet.Line;
import org.gridsettle.files.sheet.Sheet;
import org.gridsettle.files.sheet.Unreadable;
import org.jspecify.annotations.Nullable;

/** Decides which sheet holds which table. One that looks meant to be read is never passed over. */
final class TableNames {
    private static final Map<String, Table> BY_STEM = Arrays.stream(Table.values())
            .collect(Collectors.toMap(
                    table -> Spelling.squash(table.name()), table -> table, (a, b) -> a, LinkedHashMap::new));
    private static final Set<String> DATA =
            Set.of("", "csv", "tsv", "tab", "psv", "txt", "dat", "xlsx", "xlsm", "xls", "ods", "zip", "gz", "xml");

    /** A zonal market may well have other files with such names, so there the name alone does not decide. */
    private static final Set<Table> NODAL = Set.of(Table.LMPS, Table.DISPATCH, Table.CRRS);

    private static final int FEWEST_HEADINGS = 3;

    private static final Pattern OWN_DOWNLOAD =
            Pattern.compile(".+-[0-9]{4}-[0-9]{2}(?:-[0-9]{2})?-([a-z_]+)(?: ?\\([0-9]+\\))?");

    private final List<Sheet> sheets;
    private final NoteSheets notes;
    private final @Nullable Table presumed;
    private final Consumer<String> warnings;
    private final Faults faults = new Faults();
    private final TableSheets tables = new TableSheets();
    private final Map<Table, Sheet> named = new EnumMap<>(Table.class);
    private final List<Sheet> others = new ArrayList<>();

    private TableNames(List<Sheet> sheets, NoteSheets notes, @Nullable Table presumed, Consumer<String> warnings) {
        this.sheets = sheets;
        this.notes = notes;
        this.presumed = presumed;
        this.warnings = warnings;
    }

    /** A folder is entered only if it is a table's, so that a run's output or an old copy may lie beside the market. */
    static boolean isWorthOpening(Address address) {
        return address.isFolder()
                ? address.names().stream().anyMatch(name -> tableNamed(name) != null)
                : DATA.contains(Address.extensionOf(address.name()));
    }

    /** What nothing else claims is taken as the presumed table, if there is one. */
    static TableSheets match(
            List<Sheet> sheets, NoteSheets notes, @Nullable Table presumed, Consumer<String> warnings) {
        TableNames names = new TableNames(sheets, notes, presumed, warnings);
        Set<Sheet> companions = CompanionFiles.among(sheets);
        companions.forEach(sheet -> warnings.accept(CompanionFiles.warningOf(sheet)));
        sheets.stream()
                .filter(sheet -> companions.contains(sheet) && CompanionFiles.hasCongestion(sheet))
                .forEach(names.tables::addCongestionFile);
        sheets.stream().filter(sheet -> !companions.contains(sheet)).forEach(names::place);
        if (names.tables.tables().isEmpty()) {
            names.others.removeIf(names::placeOwnDownload);
        }
        names.others.forEach(names::passOver);
        Stream.of(Table.FLOWS, Table.ADJUSTMENTS).forEach(names::refuseCopies);
        if (names.tables.tables().isEmpty() && names.faults.isEmpty()) {
            names.faults.add(Fault.of(
                    "found no table of a market; expected files such as parties.csv, resources.csv and meter.csv"));
        }
        names.faults.refuseIfAny();
        return names.tables;
    }

    /** By its own name, or that of the folder, workbook or archive that holds it. */
    static Optional<Table> byName(Address address) {
        return Optional.ofNullable(tableNamed(address.name())).or(() -> holder(address));
    }

    static boolean bearsName(Sheet sheet) {
        return tableNamed(sheet.address().name()) != null;
    }

    /** A workbook's sheet called Instructions is more often help for its user than the table of that name. */
    static boolean isGuidance(Sheet sheet, List<Sheet> sheets) {
        List<Line> head = sheet.isOfWorkbook() && tableNamed(sheet.address().name()) == Table.INSTRUCTIONS
                ? NoteSheets.headOf(sheet)
                : List.of();
        return !head.isEmpty() && NoteSheets.isOfNotes(sheet, Table.INSTRUCTIONS, head, sheets);
    }

    private void place(Sheet sheet) {
        Address address = sheet.address();
        Table own = tableNamed(address.name());
        Table holder = holder(address).orElse(null);
        if (address.isFolder() || (own == null && sheet.isHidden())) {
            others.add(sheet);
        } else if (isGuidance(sheet, sheets)) {
            notes.offer(sheet);
            warnings.accept(Fault.printable(address.path()) + ": not a table of a market, so it was not read");
        } else if (own != null
                && DATA.contains(Address.extensionOf(address.name()))
                && !isMisnamed(sheet, own, holder)) {
            Sheet first = holder == own && own != Table.MARKET ? null : named.putIfAbsent(own, sheet);
            if (first != null) {
                refuse(
                        sheet,
                        "expected one file for each table, and "
                                + Fault.printable(first.address().path())
                                + " holds this one too; put a table's several files in a folder named "
                                + Keyword.of(own));
            }
            tables.add(own, sheet);
        } else {
            byContent(sheet, holder);
        }
    }

    /** Such as a sheet LMPs of zonal prices, in the workbook prices.xlsx. */
    private boolean isMisnamed(Sheet sheet, Table own, @Nullable Table holder) {
        Table within = holder == null || holder == Table.MARKET ? presumed : holder;
        return within != null
                && NODAL.contains(own)
                && !NODAL.contains(within)
                && TableSheets.isPlainly(within, NoteSheets.headOf(sheet));
    }

    private void byContent(Sheet sheet, @Nullable Table holder) {
        List<Line> head = List.of();
        boolean readable = true;
        try {
            head = sheet.head();
        } catch (Unreadable broken) {
            if (sheet.isDownload()) {
                faults.add(broken.in(sheet.address(), List.of()));
                return;
            }
            readable = false;
        }
        // A whole market is often packed under the name "market".
        Table within = holder == null || (holder == Table.MARKET && Reading.fit(holder, head) == 0) ? presumed : holder;
        Optional<Table> download = Reading.tableOfDownload(head);
        if (within != null && !isRemark(sheet, within, head, readable)) {
            tables.add(within, sheet);
        } else if (download.isPresent()) {
            tables.add(download.get(), sheet);
        } else if (Reading.isOasis(sheet, head)) {
            refuse(sheet, "it is an OASIS report that is not read; expected SLD_FCST, PRC_LMP or PRC_AS");
        } else {
            others.add(sheet);
        }
    }

    private boolean isRemark(Sheet sheet, Table table, List<Line> head, boolean readable) {
        String name = sheet.address().name();
        if (!readable) {
            return !TableNames.isWorthOpening(sheet.address())
                    && Set.of("md", "pdf", "docx", "png", "jpg").contains(Address.extensionOf(name));
        }
        return NoteSheets.isOfNotes(sheet, table, head, sheets);
    }

    /** A table that the service gave out is named as in {@code ISO-2004-07-resources.csv}. Beside other tables it may be an old copy. */
    private boolean placeOwnDownload(Sheet sheet) {
        Optional<Table> table = sheet.address().names().stream()
                .map(name -> OWN_DOWNLOAD.matcher(Address.stemOf(name)))
                .filter(Matcher::matches)
                .flatMap(name -> Stream.ofNullable(tableNamed(name.group(1))))
                .findFirst()
                .filter(found -> !sheet.isHidden() && !sheet.address().isFolder());
        table.ifPresent(found -> tables.add(found, sheet));
        return table.isPresent();
    }

    private void passOver(Sheet sheet) {
        notes.offer(sheet);
        List<String> names = sheet.address().names();
        Optional<Table> meant = IntStream.range(0, names.size())
                .filter(at ->
                        !sheet.isHidden() && (at == names.size() - 1 || tableNamed(names.get(at)) != Table.MARKET))
                .mapToObj(names::get)
                .flatMap(name -> Spelling.nearMiss(
                        Address.stemOf(name),
                        BY_STEM.keySet(),
                        stem -> !tables.tables().contains(BY_STEM.get(stem)))
                        .stream())
                .map(stem -> requireNonNull(BY_STEM.get(stem)))
                .filter(table -> table != Table.MARKET
                        || Spelling.nearMiss(Address.stemOf(sheet.address().name()), List.of("market"), stem -> true)
                                .isPresent())
                .findFirst();
        String warning = Fault.printable(sheet.address().path())
                + (sheet.isHidden()
                        ? ": a hidden sheet"
                        : sheet.isErrorPage() ? ": a web page or an error page" : ": not a table of a market")
                + ", so it was not read";
        meant.ifPresentOrElse(table -> doubtName(sheet, table, warning), () -> warnings.accept(warning));
    }

    private void doubtName(Sheet sheet, Table meant, String warning) {
        Fault slip = Fault.inFile(
                sheet.address().path(),
                "there is no such table; did you mean " + meant.fileName()
                        + "? Name it so, or put it in a folder named " + Keyword.of(meant));
        if (!NODAL.contains(meant)) {
            faults.add(slip);
        } else if (meant.isTimed()) {
            tables.addNearMiss(meant, new TableSheets.NearMiss(slip, warning));
            warnings.accept(warning);
        } else if (Reading.headingsKnown(meant, NoteSheets.headOf(sheet)) >= FEWEST_HEADINGS) {
            // Standing data is read before the tariff is known.
            faults.add(slip);
        } else {
            warnings.accept(warning);
        }
    }

    /** The rows of these tables are added up, so nothing else would notice a file that is there twice. */
    private void refuseCopies(Table table) {
        Map<List<List<String>>, Sheet> starts = new HashMap<>();
        List<Sheet> ofTable = tables.of(table);
        for (Sheet sheet : ofTable.size() > 1 ? ofTable : List.<Sheet>of()) {
            try {
                List<List<String>> start =
                        sheet.head().stream().map(Line::cells).toList();
                Sheet first = start.size() > 1 ? starts.putIfAbsent(start, sheet) : null;
                if (first != null) {
                    refuse(
                            sheet,
                            "it starts with the same rows as "
                                    + Fault.printable(first.address().path())
                                    + ", and they would be counted twice; remove one");
                }
            } catch (Unreadable broken) {
                faults.add(broken.in(sheet.address(), List.of()));
            }
        }
    }

    private void refuse(Sheet sheet, String cause) {
        faults.add(Fault.inFile(sheet.address().path(), cause));
    }

    private static Optional<Table> holder(Address address) {
        return address.names().stream()
                .limit(Math.max(0, address.names().size() - 1))
                .flatMap(name -> Stream.ofNullable(tableNamed(name)))
                .reduce((outer, inner) -> inner);
    }

    private static @Nullable Table tableNamed(String name) {
        return BY_STEM.get(Spelling.squash(Address.stemOf(name)));
    }
}
