package org.gridsettle.rest.portal;

import org.gridsettle.rest.page.Cell;

/** Small pieces of the portal's sentences. */
final class SentenceParts {
    private SentenceParts() {}

    static String count(long number, String one, String many) {
        return Cell.of(number).text() + " " + (number == 1 ? one : many);
    }

    static String parties(long number) {
        return count(number, "party", "parties");
    }

    static String said(Object value) {
        return Cell.of(value).text();
    }

    /** Somebody's own words, which may be long. */
    static String quoted(String text) {
        int longest = 200;
        return "“"
                + (text.codePointCount(0, text.length()) > longest
                        ? text.substring(0, text.offsetByCodePoints(0, longest)) + "…"
                        : text)
                + "”";
    }
}
