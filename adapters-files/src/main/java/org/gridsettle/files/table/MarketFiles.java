package org.gridsettle.files.table;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.input.Upload;
import org.gridsettle.application.table.Cells;
import org.gridsettle.application.table.Conventions;
import org.gridsettle.application.table.EnergyRows;
import org.gridsettle.application.table.Limits;
import org.gridsettle.application.table.MarketSource;
import org.gridsettle.application.table.Surroundings;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.refusal.Refusal;
import org.gridsettle.files.download.EnergyPriceRouter;
import org.gridsettle.files.layout.Reading;
import org.gridsettle.files.remark.Remark;
import org.gridsettle.files.sheet.Address;
import org.gridsettle.files.sheet.CleanEnergy;
import org.gridsettle.files.sheet.Sheet;
import org.gridsettle.files.sheet.Unpacker;
import org.jspecify.annotations.Nullable;

/** A market's tables, in whatever files they were saved. */
public final class MarketFiles implements MarketSource {
    private final Limits limits;
    private final Conventions conventions;
    private final Unpacker unpacker;
    private final Set<String> warnings = new ConcurrentSkipListSet<>();
    private final Map<Address, List<String>> remarks = new ConcurrentHashMap<>();
    private final Map<Address, String> accounts = new ConcurrentHashMap<>();
    private final NoteSheets notes = new NoteSheets();
    private TableSheets tables = new TableSheets();

    private interface Listing {
        void into(Unpacker unpacker) throws IOException;
    }

    private MarketFiles(Limits limits, Conventions conventions) {
        this.limits = limits;
        this.conventions = conventions;
        unpacker = new Unpacker(limits.unpackedBytes(), TableNames::isWorthOpening);
    }

    public static MarketFiles open(Path market, Limits limits) {
        return open(market, limits, Conventions.NONE);
    }

    /** Opens a folder, a zip or a workbook. */
    public static MarketFiles open(Path market, Limits limits, Conventions conventions) {
        if (!Files.exists(market)) {
            throw new Refusal(Fault.of("there is no folder, zip or workbook at " + market));
        }
        return new MarketFiles(limits, conventions).holding(null, unpacker -> {
            if (Files.isDirectory(market)) {
                unpacker.addFolder(market);
            } else {
                unpacker.addFile(String.valueOf(market.getFileName()), market);
            }
        });
    }

    /** Opens uploads. One whose name is no table's is taken as the presumed table, if there is one. */
    public static MarketFiles open(
            List<Upload> uploads, Limits limits, Conventions conventions, @Nullable Table presumed) {
        return new MarketFiles(limits, conventions).holding(presumed, unpacker -> {
            for (Upload upload : uploads) {
                unpacker.addFile(upload.name(), upload.content());
            }
        });
    }

    @Override
    public Set<Table> tables() {
        return tables.tables();
    }

    @Override
    public boolean read(Table table, Surroundings around, Faults faults, Consumer<Cells> rows) {
        long[] count = {0};
        boolean whole = true;
        for (Sheet sheet : sheetsToRead(table, around, faults)) {
            String path = Fault.printable(sheet.address().path());
            Reading reading = new Reading(sheet, table, around, conventions, notesAbout(sheet, table));
            whole &= !faults.isFull()
                    && reading.read(faults, cells -> {
                        if (++count[0] > limits.rowsPerTable()) {
                            throw Declined.tooLarge(
                                    path + " has more than " + limits.rowsPerTable() + " rows, which is the limit.");
                        }
                        rows.accept(cells);
                    });
            accounts.put(
                    sheet.address(), accountOf(sheet, table, reading.notes().facts()));
            remarks.putIfAbsent(
                    sheet.address(),
                    reading.notes().warnings().stream()
                            .map(warning -> path + ": " + warning)
                            .toList());
        }
        return whole;
    }

    @Override
    public boolean readClean(Table table, EnergyRows rows) {
        return readClean(table, rows, 0, 1, new AtomicLong(limits.rowsPerTable()));
    }

