package org.gridsettle.files.notation;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridsettle.application.table.Conventions;
import org.gridsettle.application.table.Conventions.DateOrder;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.files.sheet.Sheet;
import org.jspecify.annotations.Nullable;

/** Reads one sheet's dates and times. A sheet has one order of day and month, which some cell must show. */
public final class Dates {

    private static final int LONGEST = 80;
    private static final String CLOCK =
            "(?<hour>\\d{1,2})(?::(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,](?<part>\\d{1,9}))?)?)? ?(?:(?<half>[ap])\\.?m\\b\\.?)? ?(?<zone>[a-z+-].*)?";
    private static final Pattern TIME_ONLY = Pattern.compile("(?i)\\d{1,2}(:\\d\\d.*| ?[ap]\\.?m.*)");
    private static final Pattern FORM = Pattern.compile("(?i)(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?"
            + "(?<a>\\d{1,4}|[a-z]{3,9})(?<mark>[-/. ]) ?(?<b>\\d{1,2}|[a-z]{3,9})(?:\\k<mark>|,) ?(?<c>\\d{4}|\\d{1,2})(?:(?:T|,? +)"
            + CLOCK + ")?");
    private static final Pattern COMPACT = Pattern.compile("^((?:19|20|21)\\d\\d)(\\d\\d)(\\d\\d)(?=$|[T ]\\d\\d?:)");
    private static final Pattern SERIAL = Pattern.compile("\\d{5,6}([.,]\\d+)?");
    private static final BigDecimal DAY_SECONDS = BigDecimal.valueOf(86_400);

    /** A serial number with four decimals is off by less than this. */
    private static final int SLACK_SECONDS = 5;

    private final LocalDate epoch;
    private final @Nullable DateOrder told;
    private final boolean american;
    private final Survey survey;
    private final Notes notes;
    private @Nullable Set<DateOrder> shown;

    public Dates(Sheet sheet, Conventions conventions, Survey survey, Notes notes) {
        this.epoch = sheet.epoch();
        this.told = conventions.dateOrder();
        this.american = sheet.isDownload();
        this.survey = survey;
        this.notes = notes;
    }

    public static boolean isTimeOnly(String text) {
        return TIME_ONLY.matcher(text).matches();
    }

    public static boolean looksLikeOne(String text) {
        return formOf(text).matches();
    }

    /** As 2004-07-31. Text that is no date is returned as it is, for the table's own checks to refuse. */
    public String clean(String text) {
        LocalDate date = date(text);
        return date == null ? text : date.toString();
    }

    /** Null unless it is a date, alone or with the time 00:00. */
    public @Nullable LocalDate date(String text) {
        Stamp stamp = stamp(text);
        return stamp == null || !stamp.wall().toLocalTime().equals(LocalTime.MIDNIGHT) || text.contains("24:00")
                ? null
                : stamp.wall().toLocalDate();
    }

    /** Null if it is neither a date nor a date and time. */
    public @Nullable Stamp stamp(String text) {
        if (text.length() <= LONGEST && SERIAL.matcher(text).matches()) {
            return serial(new BigDecimal(text.replace(',', '.')));
        }
        Matcher form = formOf(text);
        try {
            if (!form.matches()) {
                return null;
            }
            LocalDate date = dateOf(form);
            return form.group("hour") == null
                    ? new Stamp(date.atStartOfDay(), false, "")
                    : new Stamp(timeOf(date, form), true, Objects.requireNonNullElse(form.group("zone"), ""));
        } catch (DateTimeException | NumberFormatException impossible) {
            return null;
        }
    }

    private static Matcher formOf(String text) {
        return FORM.matcher(
                text.length() > LONGEST
                        ? ""
                        : COMPACT.matcher(text.replace('\u202F', ' ').replace('\u00A0', ' '))
                                .replaceFirst("$1-$2-$3"));
    }

    private @Nullable Stamp serial(BigDecimal days) {
        LocalDateTime exact = epoch.atStartOfDay()
                .plusSeconds(days.multiply(DAY_SECONDS)
                        .setScale(0, Decimals.ROUNDING)
                        .longValueExact());
        LocalDateTime minute = exact.plusSeconds(SLACK_SECONDS).truncatedTo(ChronoUnit.MINUTES);
        if (exact.getYear() < MarketTime.FIRST_YEAR || exact.getYear() > MarketTime.LAST_YEAR) {
            return null;
        }
        notes.fact("Dates", "Excel's serial numbers");
        return new Stamp(
                exact.isAfter(minute.plusSeconds(SLACK_SECONDS)) ? exact : minute,
                days.stripTrailingZeros().scale() > 0,
                "");
    }

