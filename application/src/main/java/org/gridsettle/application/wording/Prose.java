package org.gridsettle.application.wording;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridsettle.domain.number.Money;

/** Notices and remarks are stored with amounts and dates as the API writes them. Pages and mail show them as people do. */
public final class Prose {
    private static final Pattern AMOUNT = Pattern.compile("(?<![$,.])\\b[0-9]{1,15}\\.[0-9]{2}\\b(?!\\.[0-9])");

    /** Not within a longer word, such as a file's name. */
    private static final Pattern DATE = Pattern.compile("(?<![\\w/-])[0-9]{4}-[0-9]{2}-[0-9]{2}(?![\\w-]|\\.[a-z])");

    private static final Pattern MOMENT =
            Pattern.compile("\\b([0-9]{4}-[0-9]{2}-[0-9]{2})T([0-9]{2}:[0-9]{2})([+-][0-9]{2}:[0-9]{2})\\b");
    private static final Pattern MONTH =
            Pattern.compile("(?<![\\w/-])(?:19|20)[0-9]{2}-(?:0[1-9]|1[0-2])(?![\\w-]|\\.[a-z])");
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM uuuu", Locale.US);
    private static final DateTimeFormatter NAMED_MONTH = DateTimeFormatter.ofPattern("MMMM uuuu", Locale.US);

    private Prose() {}

    /** "1234.50 by 2004-09-30" becomes "$1,234.50 by 30 Sep 2004". */
    public static String readable(String text) {
        return AMOUNT.matcher(withDatesInWords(text))
                .replaceAll(found -> Matcher.quoteReplacement(dollars(new BigDecimal(found.group()))));
    }

    /** For a text whose numbers may not be money. */
    public static String withDatesInWords(String text) {
        return DATE.matcher(MONTH.matcher(text).replaceAll(month -> of(YearMonth.parse(month.group()))))
                .replaceAll(date -> dayOf(date.group()));
    }

    /** A warning about the inputs, as a sentence. One that opens with a file's name keeps its spelling. */
    public static String ofWarning(String warning) {
        String text = MOMENT.matcher(warning)
                .replaceAll(moment -> dayOf(moment.group(1)) + ", " + moment.group(2) + " (UTC"
                        + moment.group(3).replace('-', '−') + ")");
        return text.matches("(?s)[a-z]+ .*") ? text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1) : text;
    }

    public static String of(LocalDate date) {
        return DAY.format(date);
    }

    public static String of(YearMonth month) {
        return NAMED_MONTH.format(month);
    }

    /** Without its sign, which the sentence gives in words. */
    public static String dollars(Money amount) {
        return dollars(amount.abs().dollars());
    }

    private static String dollars(BigDecimal amount) {
        return String.format(Locale.US, "$%,.2f", amount);
    }

    private static String dayOf(String text) {
        try {
            return of(LocalDate.parse(text));
        } catch (DateTimeParseException noSuchDay) {
            return text;
        }
    }
}
