package org.gridsettle.files.pdf;

/** How text is set. The size is in points. */
public record Style(float size, boolean bold, Ink ink) {
    public static final Style TITLE = new Style(15, true, Ink.ACCENT);
    public static final Style HEADING = new Style(11, true, Ink.TEXT);
    public static final Style BODY = new Style(9, false, Ink.TEXT);
    public static final Style STRONG = new Style(9, true, Ink.TEXT);
    public static final Style LABEL = new Style(8, false, Ink.MUTED);
    public static final Style CELL = new Style(8, false, Ink.TEXT);
    public static final Style CELL_STRONG = new Style(8, true, Ink.TEXT);

    public float leading() {
        return size * 1.35f;
    }
}
