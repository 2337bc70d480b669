package org.gridsettle.application.schedule;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gridsettle.application.access.Actor;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.access.Transactions;
import org.gridsettle.application.event.EventLog;
import org.gridsettle.application.event.EventType;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.application.rounding.Clearing;
import org.gridsettle.application.rounding.Rounding;
import org.gridsettle.application.run.Run;
import org.gridsettle.application.run.RunStore;
import org.gridsettle.domain.market.Keyword;

/**
 * Tells each role, once, of the work that has come to wait for it. Like the {@link Scheduler} it looks at how things
 * stand, so a round that is missed loses nothing. Disputes and requests for a re-run are told as they are made.
 */
public final class StaffReminders {

    private static final Caller READER = new Caller(Actor.SCHEDULER, Set.of(Caller.Role.AUDITOR), Set.of());

    /** A draft that is older than this many runs is told only when the agenda has it. */
    private static final Paging NEWEST_RUNS = new Paging(0, 100);

    private final Agenda agenda;
    private final RunStore runs;
    private final Rounding rounding;
    private final Inputs inputs;
    private final EventLog events;
    private final Transactions transactions;

    public StaffReminders(
            Agenda agenda,
            RunStore runs,
            Rounding rounding,
            Inputs inputs,
            EventLog events,
            Transactions transactions) {
        this.agenda = agenda;
        this.runs = runs;
        this.rounding = rounding;
        this.inputs = inputs;
        this.events = events;
        this.transactions = transactions;
    }

    public void remind() {
        if (inputs.versions().latest() == 0) {
            return;
        }
        LocalDate today = inputs.today();
        List<Run> drafts = runs.list(null, null, NEWEST_RUNS).items().stream()
                .filter(run -> run.status() == Run.Status.DRAFT)
                .toList();
        List<Agenda.Task> tasks = agenda.until(READER, today);
        List<Clearing> clearings = rounding.waiting(READER);
        // One transaction makes one mail for each role.
        transactions.atomically(() -> {
            drafts.forEach(this::ofRun);
            clearings.forEach(this::ofClearing);
            tasks.stream()
                    .filter(task -> task.waitsFor() != Caller.Role.PARTICIPANT)
                    .forEach(task -> ofTask(task, today));
        });
    }

    private void ofRun(Run run) {
        String name = "Run " + run.id() + " (" + Keyword.of(run.order().stage()) + ", "
                + run.order().days() + ")";
        String id = Long.toString(run.id());
        if (run.status() == Run.Status.DRAFT) {
            events.tellStaff(
                    Caller.Role.APPROVER,
                    EventType.RUN_WAITING,
                    id,
                    id,
                    name + " is a draft that waits for an approver.");
        } else if (run.status() == Run.Status.REFUSED || run.status() == Run.Status.FAILED) {
            events.tellStaff(
                    Caller.Role.CLERK,
                    EventType.RUN_WAITING,
                    id,
                    id,
                    name + " has stopped. Mend the cause, and start it again.");
        } else if (run.rejection() != null) {
            events.tellStaff(
                    Caller.Role.CLERK,
                    EventType.RUN_WAITING,
                    id,
                    id,
                    name + " has been rejected. Its page gives the approver's reason.");
        }
    }

    private void ofClearing(Clearing clearing) {
        String id = Long.toString(clearing.id());
        events.tellStaff(
                Caller.Role.APPROVER,
                EventType.CLEARING_WAITING,
                id,
                id,
                "The clearing of the rounding of " + clearing.proposal().from() + " to "
                        + clearing.proposal().to() + " waits for an approver.");
    }

    private void ofTask(Agenda.Task task, LocalDate today) {
        switch (task.kind()) {
            case PRELIMINARY_STATEMENTS, FINAL_STATEMENTS ->
                Optional.ofNullable(task.run()).flatMap(runs::find).ifPresent(this::ofRun);
            case DISPUTE ->
                tell(
                        task,
                        EventType.DISPUTE_WAITING,
                        task.due(),
                        "Dispute " + task.subject() + " is due by " + task.due() + ". " + task.next());
            case RERUN ->
                Optional.ofNullable(task.run())
                        .flatMap(runs::find)
                        .ifPresentOrElse(this::ofRun, () -> tell(task, EventType.RERUN_WAITING, "", task.next()));
            case ORDER ->
                tell(
                        task,
                        EventType.ORDER_WAITING,
                        "",
                        "Order " + task.subject() + ": " + task.next().replace('_', ' '));
            case PROCEEDING ->
                tell(
                        task,
                        EventType.PROCEEDING_WAITING,
                        task.next(),
                        task.next().replace('_', ' '));
            case CALENDAR_POSTING, FINAL_CALENDAR ->
                tell(task, EventType.TASK_DUE, "", "The calendar of " + task.subject() + ": " + task.next());
            case PAYMENT_DATE ->
                tell(task, EventType.TASK_DUE, "", "The Payment Date " + task.subject() + ": " + task.next());
            case BANK_ENTRY -> tell(task, EventType.TASK_DUE, "", task.next());
            case PAYOUT ->
                tell(
                        task,
                        EventType.TASK_DUE,
                        YearMonth.from(today) + task.next(),
                        task.subject() + ": " + task.next());
            case PRIME_RATES -> tell(task, EventType.TASK_DUE, task.next(), task.next());
            // The agenda's own words for these two name the ISO's account. A statement has some days to come.
            case BANK_STATEMENT -> {
                if (task.late()) {
                    tell(
                            task,
                            EventType.TASK_DUE,
                            task.due(),
                            "A bank statement is missing. The agenda names the account and the day.");
                }
            }
            case RECONCILIATION ->
                tell(task, EventType.TASK_DUE, task.due(), "The bank reconciliation has open items.");
        }
    }

    /** {@code phase} tells the task from an earlier one about the same subject. */
    private void tell(Agenda.Task task, EventType type, Object phase, String text) {
        events.tellStaff(
                task.waitsFor(),
                type,
                task.kind() + " " + task.subject() + " " + phase,
                type == EventType.TASK_DUE ? "" : task.subject(),
                text);
    }
}
