package org.gridsettle.persistence.run;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridsettle.application.run.Closing;
import org.gridsettle.persistence.access.Sql;
import org.gridsettle.persistence.job.DurableJobs;
import org.jboss.logging.Logger;
import org.quartz.Job;
import org.quartz.JobExecutionContext;
import org.quartz.JobExecutionException;

/**
 * Does one job of a run, on whichever replica takes it. Its name is the run's id, and then any day that it is for.
 * Quartz stores this class's name, so it must not move.
 */
@ApplicationScoped
public class CloseJob implements Job {
    private static final Logger LOG = Logger.getLogger(CloseJob.class);
    private static final String GROUP = "close";

    private final Closing closing;

    CloseJob(Closing closing) {
        this.closing = closing;
    }

    @Override
    public void execute(JobExecutionContext context) throws JobExecutionException {
        boolean retry = context.isRecovering() || context.getRefireCount() > 0;
        DurableJobs.execute(context, LOG, name -> {
            String[] parts = name.split(" ", -1);
            if (parts.length == 1) {
                closing.carryOut(Long.parseLong(parts[0]), retry);
            } else {
                closing.settleDay(Long.parseLong(parts[0]), LocalDate.parse(parts[1]), retry);
            }
        });
    }

    /** The jobs of runs. */
    @ApplicationScoped
    public static class Queue {
        private final DurableJobs jobs;
        private final Sql sql;

        Queue(DurableJobs jobs, Sql sql) {
            this.jobs = jobs;
            this.sql = sql;
        }

        /** Starts again each run that is under way and has no job left. */
        @Transactional
        public void resume() {
            List<Long> underWay = sql.list(
                    "select id from run where ended_at is null for no key update skip locked", row -> row.getLong(1));
            Set<String> busy = underWay.isEmpty()
                    ? Set.of()
                    : jobs.namesIn(GROUP).stream()
                            .map(name -> name.split(" ", -1)[0])
                            .collect(Collectors.toSet());
            add(underWay.stream()
                    .map(String::valueOf)
                    .filter(run -> !busy.contains(run))
                    .toList());
        }

        void add(List<String> names) {
            jobs.add(CloseJob.class, GROUP, names);
        }
    }
}
