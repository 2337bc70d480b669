package org.gridsettle.persistence.job;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.persistence.PersistenceException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import org.jboss.logging.Logger;
import org.jboss.logging.MDC;
import org.quartz.Job;
import org.quartz.JobBuilder;
import org.quartz.JobExecutionContext;
import org.quartz.JobExecutionException;
import org.quartz.JobKey;
import org.quartz.Scheduler;
import org.quartz.SchedulerException;
import org.quartz.SimpleScheduleBuilder;
import org.quartz.TriggerBuilder;
import org.quartz.TriggerKey;
import org.quartz.impl.matchers.GroupMatcher;

/** Stores Quartz jobs in the caller's transaction, so that there is never a record without its job. Any replica may take one. */
@ApplicationScoped
public class DurableJobs {
    private static final Logger LOG = Logger.getLogger(DurableJobs.class);
    private static final Duration PAUSE_BEFORE_RETRY = Duration.ofSeconds(1);

    record Added(String group) {}

    private final Scheduler scheduler;
    private final Event<Added> added;

    DurableJobs(Scheduler scheduler, Event<Added> added) {
        this.scheduler = scheduler;
        this.added = added;
    }

    /** Does a job's work, given its name, and has Quartz try it again if it fails. */
    public static void execute(JobExecutionContext context, Logger log, Consumer<String> work)
            throws JobExecutionException {
        String name = context.getJobDetail().getKey().getName();
        MDC.put("jobId", name);
        try {
            work.accept(name);
            log.infof("Job %s is done", name);
        } catch (RuntimeException | OutOfMemoryError failure) {
            log.errorf(failure, "Job %s failed", name);
            throw new JobExecutionException(failure, pause(context.getScheduler()));
        } finally {
            MDC.remove("jobId");
        }
    }

    /** Those of the names that have no job in the group yet. */
    public void add(Class<? extends Job> type, String group, List<String> names) {
        try {
            for (String name : names) {
                JobKey key = new JobKey(name, group);
                if (!scheduler.checkExists(key)) {
                    scheduler.scheduleJob(
                            JobBuilder.newJob(type)
                                    .withIdentity(key)
                                    .requestRecovery()
                                    .build(),
                            TriggerBuilder.newTrigger()
                                    .startNow()
                                    .withSchedule(SimpleScheduleBuilder.simpleSchedule()
                                            .withMisfireHandlingInstructionFireNow())
                                    .build());
                }
            }
        } catch (SchedulerException failed) {
            throw new PersistenceException(failed);
        }
        if (!names.isEmpty()) {
            added.fire(new Added(group));
        }
    }

    public List<String> namesIn(String group) {
        try {
            return scheduler.getJobKeys(GroupMatcher.jobGroupEquals(group)).stream()
                    .map(JobKey::getName)
                    .toList();
        } catch (SchedulerException failed) {
            throw new PersistenceException(failed);
        }
    }

    /** Quartz looked for the jobs before they were committed, and would not look again for a second. */
    void wake(@Observes(during = TransactionPhase.AFTER_SUCCESS) Added jobs) {
        ForkJoinPool.commonPool().execute(() -> {
            try {
                scheduler.resumeTrigger(new TriggerKey("none", jobs.group()));
            } catch (SchedulerException failed) {
                LOG.debug("The jobs wait for Quartz's next look", failed);
            }
        });
    }

    /** Whether to try again here. A replica that is stopping leaves the work to the scheduler's next round. */
    private static boolean pause(Scheduler scheduler) {
        try {
            Thread.sleep(PAUSE_BEFORE_RETRY.toMillis());
            return !scheduler.isInStandbyMode() && !scheduler.isShutdown();
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return false;
        } catch (SchedulerException unknown) {
            return false;
        }
    }
}
