package org.gridsettle.rest.proceeding;

import io.quarkus.runtime.annotations.RegisterForReflection;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.gridsettle.application.proceeding.GivenRow;
import org.gridsettle.application.proceeding.Proceedings;
import org.gridsettle.domain.proceeding.Move;
import org.gridsettle.domain.proceeding.Procedure;
import org.gridsettle.domain.refusal.Origin;
import org.gridsettle.rest.access.Keywords;
import org.gridsettle.rest.access.Parse;
import org.jspecify.annotations.Nullable;

/**
 * What opens a proceeding, or takes a step in one. The manual's page on rates lists the terms and tables of each.
 *
 * @param kind for opening
 * @param step for any later step
 * @param party for whom a participant with several parties acts
 * @param reviewed for approving or enacting, how many steps the proceeding had when it was read
 */
@RegisterForReflection
public record GivenJson(
        @Keywords(Procedure.class) @Schema(examples = "budget") @Nullable
        String kind,

        @Keywords(Move.class) @Schema(examples = "post") @Nullable
        String step,

        @Nullable String party,
        @Nullable Map<String, @Nullable String> terms,
        @Nullable Map<String, @Nullable List<@Nullable Map<String, @Nullable String>>> tables,
        @Nullable String text,
        @Nullable Integer reviewed) {

    Proceedings.Given given() {
        return new Proceedings.Given(Parse.party(party), terms == null ? Map.of() : terms, this::rows, text, reviewed);
    }

    private Map<String, List<GivenRow>> rows() {
        Map<String, List<GivenRow>> read = new LinkedHashMap<>();
        if (tables != null) {
            tables.forEach((name, rows) -> {
                List<GivenRow> table = new ArrayList<>();
                for (Map<String, @Nullable String> row : Parse.required("rows of each table", rows)) {
                    table.add(
                            new GivenRow(new Origin(name, table.size() + 1), Parse.required("cells of each row", row)));
                }
                read.put(name, table);
            });
        }
        return read;
    }
}
