package org.gridsettle.files.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.gridsettle.application.access.Declined;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Refusal;

/** A zip, read in place. Nothing is unpacked to disk, so an entry's name can lead nowhere. */
final class Archive implements Closeable {
    private static final int MOST_ENTRIES = 1000;

    private final ZipFile zip;

    Archive(String name, Path file) throws IOException {
        try {
            // Names that are not flagged as UTF-8 may be in any code page. This one can decode them all.
            zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        } catch (ZipException bad) {
            throw new Refusal(Fault.inFile(name, "expected a zip archive, and this is none, or is damaged"));
        }
    }

    List<TableFile> files() {
        if (zip.size() > MOST_ENTRIES) {
            throw Declined.tooLarge("The zip has " + zip.size() + " entries, and the limit is " + MOST_ENTRIES + ".");
        }
        return zip.stream()
                .filter(entry -> !entry.isDirectory())
                .map(entry -> new TableFile(
                        entry.getName(), entry.getSize(), () -> new Verified(zip.getInputStream(entry), entry)))
                .toList();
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
