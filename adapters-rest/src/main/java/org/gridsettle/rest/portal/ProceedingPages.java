package org.gridsettle.rest.portal;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.YearMonth;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.job.ReportJob;
import org.gridsettle.application.job.ReportJobs;
import org.gridsettle.application.overview.Overview;
import org.gridsettle.application.proceeding.Docket;
import org.gridsettle.application.proceeding.Proceeding;
import org.gridsettle.application.proceeding.Proceedings;
import org.gridsettle.application.proceeding.ReportDocuments;
import org.gridsettle.application.rate.WhatIf;
import org.gridsettle.application.template.ProceedingTemplates;
import org.gridsettle.application.wording.Prose;
import org.gridsettle.application.wording.Words;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.proceeding.Move;
import org.gridsettle.domain.proceeding.Procedure;
import org.gridsettle.domain.report.Report;
import org.gridsettle.rest.access.DownloadNames;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.Parse;
import org.gridsettle.rest.page.Block;
import org.gridsettle.rest.page.Cell;
import org.gridsettle.rest.page.Entry;
import org.gridsettle.rest.page.Link;
import org.gridsettle.rest.page.Listing;
import org.gridsettle.rest.page.Note;
import org.gridsettle.rest.page.Posted;
import org.gridsettle.rest.page.Screen;
import org.gridsettle.rest.page.Visit;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** Budgets, filings, true-ups and claims. */
@Path("/")
public class ProceedingPages {

    private final Visit visit;
    private final Docket docket;
    private final Proceedings proceedings;
    private final ProceedingTemplates templates;
    private final WhatIf whatIf;
    private final ReportJobs jobs;
    private final ReportDocuments documents;
    private final Overview overview;

    ProceedingPages(
            Visit visit,
            Docket docket,
            Proceedings proceedings,
            ProceedingTemplates templates,
            WhatIf whatIf,
            ReportJobs jobs,
            ReportDocuments documents,
            Overview overview) {
        this.overview = overview;
        this.jobs = jobs;
        this.visit = visit;
        this.docket = docket;
        this.proceedings = proceedings;
        this.templates = templates;
        this.whatIf = whatIf;
        this.documents = documents;
    }

    @GET
    @Path("/proceedings")
    public Response list() {
        Procedure kind = Parse.choice("kind", visit.get("kind"), Procedure.class);
        boolean opens = kind != null && visit.is(kind.isPartys() ? Caller.Role.PARTICIPANT : Caller.Role.CLERK);
        Screen screen = visit.screen("Budgets and filings");
        if (kind != null && opens && ProceedingTemplates.exists(kind)) {
            screen.action("Download the template", Link.to("/proceedings/templates", kind));
        }
        return visit.show(screen.add(Entry.chooser("/proceedings")
                        .choice("kind", "Kind, to list or to open", List.of(Procedure.values()), kind)
                        .optional("All"))
                .addIf(opens, () -> opening(requireNonNull(kind)))
                .add(table("Newest first", kind)
                        .orElse("There are none that you may see."
                                + (kind == null ? " Choose a kind to open one." : ""))));
    }

    @GET
    @Path("/proceedings/templates/{procedure}")
    public Response blankTemplate(@RestPath String procedure) {
        Procedure kind = Parse.required("kind", Parse.choice("kind", procedure, Procedure.class));
        return workbook(visit.names().of(Keyword.of(kind).replace('_', '-')), templates.blank(visit.caller(), kind));
    }

    @GET
    @Path("/proceedings/{id: [0-9]+}/template")
    public Response filledTemplate(@RestPath long id) {
        return workbook(
                DownloadNames.of(docket.find(visit.caller(), id).proceeding()), templates.filled(visit.caller(), id));
    }

    @GET
    @Path("/claims")
    public Response claimList() {
        if (visit.get("file") != null) {
            return workbook(visit.names().of("minimum-load-costs"), templates.blank(visit.caller(), Procedure.CLAIM));
        }
        YearMonth now = YearMonth.from(visit.today());
        boolean mayClaim = Stream.of(now, now.minusMonths(1)).anyMatch(overview.monthsWithClaims());
        return visit.show(visit.screen("Minimum Load Cost claims")
                .saying("A claim is on the template, and is due by the 15th Business Day after its month (5.11.6.1).")
                .action("Download the template", Link.to("/claims").with("file", "xlsx"))
                .addIf(
                        !mayClaim,
                        () -> Note.of(Cell.Tone.QUIET, "The tariff now in force has no Minimum Load Costs to claim."))
                .addIf(mayClaim && visit.is(Caller.Role.PARTICIPANT), () -> opening(Procedure.CLAIM))
                .add(table("Claims", Procedure.CLAIM).orElse("No claim has been made.")));
    }

    @POST
    @Path("/proceedings")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @RolesAllowed({"participant", "clerk"})
    public Response open(MultipartFormDataInput input) {
        Posted form = visit.posted(input);
        return visit.done(
                "It is opened.",
                Link.to(
                        "/proceedings",
                        proceedings.open(
                                visit.caller(),
                                form.choice("kind", List.of(Procedure.values())),
                                given(form),
                                form.key())));
    }

