package org.gridsettle.application.schedule;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Parties;
import org.gridsettle.application.calendar.Calendars;
import org.gridsettle.application.dispute.Disputes;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.application.rerun.RerunRequest;
import org.gridsettle.application.rerun.RerunStore;
import org.gridsettle.application.run.Run;
import org.gridsettle.application.run.RunDays;
import org.gridsettle.application.run.RunStore;
import org.gridsettle.application.statement.StatementStore;
import org.gridsettle.domain.calendar.CalendarHistory;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.calendar.Deadline;
import org.gridsettle.domain.calendar.Issue;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.calendar.Milestone;
import org.gridsettle.domain.calendar.Timetable;
import org.gridsettle.domain.dispute.Claim;
import org.gridsettle.domain.dispute.Dispute;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.Settings;
import org.gridsettle.domain.reconciliation.AccountReconciliation;
import org.gridsettle.domain.statement.MonthProgress;
import org.gridsettle.domain.statement.Stage;
import org.gridsettle.domain.statement.Statement;
import org.jspecify.annotations.Nullable;

/** Works out what is due from what is published, so there is no list to fall behind or to be worked twice. */
public final class Agenda {
    private static final int DAYS_AHEAD = 7;

    public enum Kind {
        PRELIMINARY_STATEMENTS,
        FINAL_STATEMENTS,
        DISPUTE,
        RERUN,
        CALENDAR_POSTING,
        FINAL_CALENDAR,
        PAYMENT_DATE,
        ORDER,
        BANK_ENTRY,
        PAYOUT,
        PRIME_RATES,
        PROCEEDING,
        BANK_STATEMENT,
        RECONCILIATION
    }

    /** Tasks from beyond the settlement cycle. */
    public interface Source {
        Stream<Task> tasks(MarketTime time, LocalDate today);
    }

    /**
     * Something to be done.
     *
     * @param subject the trading days, a Payment Date, the calendar's year, the party to be paid, a bank account, or the id of a record
     * @param run the newest run that has tried these days
     * @param waitsFor the role that is to act, which is the participant's if staff can only wait
     */
    public record Task(
            Kind kind,
            String subject,
            LocalDate due,
            boolean late,
            @Nullable Long run,
            String next,
            Caller.Role waitsFor) {

        /** A clerk's task. */
        public Task(Kind kind, String subject, LocalDate due, boolean late, @Nullable Long run, String next) {
            this(kind, subject, due, late, run, next, Caller.Role.CLERK);
        }
    }

    /** Days of one month whose statements of one stage fall due on one date. */
    record Batch(Stage stage, Days days, LocalDate due) {}

    private final Inputs inputs;
    private final Calendars calendars;
    private final RunStore runs;
    private final RunDays days;
    private final StatementStore statements;
    private final Disputes disputes;
    private final RerunStore reruns;
    private final List<Source> others;

    public Agenda(
            Inputs inputs,
            Calendars calendars,
            RunStore runs,
            RunDays days,
            StatementStore statements,
            Disputes disputes,
            RerunStore reruns,
            List<Source> others) {
        this.inputs = inputs;
        this.calendars = calendars;
        this.runs = runs;
        this.days = days;
        this.statements = statements;
        this.disputes = disputes;
        this.reruns = reruns;
        this.others = others;
    }

    /** The same agenda, for a reader that has just reconciled the bank's accounts, which is slow. */
    public Agenda reusing(List<AccountReconciliation> accounts) {
        List<Source> sources = others.stream()
                .map(source -> source instanceof BankTasks ? new BankTasks(() -> accounts) : source)
                .toList();
        return new Agenda(inputs, calendars, runs, days, statements, disputes, reruns, sources);
    }

    /** What is due by a day, which is a week from now unless given. The most overdue comes first. */
    public List<Task> until(Caller caller, @Nullable LocalDate given) {
        caller.requireStaff();
        Settings settings = inputs.outline().settings();
        LocalDate today = inputs.today(settings);
        LocalDate until = given == null ? today.plusDays(DAYS_AHEAD) : given;
        long latestInputs = inputs.versions().latest();
        Map<List<Object>, Optional<Run>> newest = new HashMap<>();
        Stream<Task> ofStatements = batches(settings, until).stream()
                .map(batch -> task(
                        batch,
                        newest.computeIfAbsent(
                                List.of(batch.days().month(), batch.stage()),
                                unused -> runs.newest(batch.days().month(), batch.stage())),
                        latestInputs,
                        today));
        return Stream.of(
                        ofStatements,
                        disputes.unfinished().stream().map(dispute -> task(dispute, settings, today)),
                        ofReruns(today),
                        ofCalendar(today),
                        others.stream().flatMap(source -> source.tasks(settings.time(), today)))
                .flatMap(Function.identity())
                .filter(task -> !task.due().isAfter(until))
                .sorted(Comparator.comparing(Task::due).thenComparing(Task::kind))
                .toList();
    }

