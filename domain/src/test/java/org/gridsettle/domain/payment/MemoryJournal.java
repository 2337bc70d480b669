package org.gridsettle.domain.payment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.Entry;
import org.gridsettle.domain.ledger.EntryKind;
import org.gridsettle.domain.ledger.Journal;
import org.gridsettle.domain.number.Money;
import org.jspecify.annotations.Nullable;

/** A journal that is kept in memory, with the balances worked out again from the legs. */
public final class MemoryJournal implements Journal {

    final List<Entry> entries = new ArrayList<>();

    private final Map<Account, Money> balances = new HashMap<>();
    private final Map<Account, List<Entry>> histories = new HashMap<>();
    private final Map<String, List<Account>> byReference = new HashMap<>();
    private final Map<EntryKind, List<Entry>> byKind = new HashMap<>();

    public void add(Entry entry) {
        assertThat(entry.number()).isEqualTo(entries.size() + 1);
        entries.add(entry);
        byKind.computeIfAbsent(entry.kind(), unused -> new ArrayList<>()).add(entry);
        entry.legs().forEach((account, debit) -> {
            if (!histories.containsKey(account)) {
                byReference
                        .computeIfAbsent(account.reference(), unused -> new ArrayList<>())
                        .add(account);
            }
            histories.computeIfAbsent(account, unused -> new ArrayList<>()).add(entry);
            int sign = balances.merge(account, debit, Money::plus).signum();
            balances.remove(account, Money.ZERO);
            if (sign != 0 && account.kind().side() != AccountKind.Side.EITHER) {
                assertThat(sign > 0 ? AccountKind.Side.DEBIT : AccountKind.Side.CREDIT)
                        .as("%s after %s", account, entry)
                        .isEqualTo(account.kind().side());
            }
        });
    }

    /** Debits less credits. */
    Money sum(Predicate<Account> wanted) {
        return Money.sum(balances.keySet().stream().filter(wanted).toList(), balances::get);
    }

    Money sum(AccountKind... kinds) {
        List<AccountKind> wanted = List.of(kinds);
        return sum(account -> wanted.contains(account.kind()));
    }

    @Override
    public long length() {
        return entries.size();
    }

    @Override
    public Map<Account, Money> balances() {
        return balances;
    }

    @Override
    public List<Entry> touching(Account account) {
        return histories.getOrDefault(account, List.of());
    }

    @Override
    public List<Entry> entries(EntryKind kind) {
        return byKind.getOrDefault(kind, List.of());
    }

    @Override
    public Optional<Entry> find(long number) {
        return Optional.of(entries.get((int) number - 1));
    }

    @Override
    public List<Account> accounts(AccountKind kind, @Nullable String reference) {
        return (reference == null ? histories.keySet() : byReference.getOrDefault(reference, List.of()))
                .stream().filter(account -> account.kind() == kind).toList();
    }
}
