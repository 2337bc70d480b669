package org.gridsettle.persistence.ledger;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gridsettle.application.ledger.Leg;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.Entry;
import org.gridsettle.domain.ledger.EntryKind;
import org.gridsettle.domain.ledger.Journal;
import org.gridsettle.domain.number.Money;
import org.gridsettle.persistence.access.Sql;
import org.jspecify.annotations.Nullable;

/** The entries up to one number. They never change, so its reads agree with each other without a lock. */
record StoredJournal(Sql sql, long length) implements Journal {

    @Override
    public Map<Account, Money> balances() {
        return LedgerRows.balancesWithout(sql, "l.entry > ?", length);
    }

    @Override
    public List<Entry> touching(Account account) {
        return entries(
                "in (select entry from ledger_leg join ledger_account on id = account where code = ?)",
                LedgerRows.code(account));
    }

    @Override
    public Optional<Entry> find(long number) {
        return entries("= ?", number).stream().findAny();
    }

    @Override
    public List<Account> accounts(AccountKind kind, @Nullable String reference) {
        String query = "select " + LedgerRows.ACCOUNT + " from ledger_account a"
                + " where exists (select from ledger_leg where account = a.id and entry <= ?) and kind = ?";
        return reference == null
                ? sql.list(query, LedgerRows::account, length, kind.name())
                : sql.list(query + " and reference = ?", LedgerRows::account, length, kind.name(), reference);
    }

    @Override
    public List<Entry> entries(EntryKind kind) {
        return entries("in (select number from ledger_entry where kind = ?)", kind.name());
    }

    private List<Entry> entries(String numbers, Object value) {
        return sql
                .list(
                        "select " + LedgerRows.LEG + LedgerRows.LEGS + "where e.number <= ? and e.number " + numbers,
                        LedgerRows::leg,
                        length,
                        value)
                .stream()
                .collect(Collectors.groupingBy(Leg::entry, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(Leg::entryOf)
                .toList();
    }
}
