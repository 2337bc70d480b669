package org.gridsettle.domain.payment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.Books;
import org.gridsettle.domain.ledger.Purpose;
import org.gridsettle.domain.number.Money;

/** The order in which creditors are paid, and the opposite one in which they bear a loss. */
final class CreditorPriority {

    /** A hole in the bank account is filled first. Then come creditors, oldest first, and last the ISO's own advances. */
    private static final Comparator<Account> ORDER = Comparator.<Account, Boolean>comparing(
                    account -> account.rank() != Purpose.REVERSAL)
            .thenComparing(account -> account.rank().isProtected() ? Purpose.MARKET : account.rank())
            .thenComparing(Account::due)
            .thenComparing(Account::rank);

    private final Books books;
    private final List<List<Account>> ranks;

    private CreditorPriority(Books books, List<List<Account>> ranks) {
        this.books = books;
        this.ranks = ranks;
    }

    static CreditorPriority of(Books books, List<Account> creditors) {
        SortedMap<Account, List<Account>> ranks = new TreeMap<>(ORDER);
        creditors.forEach(creditor ->
                ranks.computeIfAbsent(creditor, unused -> new ArrayList<>()).add(creditor));
        return new CreditorPriority(books, List.copyOf(ranks.values()));
    }

    CreditorPriority backwards() {
        List<List<Account>> reversed = new ArrayList<>(ranks);
        Collections.reverse(reversed);
        return new CreditorPriority(books, reversed);
    }

    /** Serves each rank in full while the amount lasts, and the next pro rata. What is over is left out. */
    Map<Account, Money> share(Money amount) {
        return share(amount, books::balance);
    }

    /** The same, where each account can take only so much. */
    Map<Account, Money> share(Money amount, Function<Account, Money> most) {
        Map<Account, Money> shares = new LinkedHashMap<>();
        Money left = amount;
        for (List<Account> rank : ranks) {
            if (!left.isPositive()) {
                break;
            }
            SortedMap<Account, Money> weights = new TreeMap<>();
            rank.forEach(account -> weights.put(account, most.apply(account)));
            Money served = left.min(Money.sum(weights.values()));
            if (served.isPositive()) {
                shares.putAll(served.shareBy(weights));
                left = left.minus(served);
            }
        }
        return shares;
    }

    /** Where a creditor's cash goes. */
    static Account destination(Account creditor) {
        return creditor.party() == null ? creditor.rank().fund() : AccountKind.AWAITING_PAYOUT.of(creditor.owner());
    }
}
