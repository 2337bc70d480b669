package org.gridsettle.rest.portal;

import java.time.LocalDate;
import java.time.YearMonth;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.charge.LineKey;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.statement.Statement;
import org.gridsettle.rest.page.Cell;
import org.gridsettle.rest.page.Link;

/** The addresses that pages give each other, and how records are named in links to them. */
final class PortalLinks {
    private PortalLinks() {}

    static Link statement(PartyId party, LocalDate date) {
        return Link.to("/statements", party, date);
    }

    static Link statement(Statement statement) {
        return statement(statement.party(), statement.tradeDate()).with("version", statement.version());
    }

    static Link working(PartyId party, LocalDate date, LineKey key) {
        return Link.to("/statements", party, date, "working")
                .with("charge", key.chargeType())
                .with("hour", key.hour())
                .with("location", key.location().isEmpty() ? null : key.location());
    }

    static Link working(Line line) {
        return working(line.party(), line.tradeDate(), line.key());
    }

    static Link charge(PartyId party, YearMonth month, ChargeType charge) {
        return Link.to("/invoices/charges", party, month, charge);
    }

    /** A numbered record, such as "Run 7". */
    static Cell record(String name, String start, long id) {
        return Cell.of(id).saying(name + " " + id).asText().to(Link.to(start, id));
    }

    static Cell run(long id) {
        return record("Run", "/runs", id);
    }

    static Cell dispute(long id) {
        return record("Dispute", "/disputes", id);
    }

    /** Colored by whether it is done, waits for somebody, or has gone wrong. */
    static Cell status(Enum<?> status) {
        return Cell.of(status)
                .in(
                        switch (status.name()) {
                            case "PUBLISHED",
                                    "ACCEPTED",
                                    "PARTLY_ACCEPTED",
                                    "RESOLVED",
                                    "RELEASED",
                                    "IN_FORCE",
                                    "CARRIED_OUT",
                                    "COVERED",
                                    "FINAL",
                                    "RERUN" -> Cell.Tone.GOOD;
                            case "REFUSED", "FAILED", "REJECTED", "DENIED", "EXCEEDED", "UNREACHABLE" -> Cell.Tone.BAD;
                            case "SUPERSEDED", "STALE", "REPEATED", "WITHDRAWN", "PRELIMINARY" -> Cell.Tone.QUIET;
                            default -> Cell.Tone.WAITING;
                        });
    }

    static Cell due(LocalDate date, LocalDate today) {
        return date.isBefore(today) ? Cell.of(date).noting("late").in(Cell.Tone.BAD) : Cell.of(date);
    }

    static String days(Days days) {
        return days.equals(Days.of(days.month()))
                ? Cell.of(days.month()).text()
                : (days.first().equals(days.last()) ? "" : days.first().getDayOfMonth() + " to ")
                        + Cell.of(days.last()).text();
    }
}
