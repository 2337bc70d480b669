package org.gridsettle.domain.ledger;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gridsettle.domain.number.Money;

/**
 * Traces the cash that awaits payout to a party, which the ledger keeps as one sum, back to the entries that put it there.
 * The oldest cash leaves first, and a payout that is reversed or returned brings back the very cash that it took.
 */
final class UnsentCash {
    private final NavigableMap<Long, Money> waiting = new TreeMap<>();
    private final Map<Long, Map<Long, Money>> takenBy = new HashMap<>();

    private UnsentCash() {}

    /** What is still there of each entry's cash. The history is the account's whole, oldest first. */
    static Map<Long, Money> byEntry(List<InvoiceAccounts.Posting> history) {
        UnsentCash cash = new UnsentCash();
        history.forEach(posting -> {
            if (posting.debit().isPositive()) {
                cash.take(posting);
            } else {
                cash.add(posting);
            }
        });
        return cash.waiting;
    }

    private void add(InvoiceAccounts.Posting credit) {
        Map<Long, Money> returned = credit.reverses() == null ? null : takenBy.get(credit.reverses());
        (returned == null ? Map.of(credit.entry(), credit.debit().negate()) : returned)
                .forEach((entry, amount) -> waiting.merge(entry, amount, Money::plus));
    }

    private void take(InvoiceAccounts.Posting debit) {
        Map<Long, Money> taken = new HashMap<>();
        Money wanted = debit.debit();
        // A reversed refund takes back its own cash, and not an invoice's.
        for (Long entry : Stream.concat(Stream.ofNullable(debit.reverses()), waiting.keySet().stream())
                .distinct()
                .toList()) {
            Money part = wanted.min(waiting.getOrDefault(entry, Money.ZERO));
            taken.put(entry, part);
            waiting.merge(entry, part.negate(), Money::plus);
            waiting.remove(entry, Money.ZERO);
            wanted = wanted.minus(part);
        }
        taken.values().removeIf(Money::isZero);
        takenBy.put(debit.entry(), taken);
    }
}
