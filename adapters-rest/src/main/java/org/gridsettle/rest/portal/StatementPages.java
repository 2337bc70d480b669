package org.gridsettle.rest.portal;

import static java.util.Objects.requireNonNull;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.explanation.Explanations;
import org.gridsettle.application.explanation.LineSentence;
import org.gridsettle.application.statement.StatementDocuments;
import org.gridsettle.application.statement.Statements;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.statement.Statement;
import org.gridsettle.rest.access.DownloadNames;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.Parse;
import org.gridsettle.rest.page.Cell;
import org.gridsettle.rest.page.Figures;
import org.gridsettle.rest.page.Link;
import org.gridsettle.rest.page.Listing;
import org.gridsettle.rest.page.Note;
import org.gridsettle.rest.page.Screen;
import org.gridsettle.rest.page.Visit;
import org.gridsettle.rest.page.Working;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** A day's statement, and the working of any of its lines. */
@Path("/statements")
public class StatementPages {

    private final Visit visit;
    private final Statements statements;
    private final Explanations explanations;
    private final StatementDocuments documents;

    StatementPages(Visit visit, Statements statements, Explanations explanations, StatementDocuments documents) {
        this.visit = visit;
        this.statements = statements;
        this.explanations = explanations;
        this.documents = documents;
    }

    @GET
    public Response list() {
        YearMonth month = monthToList();
        LocalDate date = Parse.date("date", visit.get("date"));
        return visit.show(visit.screen("Statements")
                .add(visit.chooser(visit.named()).choice("month", "Month", visit.months(), month))
                .add(SharedTables.statements(
                                visit,
                                Listing.paged(
                                                "statements",
                                                Cell.of(date == null ? month : date)
                                                        .text(),
                                                paging -> statements.list(
                                                        visit.caller(),
                                                        visit.named(),
                                                        date == null ? month : null,
                                                        date,
                                                        null,
                                                        paging))
                                        .newestFirst(),
                                visit.parties().size() > 1)
                        .orElse("No statement of this month has been published. The calendar says when each is due.")));
    }

    @GET
    @Path("/{party}/{date}")
    public Response statement(@RestPath String party, @RestPath String date) {
        Statements.Detail found = statements.find(
                visit.caller(), requireNonNull(Parse.party(party)), requireNonNull(Parse.tradeDate(date)), version());
        Statement statement = found.statement();
        if (visit.get("file") != null) {
            return Format.PDF.download(
                    DownloadNames.of(statement), out -> documents.asPdf(statement, found.lines(), out));
        }
        ChargeType charge = Parse.charge(visit.get("charge"));
        String location = Parse.name("location", visit.get("location"));
        List<Line> lines = found.lines().stream()
                .filter(line -> (charge == null || line.chargeType().equals(charge))
                        && (location == null || line.location().equals(location)))
                .toList();
        Listing<Line> listing = SharedTables.lines(
                visit, lines, line -> PortalLinks.working(line).with("version", statement.version()));
        Screen screen = heading(statement, charge, location);
        if (charge == null) {
            screen.add(Listing.of(
                            "charges",
                            "By charge",
                            Statement.netByChargeType(lines).entrySet())
                    .column(
                            "Charge",
                            net -> SharedTables.charge(net.getKey())
                                    .to(PortalLinks.statement(statement).with("charge", net.getKey())))
                    .column("Family", net -> net.getKey().family().title())
                    .column("Amount ($)", net -> Visit.billed(net.getValue()))
                    .total(Visit.billed(statement.net()))
                    .orElse("Nothing was charged or paid."));
        }
        if (!DisputeFilingForms.isOpenTo(visit, statement)) {
            return visit.show(screen.add(listing));
        }
        return visit.show(screen.add(listing.choosing(
                        line -> DisputeFilingForms.choice("dispute", line.key(), false, false, line.amount())))
                .add(DisputeFilingForms.form(visit, "dispute", "Dispute the ticked lines", statement, null)
                        .keptAs(DisputeFilingForms.draftOf(statement))
                        .listingTicks()
                        .saying("Tick the lines above. You must still pay each invoice on its Payment Date.")));
    }

    @GET
    @Path("/{party}/{date}/working")
    public Response working(@RestPath String party, @RestPath String date) {
        Explanations.Question question = question(visit, party, date);
        Statement statement = statements.heading(visit.caller(), question.party(), question.tradeDate(), version());
        Explanations.Explained explained =
                only(explanations.ofStatement(visit.caller(), question, statement.version(), new Paging(0, 1)));
        Line line = explained.line();
        Screen screen = explain(visit, explained)
                .under("Statements", listOf(statement))
                .under(line.tradeDate(), PortalLinks.statement(statement))
                .under(
                        line.chargeType().title(),
                        PortalLinks.statement(statement).with("charge", line.chargeType()));
        if (DisputeFilingForms.isOpenTo(visit, statement)) {
            String chosen = DisputeFilingForms.valueOf(line.key(), false);
            screen.action("Dispute this line", visit.query().link().at("dispute"))
                    .add(DisputeFilingForms.form(visit, "dispute", "Dispute this line", statement, null)
                            .hidden("chosen", chosen)
                            .keptAs(DisputeFilingForms.draftOf(statement) + " " + chosen)
                            .foldedAway());
        }
        return visit.show(screen);
    }

