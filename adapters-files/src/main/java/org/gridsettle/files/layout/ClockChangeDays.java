package org.gridsettle.files.layout;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.zone.ZoneOffsetTransition;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.table.Conventions;
import org.gridsettle.application.table.Conventions.Hours;
import org.gridsettle.application.table.Conventions.RepeatedHour;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.files.layout.HourLabel.Mark;
import org.gridsettle.files.notation.Doubt;
import org.gridsettle.files.notation.Notes;
import org.jspecify.annotations.Nullable;

/** Places rows on the days when the clocks change, by what the rest of the sheet shows. It guesses nothing. */
final class ClockChangeDays {
    private static final int REPEATED = DayEvidence.REPEATED;
    private static final int MOST_KEYS = 2_000_000;

    /** A row, or one time's cell of a wide row. It is blank if its value is zero or missing. */
    record TimedRow(long id, Object key, TimeLabel label, boolean blank) {}

    /** Reads the sheet again. */
    interface TimedRows {
        void each(Consumer<TimedRow> receiver);
    }

    private final TimedRows sightings;
    private final Conventions told;
    private final @Nullable Hours usual;
    private final boolean flagIsOfRepeat;
    private final Notes notes;
    private final Map<LocalDate, DayEvidence> days = new HashMap<>();
    private boolean surveyed;
    private boolean setInSummer;
    private boolean clearInSummer;
    private @Nullable Map<Long, Instant> byOrder;
    private @Nullable Set<Long> firsts;

    /**
     * For one sheet.
     *
     * @param usual how this kind of file numbers its hours, where that is known
     * @param flagIsOfRepeat whether this kind of file sets its DST flag on the repeated hour alone
     */
    ClockChangeDays(TimedRows sightings, Conventions told, @Nullable Hours usual, boolean flagIsOfRepeat, Notes notes) {
        this.sightings = sightings;
        this.told = told;
        this.usual = usual;
        this.flagIsOfRepeat = flagIsOfRepeat;
        this.notes = notes;
    }

    /** For a blank value: whether its day has no such time, so that it only fills a place in a form. */
    boolean lacks(TimeLabel label) {
        if (label.hour() == 0) {
            return label.isSkipped()
                    || ((label.isEndBeforeSkip() || label.isEndAfterSkip())
                            && evidence(label).isSpareEnd(label));
        }
        int length = label.hoursInDay();
        if (length > 24 || label.hour() > REPEATED) {
            return false;
        }
        if (label.hour() == REPEATED || label.mark() == Mark.SECOND) {
            return true;
        }
        return length < 24
                && (ofShortDay(label) == Hours.CLOCK ? evidence(label).isSpareEnd(label) : label.hour() > length);
    }

    /** The instant at which the row starts. */
    Instant start(long id, TimeLabel label) {
        List<Instant> starts = candidates(label);
        return starts.size() == 1 ? starts.get(0) : choose(id, label, starts);
    }

    private List<Instant> candidates(TimeLabel label) {
        Hours numbering = label.hour() == 0 ? Hours.CLOCK : numbering(label);
        if (numbering != Hours.CLOCK) {
            int elapsed = numbering == Hours.ELAPSED || label.hour() <= 2
                    ? label.hour()
                    : label.hour() == REPEATED ? 3 : label.hour() + 1;
            return List.of(label.dayStart().plus(Duration.ofHours(elapsed - 1L)));
        }
        ZoneOffsetTransition change = label.change();
        if (change == null) {
            return List.of(label.startAt(label.wall().atZone(label.zone()).toInstant()));
        }
        Instant first = label.startAt(label.wall().toInstant(change.getOffsetBefore()));
        Instant second = label.startAt(label.wall().toInstant(change.getOffsetAfter()));
        boolean atChange = label.end() && label.wall().equals(change.getDateTimeBefore());
        if (change.isGap()) {
            if (!atChange) {
                throw new Doubt("the clocks went from " + change.getDateTimeBefore() + " to "
                        + change.getDateTimeAfter().toLocalTime() + ", so there was no such time in " + label.zone());
            }
            return List.of(first);
        }
        // The hours' ends run 1, 1, 2 in some files, and 1, 2, 2 in others.
        if (label.isEarlyEnd() && !evidence(label).repeatsEarly) {
            return List.of(first);
        }
        return atChange && evidence(label).repeatsEarly ? List.of(second) : List.of(first, second);
    }

    private Hours numbering(TimeLabel label) {
        int length = label.hoursInDay();
        Hours numbering = length == 24 ? Hours.ELAPSED : length > 24 ? ofLongDay(label) : ofShortDay(label);
        int last = numbering == Hours.CLOCK ? 24 : length;
        if (label.hour() > last) {
            throw new Doubt("expected an hour from 1 to " + last + ": " + label.date() + " has " + length + " hours");
        }
        if (length != 24) {
            notes.fact(
                    "Hours",
                    label.date() + " has " + length + ", numbered "
                            + switch (numbering) {
                                case CLOCK -> "by the clock";
                                case ELAPSED -> "from 1 to " + length;
                                case OASIS -> "with 25 for the repeated one";
                            });
        }
        return numbering;
    }

