package org.gridsettle.persistence.access;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.access.Parties;
import org.jspecify.annotations.Nullable;

/** The conditions of a filtered list, each with its value bound as a parameter. */
public final class Criteria {
    private final StringJoiner conditions = new StringJoiner(" and ").add("1 = 1");
    private final Map<String, Object> values = new HashMap<>();

    /** Adds a condition such as {@code "kind ="}, unless there is no value for it. */
    public Criteria where(String fieldAndOperator, @Nullable Object value) {
        return such(fieldAndOperator + " ?", value);
    }

    /** Adds a condition in which each {@code ?} stands for the value, unless there is none. */
    public Criteria such(String condition, @Nullable Object value) {
        if (value != null) {
            String name = "value" + values.size();
            conditions.add("(" + condition.replace("?", ":" + name) + ")");
            values.put(name, value);
        }
        return this;
    }

    public Criteria only(boolean wanted, String condition) {
        if (wanted) {
            conditions.add(condition);
        }
        return this;
    }

    public <E, T> List<T> list(PanacheRepositoryBase<E, ?> repository, Sort order, Function<E, T> item) {
        return repository.list(conditions.toString(), order, values).stream()
                .map(item)
                .toList();
    }

    public Criteria within(String field, Parties parties) {
        return where(field + " in", parties.all() ? null : parties.ids());
    }

    public Criteria during(String field, @Nullable YearMonth month) {
        return month == null ? this : where(field + " >=", month.atDay(1)).where(field + " <=", month.atEndOfMonth());
    }

    public <E, T> Page<T> page(PanacheRepositoryBase<E, ?> repository, Sort order, Paging paging, Function<E, T> item) {
        PanacheQuery<E> query = repository.find(conditions.toString(), order, values);
        long total = query.count();
        if (paging.offset() >= total) {
            return new Page<>(List.of(), total);
        }
        return new Page<>(
                query.range(paging.offset(), paging.offset() + paging.limit() - 1).list().stream()
                        .map(item)
                        .toList(),
                total);
    }
}
