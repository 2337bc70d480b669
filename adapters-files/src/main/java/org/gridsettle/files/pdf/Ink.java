package org.gridsettle.files.pdf;

import java.io.IOException;
import org.apache.pdfbox.pdmodel.PDPageContentStream;

/** The colours of a document. All of them print well in grey. */
public enum Ink {
    TEXT(0x1B2430),
    MUTED(0x5A6572),
    ACCENT(0x14395B),
    RULE(0xC5CDD6),
    TINT(0xEDF2F7),
    PAPER(0xFFFFFF);

    private final int rgb;

    Ink(int rgb) {
        this.rgb = rgb;
    }

    void fillWith(PDPageContentStream page) throws IOException {
        page.setNonStrokingColor((rgb >> 16) / 255f, ((rgb >> 8) & 0xFF) / 255f, (rgb & 0xFF) / 255f);
    }
}
