package org.gridsettle.rest.portal;

import jakarta.ws.rs.core.Response;
import java.time.YearMonth;
import java.util.Objects;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.job.ReportJob;
import org.gridsettle.application.job.ReportJobs;
import org.gridsettle.rest.access.Parse;
import org.gridsettle.rest.page.Cell;
import org.gridsettle.rest.page.Note;
import org.gridsettle.rest.page.Progress;
import org.gridsettle.rest.page.Query;
import org.gridsettle.rest.page.Screen;
import org.gridsettle.rest.page.Visit;
import org.jspecify.annotations.Nullable;

/** Lets a page whose report is slow have it worked out as a job, and show the job's progress meanwhile. */
final class ReportJobPages {
    private static final String JOB = "job";

    private final Visit visit;
    private final ReportJobs jobs;

    ReportJobPages(Visit visit, ReportJobs jobs) {
        this.visit = visit;
        this.jobs = jobs;
    }

    /**
     * Shows the screen with a job's progress or faults, until the job is done.
     *
     * @param ofJob the page of a job that is done, by its id
     * @param atOnce the page with no job: for an auditor, who orders none, and for a download that cannot wait
     */
    Response show(
            Screen screen,
            ReportJob.Kind kind,
            YearMonth month,
            @Nullable Long proceeding,
            LongFunction<Response> ofJob,
            Supplier<Response> atOnce) {
        ReportJob job = jobFor(kind, month, proceeding);
        if (job == null) {
            return atOnce.get();
        }
        if (job.status() == ReportJob.Status.DONE) {
            return ofJob.apply(job.id());
        }
        return visit.get("download") != null || visit.get("file") != null ? atOnce.get() : unfinished(screen, job);
    }

    /** The job that the address names, or else the one for the newest inputs. */
    private @Nullable ReportJob jobFor(ReportJob.Kind kind, YearMonth month, @Nullable Long proceeding) {
        Integer named = Parse.number(JOB, visit.get(JOB));
        if (named == null) {
            return ReportJobs.mayOrder(visit.caller())
                    ? jobs.order(visit.caller(), kind, month, proceeding, null)
                    : null;
        }
        ReportJob job = jobs.find(visit.caller(), named);
        ReportJob.Order order = job.order();
        if (order.kind() != kind || !order.month().equals(month) || !Objects.equals(order.proceeding(), proceeding)) {
            throw Declined.notFound("report job " + named + " for this page");
        }
        return job;
    }

    private Response unfinished(Screen screen, ReportJob job) {
        Query page = visit.query().with("month", job.order().month().toString());
        if (job.status() == ReportJob.Status.FAILED) {
            return visit.show(screen.add(Note.of(Cell.Tone.BAD, "The report could not be worked out.")
                    .listing(job.faults())
                    .then("Try again", page.with(JOB, null).link())));
        }
        String text = job.status() == ReportJob.Status.QUEUED
                ? "Waiting for a worker."
                : "Worked through " + job.daysDone() + " of " + job.days() + " days.";
        return visit.show(screen.add(new Progress(
                text + " This page keeps itself up to date.",
                job.daysDone(),
                job.days(),
                page.with(JOB, Long.toString(job.id())).link().href())));
    }
}