    @GET
    @Path("/proceedings/{id: [0-9]+}")
    public Response proceeding(@RestPath long id) {
        Docket.Entry entry = docket.find(visit.caller(), id);
        Proceeding proceeding = entry.proceeding();
        Report report = docket.report(visit.caller(), id);
        Screen screen =
                visit.screen(Prose.readable(report.title())).under("Budgets and filings", Link.to("/proceedings"));
        if (visit.caller().isStaff()
                && !entry.standing().isFinal()
                && (proceeding.procedure().isFiling() || proceeding.procedure() == Procedure.BUDGET)) {
            screen.action("What if: try it on a month", Link.to("/proceedings", id, "what-if"));
        }
        if (ProceedingTemplates.existsFilled(proceeding.procedure())
                && isMine(proceeding.procedure().isPartys() ? Procedure.Who.OWNER : Procedure.Who.CLERK, proceeding)) {
            screen.action("Download to edit", Link.to("/proceedings", id, "template"));
        }
        Stream.of(Procedure.Who.APPROVER, Procedure.Who.BOARD)
                .filter(who -> isMine(who, proceeding))
                .flatMap(who -> ProceedingSteps.next(entry, who).stream())
                .findFirst()
                .ifPresent(rule -> new ProceedingReview(proceeding, report)
                        .addTo(
                                screen.action(
                                        Words.of(rule.move()),
                                        visit.query().link().at(Keyword.of(rule.move()))),
                                rule.move()));
        visit.names().about(proceeding.party());
        visit.names().during(proceeding.subject());
        return visit.show(
                screen,
                DownloadNames.of(proceeding),
                report,
                proceeding.procedure().rulesFrom(entry.standing()).stream()
                        .filter(rule -> isMine(rule.who(), proceeding))
                        .map(rule -> stepOf(proceeding, rule))
                        .toArray(Block[]::new));
    }

    @POST
    @Path("/proceedings/{id: [0-9]+}")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response step(@RestPath long id, MultipartFormDataInput input) {
        Posted form = visit.posted(input);
        Move move = form.choice("step", EnumSet.complementOf(EnumSet.of(Move.OPEN)));
        if (form.get("asParty") != null) {
            proceedings.moveAsParty(visit.caller(), id, move, given(form), form.key());
        } else {
            proceedings.moveAsIso(visit.caller(), id, move, given(form), form.key());
        }
        return visit.done("The step is recorded.", Link.to("/proceedings", id));
    }

    @GET
    @Path("/proceedings/{id: [0-9]+}/what-if")
    public Response whatIf(@RestPath long id) {
        visit.caller().requireStaff();
        YearMonth month = Parse.month(visit.get("month"));
        Screen screen = visit.screen("What if")
                .saying("A past month is settled again with this draft's rates. No rate or bill changes.")
                .under(
                        "Proceeding "
                                + docket.find(visit.caller(), id).proceeding().id(),
                        Link.to("/proceedings", id))
                .add(Entry.chooser(visit.query().path()).choice("month", "Month", visit.months(), month));
        return month == null
                ? visit.show(screen.add(Note.of(Cell.Tone.QUIET, "Choose a month to try it on.")))
                : new ReportJobPages(visit, jobs)
                        .show(
                                screen,
                                ReportJob.Kind.WHAT_IF,
                                month,
                                id,
                                job -> visit.show(
                                        screen,
                                        DownloadNames.of(null, month, "what-if-" + id),
                                        jobs.whatIfOf(visit.caller(), job)),
                                () -> visit.show(
                                        screen,
                                        DownloadNames.of(null, month, "what-if-" + id),
                                        whatIf.of(visit.caller(), id, month)));
    }

    private Listing<Docket.Entry> table(String title, @Nullable Procedure kind) {
        return Listing.of("proceedings", title, docket.list(visit.caller(), kind, null, null))
                .column(
                        "Proceeding",
                        entry -> Cell.of(entry.proceeding().procedure().title())
                                .to(Link.to("/proceedings", entry.proceeding().id())))
                .column("For", entry -> Prose.readable(entry.proceeding().subject()))
                .column("Party", entry -> entry.proceeding().party())
                .column("Status", entry -> PortalLinks.status(entry.standing()))
                .column("Last step", entry -> visit.at(entry.proceeding().last().at()));
    }

    private Entry opening(Procedure kind) {
        return fields(
                        visit.partysForm("open", "New: " + kind.title(), Link.to("/proceedings"))
                                .hidden("kind", Keyword.of(kind)),
                        kind,
                        Move.OPEN)
                .button("Send", "");
    }

    private Entry stepOf(Proceeding proceeding, Procedure.Rule rule) {
        boolean asParty = rule.who() == Procedure.Who.OWNER || rule.who() == Procedure.Who.ANY_PARTY;
        String name = Cell.of(rule.move()).text();
        Link action = Link.to("/proceedings", proceeding.id());
        Entry form = (asParty
                        ? visit.partysForm(Keyword.of(rule.move()), name, action)
                                .hidden("asParty", true)
                        : visit.form(Keyword.of(rule.move()), name, action))
                .hidden("step", Keyword.of(rule.move()))
                .hidden(
                        "reviewed",
                        rule.move().needsSecondPerson() ? proceeding.steps().size() : null);
        return fields(form, proceeding.procedure(), rule.move()).foldedAway().button(name, "");
    }

    private Entry fields(Entry form, Procedure kind, Move move) {
        return new ProceedingFields(visit, docket).ask(form, kind, move);
    }

    private Response workbook(String name, Report template) {
        return Format.XLSX.download(name + "-template", out -> documents.asWorkbook(template, out));
    }

    private boolean isMine(Procedure.Who who, Proceeding proceeding) {
        return switch (who) {
            case OWNER -> visit.actsFor(proceeding.owner());
            case ANY_PARTY -> visit.is(Caller.Role.PARTICIPANT);
            case CLERK -> visit.is(Caller.Role.CLERK);
            case APPROVER -> visit.is(Caller.Role.APPROVER);
            case BOARD -> visit.is(Caller.Role.BOARD);
        };
    }

    private Proceedings.Given given(Posted form) {
        return new Proceedings.Given(
                form.party(),
                form.terms(),
                () -> form.hasFiles() ? documents.tablesIn(form.files()) : Map.of(),
                form.get("text"),
                Parse.number("reviewed", form.get("reviewed")));
    }
}
