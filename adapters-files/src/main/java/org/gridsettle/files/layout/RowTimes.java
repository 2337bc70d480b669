package org.gridsettle.files.layout;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Conventions;
import org.gridsettle.application.table.Conventions.Hours;
import org.gridsettle.application.table.Spelling;
import org.gridsettle.domain.calendar.Span;
import org.gridsettle.files.notation.Dates;
import org.gridsettle.files.notation.Doubt;
import org.gridsettle.files.notation.Notes;
import org.gridsettle.files.notation.Numeral;
import org.gridsettle.files.notation.Stamp;
import org.gridsettle.files.remark.FileZone;
import org.gridsettle.files.sheet.Line;
import org.jspecify.annotations.Nullable;

/** Gives each row a start with its offset, and a length, however the sheet tells the time. */
final class RowTimes {
    private static final int MOST_REMEMBERED = 200_000;
    private static final int LONGEST_ROW = 26 * 60;

    /** As the clean form writes them. */
    private record CleanPeriod(String start, String minutes) {}

    private final SheetLayout layout;
    private final TableBodyWalker body;
    private final TimeLabelReader labels;
    private final ClockChangeDays changeovers;
    private final ZoneId zone;
    private final Notes notes;
    private final int startAt;
    private final int timeAt;
    private final int minutesAt;
    private final boolean startAlone;
    private final boolean hasMinutes;
    private final int[] cellsOfTime;
    private final Map<String, CleanPeriod> placed = new HashMap<>();

    RowTimes(
            SheetLayout layout,
            TableBodyWalker body,
            Dates dates,
            ZoneId local,
            FileZone fileZone,
            Conventions told,
            Notes notes) {
        this.layout = layout;
        this.body = body;
        this.notes = notes;
        zone = layout.isEms() ? Stamp.PACIFIC : local;
        labels = new TimeLabelReader(layout, dates, zone, fileZone);
        Hours usual =
                isHeaded(AuxiliaryColumn.HOUR_ENDING, "oprhr") ? Hours.OASIS : layout.isEms() ? Hours.CLOCK : null;
        changeovers =
                new ClockChangeDays(this::sightings, told, usual, isHeaded(AuxiliaryColumn.DST_FLAG, "dstflag"), notes);
        startAt = layout.positionOf(AuxiliaryColumn.START);
        timeAt = Stream.of(
                        AuxiliaryColumn.START,
                        AuxiliaryColumn.END,
                        AuxiliaryColumn.HOUR_ENDING,
                        AuxiliaryColumn.HOUR_BEGINNING,
                        AuxiliaryColumn.DATE)
                .filter(layout::has)
                .mapToInt(layout::positionOf)
                .findFirst()
                .orElseThrow();
        minutesAt = layout.positionOf(Column.MINUTES);
        startAlone = layout.has(AuxiliaryColumn.START) && !layout.has(AuxiliaryColumn.END);
        hasMinutes = layout.table().required().contains(Column.MINUTES);
        cellsOfTime = Arrays.stream(AuxiliaryColumn.values())
                .filter(part -> part.isOfTime() && layout.has(part))
                .mapToInt(layout::positionOf)
                .toArray();
        notes.fact("Times", inWords());
    }

    private boolean isHeaded(AuxiliaryColumn part, String squashed) {
        return Spelling.squash(layout.header().get(layout.positionOf(part))).equals(squashed);
    }

    private String inWords() {
        if (layout.isByHour() || layout.isByClock()) {
            return "a date and " + (layout.isByHour() ? "an hour " : "an interval ")
                    + (givesStarts(layout) ? "beginning" : "ending");
        }
        return startAlone
                ? "interval starts"
                : layout.has(AuxiliaryColumn.START) ? "interval starts and ends" : "interval ends";
    }

    static boolean givesStarts(SheetLayout layout) {
        WideValueColumns spread = layout.spread();
        return layout.has(AuxiliaryColumn.START)
                || layout.has(AuxiliaryColumn.HOUR_BEGINNING)
                || (spread != null && spread.ofStarts());
    }

