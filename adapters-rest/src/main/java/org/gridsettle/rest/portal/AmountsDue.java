package org.gridsettle.rest.portal;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gridsettle.application.ledger.AccountStatements;
import org.gridsettle.application.ledger.OpenAmount;
import org.gridsettle.application.wording.Prose;
import org.gridsettle.domain.calendar.PaymentsCalendar;
import org.gridsettle.domain.invoice.Invoice;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.rest.page.Cell;
import org.gridsettle.rest.page.Figures;
import org.gridsettle.rest.page.Listing;
import org.gridsettle.rest.page.Screen;
import org.gridsettle.rest.page.Visit;

/** What a party has to pay and is to be paid, each amount with its own date. Home and the account both show it. */
@Singleton
class AmountsDue {
    /** The table below the tiles has every date. */
    private static final int MOST_DATES = 3;

    private final Visit visit;
    private final AccountStatements statements;

    AmountsDue(Visit visit, AccountStatements statements) {
        this.visit = visit;
        this.statements = statements;
    }

    /** Adds a tile for each of the nearest dates, in one row with some others, and the table of open items. */
    Screen addTo(Screen screen, PartyId party, Figures otherTiles) {
        List<OpenAmount> open = statements.open(visit.caller(), party);
        Figures tiles = tiles(open);
        tiles.items().addAll(otherTiles.items());
        return screen.add(tiles).add(table(open));
    }

    Listing<OpenAmount> table(List<OpenAmount> open) {
        return Listing.of("open", "Open items", open)
                .column(
                        "Item",
                        item -> item.invoice() == null
                                ? item.description()
                                : Cell.of(item.description())
                                        .to(InvoiceTables.link(
                                                item.invoice().invoice().number())))
                .column(
                        "For",
                        item -> item.invoice() == null
                                ? null
                                : purposeOf(item.invoice().invoice()))
                .column("Payment Date", OpenAmount::due)
                .column(
                        "Status",
                        item -> item.invoice() == null
                                ? null
                                : InvoiceTables.status(item.invoice().status()))
                .columnIf(
                        open.stream().anyMatch(item -> item.withInterest() != null),
                        "With interest to today ($)",
                        item -> visit.owed(item.withInterest()).noting(""))
                .column("Outstanding ($)", item -> visit.owed(item.amount()))
                .total(visit.owed(Money.sum(open, OpenAmount::amount)))
                .orElse("Nothing is open: every invoice is settled.");
    }

    private static String purposeOf(Invoice invoice) {
        return InvoiceTables.kindOf(invoice) + ", " + Cell.of(invoice.month()).text();
    }

    private Figures tiles(List<OpenAmount> open) {
        Figures tiles = Figures.asTiles();
        SortedMap<LocalDate, List<OpenAmount>> debts = byDate(open, 1);
        if (debts.isEmpty()) {
            tiles.add("To pay", Money.ZERO, "Nothing is due");
        }
        debts.entrySet().stream().limit(MOST_DATES).forEach(due -> addDebt(tiles, due.getKey(), due.getValue()));
        byDate(open, -1).entrySet().stream()
                .limit(MOST_DATES)
                .forEach(due -> tiles.add(
                        due.getKey().equals(LocalDate.MAX)
                                ? "Held for you"
                                : "Owed to you for " + Cell.of(due.getKey()).text(),
                        Money.sum(due.getValue(), OpenAmount::amount).negate(),
                        namesOf(due.getValue())));
        return tiles;
    }

    private void addDebt(Figures tiles, LocalDate date, List<OpenAmount> debts) {
        Money amount = Money.sum(debts, OpenAmount::amount);
        if (!date.isBefore(visit.today())) {
            tiles.add(
                    "To pay by " + PaymentsCalendar.PAYMENT_TIME + " on "
                            + Cell.of(date).text(),
                    amount,
                    namesOf(debts));
            return;
        }
        tiles.add(
                "Overdue, was due on " + Cell.of(date).text(),
                amount,
                debts.stream().allMatch(debt -> debt.withInterest() != null)
                        ? Prose.dollars(Money.sum(debts, debt -> requireNonNull(debt.withInterest())))
                                + " with interest to today"
                        : "Interest comes on top, once its rate is known");
    }

    private static String namesOf(List<OpenAmount> amounts) {
        return amounts.size() == 1 ? amounts.get(0).description() : amounts.size() + " items, listed below";
    }

    /** Those of one sign. What has no date comes last. */
    private static SortedMap<LocalDate, List<OpenAmount>> byDate(List<OpenAmount> open, int sign) {
        return open.stream()
                .filter(item -> item.amount().signum() == sign)
                .collect(Collectors.groupingBy(
                        item -> Objects.requireNonNullElse(item.due(), LocalDate.MAX),
                        TreeMap::new,
                        Collectors.toList()));
    }
}
