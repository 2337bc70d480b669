package org.gridsettle.rest.portal;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Set;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.ledger.Accounts;
import org.gridsettle.application.notice.PaymentNotice;
import org.gridsettle.application.payment.PaymentNotices;
import org.gridsettle.domain.bank.References;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.market.ClearingAccount;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.payment.Exposure;
import org.gridsettle.rest.access.Parse;
import org.gridsettle.rest.page.Cell;
import org.gridsettle.rest.page.Figures;
import org.gridsettle.rest.page.Link;
import org.gridsettle.rest.page.Listing;
import org.gridsettle.rest.page.Note;
import org.gridsettle.rest.page.Posted;
import org.gridsettle.rest.page.Screen;
import org.gridsettle.rest.page.Visit;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** A party's account, and its notices of prepayment and delay. */
@Path("/account")
public class AccountPages {
    private static final Set<AccountKind> OF_INVOICES =
            Set.of(AccountKind.RECEIVABLE, AccountKind.PAYABLE, AccountKind.CLAIM);

    private final Visit visit;
    private final Accounts accounts;
    private final PaymentNotices notices;

    AccountPages(Visit visit, Accounts accounts, PaymentNotices notices) {
        this.visit = visit;
        this.accounts = accounts;
        this.notices = notices;
    }

    @GET
    public Response account() {
        PartyId party = visit.party();
        if (accounts.awaitRegistration(visit.caller(), party)) {
            return unregistered(visit, "Account of " + party, party);
        }
        Accounts.Position position = accounts.position(visit.caller(), party);
        Exposure exposure = position.exposure();
        Screen screen = visit.screen("Account of " + party)
                .add(visit.chooser(party))
                .add(Figures.asTiles()
                        .add("Invoiced, and open", visit.owed(exposure.billed()))
                        .add("On statements, not yet invoiced", visit.owed(exposure.unbilled()))
                        .add(
                                "Security",
                                exposure.security(),
                                position.bankDetails() == null
                                        ? "No bank details are on record"
                                        : "Payouts go to " + position.bankDetails())
                        .add("Exposure against security", PortalLinks.status(exposure.level())))
                .add(openItems(visit, position))
                .add(movements(party))
                .add(Listing.paged(
                                "payment-notices",
                                "Notices of payment",
                                paging -> notices.list(visit.caller(), party, null, null, paging))
                        .column("Given", notice -> visit.at(notice.at()))
                        .column("Kind", PaymentNotice::kind)
                        .column(
                                "Details",
                                notice -> notice.kind() == PaymentNotice.Kind.PREPAYMENT
                                        ? "Quote " + References.prepayment(notice.id())
                                                + (notice.received() ? ". Received." : ". Not yet received.")
                                        : notice.text())
                        .column("Amount ($)", PaymentNotice::amount)
                        .orElse("No prepayment or delay has been announced."));
        if (visit.is(Caller.Role.PARTICIPANT)) {
            screen.add(visit.form("prepay", "Give notice of a prepayment", Link.to("/account/prepayments"))
                            .hidden("party", party)
                            .saying("You get a reference for the wire to quote.")
                            .field("text", "amount", "Amount ($)", null)
                            .button("Give notice", ""))
                    .add(visit.form("delay", "Say that a payment will be late", Link.to("/account/delays"))
                            .hidden("party", party)
                            .foldedAway()
                            .field("date", "paymentDate", "Payment Date", null)
                            .field("textarea", "reasons", "Reasons", null)
                            .button("Tell the ISO", ""));
        }
        return visit.show(screen);
    }

    private Listing<Accounts.Movement> movements(PartyId party) {
        return Listing.of("movements", "Statement of account", accounts.statement(visit.caller(), party, null, null))
                .newestFirst()
                .column("Date", Accounts.Movement::date)
                .column("Account", movement -> movement.account().title())
                .column(
                        "What",
                        movement -> movement.leg() == null
                                ? "Opening balance"
                                : (movement.leg().kind().title() + " "
                                                + movement.leg().account().reference())
                                        .strip())
                .column(
                        "Amount ($)",
                        movement -> movement.leg() == null
                                ? null
                                : visit.change(movement.leg().debit()))
                .column("Balance ($)", movement -> visit.owed(movement.balance()))
                .orElse("Nothing has been booked yet.");
    }

    @POST
    @Path("/prepayments")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response prepay(MultipartFormDataInput input) {
        Posted form = visit.posted(input);
        PaymentNotice notice = notices.ofPrepayment(
                visit.caller(), form.party(), Parse.required("amount", form.money("amount")), form.key());
        ClearingAccount to = notices.accountFor(notice);
        return visit.answer(visit.screen("Notice given")
                .add(Note.of(Cell.Tone.GOOD, "Notice is given. Wire the money as follows."))
                .add(Figures.asList()
                        .add("Amount", notice.amount())
                        .add("Bank", to.bank())
                        .add("Routing number", to.routingNumber())
                        .add("Account", to.account())
                        .add("Reference", References.prepayment(notice.id()))));
    }

    @POST
    @Path("/delays")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response delay(MultipartFormDataInput input) {
        Posted form = visit.posted(input);
        notices.ofDelay(
                visit.caller(),
                form.party(),
                Parse.required("Payment Date", Parse.date("paymentDate", form.get("paymentDate"))),
                null,
                form.get("reasons"),
                form.key());
        return visit.done("The ISO has been told.", Link.to("/account").with("party", form.party()));
    }

    static Response unregistered(Visit visit, String title, PartyId party) {
        return visit.show(visit.screen(title)
                .add(visit.chooser(party))
                .add(Note.of(
                        Cell.Tone.QUIET,
                        "The ISO has not registered " + party
                                + " yet. Its statements, invoices and account appear here once it has.")));
    }

    static Listing<Accounts.Item> openItems(Visit visit, Accounts.Position position) {
        return Listing.of("open", "Open items", position.items())
                .column(
                        "Item",
                        item -> OF_INVOICES.contains(item.account().kind())
                                        && item.account().reference().matches("[0-9]+")
                                ? Cell.of("Invoice " + item.account().reference())
                                        .to(Link.to("/invoices", item.account().reference()))
                                : (item.account().kind().title() + " "
                                                + item.account().reference())
                                        .strip())
                .column(
                        "Due, or expires",
                        item -> item.account().date() == null
                                ? null
                                : PortalLinks.due(item.account().due(), visit.today()))
                .columnIf(
                        position.items().stream().anyMatch(item -> item.withInterest() != null),
                        "With interest ($)",
                        Accounts.Item::withInterest)
                .column(
                        "Balance ($)",
                        item -> item.account().kind() == AccountKind.PLEDGE
                                        || item.account().kind() == AccountKind.CASH_SECURITY
                                ? Cell.of(item.balance()).noting("security")
                                : visit.owed(
                                        item.account().kind().side() == AccountKind.Side.DEBIT
                                                ? item.balance()
                                                : item.balance().negate()))
                .orElse("Nothing is open: every invoice is settled.");
    }
}
