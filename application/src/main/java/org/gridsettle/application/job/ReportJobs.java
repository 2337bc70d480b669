package org.gridsettle.application.job;

import java.time.Clock;
import java.time.Duration;
import java.time.YearMonth;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Idempotency;
import org.gridsettle.application.estimate.Readiness;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.application.rate.WhatIf;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;
import org.gridsettle.domain.report.Report;
import org.jspecify.annotations.Nullable;

/** Orders report jobs, and shows them and their reports to staff. A report that has already been ordered is not worked out again. */
public final class ReportJobs {
    public static final int MOST_UNDER_WAY = 10;
    public static final Duration KEPT_FOR = Duration.ofDays(7);

    private static final String LOCK = "report jobs";

    private final ReportJobStore store;
    private final WhatIf whatIf;
    private final Inputs inputs;
    private final Idempotency idempotency;
    private final Clock clock;
    private final String productVersion;

    public ReportJobs(
            ReportJobStore store,
            WhatIf whatIf,
            Inputs inputs,
            Idempotency idempotency,
            Clock clock,
            String productVersion) {
        this.store = store;
        this.whatIf = whatIf;
        this.inputs = inputs;
        this.idempotency = idempotency;
        this.clock = clock;
        this.productVersion = productVersion;
    }

    /** An auditor stores nothing, not even a job. */
    public static boolean mayOrder(Caller caller) {
        return caller.roles().contains(Caller.Role.CLERK) || caller.roles().contains(Caller.Role.APPROVER);
    }

    /** On the newest inputs. A what-if needs a proceeding, and a readiness report takes none. */
    public ReportJob order(
            Caller caller, ReportJob.Kind kind, YearMonth month, @Nullable Long proceeding, @Nullable String key) {
        caller.require(Caller.Role.CLERK, Caller.Role.APPROVER);
        if ((kind == ReportJob.Kind.WHAT_IF) == (proceeding == null)) {
            throw Declined.malformed("Give the proceeding to try with a what_if, and with nothing else.");
        }
        String request = "report job " + kind + " " + month + " " + proceeding;
        return find(caller, idempotency.once(caller, key, request, LOCK, () -> {
            int steps = proceeding == null
                    ? 0
                    : whatIf.triable(caller, proceeding, month).steps().size();
            ReportJob.Order order = new ReportJob.Order(
                    kind, month, proceeding, steps, inputs.versions().latest(), productVersion);
            store.removeEndedBefore(clock.instant().minus(KEPT_FOR));
            return store.findSound(order).map(ReportJob::id).orElseGet(() -> add(order));
        }));
    }

    public ReportJob find(Caller caller, long id) {
        caller.requireStaff();
        return store.find(id).orElseThrow(() -> Declined.notFound("report job " + id));
    }

    public Readiness.Report readinessOf(Caller caller, long id) {
        ReportJob job = find(caller, id);
        return new Readiness.Report(
                job.order().inputVersion(),
                Days.of(job.order().month()),
                FindingSheet.read(reportOf(job, ReportJob.Kind.READINESS)));
    }

    public Report whatIfOf(Caller caller, long id) {
        return reportOf(find(caller, id), ReportJob.Kind.WHAT_IF);
    }

    private long add(ReportJob.Order order) {
        Disallowed.unless(
                store.countUnderWay() < MOST_UNDER_WAY,
                Obstacle.LIMIT_REACHED,
                MOST_UNDER_WAY + " report jobs are under way, which is the limit. Try again when one has ended.");
        return store.add(order, clock.instant());
    }

    private Report reportOf(ReportJob job, ReportJob.Kind kind) {
        String name = "report job " + job.id();
        if (job.order().kind() != kind) {
            throw Declined.notFound(Keyword.of(kind) + " report of " + name);
        }
        Disallowed.unless(!job.status().isUnderWay(), Obstacle.UNDER_WAY, "The " + name + " has not ended yet.");
        Disallowed.unless(
                job.status() == ReportJob.Status.DONE,
                Obstacle.WRONG_STATUS,
                "The " + name + " failed, and its faults say why.");
        return store.reportOf(job.id()).orElseThrow(() -> Declined.notFound(name));
    }
}
