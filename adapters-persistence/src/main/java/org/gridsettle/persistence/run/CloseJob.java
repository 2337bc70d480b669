package org.gridsettle.persistence.run;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.PersistenceException;
import java.time.Duration;
import org.gridsettle.application.run.Closing;
import org.jboss.logging.Logger;
import org.quartz.Job;
import org.quartz.JobBuilder;
import org.quartz.JobExecutionContext;
import org.quartz.JobExecutionException;
import org.quartz.Scheduler;
import org.quartz.SchedulerException;
import org.quartz.SimpleScheduleBuilder;
import org.quartz.TriggerBuilder;

/** Carries out one run, on whichever replica takes it. Quartz stores this class's name, so it must not move. */
@ApplicationScoped
public class CloseJob implements Job {
    private static final Logger LOG = Logger.getLogger(CloseJob.class);
    private static final Duration PAUSE_BEFORE_RETRY = Duration.ofSeconds(2);

    private final Closing closing;

    CloseJob(Closing closing) {
        this.closing = closing;
    }

    @Override
    public void execute(JobExecutionContext context) throws JobExecutionException {
        long run = Long.parseLong(context.getJobDetail().getKey().getName());
        try {
            closing.carryOut(run);
        } catch (RuntimeException | OutOfMemoryError failure) {
            LOG.errorf(failure, "Run %d failed", run);
            // If the database was down, the failure is not recorded, and the run would stay under way for ever.
            throw new JobExecutionException(failure, pause());
        }
    }

    private static boolean pause() {
        try {
            Thread.sleep(PAUSE_BEFORE_RETRY.toMillis());
            return true;
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** Stores a job in the caller's transaction, so that there is never a run without its job. */
    @ApplicationScoped
    static class Queue {
        private final Scheduler scheduler;

        Queue(Scheduler scheduler) {
            this.scheduler = scheduler;
        }

        void add(long run) {
            try {
                scheduler.scheduleJob(
                        JobBuilder.newJob(CloseJob.class)
                                .withIdentity(Long.toString(run), "close")
                                .requestRecovery()
                                .build(),
                        TriggerBuilder.newTrigger()
                                .startNow()
                                .withSchedule(
                                        SimpleScheduleBuilder.simpleSchedule().withMisfireHandlingInstructionFireNow())
                                .build());
            } catch (SchedulerException failed) {
                throw new PersistenceException(failed);
            }
        }
    }
}
