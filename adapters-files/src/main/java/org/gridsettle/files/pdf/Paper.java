package org.gridsettle.files.pdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/**
 * A PDF document that is being written, from the top down. Positions are in points: x from the left margin, and y from
 * the top of the page. The same content gives the same bytes.
 */
public final class Paper {
    public static final float WIDTH = 516;

    private static final float MARGIN = 48;
    private static final float BOTTOM = 728;
    private static final float FOOTER = 744;

    private final PDDocument document;
    private final Typeface regular;
    private final Typeface bold;
    private final List<PDPageContentStream> pages = new ArrayList<>();
    private int current;
    private float y;

    private interface Drawing {
        void on(PDPageContentStream page) throws IOException;
    }

    private Paper(PDDocument document, Typeface regular, Typeface bold) {
        this.document = document;
        this.regular = regular;
        this.bold = bold;
        newPage();
    }

    /** Writes a document whose every page ends with its title and its number. The stream is left open. */
    public static void write(OutputStream out, String title, String author, Consumer<Paper> content) {
        try (PDDocument document = new PDDocument();
                Typeface regular = new Typeface(document, "DejaVuSansCondensed");
                Typeface bold = new Typeface(document, "DejaVuSansCondensed-Bold")) {
            document.getDocumentInformation().setTitle(title);
            document.getDocumentInformation().setAuthor(author);
            // Without an id of ours, PDFBox makes one from the clock.
            document.setDocumentId((long) title.hashCode());
            Paper paper = new Paper(document, regular, bold);
            content.accept(paper);
            paper.finishPages(title);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            bytes.writeTo(out);
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    public float y() {
        return y;
    }

    public void moveTo(float fromTop) {
        y = fromTop;
    }

    public void down(float points) {
        y += points;
    }

    /** Starts a new page unless this much room is left, and says whether it did. */
    public boolean turnUnlessRoomFor(float height) {
        boolean turn = y + height > BOTTOM;
        if (turn) {
            newPage();
        }
        return turn;
    }

    public float widthOf(String text, Style style) {
        return typeface(style).width(text, style.size());
    }

    public List<String> wrap(String text, Style style, float width) {
        return typeface(style).wrap(text, style.size(), width);
    }

    /** Sets text within a width, and moves down past it. */
    public void paragraph(float x, float width, String text, Style style) {
        for (String line : wrap(text, style, width)) {
            text(x, line, style);
            down(style.leading());
        }
    }

    /** Sets one line that ends at {@code right}. A number is never broken, so one that is too wide is made smaller. */
    public void textEndingAt(float right, float width, String text, Style style) {
        float natural = typeface(style).width(text, style.size());
        float size = natural <= width ? style.size() : style.size() * width / natural;
        text(right - Math.min(natural, width), text, style, size);
    }

    public void text(float x, String text, Style style) {
        text(x, text, style, style.size());
    }

    /** Fills a band below the present position. */
    public void band(float height, Ink ink) {
        draw(page -> {
            ink.fillWith(page);
            page.addRect(MARGIN, PDRectangle.LETTER.getHeight() - y - height, WIDTH, height);
            page.fill();
        });
    }

    private void text(float x, String text, Style style, float size) {
        if (text.isEmpty()) {
            return;
        }
        draw(page -> {
            style.ink().fillWith(page);
            page.beginText();
            page.setFont(typeface(style).font(), size);
            page.newLineAtOffset(MARGIN + x, PDRectangle.LETTER.getHeight() - y - style.size());
            page.showText(typeface(style).printable(text));
            page.endText();
        });
    }

    private void finishPages(String title) throws IOException {
        for (current = 0; current < pages.size(); current++) {
            moveTo(FOOTER);
            band(0.5f, Ink.RULE);
            down(5);
            text(0, wrap(title, Style.LABEL, WIDTH - 90).get(0), Style.LABEL);
            textEndingAt(WIDTH, 80, "Page " + (current + 1) + " of " + pages.size(), Style.LABEL);
            pages.get(current).close();
        }
    }

    private void newPage() {
        PDPage page = new PDPage(PDRectangle.LETTER);
        document.addPage(page);
        try {
            pages.add(new PDPageContentStream(document, page));
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
        current = pages.size() - 1;
        y = MARGIN;
    }

    private void draw(Drawing drawing) {
        try {
            drawing.on(pages.get(current));
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    private Typeface typeface(Style style) {
        return style.bold() ? bold : regular;
    }
}
