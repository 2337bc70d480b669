package org.gridsettle.rest.portal;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.ledger.Accounts;
import org.gridsettle.application.ledger.InvoiceBalances;
import org.gridsettle.application.ledger.LedgerReports;
import org.gridsettle.application.ledger.LegFilter;
import org.gridsettle.application.order.Order;
import org.gridsettle.application.order.OrderKind;
import org.gridsettle.application.payment.Orders;
import org.gridsettle.application.payment.PaymentDates;
import org.gridsettle.domain.invoice.InvoiceBalance;
import org.gridsettle.domain.invoice.InvoiceStatus;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.payment.Exposure;
import org.gridsettle.rest.access.Parse;
import org.gridsettle.rest.page.Cell;
import org.gridsettle.rest.page.Entry;
import org.gridsettle.rest.page.Figures;
import org.gridsettle.rest.page.Link;
import org.gridsettle.rest.page.Listing;
import org.gridsettle.rest.page.Note;
import org.gridsettle.rest.page.Screen;
import org.gridsettle.rest.page.Visit;

/** The Payment Date, and the books. */
@Path("/")
public class TreasuryPages {

    private final Visit visit;
    private final PaymentDates dates;
    private final InvoiceBalances balances;
    private final Orders orders;

    private final LedgerReports ledger;
    private final Accounts accounts;

    TreasuryPages(
            Visit visit,
            PaymentDates dates,
            InvoiceBalances balances,
            Orders orders,
            LedgerReports ledger,
            Accounts accounts) {
        this.visit = visit;
        this.dates = dates;
        this.balances = balances;
        this.orders = orders;

        this.ledger = ledger;
        this.accounts = accounts;
    }

    @GET
    @Path("/payment-dates")
    public Response paymentDate() {
        List<LocalDate> all = dates.all(visit.caller());
        LocalDate date = Optional.ofNullable(Parse.date("date", visit.get("date")))
                .or(() -> all.stream()
                        .filter(each -> !each.isBefore(visit.today()))
                        .min(Comparator.naturalOrder()))
                .or(() -> all.stream().findFirst())
                .orElse(null);
        if (date == null) {
            return visit.show(visit.screen("Payment Dates")
                    .add(Note.of(Cell.Tone.QUIET, "There is none yet. Each batch of invoices has one.")));
        }
        PaymentDates.View view = dates.of(visit.caller(), date);
        List<PaymentDates.Row> debtors =
                view.rows().stream().filter(row -> row.owes().isPositive()).toList();
        List<PaymentDates.Row> creditors =
                view.rows().stream().filter(row -> row.owed().isPositive()).toList();
        Screen screen = visit.screen("Payment Date, " + Cell.of(date).text())
                .add(Entry.chooser("/payment-dates").choice("date", "Payment Date", all, date))
                .add(tiles(view, debtors))
                .add(debtors(date, view, debtors))
                .add(Listing.of("creditors", "Who is to be paid ($)", creditors)
                        .column("Party", this::party)
                        .column("Invoiced", PaymentDates.Row::owed)
                        .column("Not yet paid to it", PaymentDates.Row::unpaidToIt)
                        .orElse("Nobody is owed anything on this date."));
        orders.list(visit.caller(), OrderKind.PAYMENT_RUN, Order.Status.PROPOSED, new Paging(0, 1)).items().stream()
                .findFirst()
                .ifPresentOrElse(
                        order -> addRun(screen, orders.get(visit.caller(), order.id())),
                        () -> screen.addIf(
                                !view.cleared(),
                                () -> Note.of(
                                        Cell.Tone.QUIET,
                                        "From 10:00 on the day, a payment run is proposed here, with its steps for any default.")));
        return visit.show(screen.add(OrderPages.table(
                                visit,
                                Listing.paged(
                                        "payouts",
                                        "Payouts",
                                        paging -> orders.list(visit.caller(), OrderKind.PAYOUT, null, paging)))
                        .orElse("No payout has been proposed."))
                .addIf(
                        visit.is(Caller.Role.CLERK),
                        () -> visit.form("payout", "Pay out all that awaits it", Link.to("/orders"))
                                .foldedAway()
                                .hidden("kind", Keyword.of(OrderKind.PAYOUT))
                                .button("Propose a payout", "")));
    }

