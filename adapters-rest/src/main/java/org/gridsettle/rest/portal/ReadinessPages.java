package org.gridsettle.rest.portal;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.estimate.Estimating;
import org.gridsettle.application.estimate.Readiness;
import org.gridsettle.application.input.Register;
import org.gridsettle.application.input.StandingFilter;
import org.gridsettle.application.job.ReportJob;
import org.gridsettle.application.job.ReportJobs;
import org.gridsettle.application.market.StandingRow;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Table;
import org.gridsettle.application.wording.Words;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.estimate.Estimate;
import org.gridsettle.domain.estimate.Finding;
import org.gridsettle.domain.tariff.Tariff;
import org.gridsettle.domain.trading.SeriesKey;
import org.gridsettle.rest.access.Parse;
import org.gridsettle.rest.page.Cell;
import org.gridsettle.rest.page.DayGrid;
import org.gridsettle.rest.page.Entry;
import org.gridsettle.rest.page.Link;
import org.gridsettle.rest.page.Listing;
import org.gridsettle.rest.page.Note;
import org.gridsettle.rest.page.Posted;
import org.gridsettle.rest.page.Screen;
import org.gridsettle.rest.page.Visit;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** What is missing, estimated or unusual in a month, as a map of subjects by day. */
@Path("/readiness")
public class ReadinessPages {
    private static final int MOST_SUBJECTS = 60;

    private final Visit visit;
    private final Readiness readiness;
    private final ReportJobs jobs;
    private final Register register;
    private final Estimating estimating;

    ReadinessPages(Visit visit, Readiness readiness, ReportJobs jobs, Register register, Estimating estimating) {
        this.jobs = jobs;
        this.visit = visit;
        this.readiness = readiness;
        this.register = register;
        this.estimating = estimating;
    }

    @GET
    public Response map() {
        visit.caller().requireStaff();
        YearMonth month = visit.month();
        Screen screen = visit.screen("Readiness")
                .saying(Cell.of(month).text())
                .action("Close board", Link.to("/board").with("month", month))
                .add(Entry.chooser("/readiness").choice("month", "Month", visit.months(), month));
        return new ReportJobPages(visit, jobs)
                .show(
                        screen,
                        ReportJob.Kind.READINESS,
                        month,
                        null,
                        job -> map(screen, jobs.readinessOf(visit.caller(), job)),
                        () -> map(screen, readiness.of(visit.caller(), Days.of(month))));
    }

    private Response map(Screen screen, Readiness.Report report) {
        YearMonth month = report.days().month();
        Map<String, List<Finding>> bySubject =
                report.findings().stream().collect(Collectors.groupingBy(ReadinessPages::subjectOf));
        Map<String, List<StandingRow>> resources = register.list(visit.caller(), Table.RESOURCES, null, null).stream()
                .map(Register.Listed::row)
                .filter(row -> StandingFilter.isDatedWithin(row, Days.of(month)))
                .collect(Collectors.groupingBy(row -> row.get(Column.RESOURCE)));
        List<String> subjects = Stream.concat(bySubject.keySet().stream(), resources.keySet().stream())
                .distinct()
                .sorted(Comparator.<String>comparingInt(subject -> -gravest(bySubject.getOrDefault(subject, List.of())))
                        .thenComparing(Comparator.naturalOrder()))
                .toList();
        Tariff tariff = register.tariffOf(visit.caller(), month);
        List<LocalDate> dates = Days.of(month).dates();
        Map<String, String> gaps = GapChoices.among(report.findings());
        return visit.show(screen.saying(Cell.of(month).text() + ", on input version " + report.inputVersion())
                .add(
                        report.isReady()
                                ? Note.of(Cell.Tone.GOOD, "Nothing here would stop a run.")
                                : Note.of(
                                        Cell.Tone.BAD,
                                        "Some findings would stop a run. Import what is missing, or estimate it below."))
                .add(expectedTables(tariff))
                .add(new DayGrid(
                        "By day"
                                + (subjects.size() > MOST_SUBJECTS
                                        ? ": the " + MOST_SUBJECTS + " worst of " + subjects.size()
                                        : ""),
                        "✕ stops a run; ! is unusual; E is missing or estimated; a dot is complete",
                        true,
                        dates.stream()
                                .map(date -> Integer.toString(date.getDayOfMonth()))
                                .toList(),
                        subjects.stream()
                                .limit(MOST_SUBJECTS)
                                .map(subject -> new DayGrid.Row(
                                        subject,
                                        dates.stream()
                                                .map(date -> square(
                                                        subject,
                                                        date,
                                                        bySubject.getOrDefault(subject, List.of()),
                                                        resources.get(subject)))
                                                .toList()))
                                .toList()))
                .add(findings(report))
                .addIf(visit.is(Caller.Role.CLERK) && !gaps.isEmpty(), () -> estimateForm(gaps)));
    }

