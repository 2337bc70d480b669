-- What each bank file said of each of the ISO's accounts. The service fills these for earlier files, from their content.

create table bank_report (
    bank_file    bigint not null references bank_file,
    position     integer not null,
    account      text not null,
    channel      text not null,
    kind         text not null,
    first_day    date not null,
    last_day     date not null check (last_day >= first_day),
    -- A notification may list entries of other days than its own.
    earliest     date not null,
    latest       date not null,
    created      timestamp,
    message      text not null,
    statement    text not null,
    page         integer not null check (page >= 0),
    last_page    boolean not null,
    opening      numeric(19, 2),
    closing      numeric(19, 2),
    opens_period boolean not null check (not opens_period or opening is not null),
    closes_day   boolean not null check (not closes_day or closing is not null),
    undetailed   numeric(19, 2) not null,
    primary key (bank_file, position)
);
create index on bank_report (latest);

-- Each transaction as a report lists it, with the bank entries that stand for it in the ledger.
create table bank_report_line (
    bank_file            bigint not null,
    report               integer not null,
    position             integer not null,
    line                 bigint not null,
    amount               numeric(19, 2) not null check (amount <> 0),
    batch_amount         numeric(19, 2) not null,
    booked               date not null,
    value_date           date not null,
    nature               text not null,
    reference_kinds      text[] not null,
    reference_values     text[] not null check (cardinality(reference_values) = cardinality(reference_kinds)),
    payers_reference     text not null,
    counterparty         text not null,
    counterparty_account text not null,
    narrative            text not null,
    payers_remittance    text not null,
    details_message      text not null,
    bank_entries         bigint[] not null,
    primary key (bank_file, report, position),
    foreign key (bank_file, report) references bank_report
);

call make_append_only('bank_report', 'bank_report_line');
