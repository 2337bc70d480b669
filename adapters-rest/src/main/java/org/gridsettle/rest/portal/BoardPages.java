package org.gridsettle.rest.portal;

import static java.util.Objects.requireNonNull;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.overview.CloseBoard;
import org.gridsettle.application.run.Run;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.statement.MonthProgress;
import org.gridsettle.domain.statement.Stage;
import org.gridsettle.domain.statement.Statement;
import org.gridsettle.rest.page.Cell;
import org.gridsettle.rest.page.DayGrid;
import org.gridsettle.rest.page.Entry;
import org.gridsettle.rest.page.Figures;
import org.gridsettle.rest.page.Link;
import org.gridsettle.rest.page.Listing;
import org.gridsettle.rest.page.Note;
import org.gridsettle.rest.page.Visit;

/** The close board: a month as a calendar, and what is to be done next. */
@Path("/board")
public class BoardPages {

    private final Visit visit;
    private final CloseBoard board;
    private final AgendaTasks agenda;

    BoardPages(Visit visit, CloseBoard board, AgendaTasks agenda) {
        this.visit = visit;
        this.board = board;
        this.agenda = agenda;
    }

    @GET
    public Response month() {
        visit.caller().requireStaff();
        YearMonth month = visit.month();
        CloseBoard.Board state = board.of(visit.caller(), month);
        MonthProgress progress = state.progress();
        List<Stage> stages = Stream.of(Stage.PRELIMINARY, Stage.FINAL)
                .filter(stage -> progress.waiting(stage).isPresent())
                .toList();
        String ofMonth = " of " + month.lengthOfMonth();
        return visit.show(visit.screen("Close board")
                .saying(Cell.of(month).text())
                .action("Readiness", Link.to("/readiness").with("month", month))
                .add(Entry.chooser("/board").choice("month", "Month", visit.months(), month))
                .add(next(state, month))
                .add(Figures.asTiles()
                        .add(
                                "Days with data",
                                state.days().values().stream()
                                                .filter(CloseBoard.Day::loaded)
                                                .count()
                                        + ofMonth)
                        .add("Preliminary statements", progress.preliminaryDays() + ofMonth)
                        .add("Final statements", progress.finalDays() + ofMonth)
                        .add(
                                "Undecided disputes",
                                Cell.of(state.days().values().stream()
                                                .mapToLong(CloseBoard.Day::undecidedDisputes)
                                                .sum())
                                        .to(Link.to("/disputes").with("month", month))))
                .add(DayGrid.calendar(
                        "Trading days",
                        "Each day's data, run, statements and disputes",
                        month,
                        date -> square(requireNonNull(state.days().get(date)))))
                .addIf(
                        visit.is(Caller.Role.CLERK) && !stages.isEmpty(),
                        () -> visit.form("start", "Start a run", Link.to("/runs"))
                                .hidden("month", month)
                                .choice("stage", "Stage", stages, null)
                                .field("date", "through", "Through", null)
                                .optional("Empty for all the days that wait")
                                .field("text", "reason", "Reason", null)
                                .optional("Optional")
                                .button("Start the run", ""))
                .add(Listing.of(
                                "agenda",
                                "The clerks' work, in any month",
                                agenda.all().stream()
                                        .map(AgendaTasks.Item::task)
                                        .sorted(Task.ORDER)
                                        .toList())
                        .column(
                                "Due",
                                task -> task.late()
                                        ? Cell.of(task.due()).noting("late").in(Cell.Tone.BAD)
                                        : task.due())
                        .column("What", task -> task.action().saying(task.what()))
                        .column("Details", Task::detail)
                        .orElse("Nothing is due within a week.")));
    }

    private static Note next(CloseBoard.Board state, YearMonth month) {
        Optional<Run> run = state.days().values().stream()
                .flatMap(day -> Stream.ofNullable(day.run()))
                .max(Comparator.comparing(Run::id));
        if (run.isPresent()) {
            Run.Status status = run.get().status();
            return Note.of(
                            status.isUnderWay() || status.hasOutcome() ? Cell.Tone.WAITING : Cell.Tone.BAD,
                            "Next: "
                                    + (status.isUnderWay()
                                            ? "wait for the run to end."
                                            : status.hasOutcome()
                                                    ? "an approver is to publish the draft of "
                                                            + PortalLinks.days(run.get()
                                                                    .order()
                                                                    .days()) + "."
                                                    : "mend what stopped the run, and start it again."))
                    .then(
                            "Open run " + run.get().id(),
                            Link.to("/runs", run.get().id()));
        }
        Optional<Days> waiting = state.progress().waiting(Stage.PRELIMINARY);
        if (waiting.isPresent()) {
            return requireNonNull(state.days().get(waiting.get().first())).loaded()
                    ? Note.of(
                                    Cell.Tone.WAITING,
                                    "Next: check readiness, and start the preliminary run of "
                                            + PortalLinks.days(waiting.get()) + ".")
                            .then("Check readiness", Link.to("/readiness").with("month", month))
                    : Note.of(
                                    Cell.Tone.WAITING,
                                    "Next: import the data of "
                                            + Cell.of(waiting.get().first()).text() + ".")
                            .then("Import", Link.to("/imports"));
        }
        if (state.days().values().stream().anyMatch(day -> day.undecidedDisputes() > 0)) {
            return Note.of(Cell.Tone.WAITING, "Next: answer the disputes.")
                    .then("Open the queue", Link.to("/disputes").with("month", month));
        }
        return state.progress()
                .waiting(Stage.FINAL)
                .map(days -> Note.of(
                        Cell.Tone.WAITING,
                        "Next: the final run of " + PortalLinks.days(days) + ", once the time to dispute is past."))
                .orElse(Note.of(Cell.Tone.GOOD, "This month is final. A correction now needs a re-run."));
    }

    private static DayGrid.Square square(CloseBoard.Day day) {
        List<Cell> lines = new ArrayList<>();
        Statement statement = day.statement();
        Run run = day.run();
        lines.add(
                !day.loaded()
                        ? Cell.of("No data").in(Cell.Tone.QUIET)
                        : day.corrected() ? Cell.of("Data corrected").in(Cell.Tone.WAITING) : Cell.of("Data in"));
        if (statement != null) {
            lines.add(PortalLinks.status(statement.stage())
                    .to(Link.to("/statements")
                            .with("month", YearMonth.from(day.date()))
                            .with("date", day.date())));
        }
        if (run != null) {
            lines.add(PortalLinks.status(run.status())
                    .saying("Run " + run.id() + ": "
                            + Cell.of(run.status()).text().toLowerCase(Locale.ROOT))
                    .to(Link.to("/runs", run.id())));
        }
        if (day.undecidedDisputes() > 0) {
            lines.add(Cell.of(day.undecidedDisputes() + (day.undecidedDisputes() == 1 ? " dispute" : " disputes"))
                    .in(Cell.Tone.BAD)
                    .to(Link.to("/disputes").with("month", YearMonth.from(day.date()))));
        }
        return new DayGrid.Square(Cell.of(day.date().getDayOfMonth()), "", lines);
    }
}
