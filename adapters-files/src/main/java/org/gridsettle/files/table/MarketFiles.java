package org.gridsettle.files.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.input.Upload;
import org.gridsettle.application.table.Cells;
import org.gridsettle.application.table.Limits;
import org.gridsettle.application.table.MarketSource;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.refusal.Refusal;

/** A market's tables as CSV files. */
public final class MarketFiles implements MarketSource {
    private final Limits limits;
    private final List<Archive> archives = new ArrayList<>();
    private final Set<String> warnings = new ConcurrentSkipListSet<>();
    private final AtomicLong bytesRead = new AtomicLong();
    private Map<Table, TableFile> tables = Map.of();

    private MarketFiles(Limits limits) {
        this.limits = limits;
    }

    /** Opens a folder or a zip. */
    public static MarketFiles open(Path market, Limits limits) {
        if (!Files.exists(market)) {
            throw new Refusal(Fault.of("there is no folder or zip at " + market));
        }
        return new MarketFiles(limits)
                .holding(self -> Files.isDirectory(market)
                        ? filesIn(market)
                        : self.unzip(String.valueOf(market.getFileName()), market));
    }

    /** Opens uploads, each a zip or one table. */
    public static MarketFiles open(List<Upload> uploads, Limits limits) {
        return new MarketFiles(limits).holding(self -> {
            List<TableFile> files = new ArrayList<>();
            for (Upload upload : uploads) {
                boolean zipped = upload.name().toLowerCase(Locale.ROOT).endsWith(".zip");
                files.addAll(
                        zipped
                                ? self.unzip(upload.name(), upload.content())
                                : List.of(TableFile.of(upload.name(), upload.content())));
            }
            return files;
        });
    }

    @Override
    public Set<Table> tables() {
        return Collections.unmodifiableSet(tables.keySet());
    }

    @Override
    public boolean read(Table table, Faults faults, Consumer<Cells> rows) {
        TableFile file = tables.get(table);
        return file == null
                || new CsvTable(table, file, faults, warnings::add)
                        .read(limits.rowsPerTable(), bytesRead::addAndGet, rows);
    }

    @Override
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public int percentRead() {
        return (int) Math.min(100, 100 * bytesRead.get() / Math.max(1, bytes()));
    }

    @Override
    public void close() {
        try {
            for (Archive archive : archives) {
                archive.close();
            }
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    private interface Listing {
        List<TableFile> of(MarketFiles self) throws IOException;
    }

    private MarketFiles holding(Listing listing) {
        boolean opened = false;
        try {
            tables = TableNames.match(listing.of(this), warnings::add);
            if (bytes() > limits.unpackedBytes()) {
                throw Declined.tooLarge(
                        "The tables unpack to more than " + limits.unpackedBytes() + " bytes, which is the limit.");
            }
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

    /** A zip can claim any size, so each counts for no more than it takes to pass the limit. */
    private long bytes() {
        return tables.values().stream()
                .mapToLong(file -> Math.min(file.bytes(), limits.unpackedBytes() + 1))
                .sum();
    }

    private List<TableFile> unzip(String name, Path zip) throws IOException {
        Archive archive = new Archive(name, zip);
        archives.add(archive);
        return archive.files();
    }

    private static List<TableFile> filesIn(Path folder) throws IOException {
        List<TableFile> files = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(
                folder, entry -> !String.valueOf(entry.getFileName()).startsWith("."))) {
            for (Path entry : entries) {
                files.add(TableFile.of(String.valueOf(entry.getFileName()), entry));
            }
        }
        return files;
    }
}
