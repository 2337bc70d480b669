package org.gridsettle.application.job;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gridsettle.domain.report.Report;
import org.jspecify.annotations.Nullable;

final class MemoryReportJobs implements ReportJobStore {
    private final Map<Long, ReportJob> jobs = new HashMap<>();
    private final Map<Long, Integer> attempts = new HashMap<>();
    private final Map<Long, Report> reports = new HashMap<>();
    private long lastId;

    @Override
    public long add(ReportJob.Order order, Instant now) {
        lastId++;
        jobs.put(lastId, new ReportJob(lastId, order, ReportJob.Status.QUEUED, 0, now, null, List.of()));
        return lastId;
    }

    @Override
    public Optional<ReportJob> find(long id) {
        return Optional.ofNullable(jobs.get(id));
    }

    @Override
    public Optional<ReportJob> findSound(ReportJob.Order order) {
        return jobs.values().stream()
                .filter(job -> job.order().equals(order) && job.status() != ReportJob.Status.FAILED)
                .findAny();
    }

    @Override
    public long countUnderWay() {
        return jobs.values().stream().filter(job -> job.status().isUnderWay()).count();
    }

    @Override
    public int begin(long id) {
        return change(id, ReportJob.Status.RUNNING, 0, null, List.of()) ? attempts.merge(id, 1, Integer::sum) : 0;
    }

    @Override
    public void advance(long id, int daysDone) {
        change(id, ReportJob.Status.RUNNING, daysDone, null, List.of());
    }

    @Override
    public void finish(long id, Report report, Instant now) {
        if (change(id, ReportJob.Status.DONE, 0, now, List.of())) {
            reports.put(id, report);
        }
    }

    @Override
    public void fail(long id, List<String> faults, Instant now) {
        change(id, ReportJob.Status.FAILED, 0, now, faults);
    }

    @Override
    public Optional<Report> reportOf(long id) {
        return Optional.ofNullable(reports.get(id));
    }

    @Override
    public void removeEndedBefore(Instant limit) {
        jobs.values().removeIf(job -> job.endedAt() != null && job.endedAt().isBefore(limit));
    }

    private boolean change(long id, ReportJob.Status status, int days, @Nullable Instant ended, List<String> faults) {
        ReportJob job = jobs.get(id);
        if (job.status().isUnderWay()) {
            jobs.put(
                    id,
                    new ReportJob(
                            id, job.order(), status, Math.max(days, job.daysDone()), job.orderedAt(), ended, faults));
        }
        return job.status().isUnderWay();
    }
}
