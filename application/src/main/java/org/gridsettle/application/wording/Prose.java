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
    private static final Pattern PLAIN = Pattern.compile(
            "(?<![$,.])\\b([0-9]{1,15}\\.[0-9]{2})\\b(?!\\.[0-9])|\\b[0-9]{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12][0-9]|3[01])\\b(?!T)");
    private static final Pattern MONTH = Pattern.compile("(?<![\\w-])(?:19|20)[0-9]{2}-(?:0[1-9]|1[0-2])(?![\\w-])");
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM uuuu", Locale.US);
    private static final DateTimeFormatter NAMED_MONTH = DateTimeFormatter.ofPattern("MMMM uuuu", Locale.US);

    private Prose() {}

    /** "1234.50 by 2004-09-30" becomes "$1,234.50 by 30 Sep 2004". */
    public static String readable(String text) {
        return PLAIN.matcher(MONTH.matcher(text).replaceAll(month -> of(YearMonth.parse(month.group()))))
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group(1) != null ? dollars(new BigDecimal(found.group(1))) : dayOf(found.group())));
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
