package org.gridsettle.persistence.event;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridsettle.application.access.Parties;
import org.gridsettle.application.event.Topic;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.persistence.access.Sql;
import org.gridsettle.persistence.access.SqlConditions;
import org.jspecify.annotations.Nullable;

/** The kinds of column that this package's tables share. */
final class EventColumns {

    private EventColumns() {}

    static @Nullable OffsetDateTime utc(@Nullable Instant instant) {
        return instant == null ? null : instant.atOffset(ZoneOffset.UTC);
    }

    static Instant instant(ResultSet row, String column) throws SQLException {
        return row.getObject(column, OffsetDateTime.class).toInstant();
    }

    static @Nullable Instant instantOrNull(ResultSet row, String column) throws SQLException {
        return row.getObject(column) == null ? null : instant(row, column);
    }

    static @Nullable String idOf(@Nullable PartyId party) {
        return party == null ? null : party.value();
    }

    static @Nullable PartyId party(ResultSet row) throws SQLException {
        String id = row.getString("party");
        return id == null ? null : new PartyId(id);
    }

    /** A row of no party is only for those who may see all. */
    static SqlConditions within(Parties parties) {
        return new SqlConditions()
                .and("party = any(?)", parties.all() ? null : parties.ids().toArray(String[]::new));
    }

    static String[] names(Set<Topic> topics) {
        return topics.stream().map(Topic::name).toArray(String[]::new);
    }

    static Set<Topic> topics(ResultSet row) throws SQLException {
        return Arrays.stream(Sql.array(row, "topics", String[].class))
                .map(Topic::valueOf)
                .collect(Collectors.toSet());
    }
}
