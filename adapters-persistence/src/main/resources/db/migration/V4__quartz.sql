-- The tables and columns that Quartz's JDBC job store reads and writes.

create table qrtz_job_details (
    sched_name text, job_name text, job_group text,
    description text,
    job_class_name text not null,
    is_durable boolean not null, is_nonconcurrent boolean not null, is_update_data boolean not null,
    requests_recovery boolean not null,
    job_data bytea,
    primary key (sched_name, job_name, job_group)
);

create table qrtz_triggers (
    sched_name text, trigger_name text, trigger_group text,
    job_name text not null, job_group text not null,
    description text,
    trigger_state text not null, trigger_type text not null,
    start_time bigint not null, end_time bigint, next_fire_time bigint, prev_fire_time bigint,
    priority integer, misfire_instr smallint, calendar_name text,
    job_data bytea,
    primary key (sched_name, trigger_name, trigger_group),
    foreign key (sched_name, job_name, job_group) references qrtz_job_details
);
create index on qrtz_triggers (sched_name, trigger_state, next_fire_time);

create table qrtz_simple_triggers (
    sched_name text, trigger_name text, trigger_group text,
    repeat_count bigint not null, repeat_interval bigint not null, times_triggered bigint not null,
    primary key (sched_name, trigger_name, trigger_group),
    foreign key (sched_name, trigger_name, trigger_group) references qrtz_triggers
);

create table qrtz_cron_triggers (
    sched_name text, trigger_name text, trigger_group text,
    cron_expression text not null, time_zone_id text,
    primary key (sched_name, trigger_name, trigger_group),
    foreign key (sched_name, trigger_name, trigger_group) references qrtz_triggers
);

create table qrtz_simprop_triggers (
    sched_name text, trigger_name text, trigger_group text,
    str_prop_1 text, str_prop_2 text, str_prop_3 text,
    int_prop_1 integer, int_prop_2 integer,
    long_prop_1 bigint, long_prop_2 bigint,
    dec_prop_1 numeric, dec_prop_2 numeric,
    bool_prop_1 boolean, bool_prop_2 boolean,
    primary key (sched_name, trigger_name, trigger_group),
    foreign key (sched_name, trigger_name, trigger_group) references qrtz_triggers
);

create table qrtz_blob_triggers (
    sched_name text, trigger_name text, trigger_group text,
    blob_data bytea,
    primary key (sched_name, trigger_name, trigger_group),
    foreign key (sched_name, trigger_name, trigger_group) references qrtz_triggers
);

create table qrtz_fired_triggers (
    sched_name text, entry_id text,
    trigger_name text not null, trigger_group text not null, job_name text, job_group text,
    instance_name text not null, state text not null,
    fired_time bigint not null, sched_time bigint not null, priority integer not null,
    is_nonconcurrent boolean, requests_recovery boolean,
    primary key (sched_name, entry_id)
);

create table qrtz_calendars (
    sched_name text, calendar_name text, calendar bytea not null,
    primary key (sched_name, calendar_name)
);

create table qrtz_paused_trigger_grps (sched_name text, trigger_group text, primary key (sched_name, trigger_group));

create table qrtz_scheduler_state (
    sched_name text, instance_name text, last_checkin_time bigint not null, checkin_interval bigint not null,
    primary key (sched_name, instance_name)
);

create table qrtz_locks (sched_name text, lock_name text, primary key (sched_name, lock_name));
