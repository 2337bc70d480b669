-- Inputs are never changed. Each import is a version, and holds only what it changed.

create function forbid_change() returns trigger language plpgsql as $$
begin
    raise exception '% is append-only', tg_table_name using errcode = 'restrict_violation';
end $$;

create procedure make_append_only(variadic tables text[]) language plpgsql as $$
declare
    name text;
begin
    foreach name in array tables loop
        execute format('create trigger append_only before update or delete or truncate on %I
                        for each statement execute function forbid_change()', name);
    end loop;
end $$;

create table input_version (
    number     bigint primary key check (number > 0),
    mode       text not null check (mode in ('IMPORT', 'WITHDRAWAL')),
    actor_id   text not null,
    actor_name text not null,
    imported_at timestamptz not null,
    changes    bigint not null,
    warnings   text[] not null
);

create table input_file (
    version    bigint not null references input_version,
    file_index integer not null,
    name       text not null,
    bytes      bigint not null,
    sha256     text not null check (sha256 ~ '^[0-9a-f]{64}$'),
    primary key (version, file_index)
);

-- The original file, in pieces that are each gzipped.
create table input_file_chunk (
    version     bigint not null,
    file_index  integer not null,
    chunk_index integer not null,
    gzipped     bytea not null,
    primary key (version, file_index, chunk_index),
    foreign key (version, file_index) references input_file
);
alter table input_file_chunk alter gzipped set storage external;

-- A key's rows of standing data: [{"file": ..., "line": ..., "cells": {column: text}}]. None means withdrawn.
create table standing_entry (
    table_name text not null,
    entry_key  text not null,
    version    bigint not null references input_version,
    content    jsonb not null check (jsonb_typeof(content) = 'array'),
    primary key (table_name, entry_key, version)
);

-- The three tables of results hold a subject's whole day as of a version. Empty arrays mean withdrawn. They have no
-- foreign key to the version, whose check for each of a month's rows would cost more than writing the row.

-- An element for each interval or hour, in millionths of a MWh or MW, or in 0.00001 dollars. Null is missing.
create table input_series (
    trade_date date not null,
    kind       text collate "C" not null,
    subject    text collate "C" not null,
    detail     text collate "C" not null,
    version    bigint not null,
    units      bigint[] not null,
    estimated  integer[] not null,
    primary key (trade_date, kind, subject, detail, version)
);

-- An element for each instruction's part in an interval. Intervals count from 0.
create table input_instructions (
    trade_date date not null,
    subject    text collate "C" not null,
    version    bigint not null,
    kinds      text[] not null,
    intervals  integer[] not null,
    millionths bigint[] not null,
    prices     numeric[] not null,
    primary key (trade_date, subject, version)
);

-- An element for each must-offer period's part in an interval.
create table input_must_offer (
    trade_date        date not null,
    subject           text collate "C" not null,
    version           bigint not null,
    intervals         integer[] not null,
    minutes           integer[] not null,
    causes            text[] not null,
    constrained_zones text[] not null,
    min_load_mws      numeric[] not null,
    heat_rates        numeric[] not null,
    gas_prices        numeric[] not null,
    avoided_costs     numeric[] not null,
    real_times        boolean[] not null,
    primary key (trade_date, subject, version)
);

-- The days whose results a version changed.
create table input_day (
    trade_date date not null,
    version    bigint not null references input_version deferrable initially deferred,
    primary key (trade_date, version)
);

create table idempotency_key (
    actor_id text not null,
    key      text not null,
    request  text not null,
    created  bigint not null,
    primary key (actor_id, key)
);

call make_append_only('input_version', 'input_file', 'input_file_chunk', 'standing_entry', 'input_series',
                      'input_instructions', 'input_must_offer', 'input_day', 'idempotency_key');
