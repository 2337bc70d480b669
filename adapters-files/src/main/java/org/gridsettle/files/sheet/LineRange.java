package org.gridsettle.files.sheet;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** One of some equal parts of a text file, as whole lines. Each line belongs to the part in which its first byte lies. */
final class LineRange extends FilterInputStream {
    private long left;

    private LineRange(InputStream in, long length) {
        super(in);
        left = length;
    }

    /** A file that cannot be read from its middle is all in part 0. It fails at a line longer than {@code longest}. */
    static InputStream open(TextSheet sheet, int part, int parts, int longest) throws IOException {
        long size = sheet.seekableBytes();
        if (size == 0 || parts == 1) {
            return part == 0 ? sheet.bytes() : InputStream.nullInputStream();
        }
        long from = lineStartFrom(sheet, size / parts * part, longest);
        long to = part == parts - 1 ? Long.MAX_VALUE : lineStartFrom(sheet, size / parts * (part + 1), longest);
        InputStream in = sheet.bytes();
        try {
            in.skipNBytes(from);
        } catch (IOException shrunk) {
            in.close();
            throw shrunk;
        }
        return new LineRange(in, to - from);
    }

    @Override
    public int read() throws IOException {
        return left-- > 0 ? in.read() : -1;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        if (left <= 0) {
            return -1;
        }
        int read = in.read(buffer, offset, (int) Math.min(length, left));
        left -= Math.max(read, 0);
        return read;
    }

    private static long lineStartFrom(TextSheet sheet, long position, int longest) throws IOException {
        if (position == 0) {
            return 0;
        }
        try (InputStream in = sheet.bytes()) {
            in.skipNBytes(position - 1);
            String next = new String(in.readNBytes(longest + 1), StandardCharsets.ISO_8859_1);
            if (next.indexOf('\n') < 0 && next.length() > longest) {
                throw new IOException("a line is longer than " + longest + " bytes");
            }
            return position - 1 + (next.indexOf('\n') < 0 ? next.length() : next.indexOf('\n') + 1);
        }
    }
}
