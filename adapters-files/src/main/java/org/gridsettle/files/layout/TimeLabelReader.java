package org.gridsettle.files.layout;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.EnumMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.calendar.Span;
import org.gridsettle.files.layout.HourLabel.Mark;
import org.gridsettle.files.notation.Dates;
import org.gridsettle.files.notation.Doubt;
import org.gridsettle.files.notation.Stamp;
import org.gridsettle.files.notation.ZoneNames;
import org.gridsettle.files.remark.FileZone;
import org.gridsettle.files.sheet.Line;
import org.jspecify.annotations.Nullable;

/** Reads what a row's cells say of its time. */
final class TimeLabelReader {
    private static final int MOST_HOURS = 26;
    private static final Pattern ZONE_NAME = Pattern.compile(ZoneNames.ANY);

    private final SheetLayout layout;
    private final Dates dates;
    private final ZoneId local;
    private final FileZone fileZone;
    private final Map<AuxiliaryColumn, String> headedZones = new EnumMap<>(AuxiliaryColumn.class);

    TimeLabelReader(SheetLayout layout, Dates dates, ZoneId local, FileZone fileZone) {
        this.layout = layout;
        this.dates = dates;
        this.local = local;
        this.fileZone = fileZone;
    }

    /** The time is that of a wide table's column. */
    TimeLabel ofClock(Line line, WideValueColumns.ClockSpan span) {
        LocalDate date = dates.date(cell(line, AuxiliaryColumn.DATE));
        if (date == null) {
            throw new Doubt("expected a date alone, such as 2004-07-31").at(layout.positionOf(AuxiliaryColumn.DATE));
        }
        LocalDateTime wall = date.atStartOfDay().plusMinutes(span.minute());
        ZoneId zone = zoneOf(new Stamp(wall, true, ""), line, AuxiliaryColumn.DATE);
        return new TimeLabel(wall.toLocalDate(), 0, wall, zone, span.end(), span.minutes(), markIn(line));
    }

    /** The hour is that of a wide table's column. */
    TimeLabel ofHour(Line line, @Nullable HourLabel given) {
        HourLabel hour = given != null ? given : hourIn(line);
        Stamp day = dates.stamp(cell(line, AuxiliaryColumn.DATE));
        if (day == null) {
            throw new Doubt("expected a date such as 2004-07-31").at(layout.positionOf(AuxiliaryColumn.DATE));
        }
        LocalTime time = day.wall().toLocalTime();
        if (!time.equals(LocalTime.MIDNIGHT) && time.getHour() != hour.number() - 1) {
            throw new Doubt("expected a date alone, since the hour is given apart")
                    .at(layout.positionOf(AuxiliaryColumn.DATE));
        }
        LocalDate date = day.wall().toLocalDate();
        LocalDateTime end = date.atStartOfDay().plusHours(hour.number());
        AuxiliaryColumn heading = layout.has(AuxiliaryColumn.HOUR_BEGINNING)
                ? AuxiliaryColumn.HOUR_BEGINNING
                : AuxiliaryColumn.HOUR_ENDING;
        ZoneId zone = zoneOf(new Stamp(end, true, ""), line, heading);
        return new TimeLabel(
                date, hour.number(), end, zone, true, 60, hour.mark() == Mark.NONE ? markIn(line) : hour.mark());
    }

    /** The row's start or its end. */
    TimeLabel of(Line line, AuxiliaryColumn part, int minutes) {
        String text = cell(line, part);
        boolean timeOnly = layout.has(AuxiliaryColumn.DATE) && Dates.isTimeOnly(text);
        Stamp stamp = dates.stamp(timeOnly ? dates.clean(cell(line, AuxiliaryColumn.DATE)) + " " + text : text);
        if (stamp == null) {
            throw new Doubt("expected a date and time, such as 2004-07-31T13:00-07:00 or 7/31/2004 1:00 PM")
                    .at(layout.positionOf(part));
        }
        LocalDateTime wall = stamp.wall();
        if (timeOnly
                && part == AuxiliaryColumn.END
                && wall.toLocalTime().equals(LocalTime.MIDNIGHT)
                && !text.startsWith("24")) {
            if (!layout.has(AuxiliaryColumn.START)) {
                throw Doubt.ofWholeFile(
                        "an end at midnight may close the row's date or the day before; write 24:00, or put the date and the time in one cell");
            }
            wall = wall.plusDays(1);
        }
        wall = part == AuxiliaryColumn.END ? afterLastMoment(wall) : wall;
        if (wall.getYear() < MarketTime.FIRST_YEAR || wall.getYear() > MarketTime.LAST_YEAR) {
            throw new Doubt("expected a year from " + MarketTime.FIRST_YEAR + " to " + MarketTime.LAST_YEAR)
                    .at(layout.positionOf(part));
        }
        return new TimeLabel(
                wall.toLocalDate(),
                0,
                wall,
                zoneOf(stamp, line, part),
                part == AuxiliaryColumn.END,
                minutes,
                markIn(line));
    }

    /** A row that ends at 00:59 or 00:59:59 includes that minute or second. */
    private static LocalDateTime afterLastMoment(LocalDateTime end) {
        return end.getMinute() % Span.STEP_MINUTES == Span.STEP_MINUTES - 1 && end.getSecond() % 59 == 0
                ? end.truncatedTo(ChronoUnit.MINUTES).plusMinutes(1)
                : end;
    }

    private HourLabel hourIn(Line line) {
        boolean ending = layout.has(AuxiliaryColumn.HOUR_ENDING);
        HourLabel read =
                HourLabel.of(cell(line, ending ? AuxiliaryColumn.HOUR_ENDING : AuxiliaryColumn.HOUR_BEGINNING));
        HourLabel hour = read == null || ending ? read : read.next();
        if (hour != null && hour.number() == 0) {
            throw Doubt.ofWholeFile(
                    "expected an hour ending, from 1; if the hours count from 0, name the column hour_beginning");
        }
        if (hour == null || hour.number() > MOST_HOURS) {
            throw new Doubt("expected an hour such as 7, HE07 or 07:00");
        }
        return hour;
    }

    private ZoneId zoneOf(Stamp stamp, Line line, AuxiliaryColumn part) {
        String named = stamp.zone().isEmpty() ? cell(line, AuxiliaryColumn.ZONE) : stamp.zone();
        if (named.isEmpty()) {
            return layout.isEms()
                    ? local
                    : fileZone.at(stamp.wall(), headedZones.computeIfAbsent(part, layout::zoneOf), local);
        }
        return new Stamp(stamp.wall(), true, ZONE_NAME.matcher(named).matches() ? ZoneNames.brief(named) : named)
                .zoneOr(local);
    }

    private Mark markIn(Line line) {
        AuxiliaryColumn part =
                layout.has(AuxiliaryColumn.REPEAT_FLAG) ? AuxiliaryColumn.REPEAT_FLAG : AuxiliaryColumn.DST_FLAG;
        if (!layout.has(part)) {
            return Mark.NONE;
        }
        String flag = CellCleaner.flag(cell(line, part));
        if (!flag.matches("yes|no|[xX*]|")) {
            throw new Doubt("expected yes or no").at(layout.positionOf(part));
        }
        boolean set = !flag.isEmpty() && !flag.equals("no");
        if (part == AuxiliaryColumn.REPEAT_FLAG) {
            return set ? Mark.SECOND : Mark.FIRST;
        }
        return set ? Mark.DST_SET : Mark.DST_CLEAR;
    }

    private String cell(Line line, AuxiliaryColumn part) {
        return line.get(layout.positionOf(part));
    }
}
