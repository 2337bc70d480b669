package org.gridsettle.files.sheet;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.gridsettle.application.access.Declined;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Refusal;

/** A zip, read in place. No entry is ever written under its own name, so a name can lead nowhere. */
final class ZipArchive implements Closeable {

    private static final int MOST_ENTRIES = 1000;

    private final ZipFile zip;
    private final String name;
    private final long bytes;

    ZipArchive(String name, Path file) throws IOException {
        this.name = name;
        bytes = Files.size(file);
        try {
            // Names that are not flagged as UTF-8 may be in any code page. This one can decode them all.
            zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        } catch (ZipException | EOFException | IllegalArgumentException bad) {
            throw damaged(name);
        }
    }

    static Refusal damaged(String name) {
        return new Refusal(Fault.inFile(
                name, "expected a zip archive or a workbook, and this is none, or is damaged, or has a password"));
    }

    boolean has(String entry) {
        return zip.getEntry(entry) != null;
    }

    List<UnidentifiedFile> entries(Address within) {
        if (zip.size() > MOST_ENTRIES) {
            throw Declined.tooLarge("The zip has " + zip.size() + " entries, and the limit is " + MOST_ENTRIES + ".");
        }
        List<UnidentifiedFile> entries;
        try {
            entries = zip.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(entry -> new UnidentifiedFile(
                            within.resolve(entry.getName()),
                            entry.getSize(),
                            () -> new Verified(zip.getInputStream(entry), entry),
                            null))
                    .sorted(Comparator.comparing(entry -> entry.address().path()))
                    .toList();
        } catch (IllegalArgumentException badName) {
            throw damaged(name);
        }
        if (entries.stream().map(UnidentifiedFile::address).distinct().count() < entries.size()) {
            throw new Refusal(Fault.inFile(name, "two of its entries have the same name; pack it again"));
        }
        UnpackedSizeLimit.requireModest(
                name,
                bytes,
                entries.stream()
                        .mapToLong(entry -> Math.min(entry.bytes(), Long.MAX_VALUE / MOST_ENTRIES))
                        .sum());
        return entries;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    /** {@link ZipFile} checks neither an entry's size nor its checksum. */
    private static final class Verified extends CheckedInputStream {
        private final ZipEntry entry;
        private long count;

        Verified(InputStream in, ZipEntry entry) {
            super(in, new CRC32());
            this.entry = entry;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = super.read(buffer, offset, length);
            count += Math.max(read, 0);
            if (count > entry.getSize() || (read < 0 && getChecksum().getValue() != entry.getCrc())) {
                throw new ZipException("the zip is damaged: this entry does not match its size or its checksum");
            }
            return read;
        }
    }
}
