package org.gridsettle.rest.page;

import io.quarkus.qute.TemplateInstance;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.gridsettle.application.wording.Prose;
import org.gridsettle.application.wording.Words;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.number.Money;
import org.jspecify.annotations.Nullable;

/**
 * One value, as it is shown.
 *
 * @param value what sorts it, and goes into a download
 * @param note small words after it, such as who owes an amount
 */
public record Cell(
        String text, @Nullable Object value, boolean numeric, String note, String href, Tone tone, boolean estimated)
        implements Block {
    public static final Cell EMPTY = new Cell("", null, false, "", "", Tone.PLAIN, false);

    /** A gap in a column of numbers, which is spaced as they are. */
    static final Cell NO_NUMBER = new Cell("", null, true, "", "", Tone.PLAIN, false);

    private static final DateTimeFormatter MOMENT = DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm zzz", Locale.US);

    private static final int LONGEST_SHORT = 26;
    private static final int LONGEST_SHORT_ADDRESS = 34;

    public enum Tone {
        PLAIN,
        QUIET,
        GOOD,
        WAITING,
        BAD;

        public String css() {
            return Keyword.of(this);
        }
    }

    /** Shows a value as its type asks. Null is empty. */
    public static Cell of(@Nullable Object value) {
        if (value == null || value instanceof Cell) {
            return value == null ? EMPTY : (Cell) value;
        }
        if (value instanceof Money || value instanceof BigDecimal) {
            return new Cell(
                    grouped(value instanceof Money money ? money.dollars() : (BigDecimal) value),
                    value,
                    true,
                    "",
                    "",
                    Tone.PLAIN,
                    false);
        }
        if (value instanceof Number number) {
            return new Cell(grouped(BigDecimal.valueOf(number.longValue())), value, true, "", "", Tone.PLAIN, false);
        }
        return new Cell(
                wordsOf(value),
                value instanceof Enum<?> constant ? Keyword.of(constant) : value,
                false,
                "",
                "",
                Tone.PLAIN,
                false);
    }

    /** A quantity or a price in a column, where all have the same decimals. A download keeps every digit. */
    public static Cell fixed(@Nullable BigDecimal number, int decimals) {
        return number == null ? EMPTY : of(number).saying(grouped(number.setScale(decimals, Decimals.ROUNDING)));
    }

    /** As {@link Words} has it. */
    public static String words(String keyword) {
        return Words.of(keyword);
    }

    public Cell saying(String other) {
        return new Cell(other, value, numeric, note, href, tone, estimated);
    }

    /** For a number that only names something. */
    public Cell asText() {
        return new Cell(text, value, false, note, href, tone, estimated);
    }

    public Cell noting(String words) {
        return new Cell(text, value, numeric, words, href, tone, estimated);
    }

    public Cell to(Link link) {
        return new Cell(text, value, numeric, note, link.href(), tone, estimated);
    }

    public Cell in(Tone other) {
        return new Cell(text, value, numeric, note, href, other, estimated);
    }

    /** Only a number is estimated, so the mark stands among the numbers even where its own is absent. */
    public Cell estimatedIf(boolean is) {
        return new Cell(text, value, numeric || is, note, href, tone, is);
    }

    public boolean isBlank() {
        return text.isEmpty() && note.isEmpty() && !estimated;
    }

    public boolean isBadge() {
        return tone != Tone.PLAIN && !text.isEmpty();
    }

    /** Whether it is short enough to be kept on one line. */
    public boolean isShort() {
        return text.length() <= (text.contains("@") && !text.contains(" ") ? LONGEST_SHORT_ADDRESS : LONGEST_SHORT);
    }

    @Override
    public TemplateInstance template() {
        return Templates.cell(this);
    }

    private static String wordsOf(Object value) {
        if (value instanceof LocalDate date) {
            return Prose.of(date);
        }
        if (value instanceof YearMonth month) {
            return Prose.of(month);
        }
        if (value instanceof ZonedDateTime moment) {
            return MOMENT.format(moment);
        }
        if (value instanceof Boolean flag) {
            return flag ? "Yes" : "No";
        }
        return value instanceof Enum<?> constant ? Words.of(constant) : value.toString();
    }

    private static String grouped(BigDecimal number) {
        return String.format(Locale.US, "%,." + Math.max(0, number.scale()) + "f", number)
                .replace('-', '\u2212');
    }
}
