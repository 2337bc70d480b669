package org.gridsettle.domain.ledger;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import org.gridsettle.domain.number.Money;
import org.jspecify.annotations.Nullable;

/** The entries that are already stored, as of one moment. */
public interface Journal {

    /** The number of the last entry, or 0. */
    long length();

    /** Debits less credits, of each account where that is not zero. */
    Map<Account, Money> balances();

    /** Oldest first. */
    List<Entry> touching(Account account);

    Optional<Entry> find(long number);

    /** Every account of a kind that has been used, or only those with a reference. */
    List<Account> accounts(AccountKind kind, @Nullable String reference);

    /** Oldest first. This reads the whole journal, so a store should answer it itself. */
    default List<Entry> entries(EntryKind kind) {
        return LongStream.rangeClosed(1, length())
                .mapToObj(this::find)
                .flatMap(Optional::stream)
                .filter(entry -> entry.kind() == kind)
                .toList();
    }
}
