package org.gridsettle.files.sample;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** Writes millions of CSV rows from text that was encoded beforehand, with no object for a row. Nothing is quoted. */
final class BulkRows implements AutoCloseable {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int LONGEST_ROW = 256;

    private final OutputStream out;
    private final byte[] buffer = new byte[BUFFER_BYTES];
    private int length;

    BulkRows(OutputStream out, String header) {
        this.out = out;
        text(bytes(header)).endRow();
    }

    static byte[] bytes(String text) {
        return text.getBytes(UTF_8);
    }

    BulkRows text(byte[] text) {
        System.arraycopy(text, 0, buffer, length, text.length);
        length += text.length;
        return this;
    }

    /** A comma, and then a number that is given in units of its last decimal. */
    BulkRows number(long units, int decimals) {
        buffer[length++] = ',';
        if (units < 0) {
            buffer[length++] = '-';
        }
        long rest = Math.abs(units);
        int digits = 1;
        for (long bound = 10; rest >= bound; bound *= 10) {
            digits++;
        }
        int first = length;
        length += Math.max(digits, decimals + 1) + 1;
        int point = length - decimals - 1;
        for (int at = length - 1; at >= first; at--) {
            if (at == point) {
                buffer[at] = '.';
            } else {
                buffer[at] = (byte) ('0' + rest % 10);
                rest /= 10;
            }
        }
        return this;
    }

    void endRow() {
        buffer[length++] = '\n';
        if (length > BUFFER_BYTES - LONGEST_ROW) {
            flush();
        }
    }

    @Override
    public void close() {
        flush();
    }

    private void flush() {
        try {
            out.write(buffer, 0, length);
            length = 0;
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }
}