    private Hours ofLongDay(TimeLabel label) {
        DayEvidence day = evidence(label);
        if (day.hours.get(REPEATED)) {
            if (told.hours() == Hours.OASIS || told.hours() == Hours.ELAPSED) {
                return requireNonNull(told.hours());
            }
            if (day.wedged && usual != Hours.OASIS) {
                throw Doubt.settledBy(
                        "on " + label.date() + " hour 25 follows hour 2, so it may be the repeated hour or the last",
                        "hours",
                        Hours.OASIS,
                        Hours.ELAPSED);
            }
            return usual == Hours.OASIS ? Hours.OASIS : Hours.ELAPSED;
        }
        return day.repeats || day.marked || label.mark() != Mark.NONE
                ? Hours.CLOCK
                : unshown(label, 1, "no hour 25, and no hour that is repeated or flagged");
    }

    private Hours ofShortDay(TimeLabel label) {
        DayEvidence day = evidence(label);
        // With all of the hours 2, 3 and 24, one of them only fills its place.
        boolean padded = day.hours.get(2) && day.hours.get(3) && day.hours.get(24);
        BitSet hours = padded ? day.valuedHours : day.hours;
        if ((hours.get(2) && hours.get(3)) || (padded && hours.isEmpty())) {
            return Hours.ELAPSED;
        }
        Hours numbering =
                hours.get(24) ? Hours.CLOCK : unshown(label, 2, "no hour 24, and not both of the hours 2 and 3");
        return numbering == Hours.OASIS ? Hours.CLOCK : numbering;
    }

    /** Up to {@code safe}, every numbering gives the same hour. */
    private Hours unshown(TimeLabel label, int safe, String lacking) {
        Hours numbering = told.hours() != null ? told.hours() : usual;
        if (numbering == null && label.hour() > safe) {
            throw Doubt.settledBy(
                    "the clocks changed on " + label.date()
                            + ", and the file does not show how it numbers that day's hours: it has " + lacking,
                    "hours",
                    Hours.values());
        }
        return numbering == null ? Hours.ELAPSED : numbering;
    }

    private Instant choose(long id, TimeLabel label, List<Instant> starts) {
        Mark mark = meaningOf(label);
        if (mark != Mark.NONE) {
            notes.fact("Repeated hour", "told apart by its flag");
            return starts.get(mark == Mark.FIRST ? 0 : 1);
        }
        Instant ordered = byOrder().get(id);
        if (ordered != null) {
            notes.fact("Repeated hour", "told apart by the order of the rows");
            return ordered;
        }
        RepeatedHour choice = told.repeatedHour();
        if (choice == null && flagIsOfRepeat && label.mark() == Mark.DST_SET) {
            notes.warn("a row with its DSTFlag set was placed in the repeated hour, as that heading usually means;"
                    + " no row of the file shows whether the flag marks summer time instead");
            return starts.get(1);
        }
        if (choice == null) {
            throw Doubt.settledBy(
                    "the clocks went back on " + label.date()
                            + ", and neither an offset, a flag nor the order of the rows tells its two 01:00 hours apart",
                    "repeated-hour",
                    RepeatedHour.values());
        }
        notes.warn("rows in the repeated hour were placed as the option says: " + Keyword.of(choice));
        return starts.get(
                choice == RepeatedHour.FIRST
                                || (choice == RepeatedHour.IN_ORDER
                                        && requireNonNull(firsts).contains(id))
                        ? 0
                        : 1);
    }

    private Mark meaningOf(TimeLabel label) {
        boolean marked = evidence(label).marked;
        return switch (label.mark()) {
            case NONE -> marked ? Mark.FIRST : Mark.NONE;
            case DST_SET -> setInSummer ? Mark.FIRST : clearInSummer ? Mark.SECOND : Mark.NONE;
            case DST_CLEAR -> setInSummer ? Mark.SECOND : clearInSummer ? Mark.FIRST : Mark.NONE;
            default -> label.mark();
        };
    }

    private DayEvidence evidence(TimeLabel label) {
        if (!surveyed) {
            surveyed = true;
            sightings.each(this::weigh);
        }
        return days.computeIfAbsent(label.date(), unused -> new DayEvidence());
    }

    private void weigh(TimedRow sighting) {
        TimeLabel label = sighting.label();
        boolean doubtful = label.change() != null;
        if (!doubtful
                && (label.mark() == Mark.DST_SET || label.mark() == Mark.DST_CLEAR)
                && label.zone()
                        .getRules()
                        .isDaylightSavings(label.wall().atZone(label.zone()).toInstant())) {
            setInSummer |= label.mark() == Mark.DST_SET;
            clearInSummer |= label.mark() == Mark.DST_CLEAR;
        }
        if (doubtful || label.isEndAfterSkip() || (label.hour() > 0 && label.hoursInDay() != 24)) {
            DayEvidence day = days.computeIfAbsent(label.date(), unused -> new DayEvidence());
            day.add(sighting);
            requireFew(day.size());
        }
    }

    private Map<Long, Instant> byOrder() {
        if (byOrder == null) {
            RowOrder order = new RowOrder();
            Set<List<Object>> seen = new HashSet<>();
            Set<Long> first = new HashSet<>();
            sightings.each(sighting -> {
                if (sighting.blank() && lacks(sighting.label())) {
                    return;
                }
                List<Instant> starts = candidates(sighting.label());
                order.add(sighting, starts);
                if (starts.size() > 1
                        && seen.add(List.of(sighting.key(), sighting.label().wall()))) {
                    first.add(sighting.id());
                }
                requireFew(order.size());
            });
            firsts = first;
            byOrder = order.settled();
        }
        return byOrder;
    }

    private static void requireFew(int held) {
        if (held > MOST_KEYS) {
            throw Declined.tooLarge(
                    "A file has more than " + MOST_KEYS
                            + " rows or series to place around a change of the clocks, which is the limit. Give its times their offsets.");
        }
    }
}
