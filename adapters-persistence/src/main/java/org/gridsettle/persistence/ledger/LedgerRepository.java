package org.gridsettle.persistence.ledger;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.ledger.LedgerStore;
import org.gridsettle.application.ledger.Leg;
import org.gridsettle.application.ledger.LegFilter;
import org.gridsettle.domain.invoice.Invoice;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.Cause;
import org.gridsettle.domain.ledger.Entry;
import org.gridsettle.domain.ledger.EntryKind;
import org.gridsettle.domain.ledger.InvoiceAccounts;
import org.gridsettle.domain.ledger.Journal;
import org.gridsettle.domain.number.Money;
import org.gridsettle.persistence.access.Sql;
import org.gridsettle.persistence.access.SqlConditions;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
@Transactional
class LedgerRepository implements LedgerStore {

    private final Sql sql;

    LedgerRepository(Sql sql) {
        this.sql = sql;
    }

    @Override
    public Journal journal() {
        return new StoredJournal(sql, sql.highest("number", "ledger_entry"));
    }

    @Override
    public void add(List<Entry> entries) {
        List<Leg> legs = Leg.of(entries);
        sql.batch(
                "insert into ledger_account (code, kind, side, party, due, purpose, reference) values (?, ?, ?, ?, ?, ?, ?) on conflict do nothing",
                legs.stream().map(Leg::account).distinct().toList(),
                account -> new Object[] {
                    LedgerRows.code(account),
                    account.kind().name(),
                    account.kind().side().name(),
                    Objects.toString(account.party(), null),
                    account.date(),
                    Objects.toString(account.purpose(), null),
                    account.reference()
                });
        sql.batch(
                "insert into ledger_entry (number, booked, value_date, kind, legs, reverses, invoice, bank_entry, payment_order, proceeding) values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                entries,
                entry -> new Object[] {
                    entry.number(),
                    entry.booked(),
                    entry.valueDate(),
                    entry.kind().name(),
                    entry.legs().size(),
                    entry.reverses(),
                    idOf(entry, Cause.Source.INVOICE),
                    idOf(entry, Cause.Source.BANK_ENTRY),
                    idOf(entry, Cause.Source.ORDER),
                    idOf(entry, Cause.Source.PROCEEDING)
                });
        Map<Long, Integer> positions = new HashMap<>();
        // As one command, so that each account's stored balance changes once.
        sql.update(
                """
        insert into ledger_leg (entry, position, amount, account)
        select entry, position, amount, (select id from ledger_account where code = leg.code collate "C")
        from unnest(?, ?, ?, ?) as leg (entry, position, amount, code)
        """,
                Sql.column(legs, Leg::entry, Long[]::new),
                Sql.column(legs, leg -> positions.merge(leg.entry(), 1, Integer::sum), Integer[]::new),
                Sql.column(legs, leg -> leg.debit().dollars(), BigDecimal[]::new),
                Sql.column(legs, leg -> LedgerRows.code(leg.account()), String[]::new));
    }

    @Override
    public long lastInvoice() {
        return sql.highest("invoice", "ledger_entry");
    }

    /** From whichever end of the ledger is nearer. */
    @Override
    public Map<Account, Money> balancesOn(LocalDate day) {
        boolean isEarly = sql.list(
                        "select 2 * number < (select max(number) from ledger_entry) from ledger_entry where booked > ? order by booked limit 1",
                        row -> row.getBoolean(1),
                        day)
                .contains(true);
        return isEarly
                ? LedgerRows.balancesOf(sql, "l.entry in (select number from ledger_entry where booked <= ?)", day)
                : LedgerRows.balancesWithout(
                        sql, "l.entry = any (array(select number from ledger_entry where booked > ?))", day);
    }

    @Override
    public Page<Leg> legs(LegFilter filter, Paging paging) {
        SqlConditions where = new SqlConditions()
                .and("e.booked >= ?", filter.from())
                .and("e.booked <= ?", filter.to())
                .and("a.party = ?", Objects.toString(filter.party(), null))
                .and("a.kind = ?", Objects.toString(filter.account(), null))
                .and("e.kind = ?", Objects.toString(filter.kind(), null));
        if (filter.cause() != null) {
            where.and(
                    "e." + LedgerRows.columnOf(filter.cause().source()) + " = ?",
                    filter.cause().id());
        }
        String rows = LedgerRows.LEGS + where;
        Object[] values = where.values();
        return new Page<>(
                sql.list(
                        "select " + LedgerRows.LEG + rows + " order by l.entry, l.position offset " + paging.offset()
                                + " limit " + paging.limit(),
                        LedgerRows::leg,
                        values),
                sql.list("select count(*)" + rows, row -> row.getLong(1), values)
                        .get(0));
    }

    /** Every list of invoices asks for this, so it takes one query, and no transaction. */
    @Override
    @Transactional(Transactional.TxType.SUPPORTS)
    public InvoiceAccounts accountsOf(List<Invoice> invoices) {
        Map<Account, Money> balances = new HashMap<>();
        List<InvoiceAccounts.Posting> postings = new ArrayList<>();
        // The offsets keep the planner to the keys, however many years the ledger holds.
        sql.each(
                "select " + LedgerRows.ACCOUNT + """
            , coalesce(b.balance, 0) as balance, p.number, p.entry_kind, p.reverses, p.amount
            from unnest(?::text[]) as wanted (code)
            cross join lateral (select * from ledger_account where code = wanted.code collate "C" offset 0) a
            left join lateral (select balance from ledger_balance where account = a.id offset 0) b on true
            left join lateral (select e.number, e.kind as entry_kind, e.reverses, l.amount
                               from ledger_leg l, lateral (select * from ledger_entry where number = l.entry offset 0) e
                               where l.account = a.id and e.kind <> 'INVOICE' offset 0) p on true
            where a.kind <> 'AWAITING_PAYOUT' or b.balance is not null
            """,
                row -> {
                    Account account = LedgerRows.account(row);
                    balances.put(account, Money.of(row.getBigDecimal("balance")));
                    String kind = row.getString("entry_kind");
                    if (kind != null) {
                        postings.add(new InvoiceAccounts.Posting(
                                row.getLong("number"),
                                EntryKind.valueOf(kind),
                                row.getObject("reverses", Long.class),
                                account,
                                Money.of(row.getBigDecimal("amount"))));
                    }
                },
                (Object) Sql.column(InvoiceAccounts.of(invoices), LedgerRows::code, String[]::new));
        return new InvoiceAccounts(balances, postings);
    }

    private static @Nullable Long idOf(Entry entry, Cause.Source source) {
        return entry.cause().source() == source ? Long.valueOf(entry.cause().id()) : null;
    }
}
