package org.gridsettle.rest.portal;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.audit.Act;
import org.gridsettle.application.audit.AuditEvent;
import org.gridsettle.application.audit.AuditTrail;
import org.gridsettle.application.input.Register;
import org.gridsettle.application.market.StandingRow;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Table;
import org.gridsettle.application.wording.Prose;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.rest.access.Parse;
import org.gridsettle.rest.page.Cell;
import org.gridsettle.rest.page.Entry;
import org.gridsettle.rest.page.Link;
import org.gridsettle.rest.page.Listing;
import org.gridsettle.rest.page.Posted;
import org.gridsettle.rest.page.Visit;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** The parties, resources and rights, and the audit trail. */
@Path("/")
public class RecordPages {
    private static final List<Table> LISTED =
            List.of(Table.PARTIES, Table.RESOURCES, Table.CRRS, Table.SHARES, Table.ADJUSTMENTS, Table.ALIASES);
    private static final List<Table> EDITED = List.of(Table.PARTIES, Table.RESOURCES, Table.CRRS);

    private final Visit visit;
    private final Register register;
    private final AuditTrail trail;

    RecordPages(Visit visit, Register register, AuditTrail trail) {
        this.visit = visit;
        this.register = register;
        this.trail = trail;
    }

    @GET
    @Path("/register")
    public Response list() {
        Table table = Objects.requireNonNullElse(Parse.choice("table", visit.get("table"), LISTED), Table.PARTIES);
        List<StandingRow> rows = register.list(visit.caller(), table, null, null).stream()
                .map(Register.Listed::row)
                .toList();
        Column key = table.key().get(0);
        boolean edits = EDITED.contains(table) && visit.is(Caller.Role.CLERK);
        Listing<StandingRow> listing =
                Listing.of("rows", Cell.of(table).text(), rows).orElse("There are none. Import the table to add some.");
        table.columns().stream()
                .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
                .forEach(column -> listing.column(
                        Cell.words(column.header()),
                        row -> edits && column == key
                                ? Cell.of(row.get(key))
                                        .to(new Link(Link.to("/register")
                                                        .with("table", table)
                                                        .with("edit", row.get(key))
                                                        .href()
                                                + "#edit"))
                                : RegisterFields.cell(row, column)));
        return visit.show(visit.screen("Parties and resources")
                .downloadingAs(Keyword.of(table))
                .add(Entry.chooser("/register").choice("table", "Table", LISTED, table))
                .add(listing)
                .addIf(
                        edits,
                        () -> editor(
                                table,
                                rows.stream()
                                        .filter(row -> row.get(key).equals(visit.get("edit")))
                                        .max(Comparator.comparing(StandingRow::from)))));
    }

    @POST
    @Path("/register")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response change(MultipartFormDataInput input) {
        Posted form = visit.posted(input);
        Table table = form.choice("table", EDITED);
        Map<String, String> values = new HashMap<>();
        editable(table).forEach(column -> values.put(column.header(), RegisterFields.answer(form, column)));
        Register.Edit edit = new Register.Edit(Parse.date("from", form.get("from")), values, form.get("reason"), false);
        return visit.done(
                "The change is stored.",
                Link.to(
                        "/imports",
                        register.change(
                                        visit.caller(),
                                        table,
                                        Parse.required("identifier", Parse.name("identifier", form.get("id"))),
                                        edit)
                                .version()
                                .number()));
    }

