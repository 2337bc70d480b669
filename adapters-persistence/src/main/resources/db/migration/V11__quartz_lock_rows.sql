-- Quartz adds these rows when it first needs them. If two replicas start together on a new database, both try, and
-- one fails to start.
insert into qrtz_locks (sched_name, lock_name)
values ('QuarkusQuartzScheduler', 'STATE_ACCESS'), ('QuarkusQuartzScheduler', 'TRIGGER_ACCESS')
on conflict do nothing;
