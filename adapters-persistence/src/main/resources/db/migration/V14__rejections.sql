-- An approver's refusal of a draft run, a clearing of the rounding account or an edition of a calendar.
create table run_rejection (
    run         bigint primary key references run,
    actor_id    text not null,
    actor_name  text not null,
    rejected_at timestamptz not null,
    reason      text not null check (reason <> '')
);

create table rounding_rejection (
    clearing    bigint primary key references rounding_clearing,
    actor_id    text not null,
    actor_name  text not null,
    rejected_at timestamptz not null,
    reason      text not null check (reason <> '')
);

create table calendar_rejection (
    calendar_year integer not null,
    edition       integer not null,
    actor_id      text not null,
    actor_name    text not null,
    rejected_at   timestamptz not null,
    reason        text not null check (reason <> ''),
    primary key (calendar_year, edition),
    foreign key (calendar_year, edition) references calendar_edition
);

call make_append_only('run_rejection', 'rounding_rejection', 'calendar_rejection');

-- Nothing is both approved and rejected. The argument is a query that finds the opposite decision on the new row's subject.
create function forbid_opposite_decision() returns trigger language plpgsql as $$
declare
    decided boolean;
begin
    execute 'select exists (' || tg_argv[0] || ')' into decided using new;
    if decided then
        raise exception 'it has already been decided the other way' using errcode = 'check_violation';
    end if;
    return new;
end $$;

create trigger decided_once before insert on publication for each row
    execute function forbid_opposite_decision('select from run_rejection where run = ($1).run');
create trigger decided_once before insert on run_rejection for each row
    execute function forbid_opposite_decision('select from publication where run = ($1).run');
create trigger decided_once before insert on rounding_approval for each row
    execute function forbid_opposite_decision('select from rounding_rejection where clearing = ($1).clearing');
create trigger decided_once before insert on rounding_rejection for each row
    execute function forbid_opposite_decision('select from rounding_approval where clearing = ($1).clearing');
create trigger decided_once before insert on calendar_step for each row when (new.kind = 'MADE_FINAL')
    execute function forbid_opposite_decision(
        'select from calendar_rejection where (calendar_year, edition) = (($1).calendar_year, ($1).edition)');
create trigger decided_once before insert on calendar_rejection for each row
    execute function forbid_opposite_decision(
        'select from calendar_step where kind = ''MADE_FINAL'' and (calendar_year, edition) = (($1).calendar_year, ($1).edition)');