    /**
     * Sets the row's start and minutes. Its minutes, if the sheet has them, are already clean.
     *
     * @param blank whether its value is zero or missing
     * @return false if it is blank, and at a time that its day does not have
     */
    boolean place(Line line, WideValueColumns.@Nullable ValueColumn column, CleanRow row, boolean blank) {
        if (startAlone && isClean(line.get(startAt))) {
            row.set(Column.INTERVAL_START, line.get(startAt), startAt);
            return true;
        }
        int at = column == null ? timeAt : column.position();
        try {
            CleanPeriod time = remembered(line, column, minutesAt < 0 ? "" : row.get(Column.MINUTES), blank);
            if (time == null) {
                return false;
            }
            row.set(Column.INTERVAL_START, time.start(), column == null ? at : -1);
            row.set(Column.MINUTES, time.minutes(), minutesAt);
            return true;
        } catch (Doubt doubt) {
            throw doubt.at(at);
        }
    }

    /** Whether the day surely has the time that a wide table's column stands for, however it numbers its hours. */
    boolean exists(Line line, WideValueColumns.ValueColumn column) {
        TimeLabel label = labelOf(line, column, 60);
        return label.hour() == 0
                ? label.change() == null && !label.isEndAfterSkip()
                : label.hoursInDay() == 24 && !changeovers.lacks(label);
    }

    /** As 2004-07-31T13:00-07:00 or 2004-07-31T20:00Z, which the table's own checks read. */
    private static boolean isClean(String text) {
        int length = text.length();
        return length >= 17
                && text.charAt(10) == 'T'
                && text.charAt(4) == '-'
                && text.charAt(13) == ':'
                && (text.charAt(11) != '2' || text.charAt(12) != '4')
                && ((length == 17 && text.charAt(16) == 'Z')
                        || (length == 22
                                && text.charAt(19) == ':'
                                && (text.charAt(16) == '-' || text.charAt(16) == '+')));
    }

    private @Nullable CleanPeriod remembered(
            Line line, WideValueColumns.@Nullable ValueColumn column, String minutes, boolean blank) {
        StringBuilder cells = new StringBuilder(minutes).append('\0').append(column == null ? -1 : column.position());
        for (int at : cellsOfTime) {
            cells.append('\0').append(line.get(at));
        }
        CleanPeriod known = placed.get(cells.toString());
        if (known != null) {
            return known;
        }
        int given = lengthOf(minutes);
        TimeLabel label = labelOf(line, column, given);
        if (blank && changeovers.lacks(label)) {
            return null;
        }
        Instant start = changeovers.start(idOf(line, column), label);
        int length = lengthOf(line, start, label, given);
        if (!hasMinutes && length != 60) {
            throw new Doubt("expected a row of one hour, as this table has, and it covers " + length + " minutes");
        }
        notes.fact("Times", label.zone() instanceof ZoneOffset ? "with offsets" : "on the clocks of " + label.zone());
        CleanPeriod time = new CleanPeriod(
                start.plus(Duration.ofMinutes(intervalsBefore(line, length) * (long) length))
                        .atZone(zone)
                        .toOffsetDateTime()
                        .toString(),
                Integer.toString(length));
        if (placed.size() == MOST_REMEMBERED) {
            placed.clear();
        }
        // The same cells may mean another time on the next row, when the clocks go back.
        if (label.change() == null) {
            placed.put(cells.toString(), time);
        }
        return time;
    }

    private int lengthOf(Line line, Instant start, TimeLabel label, int given) {
        if (layout.isByClock()) {
            if (label.minutes() == 0 || (minutesAt >= 0 && given != label.minutes())) {
                throw Doubt.ofWholeFile(
                        "the heading gives the column " + label.minutes() + " minutes; make the row agree");
            }
            return label.minutes();
        }
        if (layout.isByHour()) {
            return lengthInHour(given);
        }
        return layout.has(AuxiliaryColumn.START) && layout.has(AuxiliaryColumn.END)
                ? lengthToEnd(line, start, label, given)
                : given;
    }

    /** Zero if only the row's start and end will tell. */
    private int lengthOf(String minutes) {
        if (minutesAt < 0) {
            return layout.has(AuxiliaryColumn.START) && layout.has(AuxiliaryColumn.END) ? 0 : 60;
        }
        if (!minutes.matches("[0-9]{1,4}") || Integer.parseInt(minutes) == 0) {
            throw new Doubt("expected a positive multiple of 5").at(minutesAt);
        }
        return Integer.parseInt(minutes);
    }

    private TimeLabel labelOf(Line line, WideValueColumns.@Nullable ValueColumn column, int minutes) {
        WideValueColumns.ClockSpan span = column == null ? null : column.span();
        if (span != null) {
            return labels.ofClock(line, span);
        }
        return layout.isByHour()
                ? labels.ofHour(line, column == null ? null : column.hour())
                : labels.of(
                        line,
                        layout.has(AuxiliaryColumn.START) ? AuxiliaryColumn.START : AuxiliaryColumn.END,
                        Math.max(minutes, Span.STEP_MINUTES));
    }

