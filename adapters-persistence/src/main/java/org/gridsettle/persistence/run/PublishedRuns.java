package org.gridsettle.persistence.run;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import org.gridsettle.application.access.Actor;
import org.gridsettle.application.run.Run;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.statement.Stage;
import org.gridsettle.domain.tariff.EditionId;
import org.gridsettle.persistence.access.Sql;

/** Each explanation of a statement starts from its run, so this reads one in a single query, with no transaction. */
record PublishedRuns(Sql sql) {
    Run find(long id) {
        return sql.list("""
                        select run.*, p.actor_id as publisher_id, p.actor_name as publisher_name, p.published_at
                        from run join publication p on p.run = run.id where run.id = ?
                        """, PublishedRuns::runOf, id).stream().findAny().orElseThrow();
    }

    private static Run runOf(ResultSet row) throws SQLException {
        return new Run(
                row.getLong("id"),
                new Run.Order(
                        Stage.valueOf(row.getString("stage")),
                        new Days(row.getObject("from_day", LocalDate.class), row.getObject("to_day", LocalDate.class)),
                        row.getLong("input_version"),
                        row.getLong("basis"),
                        row.getObject("rerun_request", Long.class),
                        row.getObject("repeats", Long.class),
                        new EditionId(row.getString("tariff"), row.getInt("edition"))),
                row.getString("product_version"),
                new Actor(row.getString("actor_id"), row.getString("actor_name")),
                instantOf(row, "started_at"),
                Run.Status.PUBLISHED,
                row.getInt("days_settled"),
                instantOf(row, "ended_at"),
                null,
                new Run.Publication(
                        new Actor(row.getString("publisher_id"), row.getString("publisher_name")),
                        instantOf(row, "published_at")),
                null);
    }

    private static Instant instantOf(ResultSet row, String column) throws SQLException {
        return row.getObject(column, OffsetDateTime.class).toInstant();
    }
}
