package org.gridsettle.rest.portal;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.bank.BankReconciliations;
import org.gridsettle.application.order.OrderKind;
import org.gridsettle.application.wording.Prose;
import org.gridsettle.domain.bank.BalanceGap;
import org.gridsettle.domain.reconciliation.AccountReconciliation;
import org.gridsettle.domain.reconciliation.MissingStatements;
import org.gridsettle.domain.reconciliation.OpenItem;
import org.gridsettle.domain.reconciliation.ReconciledDay;
import org.gridsettle.rest.page.Cell;
import org.gridsettle.rest.page.Figures;
import org.gridsettle.rest.page.Link;
import org.gridsettle.rest.page.Listing;
import org.gridsettle.rest.page.Note;
import org.gridsettle.rest.page.Visit;

/** The ledger's cash against the bank's statements. */
@Path("/reconciliation")
public class ReconciliationPages {
    private final Visit visit;
    private final BankReconciliations reconciliations;

    ReconciliationPages(Visit visit, BankReconciliations reconciliations) {
        this.visit = visit;
        this.reconciliations = reconciliations;
    }

    @GET
    public Response reconciliation() {
        List<AccountReconciliation> accounts = reconciliations.of(visit.caller(), null);
        List<OpenItem> items =
                accounts.stream().flatMap(account -> account.items().stream()).toList();
        List<String> lacking = accounts.stream()
                .flatMap(account -> Stream.concat(
                        account.missing().stream().map(MissingStatements::inWords),
                        account.gaps().stream().map(BalanceGap::inWords)))
                .toList();
        Figures tiles = Figures.asTiles();
        accounts.forEach(account -> account.days().stream()
                .filter(day -> day.closing() != null)
                .reduce((earlier, later) -> later)
                .ifPresent(last -> tiles.add(
                                "At the bank, account " + last.account(),
                                last.closing(),
                                Cell.of(last.day()).text())
                        .add(
                                "In the ledger, account " + last.account(),
                                last.ledgerCash(),
                                Cell.of(last.day()).text())));
        return visit.show(visit.screen("Reconciliation")
                .saying(
                        "The ledger's cash against the bank's statements. A difference is the bank's cash less the ledger's.")
                .addIf(
                        !tiles.items().isEmpty(),
                        () -> tiles.add(
                                "Open items",
                                Cell.of(items.size()).in(items.isEmpty() ? Cell.Tone.GOOD : Cell.Tone.WAITING)))
                .addIf(
                        !lacking.isEmpty(),
                        () -> Note.of(Cell.Tone.BAD, "Statements are missing.")
                                .listing(lacking.stream().map(Prose::readable).toList())
                                .then("Import a bank file", Link.to("/receipts")))
                .add(Listing.of("open-items", "Open items", items)
                        .column("Account", OpenItem::account)
                        .column("Since", OpenItem::day)
                        .column("Kind", item -> Cell.of(item.kind()).saying(titleOf(item.kind())))
                        .column("Why", item -> Prose.readable(item.explanation()))
                        .column("Next", this::next)
                        .column("Difference ($)", OpenItem::amount)
                        .orElse(
                                tiles.items().isEmpty()
                                        ? "No statement with a closing balance has been imported, so there is nothing to compare yet."
                                        : "The ledger's cash is the bank's."))
                .add(days(accounts)));
    }

    private static String titleOf(OpenItem.Kind kind) {
        return switch (kind) {
            case OPENING_BALANCE -> "Cash from before the ledger";
            case BALANCE_GAP -> "Gap between two statements";
            case NO_DETAIL -> "In the totals, but not listed";
            case NOT_IN_LEDGER -> "At the bank, but not in the ledger";
            case NOT_ON_STATEMENT -> "In the ledger, but not at the bank";
            case WITHDRAWN -> "Withdrawn by the bank";
            case POSTED_TWICE -> "Posted twice";
        };
    }

    /** Cash that no bank entry stands for is entered by hand, in a form that already has its amount, day and account. */
    private Cell next(OpenItem item) {
        Long entry = item.entry();
        if (entry != null) {
            return Cell.of("See the bank entry").to(Link.to("/receipts", entry));
        }
        return visit.is(Caller.Role.CLERK)
                        && (item.kind() == OpenItem.Kind.OPENING_BALANCE || item.kind() == OpenItem.Kind.NO_DETAIL)
                ? Cell.of("Enter it by hand")
                        .to(Link.to("/orders")
                                .with("kind", OrderKind.WIRE)
                                .with("amount", item.amount())
                                .with("valueDate", item.day())
                                .with("accountNumber", item.account()))
                : Cell.EMPTY;
    }

    private static Listing<ReconciledDay> days(List<AccountReconciliation> accounts) {
        return Listing.of(
                        "reconciliation",
                        "Day by day ($)",
                        accounts.stream()
                                .flatMap(account -> account.days().stream())
                                .sorted(Comparator.comparing(ReconciledDay::day).reversed())
                                .toList())
                .column("Account", ReconciledDay::account)
                .column("Day", ReconciledDay::day)
                .column(
                        "Status",
                        day -> Cell.of(day.status())
                                .in(
                                        switch (day.status()) {
                                            case RECONCILED -> Cell.Tone.GOOD;
                                            case OPEN_ITEMS -> Cell.Tone.WAITING;
                                            case STATEMENT_MISSING -> Cell.Tone.BAD;
                                            case NO_STATEMENT -> Cell.Tone.QUIET;
                                        }))
                .column(
                        "Balance worked out by us",
                        day -> day.closingDerived()
                                ? (day.openingDerived() ? "Both" : "Closing")
                                : day.openingDerived() ? "Opening" : "")
                .column("Bank's opening", ReconciledDay::opening)
                .column("Bank's closing", ReconciledDay::closing)
                .column("Ledger's cash", ReconciledDay::ledgerCash)
                .column("Difference", ReconciledDay::difference)
                .column("In suspense", day -> day.inSuspense().isZero() ? null : day.inSuspense())
                .orElse("No bank file has been imported.");
    }
}
