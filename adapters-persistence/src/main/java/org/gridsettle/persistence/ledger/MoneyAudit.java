package org.gridsettle.persistence.ledger;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.function.Consumer;
import org.gridsettle.application.verification.Verification;
import org.gridsettle.persistence.access.Sql;

/** Checks again, of all that is stored, what the triggers checked of each row as it came. Each query names the rows at fault. */
@ApplicationScoped
class MoneyAudit implements Verification.Audit {
    private static final List<String> QUERIES = List.of("""
            select format('run_day (%s, %s, %s): its net is %s, and its lines come to %s', run, trade_date, party, net, lines)
            from run_day, lateral (select coalesce(sum(amount), 0) as lines from unnest(amounts) amount) sums where net <> lines
            """, """
            select format('statement (%s, %s, %s): its net is %s, and its lines come to %s', shown.party, shown.trade_date, version, shown.net, coalesce(day.net, 0))
            from statement shown left join run_part part using (run, trade_date)
                 left join run_day day on (day.run, day.trade_date, day.party) = (part.lines_in, part.trade_date, shown.party)
            where shown.net <> coalesce(day.net, 0)
            """, """
            select format('statement (%s, %s): run %s has lines for it, and it is absent', party, part.trade_date, part.run)
            from run_part part join publication using (run) join run_day day on (day.run, day.trade_date) = (part.lines_in, part.trade_date)
            where not exists (select from statement where (statement.party, statement.trade_date) = (day.party, day.trade_date))
            """, """
            select format('invoice (%s): its total is %s, and its items come to %s', number, total, items + rounding + rounding_share)
            from invoice, lateral (select coalesce(sum(amount), 0) as items from invoice_item where invoice = number) sums
            where total <> items + rounding + rounding_share
            """, """
            select format('invoice (%s): with earlier ones, %s is billed %s, and its statements come to %s', numbers, party, billed, stated)
            from (select batch, party, string_agg(number::text, ' and ' order by number) as numbers from invoice where kind <> 'REFUND' group by 1, 2) own
                 join invoice_batch this on this.id = own.batch,
                 lateral (select coalesce(sum(net), 0) as stated from invoice_batch_statement named join statement using (party, trade_date, version)
                          where named.batch = own.batch and named.party = own.party) statements,
                 lateral (select sum(total - rounding_share - rounding) as billed from invoice join invoice_batch earlier on earlier.id = invoice.batch
                          where invoice.party = own.party and earlier.id <= this.id and kind <> 'REFUND' and earlier.first_day = this.first_day) invoices
            where billed <> stated
            """, """
            select format('ledger_entry (%s): it has %s legs of %s, which come to %s', number, found, legs, total)
            from ledger_entry, lateral (select count(*) as found, coalesce(sum(amount), 0) as total from ledger_leg where entry = number) sums
            where found <> legs or total <> 0
            """, """
            select format('ledger_entry (%s): it books %s for invoice %s, whose total is %s', posting.number, booked_total, invoice.number, total)
            from ledger_entry posting join invoice on invoice.number = posting.invoice,
                 lateral (select coalesce(sum(amount), 0) as booked_total from ledger_leg join ledger_account own on own.id = account
                          where entry = posting.number and own.kind in ('RECEIVABLE', 'PAYABLE')) sums
            where booked_total <> total
            """, """
            select format('ledger_account (%s): it is overdrawn, at %s', code, sum(amount))
            from ledger_account join ledger_leg on account = id group by id
            having (side = 'DEBIT' and sum(amount) < 0) or (side = 'CREDIT' and sum(amount) > 0)
            """, """
            select format('ledger_balance (%s): it is stored as %s, and the legs come to %s', coalesce(code, account::text), coalesce(kept.balance, 0), coalesce(summed.balance, 0))
            from ledger_balance kept full join ledger_balance_from_legs summed using (account) left join ledger_account on id = account
            where kept.balance is distinct from summed.balance
            """, """
            select format('unbilled_balance (%s): it is stored as %s, and the statements and invoices give %s', party, coalesce(kept.amount, 0), coalesce(summed.amount, 0))
            from unbilled_balance kept full join unbilled_balance_from_records summed using (party)
            where coalesce(kept.amount, 0) <> coalesce(summed.amount, 0)
            """, """
            select format('%s (%s) is absent', name, number - 1)
            from (select 'invoice' as name, number, lag(number, 1, 0::bigint) over (order by number) as before from invoice
                  union all select 'ledger_entry', number, lag(number, 1, 0::bigint) over (order by number) from ledger_entry) numbers
            where number <> before + 1
            """);

    private final Sql sql;

    MoneyAudit(Sql sql) {
        this.sql = sql;
    }

    @Override
    public String check(Consumer<String> faults) {
        QUERIES.forEach(query -> sql.each(query, row -> faults.accept(row.getString(1))));
        return "Money: " + sql.highest("number", "invoice") + " invoices against their statements, and the balance of "
                + sql.highest("number", "ledger_entry") + " ledger entries, which the stored balances must match";
    }
}
