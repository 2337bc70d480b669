package org.gridsettle.rest.portal;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.dispute.Disputes;
import org.gridsettle.application.ledger.Accounts;
import org.gridsettle.application.notice.Notices;
import org.gridsettle.application.overview.Overview;
import org.gridsettle.application.statement.Statements;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.payment.Exposure;
import org.gridsettle.domain.statement.Statement;
import org.gridsettle.rest.page.Cell;
import org.gridsettle.rest.page.Figures;
import org.gridsettle.rest.page.Link;
import org.gridsettle.rest.page.Listing;
import org.gridsettle.rest.page.Screen;
import org.gridsettle.rest.page.TaskList;
import org.gridsettle.rest.page.Visit;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** Every role's first page, which is its tasks. A participant's also has its money. */
@Path("/")
public class HomePages {
    private static final String TITLE = "My tasks";
    private static final int FEW = 5;

    private final Visit visit;
    private final Accounts accounts;
    private final Overview overview;
    private final Statements statements;
    private final Notices notices;
    private final Disputes disputes;
    private final AmountsDue amountsDue;
    private final ParticipantTasks participantTasks;
    private final StaffTasks staffTasks;
    private final RejectedWork rejected;

    HomePages(
            Visit visit,
            Accounts accounts,
            Overview overview,
            Statements statements,
            Notices notices,
            AmountsDue amountsDue,
            ParticipantTasks participantTasks,
            StaffTasks staffTasks,
            RejectedWork rejected,
            Disputes disputes) {
        this.visit = visit;
        this.accounts = accounts;
        this.overview = overview;
        this.statements = statements;
        this.notices = notices;
        this.participantTasks = participantTasks;
        this.staffTasks = staffTasks;
        this.rejected = rejected;
        this.disputes = disputes;
        this.amountsDue = amountsDue;
    }

    @GET
    public Response home() {
        visit.caller().require(Caller.Role.values());
        StaffTasks.Lists ofStaff = staffTasks.ofCaller();
        if (!visit.is(Caller.Role.PARTICIPANT)) {
            return visit.show(withStaffsLists(
                    visit.screen(TITLE).saying(Cell.of(visit.today()).text()).add(ownTasks(ofStaff.own().stream())),
                    ofStaff));
        }
        PartyId party = visit.party();
        if (accounts.awaitRegistration(visit.caller(), party)) {
            return AccountPages.unregistered(visit, TITLE, party);
        }
        Accounts.Position position = accounts.position(visit.caller(), party);
        List<Statement> disputable = overview.disputable(visit.caller(), party);
        Screen screen = visit.screen(TITLE)
                .saying(party + ", on " + Cell.of(visit.today()).text())
                .add(visit.chooser(party))
                .add(ownTasks(Stream.concat(participantTasks.of(party, position), ofStaff.own().stream())));
        return visit.show(amountsDue
                .addTo(withStaffsLists(screen, ofStaff), party, tiles(party, position, disputable))
                .add(SharedTables.statements(visit, Listing.of("statements", "Newest statements", newest(party)), false)
                        .orElse("No statement has been published for you yet. A notice will tell you when one is."))
                .add(SharedTables.notices(
                        visit,
                        Listing.of(
                                "notices",
                                "Newest notices",
                                notices.list(visit.caller(), party, null, false, new Paging(0, FEW))
                                        .items()))));
    }

    @GET
    @Path("/notices")
    public Response inbox() {
        return visit.show(visit.screen("Notices")
                .add(SharedTables.notices(
                        visit,
                        Listing.paged(
                                "notices",
                                "All notices",
                                paging -> notices.list(visit.caller(), visit.named(), null, false, paging))))
                .addIf(
                        visit.is(Caller.Role.PARTICIPANT),
                        () -> visit.form("read", "Clear the new marks", Link.to("/notices"))
                                .button("Mark all as read", "")));
    }

    @POST
    @Path("/notices")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response markRead(MultipartFormDataInput input) {
        visit.posted(input);
        notices.list(visit.caller(), null, null, true, new Paging(0, Paging.LARGEST_LIMIT))
                .items()
                .forEach(sent -> notices.markRead(visit.caller(), sent.id()));
        return visit.done("Your notices are marked as read.", Link.to("/notices"));
    }

    private TaskList ownTasks(Stream<Task> tasks) {
        return Task.listOf(
                "own-tasks",
                "Waiting for you",
                tasks,
                visit.today(),
                visit.caller().roles().equals(Set.of(Caller.Role.AUDITOR))
                        ? "Nothing waits for an auditor, who reads everything and changes nothing."
                        : "Nothing is waiting for you.");
    }

    private Screen withStaffsLists(Screen screen, StaffTasks.Lists lists) {
        List<RejectedWork.Item> sentBack = visit.is(Caller.Role.CLERK) ? rejected.ofCaller() : List.of();
        if (!sentBack.isEmpty()) {
            screen.add(Listing.of(
                            "rejected",
                            "Your work that was rejected in the last " + RejectedWork.DAYS + " days",
                            sentBack)
                    .column("Item", RejectedWork.Item::what)
                    .column("Reason", item -> item.rejection().reason())
                    .column("By", item -> item.rejection().by().name())
                    .column("At", item -> visit.at(item.rejection().at())));
        }
        return screen.addIf(
                !lists.others().isEmpty(),
                () -> Task.listOf(
                        "others-tasks",
                        "Waiting for others",
                        lists.others().stream().map(Task::toWatch),
                        visit.today(),
                        ""));
    }

    private Figures tiles(PartyId party, Accounts.Position position, List<Statement> disputable) {
        Exposure exposure = position.exposure();
        long undecided = Page.all(paging -> disputes.list(visit.caller(), party, null, null, paging))
                .filter(dispute -> dispute.status().isUndecided())
                .count();
        return Figures.asTiles()
                .add(
                        "Exposure",
                        Cell.of(exposure.amount()).to(Link.to("/account").with("party", party)),
                        "Against $" + Cell.of(exposure.security()).text() + " of security: "
                                + switch (exposure.level()) {
                                    case COVERED -> "covered";
                                    case CLOSE -> "close to it";
                                    case EXCEEDED -> "not covered";
                                })
                .add(
                        "Next dispute deadline",
                        disputable.isEmpty()
                                ? "None"
                                : Cell.of(disputable.get(0).disputeBy()).to(PortalLinks.statement(disputable.get(0))),
                        "Statements open to dispute: " + disputable.size() + ". Disputes undecided: " + undecided
                                + ".");
    }

    private List<Statement> newest(PartyId party) {
        return visit.months().stream()
                .limit(2)
                .flatMap(month -> Page.all(paging -> statements.list(visit.caller(), party, month, null, null, paging)))
                .sorted(Comparator.comparing(Statement::run)
                        .thenComparing(Statement::tradeDate)
                        .reversed())
                .limit(FEW)
                .toList();
    }
}
