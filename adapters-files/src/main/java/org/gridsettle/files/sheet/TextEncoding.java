package org.gridsettle.files.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a file's first bytes say of its text.
 *
 * @param charset absent if it is of single bytes and unmarked, and so either UTF-8 or Windows-1252
 * @param mark the length of its byte-order mark
 */
record TextEncoding(@Nullable Charset charset, int mark) {

    private static final int LOOKED_AT = 8;
    private static final Pattern LITTLE_ENDIAN = Pattern.compile("([^\\x00]\\x00){4}");
    private static final Pattern BIG_ENDIAN = Pattern.compile("(\\x00[^\\x00]){4}");

    /** Each byte of {@code start} is one character. */
    static TextEncoding of(String start) {
        if (start.startsWith("\u00EF\u00BB\u00BF")) {
            return new TextEncoding(UTF_8, 3);
        }
        if (start.startsWith("\u00FF\u00FE\0\0")) {
            return new TextEncoding(Charset.forName("UTF-32LE"), 4);
        }
        if (start.startsWith("\u00FF\u00FE")) {
            return new TextEncoding(StandardCharsets.UTF_16LE, 2);
        }
        if (start.startsWith("\u00FE\u00FF")) {
            return new TextEncoding(StandardCharsets.UTF_16BE, 2);
        }
        String first = start.substring(0, Math.min(start.length(), LOOKED_AT));
        if (LITTLE_ENDIAN.matcher(first).matches()) {
            return new TextEncoding(StandardCharsets.UTF_16LE, 0);
        }
        return new TextEncoding(BIG_ENDIAN.matcher(first).matches() ? StandardCharsets.UTF_16BE : null, 0);
    }

    String textOf(String start) {
        return charset == null
                ? start
                : new String(start.substring(mark).getBytes(StandardCharsets.ISO_8859_1), charset);
    }

    /** Bytes that do not fit become U+FFFD, which no cell may hold. So that fault is reported with its line. */
    Reader read(InputStream in, Charset ifUnmarked) throws IOException {
        in.readNBytes(mark);
        return new InputStreamReader(in, charset == null ? ifUnmarked : charset);
    }
}
