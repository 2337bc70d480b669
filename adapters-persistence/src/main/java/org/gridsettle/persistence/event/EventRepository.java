package org.gridsettle.persistence.event;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.OptionalLong;
import java.util.UUID;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Parties;
import org.gridsettle.application.access.Transactions;
import org.gridsettle.application.event.Event;
import org.gridsettle.application.event.EventStore;
import org.gridsettle.application.event.EventType;
import org.gridsettle.persistence.access.Sql;
import org.gridsettle.persistence.access.SqlConditions;
import org.jspecify.annotations.Nullable;

/** The table {@code event}. Those who add to it take no lock, so a long transaction holds up no other. */
@ApplicationScoped
@Transactional
class EventRepository implements EventStore {

    /** For those who update it. */
    private static final String LOCK = "events";

    private static final String INSERT = """
            insert into event (id, type, occurred_at, party, role, reference, body, occasion, former_contacts)
            values (?, ?, ?, ?, ?, ?, ?, ?, ?) on conflict do nothing
            """;

    private final Sql sql;
    private final Transactions transactions;

    EventRepository(Sql sql, Transactions transactions) {
        this.sql = sql;
        this.transactions = transactions;
    }

    @Override
    public void add(List<Event> events, List<String> formerContacts) {
        sql.batch(INSERT, events, event -> cells(event, null, formerContacts));
    }

    @Override
    public void addOnce(Event event, String occasion) {
        sql.update(INSERT, cells(event, occasion, List.of()));
    }

    @Override
    public void assignPositions() {
        if (!sql.list("select 1 from event where position is null limit 1", row -> true)
                .isEmpty()) {
            transactions.exclusively(LOCK, () -> {
                sql.update("""
                        update event set position = fresh.position
                        from (select stored, (select coalesce(max(position), 0) from event) + row_number() over (order by stored) as position
                              from event where position is null) fresh
                        where event.stored = fresh.stored
                        """);
                return true;
            });
        }
    }

    @Override
    public OptionalLong positionOf(UUID event) {
        return sql
                .list("select position from event where id = ? and position is not null", row -> row.getLong(1), event)
                .stream()
                .mapToLong(Long::longValue)
                .findAny();
    }

    @Override
    public List<Event> after(long position, Parties parties, int limit) {
        SqlConditions where = EventColumns.within(parties).and("position > ?", position);
        return sql.list(
                "select * from event" + where + " order by position limit " + limit,
                EventRepository::event,
                where.values());
    }

    @Override
    public List<Undispatched> takeUndispatched() {
        // So that a receiver finds at /events whatever it has been sent.
        assignPositions();
        return transactions.exclusively(
                LOCK,
                () -> sql.list(
                        """
                with taken as (update event set dispatched = true where not dispatched and position is not null returning *)
                select * from taken order by position
                """,
                        row -> new Undispatched(
                                event(row), List.of(Sql.array(row, "former_contacts", String[].class)))));
    }

    private static Object[] cells(Event event, @Nullable String occasion, List<String> formerContacts) {
        Caller.Role role = event.role();
        return new Object[] {
            event.id(),
            event.type().name(),
            EventColumns.utc(event.occurredAt()),
            EventColumns.idOf(event.party()),
            role == null ? null : role.name(),
            event.reference(),
            event.text(),
            occasion,
            formerContacts.toArray(String[]::new)
        };
    }

    private static Event event(ResultSet row) throws SQLException {
        String role = row.getString("role");
        return new Event(
                row.getObject("id", UUID.class),
                EventType.valueOf(row.getString("type")),
                EventColumns.instant(row, "occurred_at"),
                EventColumns.party(row),
                role == null ? null : Caller.Role.valueOf(role),
                row.getString("reference"),
                row.getString("body"));
    }
}
