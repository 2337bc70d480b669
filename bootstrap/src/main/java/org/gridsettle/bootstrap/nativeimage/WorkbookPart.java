package org.gridsettle.bootstrap.nativeimage;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;

/** Unpacks one part of a workbook. The format allows only parts that are stored or deflated. */
final class WorkbookPart {
    private WorkbookPart() {}

    static InputStream unpack(ZipArchiveEntry entry, InputStream raw) throws IOException {
        boolean isStored = entry.getMethod() == ZipEntry.STORED;
        if (entry.getGeneralPurposeBit().usesEncryption() || !(isStored || entry.getMethod() == ZipEntry.DEFLATED)) {
            throw new ZipException(entry.getName() + " has a password, or is packed as no workbook is");
        }
        InputStream buffered = new BufferedInputStream(raw);
        if (isStored) {
            return buffered;
        }
        Inflater inflater = new Inflater(true);
        // With no header of its own, an inflater may need one byte beyond the data.
        return new InflaterInputStream(
                new SequenceInputStream(buffered, new ByteArrayInputStream(new byte[1])), inflater) {
            @Override
            public void close() throws IOException {
                try {
                    super.close();
                } finally {
                    inflater.end();
                }
            }
        };
    }
}
