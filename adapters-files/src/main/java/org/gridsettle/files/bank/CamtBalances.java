package org.gridsettle.files.bank;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The booked balances of a camt statement or page. Those that are available, forward or expected count for nothing. */
record CamtBalances(@Nullable Balance opening, @Nullable Balance closing) {
    /** An interim one stands where two pages join. */
    record Balance(BigDecimal amount, @Nullable LocalDate date, String code, boolean interim) {}

    static CamtBalances of(XmlElement statement, String currency, CamtValues values) {
        List<Balance> all = statement
                .all("Bal")
                .filter(balance -> balance.at("Tp/CdOrPrtry/Cd").text().matches("OPBD|PRCD|ITBD|CLBD"))
                .filter(balance -> isIn(currency, balance.at("Amt"), values.checks()))
                .map(balance -> read(balance, values))
                .toList();
        List<Balance> between = having(all, "ITBD");
        List<Balance> openings = Stream.concat(having(all, "OPBD").stream(), having(all, "PRCD").stream())
                .toList();
        // A statement of several days may give each day's balances.
        Balance opening = openings.stream()
                .min(Comparator.comparing(Balance::date, Comparator.nullsLast(Comparator.naturalOrder())))
                .orElse(null);
        Balance closing = having(all, "CLBD").stream()
                .max(Comparator.comparing(Balance::date, Comparator.nullsFirst(Comparator.naturalOrder())))
                .orElse(null);
        if (opening == null && between.size() >= (closing == null ? 2 : 1)) {
            opening = between.get(0);
        }
        if (closing == null && opening != null && !between.isEmpty()) {
            closing = between.get(between.size() - 1);
        }
        return new CamtBalances(opening, closing);
    }

    private static List<Balance> having(List<Balance> balances, String code) {
        return balances.stream().filter(balance -> balance.code().equals(code)).toList();
    }

    private static boolean isIn(String currency, XmlElement amount, ControlTotals checks) {
        boolean foreign = !amount.currency().isEmpty() && !amount.currency().equals(currency);
        if (foreign) {
            checks.remark(amount.line(), "this balance is not in the account's currency, and is passed over");
        }
        return !foreign;
    }

    private static Balance read(XmlElement balance, CamtValues values) {
        String code = balance.at("Tp/CdOrPrtry/Cd").text();
        XmlElement amount = balance.at("Amt");
        XmlElement date = balance.at("Dt/Dt", "Dt/DtTm");
        BigDecimal signed = values.signed(values.amount(amount), balance);
        return new Balance(
                signed,
                date.exists() ? values.date(date, null) : null,
                code,
                code.equals("ITBD") || balance.at("Tp/SubTp/Cd").text().equals("INTM"));
    }

    @Nullable
    BigDecimal openingAmount() {
        return opening == null ? null : opening.amount();
    }

    @Nullable
    BigDecimal closingAmount() {
        return closing == null ? null : closing.amount();
    }

    boolean opensPeriod() {
        return opening != null && !opening.interim();
    }

    boolean closesDay() {
        return closing != null && !closing.interim();
    }

    Optional<LocalDate> closingDate() {
        return Optional.ofNullable(closing).map(Balance::date);
    }

    /** The previous closing balance is dated the last day of the statement before. */
    Optional<LocalDate> firstDay() {
        return Optional.ofNullable(opening)
                .flatMap(balance -> Optional.ofNullable(balance.date())
                        .map(date -> balance.code().equals("PRCD") ? nextWeekday(date) : date));
    }

    private static LocalDate nextWeekday(LocalDate date) {
        LocalDate next = date.plusDays(1);
        return next.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) > 0 ? nextWeekday(next) : next;
    }
}
