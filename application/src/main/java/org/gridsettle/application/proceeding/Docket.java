package org.gridsettle.application.proceeding;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.proceeding.Procedure;
import org.gridsettle.domain.proceeding.Standing;
import org.gridsettle.domain.report.Report;
import org.gridsettle.domain.report.Sheet;
import org.jspecify.annotations.Nullable;

/** Lists proceedings and shows their figures, as far as each reader may see them. */
public final class Docket {

    public record Entry(Proceeding proceeding, Standing standing) {}

    private final ProceedingStore store;
    private final Function<Procedure, Matter> matters;
    private final Inputs inputs;

    public Docket(ProceedingStore store, Function<Procedure, Matter> matters, Inputs inputs) {
        this.store = store;
        this.matters = matters;
        this.inputs = inputs;
    }

    /** Newest first. A participant may name only its own party. */
    public List<Entry> list(
            Caller caller, @Nullable Procedure procedure, @Nullable Standing standing, @Nullable PartyId party) {
        Market market = inputs.outline();
        ProceedingVisibility audience = new ProceedingVisibility(caller, store, market);
        if (party != null && caller.roles().contains(Caller.Role.PARTICIPANT)) {
            caller.scope(party);
        }
        LocalDate today = inputs.today(market.settings());
        return store.all(procedure == null ? EnumSet.allOf(Procedure.class) : Set.of(procedure)).stream()
                .filter(each -> (party == null || party.equals(each.party()))
                        && (standing == null || each.standing(today) == standing))
                .filter(audience::sees)
                .map(each -> new Entry(audience.steps(each), each.standing(today)))
                .toList();
    }

    public Entry find(Caller caller, long id) {
        Market market = inputs.outline();
        ProceedingVisibility audience = new ProceedingVisibility(caller, store, market);
        Proceeding found =
                store.find(id).filter(audience::sees).orElseThrow(() -> Declined.notFound("proceeding " + id));
        return new Entry(audience.steps(found), found.standing(inputs.today(market.settings())));
    }

    /** A budget's is the filing for FERC. */
    public Report report(Caller caller, long id) {
        Entry entry = find(caller, id);
        Proceeding proceeding = entry.proceeding();
        Market market = inputs.outline();
        List<Sheet> sheets = new ArrayList<>(new ProceedingVisibility(caller, store, market).sheets(proceeding));
        if (caller.isStaff()) {
            sheets.addAll(matters.apply(proceeding.procedure()).workingSheets(proceeding));
        }
        Sheet.Draft history = Sheet.named("history", "History", "date step note");
        proceeding.steps().forEach(step -> history.row(step.on(), step.move(), step.text()));
        sheets.add(history.done());
        List<Map.Entry<String, String>> particulars = new ArrayList<>(
                List.of(Map.entry("proceeding", Long.toString(id)), Map.entry("status", Keyword.of(entry.standing()))));
        Stream.ofNullable(proceeding.party()).forEach(party -> particulars.add(Map.entry("party", party.value())));
        // A filing's figures have a sheet of their own.
        proceeding.terms().values().entrySet().stream()
                .filter(term -> !term.getKey().equals("party")
                        && sheets.stream()
                                .noneMatch(sheet -> sheet.columns().contains("term")
                                        && sheet.rows().stream().anyMatch(row -> row.has("term", term.getKey()))))
                .forEach(particulars::add);
        return new Report(
                market.settings().name(),
                proceeding.procedure().title() + ", " + proceeding.subject(),
                particulars,
                sheets,
                List.of());
    }

    /** For the terms and tables that its steps take. */
    public Matter matterOf(Procedure procedure) {
        return matters.apply(procedure);
    }
}
