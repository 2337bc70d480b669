package org.gridsettle.persistence.input;

import jakarta.persistence.PersistenceException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.trading.Readings;
import org.gridsettle.domain.trading.SeriesKey;
import org.gridsettle.persistence.access.Sql;

/** The table {@code input_series}: one row for a series and day, holding an array. */
final class SeriesRows {
    private final Sql sql;

    SeriesRows(Sql sql) {
        this.sql = sql;
    }

    Map<SeriesKey, Readings> at(long version, TradingDay day) {
        Map<SeriesKey, Readings> series = new HashMap<>();
        sql.each(
                """
                select distinct on (kind, subject, detail) kind, subject, detail, units, estimated
                from input_series where trade_date = ? and version <= ?
                order by kind desc, subject desc, detail desc, version desc
                """,
                row -> {
                    Long[] units = Sql.array(row, "units", Long[].class);
                    if (units.length > 0) {
                        SeriesKey key = new SeriesKey(
                                SeriesKey.Kind.valueOf(row.getString("kind")),
                                row.getString("subject"),
                                row.getString("detail"));
                        if (units.length != key.kind().slots(day)) {
                            throw new PersistenceException(key + " on " + day.date() + " has " + units.length
                                    + " values, which does not fit that day");
                        }
                        series.put(key, readingsOf(units, Sql.array(row, "estimated", Integer[].class)));
                    }
                },
                day.date(),
                version);
        return series;
    }

    int add(long version, LocalDate date, Map<SeriesKey, Readings> before, Map<SeriesKey, Readings> after) {
        Set<SeriesKey> changed = Changes.between(before, after);
        sql.batch(
                "insert into input_series (trade_date, kind, subject, detail, version, units, estimated) values (?, ?, ?, ?, ?, ?, ?)",
                changed,
                key -> {
                    Readings readings = after.getOrDefault(key, new Readings(0));
                    Long[] units = new Long[readings.slots()];
                    for (int slot = 0; slot < units.length; slot++) {
                        if (readings.has(slot)) {
                            units[slot] = readings.get(slot);
                        }
                    }
                    return new Object[] {
                        date,
                        key.kind().name(),
                        key.subject(),
                        key.detail(),
                        version,
                        units,
                        readings.estimated().stream().toArray()
                    };
                });
        return changed.size();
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
