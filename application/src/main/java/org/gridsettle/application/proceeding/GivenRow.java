package org.gridsettle.application.proceeding;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridsettle.application.access.Form;
import org.gridsettle.application.table.Spelling;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Origin;
import org.jspecify.annotations.Nullable;

/**
 * A row of a table that comes with a request, by its columns' names.
 *
 * @param file what it was read from, and absent if it was typed or sent as JSON
 */
public record GivenRow(
        Origin origin,
        Map<String, @Nullable String> cells,
        @Nullable GivenFile file) {

    public GivenRow(Origin origin, Map<String, @Nullable String> cells) {
        this(origin, cells, null);
    }

    /** A file may have columns of its own. One that is nearly the name of an absent term is kept, to be refused. */
    Map<String, @Nullable String> cellsFor(Form form) {
        if (file == null) {
            return cells;
        }
        List<String> known = Stream.concat(form.required().stream(), form.optional().stream())
                .toList();
        Map<String, @Nullable String> kept = new LinkedHashMap<>(cells);
        for (String column : cells.keySet()) {
            if (!known.contains(column)
                    && !column.isEmpty()
                    && Spelling.nearMiss(column, known, name -> !cells.containsKey(name))
                            .isEmpty()) {
                kept.remove(column);
                file.warn("column \"" + Fault.printable(column) + "\" is not one of this table's, so it was not read");
            }
        }
        return kept;
    }

    /** Idempotency keys are stored with this text. */
    @Override
    public String toString() {
        return "GivenRow[origin=" + origin + ", cells=" + cells + "]";
    }
}
