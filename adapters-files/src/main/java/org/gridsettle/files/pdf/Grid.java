package org.gridsettle.files.pdf;

import java.util.List;
import java.util.stream.IntStream;

/** A table that runs over pages, with its header again on each. Text wraps, and numbers align to the right. */
public final class Grid {
    private static final float PADDING = 2.5f;
    private static final float INSET = 5;
    private static final Style HEADER = new Style(8, true, Ink.PAPER);
    private static final Style SECTION = new Style(8.5f, true, Ink.ACCENT);
    private static final float ROW = Style.CELL.leading() + 2 * PADDING;

    public record Track(String title, float width, boolean numeric) {}

    private final Paper paper;
    private final List<Track> tracks;
    private String section = "";

    public Grid(Paper paper, List<Track> tracks) {
        this.paper = paper;
        this.tracks = tracks;
        paper.turnUnlessRoomFor(4 * ROW);
        header();
    }

    public void section(String title) {
        section = "";
        makeRoom(3.5f * ROW);
        section = title;
        heading(title);
    }

    public void row(String... cells) {
        float height = heightOf(Style.CELL, cells);
        makeRoom(height);
        set(Style.CELL, height, cells);
        paper.band(0.3f, Ink.RULE);
    }

    public void subtotal(String label, String amount) {
        sum(label, amount, Style.CELL_STRONG, Ink.PAPER);
    }

    public void total(String label, String amount) {
        section = "";
        paper.down(4);
        sum(label, amount, new Style(9.5f, true, Ink.ACCENT), Ink.TINT);
    }

    private void sum(String label, String amount, Style style, Ink background) {
        float height = style.leading() + 2 * PADDING + 1;
        makeRoom(height);
        paper.down(0.5f);
        paper.band(height, background);
        paper.down(PADDING);
        paper.text(INSET, label, style);
        paper.textEndingAt(Paper.WIDTH - INSET, Paper.WIDTH / 3, amount, style);
        paper.down(height - PADDING);
    }

    private void makeRoom(float height) {
        if (paper.turnUnlessRoomFor(height)) {
            header();
            if (!section.isEmpty()) {
                heading(section + " (continued)");
            }
        }
    }

    private void heading(String title) {
        paper.down(6);
        paper.paragraph(INSET, Paper.WIDTH - 2 * INSET, title, SECTION);
        paper.down(1.5f);
        paper.band(0.6f, Ink.ACCENT);
    }

    private void header() {
        paper.band(ROW + 1, Ink.ACCENT);
        set(HEADER, ROW + 1, tracks.stream().map(Track::title).toArray(String[]::new));
    }

    private float heightOf(Style style, String... cells) {
        int lines = IntStream.range(0, cells.length)
                .filter(i -> !tracks.get(i).numeric())
                .map(i -> paper.wrap(cells[i], style, tracks.get(i).width() - INSET)
                        .size())
                .max()
                .orElse(1);
        return lines * style.leading() + 2 * PADDING;
    }

    private void set(Style style, float height, String... cells) {
        float top = paper.y();
        float x = 0;
        for (int i = 0; i < cells.length; i++) {
            Track track = tracks.get(i);
            paper.moveTo(top + PADDING);
            if (track.numeric()) {
                paper.textEndingAt(x + track.width() - INSET, track.width() - INSET, cells[i], style);
            } else {
                paper.paragraph(x + INSET, track.width() - INSET, cells[i], style);
            }
            x += track.width();
        }
        paper.moveTo(top + height);
    }
}
