package org.gridsettle.rest.access;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeParseException;
import java.util.Collection;
import java.util.stream.Collectors;
import org.gridsettle.application.access.Declined;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.refusal.Fault;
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
        try {
            return text == null ? null : LocalDate.parse(text.matches("[0-9-]{10}") ? text : "");
        } catch (DateTimeParseException malformed) {
            throw bad("tradeDate", String.valueOf(text), "a date such as 2004-07-31");
        }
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

    static int count(String name, @Nullable String text, int whenAbsent) {
        if (text != null && !text.matches("[0-9]{1,9}")) {
            throw bad(name, text, "a whole number of up to 9 digits");
        }
        return text == null ? whenAbsent : Integer.parseInt(text);
    }

    private static Declined bad(String name, String text, String expected) {
        return Declined.malformed(
                "For " + name + ", expected " + expected + ", and found \"" + Fault.printable(text) + "\".");
    }
}
