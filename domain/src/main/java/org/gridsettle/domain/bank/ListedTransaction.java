package org.gridsettle.domain.bank;

import java.util.Collection;
import java.util.List;
import org.gridsettle.domain.number.Money;

/**
 * One transaction as one report lists it.
 *
 * @param entries the bank entries that stand for it in the ledger: one as a rule, several for a lump sum whose parts came
 *     first, and none if it was never posted
 */
public record ListedTransaction(Transaction transaction, List<Long> entries) {
    public ListedTransaction {
        entries = List.copyOf(entries);
    }

    static Money total(Collection<ListedTransaction> listings) {
        return Money.sum(listings, listing -> listing.transaction().money());
    }
}
