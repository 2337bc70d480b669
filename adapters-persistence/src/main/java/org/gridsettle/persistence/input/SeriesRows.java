package org.gridsettle.persistence.input;

import jakarta.persistence.PersistenceException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.trading.Readings;
import org.gridsettle.domain.trading.SeriesKey;
import org.gridsettle.persistence.access.Sql;

/** The table {@code input_series}: one row for a series and day. Its values are packed, or in an array if it is older. */
final class SeriesRows {
    private static final String NEWEST = """
            select distinct on (kind, subject, detail) kind, subject, detail, version, packed,
                   nullif(units, '{}') as units, estimated
            from input_series where trade_date = ? and version <= ?
            """;
    private static final String ORDER = " order by kind desc, subject desc, detail desc, version desc";
    private static final LocalDate POSTGRES_EPOCH = LocalDate.of(2000, 1, 1);

    private static final int BIGINT = 20;
    private static final int INTEGER = 23;

    private final Sql sql;

    SeriesRows(Sql sql) {
        this.sql = sql;
    }

    Map<SeriesKey, Readings> at(long version, TradingDay day) {
        return read(day, subject -> true, NEWEST + ORDER, day.date(), version);
    }

    Map<SeriesKey, Readings> at(long version, TradingDay day, Set<String> subjects, List<SeriesKey.Kind> kinds) {
        return read(
                day,
                subject -> true,
                NEWEST + "and kind = any (?) and subject = any (?)" + ORDER,
                day.date(),
                version,
                namesOf(kinds),
                subjects.toArray(String[]::new));
    }

    /** The same, by reading all the day's series of those kinds. */
    Map<SeriesKey, Readings> sifted(long version, TradingDay day, Set<String> subjects, List<SeriesKey.Kind> kinds) {
        return read(
                day, subjects::contains, NEWEST + "and kind = any (?)" + ORDER, day.date(), version, namesOf(kinds));
    }

    int add(long version, LocalDate date, Map<SeriesKey, Readings> before, Map<SeriesKey, Readings> after) {
        Set<SeriesKey> changed = VersionChanges.between(before, after);
        sql.copy(
                "input_series (trade_date, kind, subject, detail, version, units, estimated, packed)",
                changed,
                (key, row) -> {
                    Readings readings = after.get(key);
                    row.integer(Math.toIntExact(ChronoUnit.DAYS.between(POSTGRES_EPOCH, date)))
                            .text(key.kind().name())
                            .text(key.subject())
                            .text(key.detail())
                            .bigint(version)
                            .emptyArray(BIGINT)
                            .emptyArray(INTEGER)
                            .bytes(
                                    readings == null
                                            ? null
                                            : SeriesEncoding.pack(
                                                    nameOf(
                                                            date,
                                                            key.kind().name(),
                                                            key.subject(),
                                                            key.detail(),
                                                            version),
                                                    readings));
                });
        return changed.size();
    }

    /** Names each packed row that does not match its checksum, and returns how many it looked at. */
    long audit(Consumer<String> damaged) {
        long[] count = {0};
        for (LocalDate date : sql.list(
                "select distinct trade_date from input_series order by 1", row -> row.getObject(1, LocalDate.class))) {
            sql.each(
                    "select * from input_series where trade_date = ? and packed is not null",
                    row -> {
                        count[0]++;
                        if (!SeriesEncoding.isIntact(nameOf(date, row), row.getBytes("packed"))) {
                            damaged.accept(nameOf(date, row));
                        }
                    },
                    date);
        }
        return count[0];
    }

    private Map<SeriesKey, Readings> read(
            TradingDay day, Predicate<String> subjects, String query, Object... parameters) {
        Map<SeriesKey, Readings> series = new HashMap<>();
        sql.each(
                query,
                row -> {
                    byte[] packed = row.getBytes("packed");
                    if (!subjects.test(row.getString("subject")) || (packed == null && row.getArray("units") == null)) {
                        return;
                    }
                    if (packed != null && !SeriesEncoding.isIntact(nameOf(day.date(), row), packed)) {
                        throw new PersistenceException(
                                "input_series (" + nameOf(day.date(), row) + ") does not match its checksum");
                    }
                    SeriesKey key = new SeriesKey(
                            SeriesKey.Kind.valueOf(row.getString("kind")),
                            row.getString("subject"),
                            row.getString("detail"));
                    Readings readings = packed != null
                            ? SeriesEncoding.unpack(packed)
                            : readingsOf(
                                    Sql.array(row, "units", Long[].class),
                                    Sql.array(row, "estimated", Integer[].class));
                    if (readings.slots() != key.kind().slots(day)) {
                        throw new PersistenceException(key + " on " + day.date() + " has " + readings.slots()
                                + " values, which does not fit that day");
                    }
                    series.put(key, readings);
                },
                parameters);
        return series;
    }

    private static String[] namesOf(List<SeriesKey.Kind> kinds) {
        return kinds.stream().map(Enum::name).toArray(String[]::new);
    }

    private static String nameOf(LocalDate date, ResultSet row) throws SQLException {
        return nameOf(
                date, row.getString("kind"), row.getString("subject"), row.getString("detail"), row.getLong("version"));
    }

    /** It is part of each checksum, so it must not change. */
    private static String nameOf(LocalDate date, String kind, String subject, String detail, long version) {
        return date + ", " + kind + ", " + subject + ", " + detail + ", " + version;
    }

    private static Readings readingsOf(Long[] units, Integer[] estimated) {
        Readings readings = new Readings(units.length);
        for (int slot = 0; slot < units.length; slot++) {
            if (units[slot] != null) {
                readings.add(slot, units[slot]);
            }
        }
        Arrays.stream(estimated).forEach(readings::markEstimated);
        return readings;
    }
}
