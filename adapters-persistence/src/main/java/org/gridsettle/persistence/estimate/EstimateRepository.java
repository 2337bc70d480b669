package org.gridsettle.persistence.estimate;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gridsettle.application.estimate.EstimateStore;
import org.gridsettle.domain.estimate.Estimate;
import org.gridsettle.domain.trading.SeriesKey;
import org.gridsettle.persistence.access.Sql;

@ApplicationScoped
class EstimateRepository implements EstimateStore {
    private final Sql sql;

    EstimateRepository(Sql sql) {
        this.sql = sql;
    }

    @Override
    public void add(long inputVersion, Estimate estimate) {
        SeriesKey key = estimate.series();
        sql.update(
                "insert into input_estimate (trade_date, version, kind, subject, detail, method, like_day, slots, units) values (?, ?, ?, ?, ?, ?, nullif(?, '')::date, ?, ?)",
                estimate.tradeDate(),
                inputVersion,
                key.kind().name(),
                key.subject(),
                key.detail(),
                estimate.method().name(),
                Objects.toString(estimate.likeDay(), ""),
                estimate.values().keySet().toArray(Integer[]::new),
                estimate.values().values().toArray(Long[]::new));
    }

    @Override
    public List<Estimate> on(LocalDate tradeDate) {
        return sql.list(
                "select * from input_estimate where trade_date = ? order by version",
                row -> {
                    Integer[] slots = Sql.array(row, "slots", Integer[].class);
                    Long[] units = Sql.array(row, "units", Long[].class);
                    SortedMap<Integer, Long> values = new TreeMap<>();
                    IntStream.range(0, slots.length).forEach(i -> values.put(slots[i], units[i]));
                    return new Estimate(
                            tradeDate,
                            new SeriesKey(
                                    SeriesKey.Kind.valueOf(row.getString("kind")),
                                    row.getString("subject"),
                                    row.getString("detail")),
                            Estimate.Method.valueOf(row.getString("method")),
                            row.getObject("like_day", LocalDate.class),
                            values);
                },
                tradeDate);
    }
}