    static Explanations.Question question(Visit visit, String party, String date) {
        return new Explanations.Question(
                requireNonNull(Parse.party(party)),
                requireNonNull(Parse.tradeDate(date)),
                Parse.required("charge", Parse.charge(visit.get("charge"))),
                Parse.number("hour", visit.get("hour")),
                Objects.requireNonNullElse(Parse.name("location", visit.get("location")), ""),
                Parse.date("day", visit.get("day")));
    }

    static Explanations.Explained only(Page<Explanations.Explained> found) {
        return found.items().stream().findFirst().orElseThrow(() -> Declined.notFound("such line"));
    }

    static Screen explain(Visit visit, Explanations.Explained explained) {
        Line line = explained.line();
        ChargeType charge = line.chargeType();
        Cell hour = SharedTables.hour(visit, line.tradeDate(), line.key());
        return visit.screen(charge.title() + (line.location().isEmpty() ? "" : " at " + line.location()))
                .saying(SharedTables.codeBefore(charge) + line.party() + ", "
                        + (charge.isMonthly() ? Cell.of(YearMonth.from(line.tradeDate())) : Cell.of(line.tradeDate()))
                                .text()
                        + (line.hour() == null ? "" : ", hour " + line.hour() + " " + hour.note()))
                .add(Note.lead(LineSentence.of(
                        line, explained.edition(), !visit.caller().isStaff())))
                .add(Figures.asTiles()
                        .add("Amount", Visit.billed(line.amount()))
                        .add(
                                "Quantity (MWh)",
                                SharedTables.quantity(line.quantity()).estimatedIf(line.estimated()))
                        .add("Price ($/MWh)", line.price()))
                .addIf(
                        line.estimated(),
                        () -> Note.of(
                                Cell.Tone.WAITING,
                                "This line rests on estimated meter data. The steps that do are marked."))
                .addIf(
                        explained.working().withholdsAny(),
                        () -> Note.of(
                                Cell.Tone.QUIET,
                                "A market total that fewer than three parties make up is withheld, with whatever would give it away."))
                .add(Working.of(
                        explained.working(),
                        day -> visit.query().with("day", day.toString()).link()))
                .add(Figures.asList()
                        .add("Rule", explained.formula())
                        .add("Settled under", explained.edition().toString())
                        .add("Tariff section", charge.section().isEmpty() ? "None in the excerpts" : charge.section())
                        .add(
                                "Basis",
                                switch (charge.basis()) {
                                    case TARIFF -> "Stated by the tariff";
                                    case PARTLY_ASSUMED -> "Partly the tariff's, and partly assumed";
                                    case ASSUMED -> "Assumed by Gridsettle";
                                }));
    }

    private Screen heading(Statement statement, @Nullable ChargeType charge, @Nullable String location) {
        YearMonth month = YearMonth.from(statement.tradeDate());
        int newest = statements
                .heading(visit.caller(), statement.party(), statement.tradeDate(), null)
                .version();
        Screen screen = visit.screen((charge == null ? "Statement" : charge.title()) + " for "
                        + Cell.of(statement.tradeDate()).text())
                .saying(statement.partyName())
                .under("Statements", listOf(statement));
        if (charge != null) {
            screen.under(
                            "This charge in " + Cell.of(month).text(),
                            PortalLinks.charge(statement.party(), month, charge).with("location", location))
                    .action("All charges", PortalLinks.statement(statement));
        }
        if (statement.version() > 1) {
            screen.action(
                    "What changed",
                    Link.to("/changes/versions", statement.party(), statement.tradeDate())
                            .with("to", statement.version()));
        }
        return screen.action(
                        "Energy and prices",
                        Link.to("/energy").with("party", statement.party()).with("date", statement.tradeDate()))
                .action("PDF", PortalLinks.statement(statement).with("file", "pdf"))
                .addIf(
                        newest > statement.version(),
                        () -> Note.of(Cell.Tone.WAITING, "There is a newer version of this statement.")
                                .then(
                                        "Open version " + newest,
                                        PortalLinks.statement(statement.party(), statement.tradeDate())))
                .add(Figures.asTiles()
                        .add("Net for the day, of all charges", Visit.billed(statement.net()))
                        .add(
                                "Version " + statement.version(),
                                statement.stage().title(),
                                "Issued " + Cell.of(statement.issueDate()).text())
                        .add(
                                "Dispute by",
                                statement.disputeBy(),
                                statement.disputeBy().isBefore(visit.today())
                                        ? "That is past. A re-run can still be asked for."
                                        : "To the end of that day"));
    }

    private static Link listOf(Statement statement) {
        return Link.to("/statements")
                .with("party", statement.party())
                .with("month", YearMonth.from(statement.tradeDate()));
    }

    private @Nullable Integer version() {
        return Parse.number("version", visit.get("version"));
    }

    /** Staff also have months that are loaded and not yet published, which would open as an empty page. */
    private YearMonth monthToList() {
        if (visit.get("month") != null || !visit.caller().isStaff()) {
            return visit.month();
        }
        YearMonth month = visit.months().stream()
                .filter(each -> statements
                                .list(visit.caller(), visit.named(), each, null, null, new Paging(0, 1))
                                .total()
                        > 0)
                .findFirst()
                .orElseGet(visit::month);
        visit.names().during(month);
        return month;
    }
}
