package org.gridsettle.application.payment;

import java.util.List;
import java.util.stream.Stream;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.market.PartyId;

/** Lists and accounts, as a sentence about money has them. */
final class PaymentWords {
    private static final int MOST_NAMED = 5;

    private PaymentWords() {}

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
