package org.gridsettle.files.shadow;

/** Builds markup in which users' text stays text. */
final class Html {
    private final StringBuilder out = new StringBuilder();

    /** Each {@code {}} of the markup takes the next value, as text. */
    Html add(String markup, Object... values) {
        int from = 0;
        for (Object value : values) {
            int at = markup.indexOf("{}", from);
            out.append(markup, from, at);
            value.toString().codePoints().forEach(this::escape);
            from = at + 2;
        }
        out.append(markup, from, markup.length());
        return this;
    }

    private void escape(int codePoint) {
        if ("&<>\"'".indexOf(codePoint) >= 0) {
            out.append("&#").append(codePoint).append(';');
        } else {
            out.appendCodePoint(codePoint);
        }
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
