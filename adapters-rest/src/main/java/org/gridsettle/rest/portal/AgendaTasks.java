package org.gridsettle.rest.portal;

import static org.gridsettle.application.wording.Prose.dollars;
import static org.gridsettle.rest.portal.SentenceParts.quoted;
import static org.gridsettle.rest.portal.SentenceParts.said;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gridsettle.application.access.Rejection;
import org.gridsettle.application.calendar.Calendars;
import org.gridsettle.application.dispute.Disputes;
import org.gridsettle.application.order.OrderKind;
import org.gridsettle.application.proceeding.Docket;
import org.gridsettle.application.rerun.RerunRequests;
import org.gridsettle.application.run.Run;
import org.gridsettle.application.run.Runs;
import org.gridsettle.application.schedule.Agenda;
import org.gridsettle.application.wording.Prose;
import org.gridsettle.domain.dispute.Claim;
import org.gridsettle.domain.dispute.Dispute;
import org.gridsettle.domain.dispute.DisputeStatus;
import org.gridsettle.domain.proceeding.Procedure;
import org.gridsettle.rest.page.Link;
import org.gridsettle.rest.page.Visit;

/** The agenda in a clerk's words, with the way to each task's form. */
@Singleton
class AgendaTasks {
    private static final int DAYS_AHEAD = 7;
    private static final int MONTH_LENGTH = "2004-07".length();

    /** A task of the agenda, and whether its next step is a clerk's. */
    record Item(Task task, boolean forClerk) {}

    private final Visit visit;
    private final YearsAgenda agenda;
    private final Runs runs;
    private final Disputes disputes;
    private final RerunRequests reruns;
    private final Docket docket;
    private final Calendars calendars;

    AgendaTasks(
            Visit visit,
            YearsAgenda agenda,
            Runs runs,
            Disputes disputes,
            RerunRequests reruns,
            Docket docket,
            Calendars calendars) {
        this.visit = visit;
        this.agenda = agenda;
        this.runs = runs;
        this.disputes = disputes;
        this.reruns = reruns;
        this.docket = docket;
        this.calendars = calendars;
    }

    /** What is due within a week, and every dispute, however far off its deadline is. */
    List<Item> all() {
        LocalDate horizon = visit.today().plusDays(DAYS_AHEAD);
        Set<List<Object>> runsAskedFor = new HashSet<>();
        Stream<Item> due = agenda.tasks().stream()
                .filter(task ->
                        task.kind() == Agenda.Kind.DISPUTE || !task.due().isAfter(horizon))
                // The agenda has a task for each day on which statements fall due, and one run does them all.
                .filter(task -> !isOfStatements(task)
                        || runsAskedFor.add(Arrays.asList(task.kind(), monthOf(task), task.run())))
                .flatMap(task ->
                        itemOf(task)
                                .map(item -> new Item(item.task().by(task.due(), task.late()), item.forClerk()))
                                .stream());
        Stream<Item> proceedings = docket.list(visit.caller(), null, null, null).stream()
                .flatMap(entry -> ProceedingSteps.taskOf(entry, Procedure.Who.CLERK).stream())
                .map(task -> new Item(task, true));
        return Stream.concat(due, proceedings).toList();
    }

    /** Absent for what only an approver or the Board can do, which has a list of its own. */
    private Optional<Item> itemOf(Agenda.Task task) {
        String next = Prose.readable(task.next());
        return switch (task.kind()) {
            case PRELIMINARY_STATEMENTS, FINAL_STATEMENTS ->
                ofRun(
                        task,
                        (task.kind() == Agenda.Kind.FINAL_STATEMENTS ? "final" : "preliminary") + " statements of "
                                + said(monthOf(task)),
                        Link.to("/board").with("month", monthOf(task)).at("start"));
            case RERUN ->
                ofRun(
                        task,
                        "re-run of "
                                + said(reruns.find(visit.caller(), idOf(task)).month()),
                        Link.to("/reruns", idOf(task)));
            case DISPUTE ->
                Optional.of(of(disputes.find(visit.caller(), idOf(task)).dispute()));
            case CALENDAR_POSTING ->
                clerks(
                        "Post the Payments Calendar for " + task.subject(),
                        "The parties then have two weeks to comment.",
                        "Open",
                        calendarOf(task));
            case FINAL_CALENDAR ->
                calendars
                        .rejection(visit.caller(), Integer.parseInt(task.subject()))
                        .flatMap(rejection -> clerks(
                                "Draft the Payments Calendar for " + task.subject() + " again",
                                sentBack(rejection),
                                "Open",
                                calendarOf(task)));
            case PAYMENT_DATE ->
                clerks(
                        "Collect the payments of " + said(task.due()),
                        next,
                        "Open",
                        Link.to("/payment-dates").with("date", task.subject()));
            case BANK_ENTRY -> clerks("Match a bank entry", next, "Match", Link.to("/receipts", task.subject()));
            case PAYOUT ->
                clerks(
                        "Pay " + task.subject(),
                        next,
                        "Propose",
                        Link.to("/orders").with("kind", OrderKind.PAYOUT).with("party", task.subject()));
            case PRIME_RATES ->
                clerks(
                        "Enter the prime rates",
                        next,
                        "Enter",
                        Link.to("/orders").with("kind", OrderKind.PRIME_RATES));
            case BANK_STATEMENT ->
                clerks(
                        "Import a bank statement",
                        next,
                        "Import",
                        Link.to("/receipts").at("bank"));
            case RECONCILIATION -> clerks("Reconcile the bank account", next, "Reconcile", Link.to("/reconciliation"));
            case ORDER, PROCEEDING -> Optional.empty();
        };
    }

