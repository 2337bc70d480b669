package org.gridsettle.domain.calendar;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Faults;

/**
 * The dates of a Payments Calendar (SABP 2.3).
 *
 * @param fixed the dates that a calendar gives. Any other follows from the offsets.
 */
public record Timetable(PaymentsCalendar offsets, Map<Occasion, LocalDate> fixed) {
    /** Each pair is a milestone and one that may not come before it. */
    private static final List<List<Milestone>> SEQUENCE = List.of(
            List.of(Milestone.PRELIMINARY_STATEMENT, Milestone.DISPUTE_DEADLINE),
            List.of(Milestone.DISPUTE_DEADLINE, Milestone.FINAL_STATEMENT),
            List.of(Milestone.FINAL_STATEMENT, Milestone.FINAL_DISPUTE_DEADLINE),
            List.of(Milestone.PRELIMINARY_STATEMENT, Milestone.PRELIMINARY_INVOICE),
            List.of(Milestone.PRELIMINARY_INVOICE, Milestone.PRELIMINARY_PAYMENT),
            List.of(Milestone.FINAL_STATEMENT, Milestone.FINAL_INVOICE),
            List.of(Milestone.FINAL_INVOICE, Milestone.FINAL_PAYMENT));

    public Timetable {
        fixed = Map.copyOf(fixed);
    }

    public static Timetable of(PaymentsCalendar offsets) {
        return new Timetable(offsets, Map.of());
    }

    public LocalDate date(Occasion occasion) {
        LocalDate date = fixed.get(occasion);
        if (date != null) {
            return date;
        }
        Milestone follows = occasion.milestone().follows();
        return offsets.due(
                occasion.milestone().offset(),
                follows == null ? occasion.tradeDate() : date(follows.of(occasion.tradeDate())));
    }

    /** Every date for the trading days of a year. */
    public SortedMap<Occasion, LocalDate> year(int year) {
        SortedMap<Occasion, LocalDate> dates = new TreeMap<>(Occasion.ORDER);
        LocalDate first = LocalDate.of(year, 1, 1);
        first.datesUntil(first.plusYears(1))
                .forEach(tradeDate -> Arrays.stream(Milestone.values())
                        .forEach(milestone -> dates.computeIfAbsent(milestone.of(tradeDate), this::date)));
        return dates;
    }

    /**
     * The dates of the document that a deadline belongs to. One that is published early bears the calendar's date. One
     * that is late bears that day, and its deadline counts from there, so that nobody loses time to respond.
     */
    public Issue issue(Milestone deadline, LocalDate tradeDate, LocalDate publishedOn) {
        LocalDate due = date(Objects.requireNonNull(deadline.follows()).of(tradeDate));
        LocalDate planned = date(deadline.of(tradeDate));
        return publishedOn.isAfter(due)
                ? new Issue(publishedOn, later(planned, offsets.due(deadline.offset(), publishedOn)))
                : new Issue(due, planned);
    }

    /** The dates of a document that no calendar plans. */
    public Issue unplanned(Deadline deadline, LocalDate publishedOn) {
        return new Issue(publishedOn, offsets.due(deadline, publishedOn));
    }

    /** When a final statement falls due. After a late preliminary one, it keeps its usual distance from that. */
    public LocalDate finalDue(LocalDate tradeDate, Issue preliminary) {
        LocalDate planned = date(Milestone.FINAL_STATEMENT.of(tradeDate));
        if (preliminary.date().isAfter(date(Milestone.PRELIMINARY_STATEMENT.of(tradeDate)))) {
            planned = later(
                    planned,
                    offsets.businessDays()
                            .after(
                                    preliminary.date(),
                                    offsets.offset(Deadline.FINAL) - offsets.offset(Deadline.PRELIMINARY)));
        }
        return later(planned, offsets.businessDays().after(preliminary.deadline(), 1));
    }

    /**
     * This calendar, as its documents were in fact issued. The dates that one bears take the place of those that were planned,
     * and a late preliminary statement puts off what has yet to follow it.
     *
     * @param borne the dates of each document that has been published, under the occasion of its deadline
     */
    public Timetable asIssued(Map<Occasion, Issue> borne) {
        Map<Occasion, Issue> issues = new HashMap<>(borne);
        borne.forEach((deadline, preliminary) -> {
            LocalDate day = deadline.tradeDate();
            if (deadline.milestone() == Milestone.DISPUTE_DEADLINE) {
                Stream.of(Milestone.FINAL_DISPUTE_DEADLINE, Milestone.FINAL_PAYMENT)
                        .filter(next -> next.of(day).tradeDate().equals(day))
                        .forEach(
                                next -> issues.putIfAbsent(next.of(day), issue(next, day, finalDue(day, preliminary))));
            }
        });
        Map<Occasion, LocalDate> dates = new HashMap<>(fixed);
        issues.forEach((deadline, issue) -> {
            dates.put(Objects.requireNonNull(deadline.milestone().follows()).of(deadline.tradeDate()), issue.date());
            dates.put(deadline, issue.deadline());
        });
        return new Timetable(offsets, dates);
    }

    /** Refuses a year whose dates are out of order. */
    public void requireInOrder(int year) {
        Faults faults = new Faults();
        year(year).forEach((occasion, date) -> {
            if (date.isBefore(occasion.tradeDate())) {
                faults.add(Fault.of("the " + occasion + " would be on " + date + ", before its trading day"));
            }
            SEQUENCE.stream()
                    .filter(pair -> pair.get(1) == occasion.milestone())
                    .map(pair -> pair.get(0).of(occasion.tradeDate()))
                    .filter(earlier -> date(earlier).isAfter(date))
                    .forEach(earlier -> faults.add(Fault.of("the " + occasion + " would be on " + date + ", before the "
                            + earlier + " on " + date(earlier))));
        });
        faults.refuseIfAny();
    }

    private static LocalDate later(LocalDate one, LocalDate other) {
        return one.isAfter(other) ? one : other;
    }
}
