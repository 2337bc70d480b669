package org.gridsettle.persistence.schedule;

import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import org.gridsettle.application.bank.BankReconciliations;
import org.gridsettle.application.delivery.EventDispatcher;
import org.gridsettle.application.schedule.Scheduler;
import org.gridsettle.application.schedule.StaffReminders;
import org.gridsettle.persistence.job.ReportJobRepository;
import org.gridsettle.persistence.run.CloseJob;

/** Quartz is clustered, so each round falls to one replica. A round that is missed is made up for by the next. */
@ApplicationScoped
class SchedulerRound {
    private final Scheduler scheduler;

    private final CloseJob.Queue jobs;
    private final ReportJobRepository reports;
    private final BankReconciliations bank;
    private final StaffReminders reminders;
    private final EventDispatcher dispatcher;

    SchedulerRound(
            Scheduler scheduler,
            CloseJob.Queue jobs,
            ReportJobRepository reports,
            BankReconciliations bank,
            StaffReminders reminders,
            EventDispatcher dispatcher) {
        this.reminders = reminders;
        this.dispatcher = dispatcher;
        this.reports = reports;
        this.bank = bank;
        this.jobs = jobs;
        this.scheduler = scheduler;
    }

    @Scheduled(
            identity = "settlement-cycle",
            cron = "${gridsettle.scheduler.cron}",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void run() {
        jobs.resume();
        reports.resume();
        bank.fileEarlierReports();
        dispatcher.removeOldDeliveries();
        try {
            scheduler.catchUp();
        } finally {
            // Whatever the round could not do is all the more for staff to hear of.
            reminders.remind();
        }
    }
}
