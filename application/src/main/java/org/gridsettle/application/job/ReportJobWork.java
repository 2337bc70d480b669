package org.gridsettle.application.job;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.gridsettle.application.access.Actor;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.estimate.Readiness;
import org.gridsettle.application.rate.WhatIf;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Refusal;
import org.gridsettle.domain.report.Report;

/** Carries out a queued report job, on whichever replica takes it. A job that is cut short starts again from its first day. */
public record ReportJobWork(ReportJobStore store, Readiness readiness, WhatIf whatIf, Clock clock) {
    /** A job that fails, or takes its replica down, this often is not handed on for ever. */
    private static final int MOST_ATTEMPTS = 5;

    /** Whoever ordered the job was checked then. */
    private static final Caller READER = new Caller(Actor.SCHEDULER, Set.of(Caller.Role.AUDITOR), Set.of());

    /** Inputs that cannot be settled fail the job. Any other failure is thrown on, to be tried again. */
    public void carryOut(long id) {
        int attempt = store.begin(id);
        if (attempt > MOST_ATTEMPTS) {
            fail(id, List.of("It was begun " + MOST_ATTEMPTS + " times, and never ended. The service's log says why."));
        } else if (attempt > 0) {
            try {
                store.finish(id, workOut(store.find(id).orElseThrow()), clock.instant());
            } catch (Refusal refusal) {
                fail(
                        id,
                        Stream.concat(
                                        Stream.of("Refused: " + refusal.headline() + "."),
                                        refusal.faults().stream().map(Fault::message))
                                .toList());
            } catch (Disallowed disallowed) {
                fail(id, List.of(disallowed.reason()));
            }
        }
    }

    private Report workOut(ReportJob job) {
        ReportJob.Order order = job.order();
        AtomicInteger days = new AtomicInteger();
        Runnable dayDone = () -> store.advance(job.id(), days.incrementAndGet());
        return switch (order.kind()) {
            case READINESS ->
                FindingSheet.write(readiness
                        .of(READER, Days.of(order.month()), order.inputVersion(), dayDone)
                        .findings());
            case WHAT_IF ->
                whatIf.of(READER, requireNonNull(order.proceeding()), order.month(), order.inputVersion(), dayDone);
        };
    }

    private void fail(long id, List<String> faults) {
        store.fail(id, faults, clock.instant());
    }
}
