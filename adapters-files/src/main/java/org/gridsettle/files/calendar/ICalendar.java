package org.gridsettle.files.calendar;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.UUID;
import org.gridsettle.application.calendar.CalendarView;
import org.gridsettle.domain.calendar.Milestone;
import org.gridsettle.domain.calendar.Occasion;
import org.gridsettle.domain.calendar.PaymentsCalendar;

/** RFC 5545. An event's UID is the same in every edition, so a calendar program moves it when it is revised. */
final class ICalendar {
    private static final int LONGEST_LINE_BYTES = 75;
    private static final DateTimeFormatter UTC =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final CalendarView calendar;
    private final StringBuilder text = new StringBuilder();

    ICalendar(CalendarView calendar) {
        this.calendar = calendar;
        line("BEGIN:VCALENDAR");
        line("VERSION:2.0");
        line("PRODID:-//Gridsettle//Payments Calendar//EN");
        line("X-WR-CALNAME:"
                + escaped(calendar.issuer() + " Payments Calendar "
                        + calendar.steps().year()));
        calendar.dates().forEach(this::event);
        line("END:VCALENDAR");
    }

    String text() {
        return text.toString();
    }

    private void event(Occasion occasion, LocalDate date) {
        Milestone milestone = occasion.milestone();
        boolean binding =
                calendar.status() == CalendarView.Status.FINAL || calendar.status() == CalendarView.Status.OFFSETS;
        line("BEGIN:VEVENT");
        line("UID:" + UUID.nameUUIDFromBytes((calendar.issuer() + " " + occasion).getBytes(UTF_8)));
        line("SEQUENCE:" + calendar.edition());
        line("DTSTAMP:" + UTC.format(calendar.readAt()));
        line(
                milestone.isPaymentDate()
                        ? "DTSTART:"
                                + UTC.format(date.atTime(PaymentsCalendar.PAYMENT_TIME)
                                        .atZone(calendar.zone()))
                        : "DTSTART;VALUE=DATE:" + DateTimeFormatter.BASIC_ISO_DATE.format(date));
        line("SUMMARY:" + escaped(milestone.title() + ", " + occasion.period()));
        line("STATUS:" + (binding ? "CONFIRMED" : "TENTATIVE"));
        line("TRANSP:TRANSPARENT");
        line("END:VEVENT");
    }

    /** A long line goes on after a space, and is never cut within a character. */
    private void line(String content) {
        int bytes = 0;
        for (int codePoint : content.codePoints().toArray()) {
            int size = Character.toString(codePoint).getBytes(UTF_8).length;
            if (bytes + size > LONGEST_LINE_BYTES) {
                text.append("\r\n ");
                bytes = 1;
            }
            text.appendCodePoint(codePoint);
            bytes += size;
        }
        text.append("\r\n");
    }

    /** Names hold no line break. */
    private static String escaped(String value) {
        return value.replaceAll("[\\\\;,]", "\\\\$0");
    }
}
