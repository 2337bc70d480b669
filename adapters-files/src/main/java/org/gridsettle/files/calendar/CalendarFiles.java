package org.gridsettle.files.calendar;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.gridsettle.application.calendar.CalendarDocuments;
import org.gridsettle.application.calendar.CalendarView;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.files.table.CsvOutput;

/** Writes a year's calendar. */
public final class CalendarFiles implements CalendarDocuments {
    @Override
    public void asCsv(CalendarView calendar, OutputStream out) {
        CsvOutput.write(
                out,
                "period,milestone,date",
                calendar.dates().entrySet().stream(),
                (csv, entry) -> csv.row(
                        entry.getKey().period(), Keyword.of(entry.getKey().milestone()), entry.getValue()));
    }

    @Override
    public void asICalendar(CalendarView calendar, OutputStream out) {
        try {
            out.write(new ICalendar(calendar).text().getBytes(UTF_8));
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }
}
