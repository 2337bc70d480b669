package org.gridsettle.application.calendar;

import java.io.OutputStream;

/** A calendar as files. No method closes its stream. */
public interface CalendarDocuments {
    void asCsv(CalendarView calendar, OutputStream out);

    void asICalendar(CalendarView calendar, OutputStream out);
}
