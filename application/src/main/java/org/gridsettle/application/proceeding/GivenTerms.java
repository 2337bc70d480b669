package org.gridsettle.application.proceeding;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.application.access.Form;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** Reads a step's terms from the sheet of a template, where each has a column: {@code existing_hv_trr} for {@code existingHvTrr}. */
public final class GivenTerms {
    public static final String TABLE = "terms";

    private GivenTerms() {}

    public static String columnOf(String term) {
        return term.replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
    }

    /** The typed terms, with those of the table. A term that is in both must be the same in both. */
    static Map<String, @Nullable String> merged(Form form, Map<String, @Nullable String> typed, List<GivenRow> rows) {
        if (rows.isEmpty()) {
            return typed;
        }
        if (rows.size() > 1) {
            throw new Refusal(new Fault(
                    rows.get(1).origin().file(), rows.get(1).origin().line(), null, null, "expected one row of terms"));
        }
        GivenRow row = rows.get(0);
        Map<String, String> termsByColumn = Stream.concat(form.required().stream(), form.optional().stream())
                .collect(Collectors.toMap(GivenTerms::columnOf, term -> term, (one, other) -> one, LinkedHashMap::new));
        Map<String, @Nullable String> terms = new TreeMap<>(typed);
        Faults faults = new Faults();
        row.cellsFor(new Form(List.of(), List.copyOf(termsByColumn.keySet()))).forEach((column, cell) -> {
            String term = termsByColumn.get(column);
            String value = Objects.toString(cell, "");
            String other = term == null ? "" : Objects.toString(typed.get(term), "");
            if (term == null) {
                faults.add(row.origin()
                        .fault(
                                column,
                                value,
                                "there is no such term; expected " + String.join(", ", termsByColumn.keySet())));
            } else if (other.isEmpty()) {
                terms.put(term, value);
            } else if (!value.isEmpty() && !value.equals(other)) {
                faults.add(row.origin()
                        .fault(
                                column,
                                value,
                                "the request gives \"" + Fault.printable(other) + "\" for it; give it in one place"));
            }
        });
        faults.refuseIfAny();
        return terms;
    }
}