    @GET
    @Path("/rights")
    public Response rights() {
        List<StandingRow> rows = register.rights(visit.caller(), visit.named(), null).stream()
                .map(Register.Listed::row)
                .toList();
        return visit.show(visit.screen("Congestion Revenue Rights")
                .saying("Each is settled on the day-ahead congestion at its sink, less that at its source")
                .addIf(visit.parties().size() > 1, () -> visit.chooser(visit.named()))
                .add(Listing.of("rights", "Rights", rows)
                        .column("Right", row -> row.get(Column.CRR))
                        .columnIf(visit.parties().size() > 1, "Party", row -> row.get(Column.PARTY))
                        .column("Source", row -> row.get(Column.SOURCE))
                        .column("Sink", row -> row.get(Column.SINK))
                        .column("MW", row -> row.valueOf(Column.MW))
                        .column(
                                "Hours",
                                row -> row.get(Column.HOURS).isEmpty() ? "All" : Cell.words(row.get(Column.HOURS)))
                        .column(
                                "Option",
                                row -> row.get(Column.OPTION).isEmpty() ? "No" : Cell.words(row.get(Column.OPTION)))
                        .column("From", row -> row.get(Column.FROM).isEmpty() ? null : row.from())
                        .column("To", row -> row.get(Column.TO).isEmpty() ? null : row.to())
                        .orElse("The ISO has recorded none. They settle only in months under the nodal tariff.")));
    }

    @GET
    @Path("/audit")
    public Response audit() {
        Act act = Parse.choice("act", visit.get("act"), Act.class);
        AuditTrail.Search search = new AuditTrail.Search(
                Parse.name("actor", visit.get("actor")), act, null, null, null, Parse.name("text", visit.get("text")));
        return visit.show(visit.screen("Audit trail")
                .add(Entry.chooser("/audit")
                        .choice("act", "Act", List.of(Act.values()), act)
                        .optional("All")
                        .field("text", "actor", "By", search.actor())
                        .field("text", "text", "With the words, resource or trading day", search.text()))
                .add(newestEvents(search)
                        .column("At", event -> visit.at(event.at()))
                        .column("By", event -> event.actor().name())
                        .column("Act", AuditEvent::act)
                        .column("Subject", RecordPages::subjectOf)
                        .column("Detail", event -> Cell.of(event.detail()).saying(detailOf(event)))
                        .column("Reason", AuditEvent::reason)
                        .orElse("No event matches. Widen the search.")));
    }

    /** A table holds only so many rows, and it is the oldest that must give way. */
    private Listing<AuditEvent> newestEvents(AuditTrail.Search search) {
        int skipped = Math.toIntExact(Math.max(
                0, trail.search(visit.caller(), search, new Paging(0, 1)).total() - Listing.MOST_ROWS - 1));
        return Listing.paged("audit", "Events, newest first", paging -> {
                    Page<AuditEvent> page =
                            trail.search(visit.caller(), search, new Paging(skipped + paging.offset(), paging.limit()));
                    return new Page<>(page.items(), page.total() - skipped);
                })
                .newestFirst();
    }

    /** Only an invoice's numbers are sure to be dollars. */
    private static String detailOf(AuditEvent event) {
        String detail = KeywordsInText.reworded(event.detail());
        return event.act() == Act.ISSUE_INVOICE
                ? Prose.readable(detail).replace("-$", "−$")
                : Prose.withDatesInWords(detail);
    }

    private static Cell subjectOf(AuditEvent event) {
        Cell subject = Cell.of(event.subject());
        return event.act() == Act.CHANGE_INPUTS
                ? subject.to(Link.to("/imports", event.subject().replaceAll("[^0-9]", "")))
                : subject;
    }

    private Entry editor(Table table, Optional<StandingRow> row) {
        Column key = table.key().get(0);
        Entry form = visit.form(
                        "edit",
                        row.map(each -> "Change " + each.get(key))
                                .orElse("Add a " + (table == Table.CRRS ? "right" : key.header())),
                        Link.to("/register"))
                .hidden("table", Keyword.of(table))
                .field(
                        "text",
                        "id",
                        "Identifier",
                        row.map(each -> each.get(key)).orElse(""))
                .field("date", "from", "From", null)
                .optional("Empty to correct it for all its days");
        editable(table)
                .forEach(column -> RegisterFields.ask(
                        form, table, column, row.map(each -> each.get(column)).orElse(""), visit.parties()));
        form.field("text", "reason", "Reason", null).button("Store", "");
        return row.isPresent() ? form : form.foldedAway();
    }

    private static Stream<Column> editable(Table table) {
        return table.columns().stream().filter(column -> !table.key().contains(column));
    }
}
