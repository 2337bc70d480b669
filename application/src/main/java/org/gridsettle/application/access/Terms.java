package org.gridsettle.application.access;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.gridsettle.application.table.Spelling;
import org.gridsettle.domain.bank.BankDetails;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.refusal.Fault;
import org.jspecify.annotations.Nullable;

/**
 * The named values of an order, a proceeding or a row of its tables. Each reader refuses a term that is absent or
 * malformed, and names it.
 */
public record Terms(NavigableMap<String, String> values) {

    public static final Terms NONE = new Terms(new TreeMap<>());

    private static final int LONGEST = 2000;

    public Terms {
        values = Collections.unmodifiableNavigableMap(new TreeMap<>(values));
    }

    /** An empty value is taken as none. */
    static Terms checked(Map<String, @Nullable String> given) {
        NavigableMap<String, String> values = new TreeMap<>();
        given.forEach((name, value) -> {
            String text = Text.optional(name, value);
            if (text.length() > LONGEST || text.chars().anyMatch(Character::isISOControl)) {
                throw bad(name, text, "one line of at most " + LONGEST + " characters");
            }
            if (!text.isEmpty()) {
                values.put(name, text);
            }
        });
        return new Terms(values);
    }

    public static Terms of(Collection<String> names, UnaryOperator<String> value) {
        Map<String, @Nullable String> given = new HashMap<>();
        names.forEach(name -> given.put(name, value.apply(name)));
        return checked(given);
    }

    /** These, with some added or replaced. */
    public Terms with(Terms later) {
        NavigableMap<String, String> both = new TreeMap<>(values);
        both.putAll(later.values);
        return new Terms(both);
    }

    public boolean has(String name) {
        return values.containsKey(name);
    }

    public String text(String name) {
        String text = values.get(name);
        if (text == null) {
            throw Declined.malformed("Give the term " + name + ".");
        }
        return text;
    }

    public String textOr(String name, String whenAbsent) {
        return values.getOrDefault(name, whenAbsent);
    }

    public String text(String name, Predicate<String> isSound, String expected) {
        if (!isSound.test(text(name))) {
            throw bad(name, text(name), expected);
        }
        return text(name);
    }

    public PartyId party() {
        return new PartyId(text("party"));
    }

    public long number(String name) {
        return Long.parseLong(text(name, text -> text.matches("[0-9]{1,18}"), "a whole number"));
    }

    public Money signedAmount() {
        return money("amount");
    }

    public Money money(String name) {
        return Money.of(new BigDecimal(
                text(name, text -> text.matches("-?[0-9]{1,12}(\\.[0-9]{1,2})?"), "dollars such as \"1234.50\"")));
    }

    public Money moneyOr(String name, Money whenAbsent) {
        return has(name) ? money(name) : whenAbsent;
    }

    /** Zero or more. */
    public BigDecimal decimal(String name, int decimals) {
        return new BigDecimal(text(
                name,
                text -> text.matches("[0-9]{1,12}(\\.[0-9]{1," + decimals + "})?"),
                "a number with no sign, and at most " + decimals + " decimals"));
    }

    public BigDecimal mwh(String name) {
        text(name, unused -> decimal(name, Decimals.ENERGY).signum() > 0, "more than zero");
        return decimal(name, Decimals.ENERGY);
    }

    /** Absent is no. */
    public boolean flag(String name) {
        return has(name)
                && text(name, text -> text.matches("yes|no|true|false"), "yes or no")
                        .matches("yes|true");
    }

    public int year() {
        return Integer.parseInt(text(
                "year",
                text -> MarketTime.parseMonth(text + "-01").isPresent(),
                "a year from " + MarketTime.FIRST_YEAR + " to " + MarketTime.LAST_YEAR));
    }

    /** A whole number whose digits match a pattern. */
    public int count(String name, String pattern, String expected) {
        return Integer.parseInt(
                Spelling.whole(text(name, text -> Spelling.whole(text).matches(pattern), expected)));
    }

    public Money amount() {
        text("amount", unused -> signedAmount().isPositive(), "more than zero");
        return signedAmount();
    }

    public LocalDate date(String name) {
        return LocalDate.parse(text(name, Terms::isDate, "a date such as 2004-07-31"));
    }

    public YearMonth month(String name) {
        return MarketTime.parseMonth(text(name)).orElseThrow(() -> bad(name, text(name), MarketTime.MONTH_FORM));
    }

    public <E extends Enum<E>> E choice(String name, Collection<E> choices) {
        return choices.stream()
                .filter(choice -> Keyword.of(choice).equals(text(name)))
                .findAny()
                .orElseThrow(() -> bad(
                        name,
                        text(name),
                        "one of " + choices.stream().map(Keyword::of).collect(Collectors.joining(", "))));
    }

    public String accountNumber() {
        return text(
                "accountNumber",
                text -> text.matches("[A-Za-z0-9][A-Za-z0-9-]{0,33}"),
                "up to 34 letters, digits and hyphens");
    }

    public BankDetails bankDetails() {
        return new BankDetails(
                text("name", text -> text.length() <= 140, "at most 140 characters"),
                text(
                        "routingNumber",
                        BankDetails::isRoutingNumber,
                        "an ABA routing number, of nine digits with a right check digit"),
                accountNumber(),
                AddressTerms.in(this));
    }

    private static boolean isDate(String text) {
        return text.matches(".{7}-[0-9]{2}")
                && MarketTime.parseMonth(text.substring(0, 7))
                        .filter(month -> month.isValidDay(Integer.parseInt(text.substring(8))))
                        .isPresent();
    }

    private static Declined bad(String name, String text, String expected) {
        return Declined.malformed(
                "For " + name + ", expected " + expected + ", and found \"" + Fault.printable(text) + "\".");
    }
}