    private static Note expectedTables(Tariff tariff) {
        return Note.of(
                Cell.Tone.QUIET,
                "This month is under the " + tariff.name() + " tariff, which reads these results: "
                        + tariff.tables().stream()
                                .sorted()
                                .map(Words::inSentence)
                                .collect(Collectors.joining(", ")) + ".");
    }

    private Entry estimateForm(Map<String, String> gaps) {
        return visit.form("estimate", "Estimate a gap", Link.to("/readiness"))
                .foldedAway()
                .select(GapChoices.FIELD, "Gap", gaps, null)
                .choice("method", "Method", List.of(Estimate.Method.values()), null)
                .field("date", "likeDay", "Like day", null)
                .optional("For that method")
                .field("text", "reason", "Reason", null)
                .button("Estimate", "");
    }

    private Listing<Finding> findings(Readiness.Report report) {
        return Listing.of(
                        "findings",
                        "Findings",
                        report.findings().stream()
                                .sorted(Comparator.comparing(finding -> !finding.stopsRun()))
                                .toList())
                .column("Day", Finding::tradeDate)
                .column("Subject", finding -> Cell.of(subjectOf(finding)).noting(nodalPriceOf(finding)))
                .column(
                        "Kind",
                        finding -> Cell.of(finding.kind()).in(finding.stopsRun() ? Cell.Tone.BAD : Cell.Tone.WAITING))
                .column(
                        "From",
                        finding -> finding.first() == null
                                ? null
                                : SharedTables.clock(finding.first().atZoneSameInstant(visit.zone())))
                .column("Intervals", Finding::count)
                .column("Detail", finding -> KeywordsInText.reworded(finding.detail()))
                .orElse("There are no findings.");
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response estimate(MultipartFormDataInput input) {
        Posted form = visit.posted(input);
        GapChoices.Gap gap = GapChoices.chosenIn(form);
        Estimating.Order order = new Estimating.Order(
                gap.tradeDate(),
                gap.series(),
                form.choice("method", List.of(Estimate.Method.values())),
                Parse.date("likeDay", form.get("likeDay")),
                form.get("reason"));
        return visit.done(
                "The gap is estimated.",
                Link.to(
                        "/imports",
                        estimating
                                .fill(visit.caller(), order, false, form.key())
                                .version()
                                .number()));
    }

    private DayGrid.Square square(
            String subject, LocalDate date, List<Finding> findings, @Nullable List<StandingRow> rows) {
        List<Finding> ofDay = findings.stream()
                .filter(finding -> finding.tradeDate().equals(date))
                .toList();
        if (ofDay.isEmpty()) {
            boolean inForce =
                    rows == null || rows.stream().anyMatch(row -> StandingFilter.isDatedWithin(row, Days.of(date)));
            return new DayGrid.Square(
                    inForce ? Cell.of("·").in(Cell.Tone.GOOD) : Cell.EMPTY,
                    inForce ? "Complete" : "Not in force",
                    List.of());
        }
        int gravest = gravest(ofDay);
        return new DayGrid.Square(
                Cell.of(gravest == 3 ? "✕" : gravest == 2 ? "!" : "E")
                        .in(gravest == 3 ? Cell.Tone.BAD : Cell.Tone.WAITING)
                        .to(new Link(visit.query()
                                        .with("findings.filter", subject + " " + date)
                                        .link()
                                        .href() + "#table-findings")),
                subject + ", " + Cell.of(date).text() + ": "
                        + KeywordsInText.reworded(ofDay.get(0).detail()),
                List.of());
    }

    private static int gravest(List<Finding> findings) {
        return findings.stream()
                .mapToInt(finding -> finding.stopsRun() ? 3 : finding.kind() == Finding.Kind.UNUSUAL_READING ? 2 : 1)
                .max()
                .orElse(0);
    }

    /** A node has several prices, so it says which, as the form below names them. */
    private static String nodalPriceOf(Finding finding) {
        SeriesKey series = finding.series();
        return series != null && series.kind().subject() == SeriesKey.Subject.NODE
                ? Cell.of(series.kind()).text()
                : "";
    }

    private static String subjectOf(Finding finding) {
        SeriesKey series = finding.series();
        return series == null
                ? "The market"
                : series.kind().subject() == SeriesKey.Subject.RESOURCE
                        ? series.subject()
                        : series.subject() + " prices";
    }
}