    private Optional<Item> ofRun(Agenda.Task task, String name, Link start) {
        Long id = task.run();
        Run run = id == null ? null : runs.find(visit.caller(), id);
        String what = "Settle the " + name;
        if (run == null) {
            return clerks(
                    what,
                    task.kind() == Agenda.Kind.RERUN
                            ? "The Board has approved it."
                            : "A draft is prepared by itself when it falls due, or you can start one now.",
                    "Start the run",
                    start);
        }
        Link toRun = Link.to("/runs", run.id());
        Rejection rejection = run.rejection();
        return switch (run.status()) {
            case DRAFT -> Optional.empty();
            case QUEUED, RUNNING ->
                Optional.of(new Item(Task.of(what, "Run " + run.id() + " is under way.", "Watch", toRun), false));
            case REFUSED -> clerks(what, "Run " + run.id() + " found faults in the inputs.", "See the faults", toRun);
            default ->
                clerks(
                        what,
                        rejection == null ? "Run " + run.id() + " cannot be published." : sentBack(rejection),
                        "Start again",
                        start);
        };
    }

    private static Item of(Dispute dispute) {
        Claim claim = dispute.claim();
        String name = "dispute " + dispute.id() + " of " + claim.party();
        Link thread = Link.to("/disputes", dispute.id());
        if (dispute.status().isUndecided()) {
            boolean asked = dispute.status() == DisputeStatus.AWAITING_INFORMATION;
            return new Item(
                    Task.of(
                            "Answer " + name,
                            asked
                                    ? "The party has been asked for more."
                                    : "It claims " + dollars(claim.amount()) + " on its statement of "
                                            + said(claim.tradeDate()) + ": "
                                            + quoted(dispute.events().get(0).text()),
                            asked ? "Open" : "Answer",
                            thread),
                    !asked);
        }
        return new Item(
                dispute.awaitsRemedy()
                        ? Task.of(
                                "Put " + name + " right",
                                dollars(dispute.granted())
                                        + " is granted, and no correction or adjustment carries it yet.",
                                "Put right",
                                thread)
                        : Task.of(
                                "Ask for a re-run for " + name,
                                "Its correction came after the final statement.",
                                "Ask the Board",
                                Link.to("/reruns")
                                        .with("month", YearMonth.from(claim.tradeDate()))
                                        .at("ask")),
                true);
    }

    static String sentBack(Rejection rejection) {
        return "Rejected by " + rejection.by().name() + ": " + quoted(rejection.reason());
    }

    private static Optional<Item> clerks(String what, String detail, String button, Link link) {
        return Optional.of(new Item(Task.of(what, detail, button, link), true));
    }

    private static Link calendarOf(Agenda.Task task) {
        return Link.to("/calendar").with("month", task.subject() + "-01").at("keep");
    }

    private static boolean isOfStatements(Agenda.Task task) {
        return task.kind() == Agenda.Kind.PRELIMINARY_STATEMENTS || task.kind() == Agenda.Kind.FINAL_STATEMENTS;
    }

    private static YearMonth monthOf(Agenda.Task task) {
        return YearMonth.parse(task.subject().substring(0, MONTH_LENGTH));
    }

    private static long idOf(Agenda.Task task) {
        return Long.parseLong(task.subject());
    }
}
