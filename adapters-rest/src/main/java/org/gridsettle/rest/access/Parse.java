package org.gridsettle.rest.access;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.Collection;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.table.Conventions;
import org.gridsettle.application.table.Row;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.tariff.catalogue.Tariffs;
import org.jspecify.annotations.Nullable;

/** Reads parameters, and says which one is wrong. An absent one is null. */
public final class Parse {
    private Parse() {}

    public static @Nullable YearMonth month(@Nullable String text) {
        return text == null
                ? null
                : MarketTime.parseMonth(text).orElseThrow(() -> bad("month", text, MarketTime.MONTH_FORM));
    }

    public static @Nullable LocalDate tradeDate(@Nullable String text) {
        return date("tradeDate", text);
    }

    public static @Nullable LocalDate date(String name, @Nullable String text) {
        String expected =
                "a date such as 2004-07-31, in the years " + MarketTime.FIRST_YEAR + " to " + MarketTime.LAST_YEAR;
        try {
            return text == null
                    ? null
                    : Optional.of(LocalDate.parse(text))
                            .filter(date -> isInRange(date.getYear()))
                            .orElseThrow(() -> bad(name, text, expected));
        } catch (DateTimeParseException malformed) {
            throw bad(name, String.valueOf(text), expected);
        }
    }

    public static @Nullable Instant instant(String name, @Nullable String text) {
        String expected = "a time with its offset, such as 2004-07-31T20:00Z";
        try {
            return text == null
                    ? null
                    : Optional.of(OffsetDateTime.parse(text))
                            .filter(time -> isInRange(time.getYear()))
                            .orElseThrow(() -> bad(name, text, expected))
                            .toInstant();
        } catch (DateTimeParseException malformed) {
            throw bad(name, String.valueOf(text), expected);
        }
    }

    public static int year(String text) {
        if (!text.matches("[0-9]{4}") || !isInRange(Integer.parseInt(text))) {
            throw bad("year", text, "one from " + MarketTime.FIRST_YEAR + " to " + MarketTime.LAST_YEAR);
        }
        return Integer.parseInt(text);
    }

    public static @Nullable Money money(String name, @Nullable String text) {
        if (text != null && !text.matches("-?[0-9]{1,13}(\\.[0-9]{1,2})?")) {
            throw bad(name, text, "dollars such as \"1234.50\"");
        }
        return text == null ? null : Money.of(new BigDecimal(text));
    }

    /** Absent is false. */
    public static boolean flag(String name, @Nullable String text) {
        if (text != null && !text.matches("true|false")) {
            throw bad(name, text, "true or false");
        }
        return "true".equals(text);
    }

    /** A name or an identifier, which may be empty. */
    public static @Nullable String name(String name, @Nullable String text) {
        if (text != null && (text.length() > Row.LONGEST_NAME || text.chars().anyMatch(Character::isISOControl))) {
            throw bad(name, text, "one line of at most " + Row.LONGEST_NAME + " characters");
        }
        return text;
    }

    /** The options for reading tables, each by its name in the API. */
    public static Conventions conventions(Function<String, @Nullable String> given) {
        return new Conventions(
                choice("decimal", given.apply("decimal"), Conventions.DecimalMark.class),
                choice("dateOrder", given.apply("dateOrder"), Conventions.DateOrder.class),
                choice("hours", given.apply("hours"), Conventions.Hours.class),
                choice("repeatedHour", given.apply("repeatedHour"), Conventions.RepeatedHour.class),
                choice("unit", given.apply("unit"), Conventions.ValueUnit.class),
                zone("timesIn", given.apply("timesIn")),
                choice("multiplier", given.apply("multiplier"), Conventions.Multiplier.class),
                choice("delivered", given.apply("delivered"), Conventions.Delivered.class),
                choice("unclear", given.apply("unclear"), Conventions.Unclear.class),
                name("resource", given.apply("resource")));
    }

    private static @Nullable ZoneId zone(String name, @Nullable String text) {
        try {
            return text == null ? null : ZoneId.of(text);
        } catch (DateTimeException unknown) {
            throw bad(name, String.valueOf(text), "a time zone such as America/Los_Angeles, UTC or -08:00");
        }
    }

    public static <T> T required(String name, @Nullable T value) {
        if (value == null) {
            throw Declined.malformed("Give the " + name + ". See /q/openapi.");
        }
        return value;
    }

    public static <E extends Enum<E>> @Nullable E choice(String name, @Nullable String text, Class<E> type) {
        return choice(name, text, EnumSet.allOf(type));
    }

    public static @Nullable PartyId party(@Nullable String text) {
        if (text != null && (text.isEmpty() || text.chars().anyMatch(Character::isISOControl))) {
            throw bad("party", text, "a party's identifier");
        }
        return text == null ? null : new PartyId(text);
    }

    public static <E extends Enum<E>> @Nullable E choice(String name, @Nullable String text, Collection<E> choices) {
        return text == null
                ? null
                : choices.stream()
                        .filter(choice -> choice.name().equalsIgnoreCase(text))
                        .findAny()
                        .orElseThrow(() -> bad(
                                name,
                                text,
                                "one of " + choices.stream().map(Keyword::of).collect(Collectors.joining(", "))));
    }

    /** By its name or its code. */
    public static @Nullable ChargeType charge(@Nullable String text) {
        return text == null
                ? null
                : Tariffs.findCharge(text)
                        .orElseThrow(() -> bad(
                                "charge",
                                text,
                                "one of "
                                        + Tariffs.charges().stream()
                                                .map(charge -> charge.name().toLowerCase(Locale.ROOT))
                                                .collect(Collectors.joining(", "))));
    }

    public static @Nullable Integer number(String name, @Nullable String text) {
        if (text != null && !text.matches("[0-9]{1,9}")) {
            throw bad(name, text, "a whole number of up to 9 digits");
        }
        return text == null ? null : Integer.valueOf(text);
    }

    static int count(String name, @Nullable String text, int whenAbsent) {
        return Objects.requireNonNullElse(number(name, text), whenAbsent);
    }

    private static boolean isInRange(int year) {
        return year >= MarketTime.FIRST_YEAR && year <= MarketTime.LAST_YEAR;
    }

    private static Declined bad(String name, String text, String expected) {
        return Declined.malformed(
                "For " + name + ", expected " + expected + ", and found \"" + Fault.printable(text) + "\".");
    }
}
