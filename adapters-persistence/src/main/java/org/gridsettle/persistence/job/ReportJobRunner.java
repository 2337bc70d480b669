package org.gridsettle.persistence.job;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.gridsettle.application.job.ReportJobWork;
import org.jboss.logging.Logger;
import org.quartz.Job;
import org.quartz.JobExecutionContext;
import org.quartz.JobExecutionException;

/** Does one report job, whose name is "report" and its id. Quartz stores this class's name, so it must not move. */
@ApplicationScoped
public class ReportJobRunner implements Job {
    private static final Logger LOG = Logger.getLogger(ReportJobRunner.class);
    private static final String GROUP = "report";

    private final ReportJobWork work;

    ReportJobRunner(ReportJobWork work) {
        this.work = work;
    }

    static void queue(DurableJobs jobs, List<Long> ids) {
        jobs.add(
                ReportJobRunner.class,
                GROUP,
                ids.stream().map(id -> GROUP + " " + id).toList());
    }

    @Override
    public void execute(JobExecutionContext context) throws JobExecutionException {
        DurableJobs.execute(context, LOG, name -> work.carryOut(Long.parseLong(name.substring(GROUP.length() + 1))));
    }
}
