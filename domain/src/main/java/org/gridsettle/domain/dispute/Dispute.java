package org.gridsettle.domain.dispute;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridsettle.domain.market.Adjustment;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Obstacle;
import org.gridsettle.domain.refusal.Refusal;

/**
 * A party files a dispute. The ISO may ask for more and try to reach it, and then accepts it, accepts part, or rejects
 * it. The party may withdraw, or take what was refused on to dispute resolution. Whatever is granted is put right by
 * one route only: corrected data, or an adjustment. None of this delays a statement or a payment (SABP 4.4.5, 4.4.6).
 *
 * @param events in order, starting with its filing
 */
public record Dispute(long id, Claim claim, List<DisputeEvent> events) {
    public static final int MOST_EVENTS = 500;
    public static final int MOST_ATTACHMENTS = 20;

    public Dispute {
        events = List.copyOf(events);
    }

    public DisputeStatus status() {
        DisputeStatus status = DisputeStatus.OPEN;
        for (DisputeEvent event : events) {
            status = event.action().after(status);
        }
        return status;
    }

    /** By the latest decision or resolution. */
    public Money granted() {
        return events.stream()
                .map(DisputeEvent::amount)
                .filter(Objects::nonNull)
                .reduce(Money.ZERO, (earlier, later) -> later);
    }

    /** The latest. */
    public Optional<DisputeEvent.Remedy> remedy() {
        return remedies().stream().reduce((earlier, later) -> later);
    }

    /** Whether what is granted has yet to be credited, or has been granted since the data was corrected. */
    public boolean awaitsRemedy() {
        if (count(Action.CORRECT_DATA) == 0) {
            return !credited().equals(granted());
        }
        return events.stream()
                .filter(event -> event.amount() != null || event.remedy() != null)
                .reduce((earlier, later) -> later)
                .filter(last -> last.remedy() == null)
                .isPresent();
    }

    public List<DisputeEvent.Remedy> remedies() {
        return events.stream()
                .map(DisputeEvent::remedy)
                .filter(Objects::nonNull)
                .toList();
    }

    /** By all its adjustments together. One may already be invoiced, so none is ever changed: each adds to the last. */
    public Money credited() {
        return Money.sum(remedies(), DisputeEvent.Remedy::credit);
    }

    /** What the next adjustment credits, or takes back if it is negative. */
    public Money toCredit(Action action) {
        return (action == Action.ADJUST ? granted() : Money.ZERO).minus(credited());
    }

    public long count(Action action) {
        return events.stream().filter(event -> event.action() == action).count();
    }

    public String nextAdjustmentId() {
        return Adjustment.OF_DISPUTE + id + "-" + (remedies().size() + 1);
    }

    /** The dispute after an event, if the rules allow that event now. */
    public Dispute with(DisputeEvent event) {
        require(event.action());
        requireAmount(event);
        return new Dispute(
                id, claim, Stream.concat(events.stream(), Stream.of(event)).toList());
    }

    public void require(Action action) {
        Disallowed.unless(
                action.isAllowedWhen(status()),
                Obstacle.WRONG_STATUS,
                "Dispute " + id + " is " + Keyword.of(status()) + ", so " + Keyword.of(action) + " is not possible.");
        switch (action) {
            // Only talk is limited, so that a full thread can still be decided and published.
            case REPLY, COMMENT, REQUEST_INFORMATION, RECORD_CONTACT ->
                Disallowed.unless(
                        events.size() < MOST_EVENTS,
                        Obstacle.LIMIT_REACHED,
                        "A dispute's thread holds at most " + MOST_EVENTS + " messages.");
            case ATTACH ->
                Disallowed.unless(
                        count(action) < MOST_ATTACHMENTS,
                        Obstacle.LIMIT_REACHED,
                        "A dispute holds at most " + MOST_ATTACHMENTS + " attachments.");
            case RECORD_UNREACHABLE ->
                Disallowed.unless(
                        count(Action.RECORD_CONTACT) > 0,
                        Obstacle.EARLIER_STEP_NEEDED,
                        "Record an attempt at contact first: the ISO must make reasonable efforts to reach the party (SABP 4.4.5).");
            case CORRECT_DATA -> requireNoCredit();
            case ADJUST, REVERSE_ADJUSTMENT -> requireSomethingToCredit(action);
            default -> {}
        }
    }

    private void requireNoCredit() {
        Disallowed.unless(
                credited().isZero(),
                Obstacle.DOUBLE_CREDIT,
                "Dispute " + id
                        + " is already put right by an adjustment. One error is never credited by both, so reverse that first.");
        Disallowed.unless(
                !granted().isZero() || count(Action.CORRECT_DATA) > 0,
                Obstacle.NOTHING_TO_DO,
                "Nothing has been granted on dispute " + id + ", so there is nothing to put right.");
    }

    private void requireSomethingToCredit(Action action) {
        Disallowed.unless(
                count(Action.CORRECT_DATA) == 0,
                Obstacle.DOUBLE_CREDIT,
                "Dispute " + id + " is already put right by corrected data. One error is never credited by both.");
        Disallowed.unless(
                !toCredit(action).isZero(),
                Obstacle.NOTHING_TO_DO,
                "Dispute " + id + " has " + granted() + " granted and " + credited()
                        + " credited, so there is nothing to adjust.");
    }

    private void requireAmount(DisputeEvent event) {
        Money claimed = claim.amount();
        Money amount = Objects.requireNonNullElse(event.amount(), Money.ZERO);
        boolean isPart = amount.signum() == claimed.signum()
                && amount.abs().cents() < claimed.abs().cents();
        if (event.action() == Action.PARTLY_ACCEPT && !isPart) {
            throw new Refusal(
                    Fault.of("the amount accepted in part must lie between 0 and the " + claimed + " that is claimed"));
        }
    }
}
