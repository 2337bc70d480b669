package org.gridsettle.files.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Decodes the cells of a file that does not name its encoding. The first cell that is not ASCII decides between UTF-8
 * and Windows-1252, so that no file is read twice. A cell that fits neither, or only the other, gets U+FFFD.
 */
final class UnmarkedTextDecoder {

    private static final Charset WINDOWS = Charset.forName("windows-1252");

    /** No Western language has so many accents together. It is some other code page. */
    private static final Pattern FOREIGN = Pattern.compile("[\\x80-\\xFF]{4}");

    private volatile @Nullable Charset chosen;
    private volatile String example = "";

    /** Each byte of the cell is one character. */
    String decode(String cell) {
        byte[] bytes = cell.getBytes(StandardCharsets.ISO_8859_1);
        String unicode = new String(bytes, UTF_8);
        Charset fitting = Arrays.equals(unicode.getBytes(UTF_8), bytes) ? UTF_8 : WINDOWS;
        if (chosen == null) {
            chosen = fitting;
            example = new String(bytes, fitting);
        }
        boolean sound = fitting.equals(chosen)
                && (fitting.equals(UTF_8) || !FOREIGN.matcher(cell).find());
        return new String(bytes, sound ? fitting : StandardCharsets.US_ASCII);
    }

    String name() {
        return WINDOWS.equals(chosen) ? "Windows-1252" : "UTF-8";
    }

    Optional<String> guessedText() {
        return WINDOWS.equals(chosen) ? Optional.of(example) : Optional.empty();
    }
}
