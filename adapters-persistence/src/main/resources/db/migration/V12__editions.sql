-- A run records the rules that it used. The defaults are for older runs, and for an older replica during an upgrade.
alter table run
    add tariff  text not null default 'zonal',
    add edition integer not null default 1 check (edition > 0),
    add charges_not_between_parties text[] not null
        default '{GMC_CONTROL_AREA, GMC_CONGESTION, GMC_ANCILLARY_ENERGY, GMC_CORRECTION, FERC_FEE, PENALTY}';

-- The run says which of its charges go to the ISO's own accounts, so a new charge needs no migration.
create or replace function require_balance() returns trigger language plpgsql as $$
begin
    if exists (select from (select unnest(charges) as charge, unnest(amounts) as amount from run_day where run = new.id) line
               where charge <> all (new.charges_not_between_parties)
               having sum(amount) <> 0) then
        raise exception 'run % does not balance', new.id using errcode = 'check_violation';
    end if;
    return new;
end $$;
