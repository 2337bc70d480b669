package org.gridsettle.application.search;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.TemporalQuery;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.number.Money;
import org.jspecify.annotations.Nullable;

/** What somebody typed, read in each way that it can be. Nothing is guessed: a date such as 7/8/2004 is not read as one. */
record SearchText(String text) {
    private static final List<DateTimeFormatter> DAYS =
            formats("uuuu-MM-dd", "d MMM uuuu", "d MMMM uuuu", "MMM d[,] uuuu", "MMMM d[,] uuuu");
    private static final List<DateTimeFormatter> MONTHS = formats("uuuu-MM", "MMM uuuu", "MMMM uuuu");

    /** A record's number, alone or after the record's name. */
    @Nullable
    Long number(String recordName) {
        String digits = text.toLowerCase(Locale.ROOT).replaceFirst("^(" + recordName + ")? ?(no\\.?|#)? ?", "");
        return digits.matches("[0-9]{1,18}") ? Long.valueOf(digits) : null;
    }

    /** Without its sign, which pages show as words. A number that starts with zeros is an invoice's. */
    @Nullable
    Money amount() {
        return text.matches("[-\u2212]?\\$?(0|[1-9][0-9]{0,2}(,?[0-9]{3}){0,4})(\\.[0-9]{1,2})?")
                ? Money.of(new BigDecimal(text.replaceAll("[^0-9.]", "")))
                : null;
    }

    @Nullable
    LocalDate day() {
        return parsed(DAYS, LocalDate::from)
                .filter(day -> isInRange(day.getYear()))
                .orElse(null);
    }

    @Nullable
    YearMonth month() {
        return parsed(MONTHS, YearMonth::from)
                .filter(month -> isInRange(month.getYear()))
                .orElse(null);
    }

    /** Whether each of its words starts a word of these names, whatever the case, the accents and the punctuation. */
    boolean names(String... names) {
        String known = " " + plain(String.join(" ", names));
        String wanted = plain(text);
        return !wanted.isEmpty() && Arrays.stream(wanted.split(" ", -1)).allMatch(word -> known.contains(" " + word));
    }

    private static String plain(String words) {
        return Normalizer.normalize(words, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", " ")
                .strip();
    }

    private <T> Optional<T> parsed(List<DateTimeFormatter> formats, TemporalQuery<T> type) {
        return formats.stream()
                .flatMap(format -> {
                    try {
                        return Stream.of(format.parse(text, type));
                    } catch (DateTimeParseException otherForm) {
                        return Stream.<T>empty();
                    }
                })
                .findFirst();
    }

    private static boolean isInRange(int year) {
        return year >= MarketTime.FIRST_YEAR && year <= MarketTime.LAST_YEAR;
    }

    private static List<DateTimeFormatter> formats(String... patterns) {
        return Arrays.stream(patterns)
                .map(pattern -> new DateTimeFormatterBuilder()
                        .parseCaseInsensitive()
                        .appendPattern(pattern)
                        .toFormatter(Locale.US)
                        .withResolverStyle(ResolverStyle.STRICT))
                .toList();
    }
}