    /** For each month that the ISO has loaded, in order within a month and stage. */
    List<Batch> batches(Settings settings, LocalDate until) {
        Map<Integer, Timetable> years = new HashMap<>();
        List<Batch> batches = new ArrayList<>();
        for (YearMonth month : inputs.results().months()) {
            MonthProgress progress = days.progress(month);
            for (Stage stage : List.of(Stage.PRELIMINARY, Stage.FINAL)) {
                progress.waiting(stage).ifPresent(waiting -> {
                    Function<LocalDate, LocalDate> due = dueDates(
                            stage,
                            month,
                            years.computeIfAbsent(month.getYear(), year -> calendars.binding(settings, year)));
                    waiting.dates().stream()
                            .collect(Collectors.groupingBy(due, TreeMap::new, Collectors.toList()))
                            .headMap(until, true)
                            .forEach((date, ofDate) -> batches.add(
                                    new Batch(stage, new Days(ofDate.get(0), ofDate.get(ofDate.size() - 1)), date)));
                });
            }
        }
        return batches;
    }

    private Function<LocalDate, LocalDate> dueDates(Stage stage, YearMonth month, Timetable calendar) {
        if (stage == Stage.PRELIMINARY) {
            return date -> calendar.date(Milestone.PRELIMINARY_STATEMENT.of(date));
        }
        Map<LocalDate, Issue> issued = statements.preliminaryDates(month);
        return date -> issued.containsKey(date)
                ? calendar.finalDue(date, issued.get(date))
                : calendar.date(Milestone.FINAL_STATEMENT.of(date));
    }

    private static Task task(Batch batch, Optional<Run> newest, long latestInputs, LocalDate today) {
        Optional<Run> run =
                newest.filter(found -> found.order().days().include(batch.days().last()));
        String next = run.map(found -> switch (found.status()) {
                    case QUEUED, RUNNING -> "Wait for the run to end.";
                    case DRAFT ->
                        found.order().inputVersion() < latestInputs
                                ? "The draft is older than the newest inputs. Start the run again, or publish it as it is."
                                : "An approver is to publish the draft"
                                        + (batch.days().endMonth() ? ", which also issues the month's invoices." : ".");
                    case REFUSED -> "Mend the inputs: the run lists their faults.";
                    default -> "Start the run again.";
                })
                .orElse("A draft will be prepared when it falls due, or a clerk can start one.");
        return new Task(
                batch.stage() == Stage.FINAL ? Kind.FINAL_STATEMENTS : Kind.PRELIMINARY_STATEMENTS,
                batch.days().toString(),
                batch.due(),
                batch.due().isBefore(today),
                run.map(Run::id).orElse(null),
                next,
                run.filter(found -> found.status() == Run.Status.DRAFT).isPresent()
                        ? Caller.Role.APPROVER
                        : Caller.Role.CLERK);
    }

    /** The ISO should answer before the final statement (SABP 4.4.5). After that, we assume within the final's own window. */
    private Task task(Dispute dispute, Settings settings, LocalDate today) {
        Claim claim = dispute.claim();
        Statement disputed = disputes.statementOf(claim);
        LocalDate due = disputed.stage() == Stage.PRELIMINARY
                ? calendars
                        .binding(settings, claim.tradeDate().getYear())
                        .finalDue(claim.tradeDate(), new Issue(disputed.issueDate(), disputed.disputeBy()))
                : settings.calendar().due(Deadline.FINAL_DISPUTE, disputed.disputeBy());
        String next = dispute.status().isUndecided()
                ? "Answer "
                : dispute.awaitsRemedy()
                        ? "Put right what was granted to "
                        : "Propose a re-run to carry the corrected data to ";
        return new Task(
                Kind.DISPUTE,
                Long.toString(dispute.id()),
                due,
                due.isBefore(today),
                null,
                next + claim.party() + ": the dispute is " + Keyword.of(dispute.status()) + ".");
    }

    /** The excerpt sets no time for a re-run, so one is due and never late. */
    private Stream<Task> ofReruns(LocalDate today) {
        return Page.all(paging -> reruns.list(Parties.oneOrAll(null), null, RerunRequest.Status.APPROVED, paging))
                .map(request -> {
                    Optional<Run> run = runs.newest(request.month(), Stage.RERUN)
                            .filter(found -> Objects.equals(found.order().rerunRequest(), request.id()));
                    return new Task(
                            Kind.RERUN,
                            Long.toString(request.id()),
                            today,
                            false,
                            run.map(Run::id).orElse(null),
                            run.filter(found -> found.status() == Run.Status.DRAFT)
                                            .isPresent()
                                    ? "An approver is to publish the re-run of " + request.month() + "."
                                    : "Re-run " + request.month() + ", as the Board has approved.");
                });
    }

    private Stream<Task> ofCalendar(LocalDate today) {
        CalendarHistory next = calendars.history(today.getYear() + 1);
        String year = Integer.toString(next.year());
        Task posting = new Task(
                Kind.CALENDAR_POSTING,
                year,
                next.postBy(),
                next.postBy().isBefore(today),
                null,
                "A clerk is to post the draft for comments.");
        Task finalising = new Task(
                Kind.FINAL_CALENDAR,
                year,
                next.finalBy(),
                next.finalBy().isBefore(today),
                null,
                "An approver is to make it final, once comments have closed.",
                Caller.Role.APPROVER);
        return next.isFinal()
                ? Stream.of()
                : next.commentsUntil().isPresent() ? Stream.of(finalising) : Stream.of(posting, finalising);
    }
}
