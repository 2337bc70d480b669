package org.gridsettle.domain.calendar;

import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import java.util.Optional;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;

/**
 * The life of a year's Payments Calendar. It is drafted, posted, and open to comments for two weeks (SABP 2.3.3). Then
 * it is made final, by 31 October of the year before (2.3.4). A revision is a later draft that is made final in its
 * turn (2.3.5). Each draft is an edition, numbered from 1.
 */
public record CalendarHistory(int year, List<Step> steps) {
    public enum Kind {
        DRAFTED,
        POSTED,
        MADE_FINAL
    }

    /** {@code byId} tells people apart, and {@code by} is for reading. */
    public record Step(Kind kind, int edition, LocalDate on, String byId, String by, String reason) {}

    private static final Period FOR_COMMENTS = Period.ofWeeks(2);

    public CalendarHistory {
        steps = List.copyOf(steps);
    }

    public Optional<Step> last(Kind kind) {
        return steps.stream().filter(step -> step.kind() == kind).reduce((earlier, later) -> later);
    }

    public boolean isFinal() {
        return last(Kind.MADE_FINAL).isPresent();
    }

    public LocalDate finalBy() {
        return LocalDate.of(year - 1, 10, 31);
    }

    /** The last day of posting that leaves the two weeks before {@link #finalBy()}. */
    public LocalDate postBy() {
        return finalBy().minus(FOR_COMMENTS).minusDays(1);
    }

    /** Our assumption: the excerpt does not give this date. */
    public LocalDate draftOn() {
        return LocalDate.of(year - 1, 9, 1);
    }

    public Optional<LocalDate> commentsUntil() {
        return last(Kind.POSTED).map(posting -> posting.on().plus(FOR_COMMENTS));
    }

    public int nextEdition() {
        return last(Kind.DRAFTED).map(Step::edition).orElse(0) + 1;
    }

    /** The draft that may be posted now. */
    public Step toPost() {
        Disallowed.unless(
                !isFinal(),
                Obstacle.WRONG_STATUS,
                "The calendar of " + year + " is final. A revision is drafted and made final, with no posting.");
        return newestDraftNot(Kind.POSTED, "posted");
    }

    /** The draft that may be made final today. */
    public Step toMakeFinal(LocalDate today) {
        Step draft = newestDraftNot(Kind.MADE_FINAL, "final");
        LocalDate until = commentsUntil()
                .orElseThrow(() -> new Disallowed(
                        Obstacle.EARLIER_STEP_NEEDED,
                        "The calendar of " + year + " must first be posted for comments."));
        Disallowed.unless(
                today.isAfter(until),
                Obstacle.TOO_EARLY,
                "The calendar of " + year + " is open to comments through " + until + ".");
        return draft;
    }

    public void requireOpenToComments(LocalDate today) {
        LocalDate until = commentsUntil()
                .orElseThrow(() ->
                        new Disallowed(Obstacle.EARLIER_STEP_NEEDED, "No calendar of " + year + " has been posted."));
        Disallowed.unless(
                !today.isAfter(until),
                Obstacle.DEADLINE_PASSED,
                "Comments on the calendar of " + year + " closed on " + until + ".");
    }

    private Step newestDraftNot(Kind done, String word) {
        Step draft = last(Kind.DRAFTED)
                .orElseThrow(() -> new Disallowed(
                        Obstacle.EARLIER_STEP_NEEDED, "The calendar of " + year + " has not been drafted."));
        Disallowed.unless(
                last(done).filter(step -> step.edition() == draft.edition()).isEmpty(),
                Obstacle.ALREADY_DECIDED,
                "Edition " + draft.edition() + " of the calendar of " + year + " is already " + word + ".");
        return draft;
    }
}
