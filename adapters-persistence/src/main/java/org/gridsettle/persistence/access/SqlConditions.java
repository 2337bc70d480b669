package org.gridsettle.persistence.access;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The {@code where} clause of a filtered list in plain SQL, which is its text, and the values to bind. */
public final class SqlConditions {
    private final StringJoiner clause = new StringJoiner(" and ").add(" where true");
    private final List<Object> values = new ArrayList<>();

    /** Adds a condition with one {@code ?}, unless there is no value for it. */
    public SqlConditions and(String condition, @Nullable Object value) {
        if (value != null) {
            clause.add(condition);
            values.add(value);
        }
        return this;
    }

    public Object[] values() {
        return values.toArray();
    }

    @Override
    public String toString() {
        return clause.toString();
    }
}
