-- The money of :years years, up to last week, for the parties P1 to P100. Each has two statements for every day, and two
-- invoices of $100 every 15 days, which it pays by wire a week later. The last ones are still open. The bank sends a
-- statement every day. The rows are made up, and no run stands behind them, so the triggers are off while they go in.
set session_replication_role = replica;

create temporary table days as
    select current_date - 2 - 365 * :years + day as date, day from generate_series(1, 365 * :years) day;
create temporary table bills as
    select row_number() over (order by day, party, kind) as number, day / 15 as batch, date as issued, date + 7 as due,
           'P' || party as party, kind, day + 22 <= 365 * :years as paid
    from days, generate_series(1, 100) party, unnest(array['GMC', 'MARKET']) kind
    where day % 15 = 0 and day + 7 <= 365 * :years;

insert into statement (party, trade_date, version, stage, run, party_name, issuer, issue_date, dispute_by, net)
    select 'P' || party, date, version, (array['PRELIMINARY', 'FINAL'])[version], 1, 'Example', 'Example', date, date, 10 + version
    from days, generate_series(1, 100) party, generate_series(1, 2) version order by date, version;
insert into invoice_batch (id, first_day, stage, issue_date, payment_date, issuer, time_zone, bank, routing_number, account)
    select distinct batch, date_trunc('month', issued)::date, 'RERUN', issued, due, 'Example', 'America/Los_Angeles',
           'Example Bank', '999999992', '12' from bills;
insert into invoice (number, batch, party, party_name, kind, total) select number, batch, party, 'Example', kind, 100 from bills;
insert into invoice_item (invoice, position, party, charge, location, amount, estimated)
    select number, 0, party, 'NEUTRALITY', '', 100, false from bills;

insert into bank_file (id, name, bytes, sha256, format, accounts, actor_id, actor_name, imported_at, posted, repeated, unmatched, pending, remarks)
    select day, date || '.xml', 1, repeat('0', 64), 'camt.053', '{12}', 'clerk', 'clerk', date, 0, 0, 0, 0, '{}' from days;
insert into bank_entry (id, bank_file, line, account, channel, amount, batch_amount, booked, value_date, nature, bank_references,
                        payers_reference, counterparty, counterparty_account, remittance, remark)
    select number, day, number, '12', 'CAMT', 100, 100, due, due, 'ORDINARY', array['W' || number], '', party, '', number, ''
    from bills join days on date = due where paid;
insert into bank_report (bank_file, position, account, channel, kind, first_day, last_day, earliest, latest, message, statement, page,
                         last_page, opening, closing, opens_period, closes_day, undetailed)
    select day, 0, '12', 'CAMT', 'STATEMENT', date, date, date, date, day, day, 0, true,
           sum(received) over (order by day) - received, sum(received) over (order by day), true, true, 0
    from days, lateral (select coalesce(sum(amount), 0) as received from bank_entry where bank_file = day) wires;
insert into bank_report_line (bank_file, report, position, line, amount, batch_amount, booked, value_date, nature, reference_kinds,
                              reference_values, payers_reference, counterparty, counterparty_account, narrative, payers_remittance,
                              details_message, bank_entries)
    select bank_file, 0, id, line, amount, amount, booked, booked, nature, '{ACCOUNT_SERVICER}', bank_references, '', counterparty, '',
           remittance, '', '', array[id] from bank_entry;

-- Account 1 is the cash and 2 the market's. Each bill has a receivable and, once it is paid, an account in suspense.
insert into ledger_account (id, code, kind, side, party, due, purpose, reference)
    select id, concat(kind, '/', due, '/', purpose, '/', reference, '/', party), kind, side, party, due, purpose, reference
    from (values (1, 'CASH', 'EITHER', null, null::date, null, ''), (2, 'MARKET', 'EITHER', null, null, null, '')
          union all select 2 * number + 1, 'RECEIVABLE', 'DEBIT', party, due, kind, to_char(number, 'FM00000000') from bills
          union all select 2 * number + 2, 'SUSPENSE', 'CREDIT', null, null, null, number::text from bills where paid)
         as accounts (id, kind, side, party, due, purpose, reference);
create temporary table postings as
    select row_number() over (order by booked, bill, step) as number, *
    from (select number as bill, 1 as step, issued as booked, 'INVOICE' as kind, 2 * number + 1 as debited, 2 as credited from bills
          union all select number, 2, due, 'BANK_ENTRY', 1, 2 * number + 2 from bills where paid
          union all select number, 3, due, 'MATCH', 2 * number + 2, 2 * number + 1 from bills where paid) steps;
insert into ledger_entry (number, booked, value_date, kind, legs, invoice, bank_entry)
    select number, booked, booked, kind, 2, case when step = 1 then bill end, case when step > 1 then bill end from postings order by 1;
insert into ledger_leg (entry, position, account, amount)
    select number, 1, debited, 100 from postings union all select number, 2, credited, -100 from postings order by 1, 2;

set session_replication_role = origin;
select setval(pg_get_serial_sequence('ledger_account', 'id'), max(id)) from ledger_account;
call rebuild_balances();
analyze;
