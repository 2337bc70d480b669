-- Sums that would otherwise be worked out from all the years. Triggers keep them in the transaction that adds the rows, so
-- they are right whichever release adds those, and nothing else may write them.

-- In the order in which a publication takes them, so that this cannot deadlock with an older replica.
lock table statement, invoice, ledger_leg in share row exclusive mode;

-- Debits less credits, of each account where that is not zero.
create table ledger_balance (
    account bigint primary key,
    balance numeric(19, 2) not null
);

-- What a party's newest statements show, less what its invoices have billed of that.
create table unbilled_balance (
    party  text collate "C" primary key,
    amount numeric(19, 2) not null
);

-- The same two, from the records themselves.
create view ledger_balance_from_legs as
    select account, sum(amount) as balance from ledger_leg group by account having sum(amount) <> 0;

create view unbilled_balance_from_records as
    select party, sum(amount) as amount
    from ((select distinct on (party, trade_date) party, net as amount from statement order by party, trade_date, version desc)
          union all select party, rounding + rounding_share - total from invoice where kind <> 'REFUND') as amounts
    group by party;

-- Each adds to the row that it has locked, so no concurrent change is lost, and takes its locks in order.
create function keep_ledger_balances() returns trigger language plpgsql as $$
begin
    insert into ledger_balance select account, sum(amount) from added group by account order by account
        on conflict (account) do update set balance = ledger_balance.balance + excluded.balance;
    delete from ledger_balance where balance = 0 and account in (select account from added);
    return null;
end $$;

create function bill_unbilled_balances() returns trigger language plpgsql as $$
begin
    insert into unbilled_balance
        select party, sum(rounding + rounding_share - total) from added where kind <> 'REFUND' group by party order by party
        on conflict (party) do update set amount = unbilled_balance.amount + excluded.amount;
    return null;
end $$;

create function state_unbilled_balances() returns trigger language plpgsql as $$
begin
    -- The locks come first, so that the next command sees any version that another transaction was adding.
    insert into unbilled_balance select distinct party, 0 from added order by party
        on conflict (party) do update set amount = unbilled_balance.amount;
    update unbilled_balance kept set amount = amount + change
    from (select party, sum(newest.net - coalesce(replaced.net, 0)) as change
          from (select party, trade_date, array_agg(version) as versions from added group by party, trade_date) day,
               lateral (select net from statement shown where (shown.party, shown.trade_date) = (day.party, day.trade_date)
                        order by version desc limit 1) newest
               left join lateral (select net from statement shown
                                  where (shown.party, shown.trade_date) = (day.party, day.trade_date) and version <> all (versions)
                                  order by version desc limit 1) replaced on true
          group by party) changes
    where changes.party = kept.party;
    return null;
end $$;

create trigger keeps_balances after insert on ledger_leg referencing new table as added
    for each statement execute function keep_ledger_balances();
create trigger keeps_balances after insert on invoice referencing new table as added
    for each statement execute function bill_unbilled_balances();
create trigger keeps_balances after insert on statement referencing new table as added
    for each statement execute function state_unbilled_balances();

create function forbid_direct_change() returns trigger language plpgsql as $$
begin
    if pg_trigger_depth() = 1 then
        raise exception '% is kept by the database, and cannot be written', tg_table_name using errcode = 'check_violation';
    end if;
    return null;
end $$;

create trigger kept_by_triggers before insert or update or delete or truncate on ledger_balance
    for each statement execute function forbid_direct_change();
create trigger kept_by_triggers before insert or update or delete or truncate on unbilled_balance
    for each statement execute function forbid_direct_change();

-- Only the schema's owner can call this, since only it can turn a trigger off.
create procedure rebuild_balances() language plpgsql as $$
begin
    lock table statement, invoice, ledger_leg in share mode;
    alter table ledger_balance disable trigger kept_by_triggers;
    alter table unbilled_balance disable trigger kept_by_triggers;
    delete from ledger_balance;
    delete from unbilled_balance;
    insert into ledger_balance select * from ledger_balance_from_legs;
    insert into unbilled_balance select * from unbilled_balance_from_records;
    alter table ledger_balance enable trigger kept_by_triggers;
    alter table unbilled_balance enable trigger kept_by_triggers;
end $$;

call rebuild_balances();

-- The balance after an entry is today's, less what later entries added.
create or replace function forbid_overdraft() returns trigger language plpgsql as $$
declare
    target ledger_account := (select a from ledger_account a where id = new.account);
    own    integer := case target.side when 'DEBIT' then 1 when 'CREDIT' then -1 else 0 end;
begin
    if own * new.amount < 0 then
        if own * ((select coalesce(sum(balance), 0) from ledger_balance where account = new.account)
                  - (select coalesce(sum(amount), 0) from ledger_leg where account = new.account and entry > new.entry)) < 0 then
            raise exception 'entry % overdraws %', new.entry, target.code using errcode = 'check_violation';
        end if;
    end if;
    return null;
end $$;

-- A readiness report or a what-if that is worked out as a job. It can always be worked out again, so it is no record, and
-- is removed after a while.
create table report_job (
    id                bigint generated by default as identity primary key,
    kind              text not null,
    first_day         date not null check (extract(day from first_day) = 1),
    proceeding        bigint references proceeding check ((proceeding is not null) = (kind = 'WHAT_IF')),
    steps             integer not null,
    input_version     bigint not null,
    product_version   text not null,
    status            text not null default 'QUEUED',
    attempts          integer not null default 0,
    days_done         integer not null default 0,
    ordered_at        timestamptz not null,
    ended_at          timestamptz check ((ended_at is not null) = (status in ('DONE', 'FAILED'))),
    faults            text[] not null default '{}',
    issuer            text not null default '',
    title             text not null default '',
    particular_names  text[] not null default '{}',
    particular_values text[] not null default '{}' check (cardinality(particular_values) = cardinality(particular_names)),
    notes             text[] not null default '{}'
);

create table report_job_sheet (
    job      bigint not null references report_job on delete cascade,
    position integer not null,
    name     text not null,
    title    text not null,
    columns  text[] not null,
    cells    text[] not null check (cardinality(cells) % cardinality(columns) = 0),
    primary key (job, position)
);

create trigger fixed_until_removed before update on report_job for each row when (old.ended_at is not null)
    execute function forbid_change();
create trigger fixed_until_removed before update on report_job_sheet for each statement execute function forbid_change();
