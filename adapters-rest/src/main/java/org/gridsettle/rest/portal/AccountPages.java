package org.gridsettle.rest.portal;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.ledger.AccountLine;
import org.gridsettle.application.ledger.AccountStatements;
import org.gridsettle.application.ledger.Accounts;
import org.gridsettle.application.ledger.OpenAmount;
import org.gridsettle.application.notice.PaymentNotice;
import org.gridsettle.application.payment.PaymentNotices;
import org.gridsettle.application.wording.Prose;
import org.gridsettle.domain.bank.References;
import org.gridsettle.domain.ledger.PartyBalance;
import org.gridsettle.domain.market.ClearingAccount;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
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
import org.jspecify.annotations.Nullable;

/** A party's account, and its notices of prepayment and delay. */
@Path("/account")
public class AccountPages {
    private final Visit visit;
    private final Accounts accounts;
    private final AccountStatements statements;
    private final AmountsDue amountsDue;
    private final PaymentNotices notices;

    AccountPages(
            Visit visit,
            Accounts accounts,
            AccountStatements statements,
            AmountsDue amountsDue,
            PaymentNotices notices) {
        this.visit = visit;
        this.accounts = accounts;
        this.statements = statements;
        this.amountsDue = amountsDue;
        this.notices = notices;
    }

    @GET
    public Response account() {
        PartyId party = visit.party();
        if (accounts.awaitRegistration(visit.caller(), party)) {
            return unregistered(visit, "Account of " + party, party);
        }
        Accounts.Position position = accounts.position(visit.caller(), party);
        List<OpenAmount> open = statements.open(visit.caller(), party);
        AccountStatements.History history = statements.history(visit.caller(), party);
        Screen screen = visit.screen("Account of " + party)
                .saying(
                        "A charge raises the balance that is owed to the ISO, and a payment lowers it. A credit counts as a payment, and a payout as a charge.")
                .add(visit.chooser(party))
                .add(tiles(position, open))
                .add(amountsDue.table(open))
                .add(lines("movements", "Statement of account", history.owed())
                        .column("Charge ($)", line -> unlessZero(line.charge()))
                        .column("Payment ($)", line -> unlessZero(line.payment()))
                        .column("Balance ($)", line -> visit.owed(line.balance()))
                        .orElse("Nothing has been booked yet."));
        if (!history.security().isEmpty()) {
            screen.add(security(position))
                    .add(lines("security-movements", "Changes to prepayments and security", history.security())
                            .column("Lodged ($)", line -> unlessZero(line.payment()))
                            .column("Used or returned ($)", line -> unlessZero(line.charge()))
                            .column("Held ($)", line -> line.balance().negate()));
        }
        screen.add(paymentNotices(party));
        return visit.show(visit.is(Caller.Role.PARTICIPANT) ? addForms(screen, party, open) : screen);
    }

    private Figures tiles(Accounts.Position position, List<OpenAmount> open) {
        Exposure exposure = position.exposure();
        return Figures.asTiles()
                .add(
                        "Balance",
                        visit.owed(Money.sum(open, OpenAmount::amount)),
                        position.bankDetails() == null
                                ? "No bank details are on record for payouts"
                                : "Payouts go to " + position.bankDetails())
                .add("Not yet invoiced", visit.owed(exposure.unbilled()), "On published statements")
                .add("Prepayments and security", exposure.security())
                .add(
                        "Exposure against security",
                        PortalLinks.status(exposure.level()),
                        "Exposure is " + Prose.dollars(exposure.amount()));
    }

    private static Listing<AccountLine> lines(String id, String title, List<AccountLine> lines) {
        return Listing.of(id, title, lines)
                .newestFirst()
                .column("Date", AccountLine::date)
                .column(
                        "Description",
                        line -> line.invoice() == null
                                ? line.description()
                                : Cell.of(line.description()).to(InvoiceTables.link(line.invoice())));
    }

    private static @Nullable Money unlessZero(Money amount) {
        return amount.isZero() ? null : amount;
    }

    private Listing<Accounts.Item> security(Accounts.Position position) {
        return Listing.of(
                        "security",
                        "Prepayments and security",
                        position.items().stream()
                                .filter(item -> PartyBalance.SECURITY.contains(
                                        item.account().kind()))
                                .toList())
                .column("Held as", item -> item.account().kind().title())
                .column("Reference", item -> item.account().reference())
                .column(
                        "Expires",
                        item -> Cell.of(item.account().date())
                                .noting(item.account().hasExpired(visit.today()) ? "expired" : ""))
                .column("Held ($)", Accounts.Item::balance)
                .orElse("Nothing is held now.");
    }

    private Listing<PaymentNotice> paymentNotices(PartyId party) {
        return Listing.paged(
                        "payment-notices",
                        "Notices of payment",
                        paging -> notices.list(visit.caller(), party, null, null, paging))
                .column("Given", notice -> visit.at(notice.at()))
                .column("Notice of", notice -> switch (notice.kind()) {
                    case PREPAYMENT -> "A prepayment";
                    case DELAY -> "A late payment";
                    case BANK_FAILURE -> "A failure at the ISO's bank";
                })
                .column(
                        "Details",
                        notice -> notice.kind() == PaymentNotice.Kind.PREPAYMENT
                                ? "Quote " + References.prepayment(notice.id())
                                        + (notice.received() ? ". Received." : ". Not yet received.")
                                : notice.text())
                .column("Amount ($)", PaymentNotice::amount)
                .orElse("No prepayment or delay has been announced.");
    }

    private Screen addForms(Screen screen, PartyId party, List<OpenAmount> open) {
        List<LocalDate> paymentDates = open.stream()
                .filter(item -> item.invoice() != null && item.amount().isPositive())
                .flatMap(item -> Stream.ofNullable(item.due()))
                .distinct()
                .toList();
        return screen.add(visit.form("prepay", "Give notice of a prepayment", Link.to("/account/prepayments"))
                        .hidden("party", party)
                        .saying("You get a reference for the wire to quote.")
                        .field("text", "amount", "Amount ($)", null)
                        .button("Give notice", ""))
                .addIf(
                        !paymentDates.isEmpty(),
                        () -> visit.form("delay", "Say that a payment will be late", Link.to("/account/delays"))
                                .hidden("party", party)
                                .foldedAway()
                                .choice("paymentDate", "Payment Date", paymentDates, null)
                                .field("textarea", "reasons", "Reasons", null)
                                .button("Tell the ISO", ""));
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
}
