package org.gridsettle.files.pdf;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** One weight of DejaVu Sans, embedded so that Latin, Greek and Cyrillic names print the same everywhere. */
final class Typeface implements Closeable {
    private final TrueTypeFont file;
    private final CmapLookup glyphs;
    private final PDType0Font font;

    Typeface(PDDocument document, String name) throws IOException {
        try (InputStream in =
                Typeface.class.getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/" + name + ".ttf")) {
            file = new TTFParser()
                    .parse(new RandomAccessReadBuffer(requireNonNull(in, name).readAllBytes()));
        }
        // With ligatures, a search for "final" would miss it.
        file.setEnableGsub(false);
        glyphs = file.getUnicodeCmapLookup();
        font = PDType0Font.load(document, file, true);
    }

    PDType0Font font() {
        return font;
    }

    /** The text as this font can show it. A character that it lacks is spelt out, and not dropped. */
    String printable(String text) {
        StringBuilder shown = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().forEach(c -> {
            if (Character.isBmpCodePoint(c) && !Character.isISOControl(c) && glyphs.getGlyphId(c) != 0) {
                shown.appendCodePoint(c);
            } else {
                shown.append(String.format(Locale.ROOT, "[U+%04X]", c));
            }
        });
        return shown.toString();
    }

    float width(String text, float size) {
        try {
            return font.getStringWidth(printable(text)) * size / 1000;
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    /** Breaks text into lines at spaces, and within a word only if it is wider than a line. */
    List<String> wrap(String text, float size, float width) {
        List<String> lines = new ArrayList<>();
        String rest = printable(text);
        while (rest.length() > 1 && width(rest, size) > width) {
            int fits = 1;
            while (width(rest.substring(0, fits + 1), size) <= width) {
                fits++;
            }
            int space = rest.lastIndexOf(' ', fits);
            int cut = space > 0 ? space : fits;
            lines.add(rest.substring(0, cut));
            rest = rest.substring(cut).stripLeading();
        }
        lines.add(rest);
        return lines;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
