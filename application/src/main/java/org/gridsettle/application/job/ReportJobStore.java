package org.gridsettle.application.job;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.gridsettle.domain.report.Report;

/** Report jobs, and the reports of those that are done. */
public interface ReportJobStore {
    /** Stores a job and queues it, in one transaction. Returns its id. */
    long add(ReportJob.Order order, Instant now);

    Optional<ReportJob> find(long id);

    /** The newest job with that order that has not failed. */
    Optional<ReportJob> findSound(ReportJob.Order order);

    long countUnderWay();

    /** Marks a job as running. Returns how often it has now been begun, or 0 if it has ended. */
    int begin(long id);

    /** The count never goes down, though a job may be begun again. */
    void advance(long id, int daysDone);

    /** Does nothing to a job that has ended, since any job may be done twice. */
    void finish(long id, Report report, Instant now);

    /** Does nothing to a job that has ended. */
    void fail(long id, List<String> faults, Instant now);

    /** Empty unless the job is done. */
    Optional<Report> reportOf(long id);

    /** With their reports. */
    void removeEndedBefore(Instant limit);
}
