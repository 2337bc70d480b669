package org.gridsettle.files.sheet;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.gridsettle.application.access.Declined;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Refusal;

/** Finds the sheets in files and folders. A file's kind is told from its bytes. The sheets are good until this is closed. */
public final class Unpacker implements AutoCloseable {

    private static final int DEEPEST_ARCHIVE = 4;
    private static final int DEEPEST_FOLDER = 8;
    private static final int MOST_FILES = 10_000;

    /** A licence may stand before the first element of an XML file. */
    private static final int SIGNATURE = 16_384;

    private static final String OLD_OFFICE = "\u00D0\u00CF\021\u00E0";

    private static final Pattern XML =
            Pattern.compile("<[?!a-zA-Z][^,;\\t|<>]{0,500}>\\s{0,100}<|<\\?xml|(?i)<!doctype");

    private final UnpackedSizeLimit volume;
    private final Predicate<Address> worthOpening;
    private final List<Sheet> sheets = new ArrayList<>();
    private final Deque<Closeable> held = new ArrayDeque<>();
    private int files;

    /** What is not worth opening is still listed, as a sheet that cannot be read. */
    public Unpacker(long mostBytes, Predicate<Address> worthOpening) {
        volume = new UnpackedSizeLimit(mostBytes);
        this.worthOpening = worthOpening;
    }

    public void addFolder(Path folder) throws IOException {
        addFolder(folder, Address.TOP);
    }

    public void addFile(String name, Path file) throws IOException {
        add(UnidentifiedFile.of(Address.TOP.resolve(name), file), true);
    }

    /** For a file that is only in memory. */
    public void addContent(String name, byte[] content) throws IOException {
        add(
                new UnidentifiedFile(
                        Address.TOP.resolve(name), content.length, () -> new ByteArrayInputStream(content), null),
                true);
    }

    public List<Sheet> sheets() {
        return List.copyOf(sheets);
    }

    public int percentRead() {
        return volume.percentRead();
    }

    @Override
    public void close() {
        IOException failure = null;
        while (!held.isEmpty()) {
            try {
                held.pop().close();
            } catch (IOException failed) {
                failure = failed;
            }
        }
        if (failure != null) {
            throw new UncheckedIOException(failure);
        }
    }

    private void addFolder(Path folder, Address address) throws IOException {
        if (address.names().size() > DEEPEST_FOLDER) {
            throw Declined.tooLarge(Fault.printable(address.path()) + " lies more than " + DEEPEST_FOLDER
                    + " folders deep, which is the limit.");
        }
        List<Path> entries;
        try (Stream<Path> listing = Files.list(folder)) {
            entries = listing.limit(MOST_FILES + 1).sorted().toList();
        }
        for (Path entry : entries) {
            Address inner = address.resolve(entry.getFileName() + (Files.isDirectory(entry) ? "/" : ""));
            if (!admit(inner)) {
                continue;
            }
            if (inner.isFolder()) {
                addFolder(entry, inner);
            } else if (Files.isRegularFile(entry)) {
                open(UnidentifiedFile.of(inner, entry), 0, false);
            } else {
                sheets.add(new UnopenedFile(inner, "it is no ordinary file, or is a link that leads nowhere"));
            }
        }
    }

    private void add(UnidentifiedFile packed, boolean given) throws IOException {
        if (admit(packed.address())) {
            open(packed, 0, given);
        }
    }

    private boolean admit(Address address) {
        if (++files > MOST_FILES) {
            throw Declined.tooLarge("There are more than " + MOST_FILES + " files, which is the limit.");
        }
        if (address.isLitter()) {
            return false;
        }
        boolean worth = worthOpening.test(address);
        if (!worth) {
            sheets.add(new UnopenedFile(address, "it is not of a kind that is read"));
        }
        return worth;
    }