    private LocalDate dateOf(Matcher form) {
        String a = form.group("a");
        String b = form.group("b");
        String c = form.group("c");
        if (a.length() == 4 && !isWord(a)) {
            return LocalDate.of(Integer.parseInt(a), month(b), Integer.parseInt(c));
        }
        // 04-07-31 might start with its year.
        if (c.length() == 1 || (c.length() == 2 && form.group("mark").equals("-") && !isWord(a) && !isWord(b))) {
            throw new DateTimeException("no year");
        }
        int year = Integer.parseInt(c);
        if (c.length() == 2) {
            year += year >= MarketTime.FIRST_YEAR % 100 ? 1900 : 2000;
        }
        boolean dayFirst = isWord(b) || (!isWord(a) && orderOf(form) == DateOrder.DMY);
        return LocalDate.of(year, month(dayFirst ? b : a), Integer.parseInt(dayFirst ? a : b));
    }

    private DateOrder orderOf(Matcher form) {
        DateOrder own = proves(form);
        if (own == null && Integer.parseInt(form.group("a")) == Integer.parseInt(form.group("b"))) {
            return DateOrder.MDY;
        }
        Set<DateOrder> orders = shown();
        if (orders.size() > 1) {
            throw Doubt.ofWholeFile(
                    "some dates of the file have the day first, and some the month; write them all as 2004-07-31");
        }
        DateOrder order = own != null ? own : orders.stream().findFirst().orElse(told);
        // Only those who put the day first write dates with points.
        if (order == null && form.group("mark").equals(".")) {
            order = DateOrder.DMY;
        }
        if (order == null && american) {
            order = DateOrder.MDY;
        }
        if (order == null) {
            throw Doubt.settledBy(
                    "day and month cannot be told apart, since no date of the file has a day above 12",
                    "date-order",
                    DateOrder.values());
        }
        String words = order == DateOrder.MDY ? "month first" : "day first";
        notes.fact("Dates", words);
        if (orders.isEmpty() && told != null) {
            notes.warn("dates were read " + words + ", as the option says");
        }
        return order;
    }

    private Set<DateOrder> shown() {
        if (shown == null) {
            Set<DateOrder> orders = EnumSet.noneOf(DateOrder.class);
            survey.over(text -> {
                Matcher form = formOf(text);
                if (form.matches()) {
                    Optional.ofNullable(proves(form)).ifPresent(orders::add);
                }
                return orders.size() < 2;
            });
            shown = orders;
        }
        return shown;
    }

    private static @Nullable DateOrder proves(Matcher form) {
        if (form.group("a").length() > 2 || isWord(form.group("b"))) {
            return null;
        }
        int a = Integer.parseInt(form.group("a"));
        int b = Integer.parseInt(form.group("b"));
        return (a > 12) == (b > 12) ? null : a > 12 ? DateOrder.DMY : DateOrder.MDY;
    }

    private static LocalDateTime timeOf(LocalDate date, Matcher form) {
        int hour = Integer.parseInt(form.group("hour"));
        String half = form.group("half");
        if (half == null ? form.group("minute") == null : hour > 12) {
            throw new DateTimeException("no time of day");
        }
        if (half != null) {
            hour = hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
        }
        String part = Objects.requireNonNullElse(form.group("part"), "");
        LocalTime time = LocalTime.of(
                hour == 24 ? 0 : hour,
                numberOr0(form.group("minute")),
                numberOr0(form.group("second")),
                Integer.parseInt(part + "0".repeat(9 - part.length())));
        if (hour == 24 && !time.equals(LocalTime.MIDNIGHT)) {
            throw new DateTimeException("past the day's end");
        }
        return date.plusDays(hour / 24).atTime(time);
    }

    private static int numberOr0(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }

    private static int month(String text) {
        return isWord(text)
                ? Arrays.stream(Month.values())
                        .filter(month -> month.name().startsWith(text.toUpperCase(Locale.ROOT)))
                        .mapToInt(Month::getValue)
                        .findFirst()
                        .orElse(0)
                : Integer.parseInt(text);
    }

    private static boolean isWord(String text) {
        return Character.isLetter(text.charAt(0));
    }
}