    @Override
    public List<Predicate<EnergyRows>> cleanParts(Table table, int most) {
        int parts = CleanEnergy.partsFor(tables.of(table), most);
        AtomicLong rowsLeft = new AtomicLong(limits.rowsPerTable());
        return IntStream.range(0, parts)
                .<Predicate<EnergyRows>>mapToObj(part -> rows -> readClean(table, rows, part, parts, rowsLeft))
                .toList();
    }

    private boolean readClean(Table table, EnergyRows rows, int part, int parts, AtomicLong rowsLeft) {
        List<Sheet> sheets = tables.of(table);
        CleanEnergy clean = new CleanEnergy(rows, table, rowsLeft);
        boolean read = tables.nearMissesOf(table).isEmpty()
                && sheets.stream()
                        .allMatch(sheet -> notesAbout(sheet, table).isEmpty() && clean.read(sheet, part, parts));
        if (read) {
            sheets.forEach(sheet ->
                    accounts.put(sheet.address(), accountOf(sheet, table, Map.of("Form", Set.of("the clean one")))));
        }
        return read;
    }

    @Override
    public List<String> howRead() {
        return accounts.values().stream().sorted().toList();
    }

    @Override
    public List<String> warnings() {
        return Stream.concat(warnings.stream(), remarks.values().stream().flatMap(List::stream))
                .sorted()
                .toList();
    }

    public int percentRead() {
        return unpacker.percentRead();
    }

    @Override
    public void close() {
        unpacker.close();
    }

    private List<Remark> notesAbout(Sheet sheet, Table table) {
        // Both passes over a download must meet the same remarks.
        return notes.about(sheet, tables.isPriceDownload(sheet) ? Table.PRICES : table, tables.all());
    }

    /** What to do with some sheets depends on the market's tariffs, which were not known when they were listed. */
    private List<Sheet> sheetsToRead(Table table, Surroundings around, Faults faults) {
        List<Sheet> sheets = tables.of(table);
        if (around.usesInAnyMonth(table)) {
            sheets.forEach(sheet -> warnings.remove(CompanionFiles.warningOf(sheet)));
            for (TableSheets.NearMiss slip : tables.nearMissesOf(table)) {
                warnings.remove(slip.warning());
                faults.add(slip.fault());
            }
            return sheets;
        }
        Map<Boolean, List<Sheet>> byNamesake = sheets.stream()
                .filter(sheet -> !tables.isPriceDownload(sheet))
                .collect(Collectors.partitioningBy(sheet -> TableSheets.isNamesake(sheet, table)));
        requireNonNull(byNamesake.get(true))
                .forEach(sheet -> warnings.add(Fault.printable(sheet.address().path())
                        + ": not a table of a zonal market, so it was not read"));
        return requireNonNull(byNamesake.get(false));
    }

    private static String accountOf(Sheet sheet, Table table, Map<String, Set<String>> facts) {
        String filled = String.join(" and ", facts.getOrDefault(EnergyPriceRouter.FILLS, Set.of(Keyword.of(table))));
        return facts.entrySet().stream()
                .filter(fact -> !fact.getKey().equals(EnergyPriceRouter.FILLS))
                .map(fact -> " " + fact.getKey() + ": " + String.join("; ", fact.getValue()) + ".")
                .collect(Collectors.joining(
                        "", Fault.printable(sheet.address().path()) + " was read as " + filled + ".", ""));
    }

    private MarketFiles holding(@Nullable Table presumed, Listing listing) {
        boolean opened = false;
        try {
            listing.into(unpacker);
            tables = TableNames.match(unpacker.sheets(), notes, presumed, warnings::add);
            opened = true;
            return this;
        } catch (IOException unreadable) {
            throw new Refusal(Fault.of("the market's files cannot be read: " + Failures.describe(unreadable)));
        } finally {
            if (!opened) {
                close();
            }
        }
    }
}