    private void open(UnidentifiedFile packed, int depth, boolean given) throws IOException {
        Address address = packed.address();
        if (depth > DEEPEST_ARCHIVE) {
            throw Declined.tooLarge(Fault.printable(address.path()) + " is packed more than " + DEEPEST_ARCHIVE
                    + " deep, which is the limit.");
        }
        String start;
        try {
            start = packed.start(SIGNATURE);
        } catch (IOException unreadable) {
            sheets.add(new UnopenedFile(
                    address, String.valueOf(Unreadable.of(unreadable).getMessage())));
            return;
        }
        if (start.startsWith("PK\003\004") || start.startsWith("PK\005\006")) {
            unzip(packed, depth, given);
        } else if (start.startsWith("\037\u008B")) {
            open(volume.gunzip(packed), depth + 1, given);
        } else {
            sheets.add(plain(packed, start));
        }
    }

    private Sheet plain(UnidentifiedFile packed, String start) {
        Address address = packed.address();
        String text = TextEncoding.of(start).textOf(start).stripLeading();
        if (start.startsWith(OLD_OFFICE)) {
            return new UnopenedFile(
                    address, "it is an old .xls workbook, or has a password; save it as .xlsx with none, or as CSV");
        }
        volume.add(packed.bytes());
        if (text.startsWith("<") && text.contains("OASISReport")) {
            return new OasisXml(volume.watched(packed));
        }
        if (text.startsWith("<") && !ErrorPages.isWebPage(text) && GreenButtonXml.startsWith(text)) {
            return new GreenButtonXml(volume.watched(packed));
        }
        Optional<String> error = ErrorPages.causeFor(text);
        if (Set.of("zip", "xlsx", "xlsm").contains(Address.extensionOf(address.name()))) {
            throw error.map(cause -> new Refusal(Fault.inFile(address.path(), cause)))
                    .orElseGet(() -> ZipArchive.damaged(address.path()));
        }
        if (error.isPresent() || XML.matcher(text).lookingAt()) {
            return new UnopenedFile(
                    address,
                    error.orElse(
                            "it is XML, and neither an OASIS report nor Green Button; download it again, or save it as .xlsx or CSV"),
                    error.isPresent());
        }
        return new TextSheet(volume.watched(packed));
    }

    private void unzip(UnidentifiedFile packed, int depth, boolean given) throws IOException {
        Address address = packed.address();
        Path file = packed.file() == null ? spool(packed) : packed.file();
        ZipArchive archive = new ZipArchive(address.path(), file);
        held.push(archive);
        if (archive.has("xl/workbook.xml")) {
            List<UnidentifiedFile> parts = archive.entries(address);
            parts.forEach(part -> volume.add(part.bytes()));
            List<Sheet> ofWorkbook = WorkbookSheet.allIn(address, file, parts, this::scratchFile);
            files += ofWorkbook.size();
            sheets.addAll(ofWorkbook);
        } else if (archive.has("[Content_Types].xml") || archive.has("mimetype")) {
            sheets.add(new UnopenedFile(address, "it is a document, but no .xlsx workbook; save it as one, or as CSV"));
        } else {
            for (UnidentifiedFile entry : archive.entries(given ? address.unnamed() : address)) {
                if (admit(entry.address())) {
                    open(entry, depth + 1, false);
                }
            }
        }
    }

    /** A zip is read from its end, so one inside another needs a file of its own. */
    private Path spool(UnidentifiedFile packed) throws IOException {
        volume.add(packed.bytes());
        Path file = scratchFile();
        try (InputStream in = packed.content().open();
                OutputStream out = Files.newOutputStream(file)) {
            in.transferTo(out);
        } catch (ZipException | EOFException damaged) {
            throw new Refusal(Unreadable.of(damaged).in(packed.address(), List.of()));
        }
        return file;
    }

    private Path scratchFile() throws IOException {
        Path file = Files.createTempFile("gridsettle-", ".zip");
        held.push(() -> Files.deleteIfExists(file));
        return file;
    }
}