    private int lengthInHour(int given) {
        if (given != 60 && !layout.has(AuxiliaryColumn.INTERVAL)) {
            throw Doubt.ofWholeFile(
                            "a row that is given by its hour covers 60 minutes; for shorter ones, add a column named interval, from 1")
                    .at(minutesAt);
        }
        return given;
    }

    private int intervalsBefore(Line line, int length) {
        String number = Spelling.whole(line.get(layout.positionOf(AuxiliaryColumn.INTERVAL)));
        if (!layout.has(AuxiliaryColumn.INTERVAL) || (length == 60 && number.matches("0?"))) {
            return 0;
        }
        if (!number.matches("0?[1-9]|1[0-2]") || Integer.parseInt(number) * length > 60) {
            throw new Doubt("expected the interval's number within its hour, from 1 to " + 60 / length)
                    .at(layout.positionOf(AuxiliaryColumn.INTERVAL));
        }
        return Integer.parseInt(number) - 1;
    }

    /** An end that the clocks showed twice is the first after the start, unless the row is too long for that to be sure. */
    private int lengthToEnd(Line line, Instant start, TimeLabel label, int given) {
        TimeLabel end = labels.of(line, AuxiliaryColumn.END, 0);
        ZoneOffsetTransition change = end.change();
        List<Long> lengths = (change == null
                        ? Stream.of(end.wall().atZone(end.zone()).toInstant())
                        : Stream.of(change.getOffsetBefore(), change.getOffsetAfter())
                                .limit(change.isGap() ? 1 : 2)
                                .map(end.wall()::toInstant))
                .map(instant -> Duration.between(start, instant).toSeconds())
                .filter(seconds -> seconds > 0
                        && seconds <= LONGEST_ROW * 60
                        && seconds % 60 == 0
                        && (given == 0 || seconds == given * 60L))
                .toList();
        if (lengths.isEmpty() || (lengths.size() > 1 && label.change() == null && lengths.get(0) > 3600)) {
            throw new Doubt(
                            lengths.isEmpty()
                                    ? "expected an end that is " + (given == 0 ? "whole minutes" : given + " minutes")
                                            + " after the start, within a day"
                                    : "the clocks showed this time twice; give it its offset")
                    .at(layout.positionOf(AuxiliaryColumn.END));
        }
        return Math.toIntExact(lengths.get(0) / 60);
    }

    private static long idOf(Line line, WideValueColumns.@Nullable ValueColumn column) {
        return (line.number() << Short.SIZE) + (column == null ? 0 : column.position());
    }

    private void sightings(Consumer<ClockChangeDays.TimedRow> receiver) {
        WideValueColumns spread = layout.spread();
        int[] key = IntStream.concat(
                        Stream.concat(layout.table().key().stream(), Stream.of(Column.EXISTING_CONTRACT))
                                .mapToInt(layout::positionOf),
                        IntStream.of(
                                layout.positionOf(AuxiliaryColumn.INTERVAL),
                                layout.positionOf(AuxiliaryColumn.DIRECTION)))
                .toArray();
        body.survey(line -> {
            List<String> series = Arrays.stream(key).mapToObj(line::get).toList();
            if (spread != null && spread.subject() == null) {
                spread.places().stream()
                        .filter(place -> !Numeral.isMissing(line.get(place.position())))
                        .forEach(place -> sight(line, place, series, receiver));
            } else {
                sight(line, null, series, receiver);
            }
            return true;
        });
    }

    private void sight(
            Line line,
            WideValueColumns.@Nullable ValueColumn column,
            List<String> series,
            Consumer<ClockChangeDays.TimedRow> receiver) {
        try {
            Numeral minutes = Numeral.of(line.get(minutesAt));
            int length =
                    minutes == null ? lengthOf("") : lengthOf(minutes.digits().replaceAll("[.,]0{1,2}$|[., ']", ""));
            boolean blank = column == null ? body.isBlank(line) : Numeral.isZero(line.get(column.position()));
            receiver.accept(
                    new ClockChangeDays.TimedRow(idOf(line, column), series, labelOf(line, column, length), blank));
        } catch (Doubt toldByTheReading) {
            return;
        }
    }
}
