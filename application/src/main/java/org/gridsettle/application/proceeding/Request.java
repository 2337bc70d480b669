package org.gridsettle.application.proceeding;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Form;
import org.gridsettle.application.access.RequestText;
import org.gridsettle.application.access.Terms;
import org.gridsettle.domain.market.GmcService;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** What somebody gives with a step: terms, and tables by name. The party is the one that a participant acts for. */
public record Request(@Nullable PartyId party, Terms terms, Map<String, List<GivenRow>> tables) {

    public static final int MOST_ROWS = 20_000;

    /** What an Idempotency-Key remembers of it. */
    RequestText text() {
        Map<String, List<RequestText>> rows = new TreeMap<>();
        tables.forEach((name, table) ->
                rows.put(name, table.stream().map(Request::textOf).toList()));
        return RequestText.named("Request")
                .with("party", party)
                .with("terms", RequestText.named("Terms").with("values", terms.values()))
                .with("tables", rows);
    }

    private static RequestText textOf(GivenRow row) {
        return RequestText.named("GivenRow")
                .with(
                        "origin",
                        RequestText.named("Origin")
                                .with("file", row.origin().file())
                                .with("line", row.origin().line()))
                .with("cells", row.cells());
    }

    /** Reads a table that must have a row, and refuses with the faults of all its rows. */
    public <T> List<T> rows(String table, Form form, Function<Terms, T> meaning) {
        List<GivenRow> rows = tables.getOrDefault(table, List.of());
        if (rows.isEmpty()) {
            throw new Refusal(
                    Fault.of("expected a table \"" + table + "\" with at least one row, and the columns " + form));
        }
        if (rows.size() > MOST_ROWS) {
            throw Declined.tooLarge(
                    "The table " + table + " has " + rows.size() + " rows, and the limit is " + MOST_ROWS + ".");
        }
        Faults faults = new Faults();
        List<T> read = new ArrayList<>();
        for (GivenRow row : rows) {
            try {
                read.add(meaning.apply(form.fill(row.cellsFor(form))));
            } catch (Declined declined) {
                faults.add(new Fault(row.origin().file(), row.origin().line(), null, null, declined.detail()));
            }
        }
        faults.refuseIfAny();
        return read;
    }

    /** Reads a table that has one row for each service. */
    public <T> SortedMap<GmcService, T> byService(String table, Form form, BiFunction<GmcService, Terms, T> meaning) {
        SortedMap<GmcService, T> read = new TreeMap<>();
        rows(table, form, row -> {
            GmcService service = row.choice("service", EnumSet.allOf(GmcService.class));
            row.text("service", unused -> !read.containsKey(service), "each service once");
            read.put(service, meaning.apply(service, row));
            return service;
        });
        if (read.size() < GmcService.values().length) {
            throw new Refusal(
                    Fault.inFile(table, "expected a row for each of control_area, congestion and ancillary_energy"));
        }
        return read;
    }
}