    private static void addRun(Screen screen, Orders.View run) {
        screen.add(Note.of(Cell.Tone.WAITING, "A payment run is proposed. " + run.sentence())
                        .then(
                                "Open order " + run.order().id(),
                                Link.to("/orders", run.order().id())))
                .add(OrderPages.unusual(run))
                .add(OrderPages.steps(run));
    }

    private static Figures tiles(PaymentDates.View view, List<PaymentDates.Row> debtors) {
        return Figures.asTiles()
                .add(
                        "Status",
                        view.cleared()
                                ? Cell.of("Cleared").in(Cell.Tone.GOOD)
                                : Cell.of("Not yet cleared").in(Cell.Tone.WAITING))
                .add("Invoiced to debtors", Money.sum(debtors, PaymentDates.Row::owes))
                .add("Still unpaid", Money.sum(debtors, PaymentDates.Row::unpaid))
                .add("In the Clearing Account", view.inClearing());
    }

    private Listing<PaymentDates.Row> debtors(LocalDate date, PaymentDates.View view, List<PaymentDates.Row> debtors) {
        List<InvoiceBalance> invoices = balances.payableBetween(visit.caller(), date, date);
        return Listing.of("debtors", "Who has paid ($)", debtors)
                .column("Party", this::party)
                .column("Status", row -> statusOf(row, invoices))
                .column("Invoiced", PaymentDates.Row::owes)
                .column("Prepaid", PaymentDates.Row::prepaid)
                .column("Unpaid", PaymentDates.Row::unpaid)
                .column(
                        view.cleared() ? "Default Amount" : "Default Amount if no more comes",
                        PaymentDates.Row::defaultAmount)
                .orElse("Nobody owes anything on this date.");
    }

    @GET
    @Path("/ledger")
    public Response books() {
        List<LedgerReports.Balance> trial = ledger.trialBalance(visit.caller(), null);
        return visit.show(visit.screen("Ledger")
                .add(Listing.of("exposures", "Exposure against security ($)", accounts.exposures(visit.caller(), null))
                        .column(
                                "Party",
                                exposure -> Cell.of(exposure.party())
                                        .to(Link.to("/account").with("party", exposure.party())))
                        .column("Level", exposure -> PortalLinks.status(exposure.level()))
                        .column("Invoiced", exposure -> visit.owed(exposure.billed()))
                        .column("Not yet invoiced", exposure -> visit.owed(exposure.unbilled()))
                        .column("Exposure", Exposure::amount)
                        .column("Security", Exposure::security))
                .add(Listing.of("trial-balance", "Trial balance ($)", trial)
                        .column("Account", row -> row.account().title())
                        .column("Party", LedgerReports.Balance::party)
                        .column("Debit", row -> row.debit().isZero() ? null : row.debit())
                        .column("Credit", row -> row.credit().isZero() ? null : row.credit())
                        .total(
                                Money.sum(trial, LedgerReports.Balance::debit),
                                Money.sum(trial, LedgerReports.Balance::credit))
                        .orElse("Nothing has been booked yet."))
                .add(SharedTables.legs(Listing.paged(
                                        "journal",
                                        "Journal of the last 30 days",
                                        paging -> ledger.journal(
                                                visit.caller(),
                                                new LegFilter(
                                                        visit.today().minusDays(30), null, null, null, null, null),
                                                paging))
                                .newestFirst())
                        .orElse("Nothing was booked in that time.")));
    }

    private static Cell statusOf(PaymentDates.Row row, List<InvoiceBalance> invoices) {
        List<InvoiceStatus> statuses = invoices.stream()
                .filter(each -> each.invoice().party().equals(row.party())
                        && each.invoice().total().isPositive())
                .map(InvoiceBalance::status)
                .toList();
        return InvoiceTables.status(InvoiceStatus.ofDebts(statuses))
                .noting(row.gaveNoticeOfDelay() && !row.unpaid().isZero() ? "gave notice of delay" : "");
    }

    private Cell party(PaymentDates.Row row) {
        return Cell.of(row.party()).to(Link.to("/account").with("party", row.party()));
    }
}
