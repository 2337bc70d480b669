package org.gridsettle.persistence.ledger;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.application.ledger.Leg;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.Cause;
import org.gridsettle.domain.ledger.EntryKind;
import org.gridsettle.domain.ledger.Purpose;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.persistence.access.Sql;

/** How accounts and legs are stored. */
final class LedgerRows {

    static final String ACCOUNT = "a.kind, a.party, a.due, a.purpose, a.reference";
    static final String LEGS =
            " from ledger_entry e join ledger_leg l on l.entry = e.number join ledger_account a on a.id = l.account ";
    static final String LEG = ACCOUNT
            + ", l.amount, e.number, e.booked, e.value_date, e.kind, e.reverses, e.invoice, e.bank_entry, e.payment_order, e.proceeding";

    private LedgerRows() {}

    /** The party comes last, as the one part that is users' text. */
    static String code(Account account) {
        return Stream.of(account.kind(), account.date(), account.purpose(), account.reference(), account.party())
                .map(part -> Objects.toString(part, ""))
                .collect(Collectors.joining("/"));
    }

    static String columnOf(Cause.Source source) {
        return source == Cause.Source.ORDER ? "payment_order" : Keyword.of(source);
    }

    static Account account(ResultSet row) throws SQLException {
        String party = row.getString(2);
        String purpose = row.getString(4);
        return new Account(
                AccountKind.valueOf(row.getString(1)),
                party == null ? null : new PartyId(party),
                row.getObject(3, LocalDate.class),
                purpose == null ? null : Purpose.valueOf(purpose),
                row.getString(5));
    }

    static Leg leg(ResultSet row) throws SQLException {
        Cause.Source source = row.getObject("invoice") != null
                ? Cause.Source.INVOICE
                : row.getObject("bank_entry") != null
                        ? Cause.Source.BANK_ENTRY
                        : row.getObject("proceeding") != null ? Cause.Source.PROCEEDING : Cause.Source.ORDER;
        return new Leg(
                row.getLong("number"),
                row.getObject("booked", LocalDate.class),
                row.getObject("value_date", LocalDate.class),
                EntryKind.valueOf(row.getString(10)),
                new Cause(source, row.getLong(columnOf(source))),
                row.getObject("reverses", Long.class),
                account(row),
                Money.of(row.getBigDecimal("amount")));
    }

    /** The stored balances, with the legs {@code l} that meet a condition taken back out. One query sees both at one moment. */
    static Map<Account, Money> balancesWithout(Sql sql, String condition, Object value) {
        return balances(
                sql,
                "select account, balance as amount from ledger_balance union all select account, -amount from ledger_leg l where "
                        + condition,
                value);
    }

    /** What the legs {@code l} that meet a condition come to. */
    static Map<Account, Money> balancesOf(Sql sql, String condition, Object value) {
        return balances(sql, "select account, amount from ledger_leg l where " + condition, value);
    }

    private static Map<Account, Money> balances(Sql sql, String amounts, Object value) {
        Map<Account, Money> balances = new HashMap<>();
        // The offset keeps the planner to the accounts' key. It would otherwise read all the years' accounts.
        sql.each(
                "select " + ACCOUNT + ", total from (select account, sum(amount) as total from (" + amounts
                        + ") amounts"
                        + " group by account having sum(amount) <> 0) sums, lateral (select * from ledger_account where id = account offset 0) a",
                row -> balances.put(account(row), Money.of(row.getBigDecimal("total"))),
                value);
        return balances;
    }
}
