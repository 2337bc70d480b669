package org.gridsettle.application.payment;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;

/** Amounts, dates and lists, as a sentence about money has them. */
final class Prose {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM uuuu", Locale.US);
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMMM uuuu", Locale.US);
    private static final int MOST_NAMED = 5;

    private Prose() {}

    /** Without its sign, since the sentence says which way it goes. */
    static String dollars(Money amount) {
        return String.format(Locale.US, "$%,.2f", amount.abs().dollars());
    }

    static String day(LocalDate date) {
        return DAY.format(date);
    }

    static String month(YearMonth month) {
        return MONTH.format(month);
    }

    static String parties(Stream<PartyId> parties) {
        return list(parties.distinct().sorted().map(PartyId::value).toList(), "other parties");
    }

    /** "A, B and C". Of many, the first few and a count of the {@code others}. */
    static String list(List<String> names, String others) {
        if (names.size() > MOST_NAMED + 1) {
            return String.join(", ", names.subList(0, MOST_NAMED)) + " and " + (names.size() - MOST_NAMED) + " "
                    + others;
        }
        return names.size() < 2
                ? String.join("", names)
                : String.join(", ", names.subList(0, names.size() - 1)) + " and " + names.get(names.size() - 1);
    }

    /** Such as "the operating account". */
    static String account(AccountKind kind) {
        return switch (kind) {
            case OPERATING -> "the operating account";
            case REVENUE_OFFSET -> "the money offered against the next Revenue Requirement";
            default -> "the " + kind.title();
        };
    }
}
