package org.gridsettle.domain.ratemaking.access;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.rate.FilingHistory;
import org.gridsettle.domain.rate.Yearly;
import org.gridsettle.domain.ratemaking.InvoicedMonths;

/**
 * A PTO's Transmission Revenue Balancing Account for one voltage (7.1; Schedule 3, 8.1). It takes in Transmission Revenue
 * Credits and refunds, less what the rates have returned. A positive balance is owed to those who pay Access Charges.
 *
 * @param revisions its yearly revisions, in the order of their enactment. Of one year's, the last counts.
 * @param carried what true-ups have added to its adjustment
 * @param refunds by the month in which they were enacted
 */
public record BalancingAccount(
        PartyId pto,
        Voltage voltage,
        List<TrbaRevision> revisions,
        List<CarriedDifference> carried,
        Map<YearMonth, Money> refunds) {
    /** One month of the account, with the balance at its end. */
    public record Movement(YearMonth month, Money credits, Money refunds, Money returnedInRates, Money balance) {}

    /** Other accounts' revisions and carried differences are left out. */
    public BalancingAccount {
        revisions = List.copyOf(revisions.stream()
                .filter(each -> each.pto().equals(pto) && each.voltage() == voltage)
                .collect(Collectors.toMap(TrbaRevision::year, each -> each, (earlier, later) -> later, TreeMap::new))
                .values());
        carried = carried.stream()
                .filter(each -> each.pto().equals(pto) && each.voltage() == voltage)
                .toList();
        refunds = Map.copyOf(refunds);
    }

    /** As its first revision gave it. */
    public Money opening() {
        return revisions.stream().findFirst().map(TrbaRevision::opening).orElse(Money.ZERO);
    }

    public List<Movement> movements(Market market, InvoicedMonths invoiced) {
        return movementsFrom(opening(), market, invoiced);
    }

    public boolean isRevisedBefore(int year) {
        return revisions.stream().anyMatch(each -> each.year() < year);
    }

    /**
     * The adjustment for a year returns the balance of 30 September and the forecast of the year's credits (8.1).
     *
     * @param givenOpening counts only in the account's first revision
     */
    public TrbaRevision revise(int year, Money forecast, Money givenOpening, Market market, InvoicedMonths invoiced) {
        Money opening = isRevisedBefore(year) ? opening() : givenOpening;
        YearMonth september = TrbaRevision.lastMonthFor(year);
        Money balance = movementsFrom(opening, market, invoiced).stream()
                .filter(each -> !each.month().isAfter(september))
                .reduce((earlier, later) -> later)
                .map(Movement::balance)
                .orElse(opening);
        // This year's rates are still giving back last September's balance, which must not be given back twice.
        Money beingReturned = revisions.stream()
                .filter(each -> each.year() < year)
                .reduce((earlier, later) -> later)
                .map(TrbaRevision::balanceToReturn)
                .orElse(opening);
        Money byDecember = Yearly.during(
                Yearly.monthsOf(year - 1).stream().filter(september::isBefore).toList(),
                day -> Figure.given(beingReturned.dollars()));
        return new TrbaRevision(pto, year, voltage, opening, balance, byDecember, forecast);
    }

    /** The engine's filings, with a revision's adjustment from its 1 January. What true-ups carry stays on top of it. */
    public FilingHistory enter(TrbaRevision revision, FilingHistory history) {
        return history.amend(
                pto,
                LocalDate.of(revision.year(), Month.JANUARY, 1),
                FilingHistory.OPEN,
                row -> voltage.withTrba(row, revision.adjustment().plus(carriedOn(row.from()))));
    }

    /** Nothing accrues for service before the transition date (Schedule 3, 8). */
    private List<Movement> movementsFrom(Money opening, Market market, InvoicedMonths invoiced) {
        FilingHistory history = new FilingHistory(market.filings());
        List<YearMonth> accruing = invoiced.months().stream()
                .filter(month -> !AccessRecalculation.isBeforeTransition(market.settings(), month))
                .toList();
        SortedSet<YearMonth> months = new TreeSet<>(accruing);
        months.addAll(refunds.keySet());
        List<Movement> movements = new ArrayList<>();
        Money balance = opening;
        for (YearMonth month : months) {
            boolean accrues = accruing.contains(month);
            Money credits = accrues ? creditsIn(month, invoiced) : Money.ZERO;
            Money refunded = refunds.getOrDefault(month, Money.ZERO);
            Money returned = accrues ? returnedIn(month, history) : Money.ZERO;
            balance = balance.plus(credits).plus(refunded).minus(returned);
            movements.add(new Movement(month, credits, refunded, returned, balance));
        }
        return movements;
    }

    private Money creditsIn(YearMonth month, InvoicedMonths invoiced) {
        return invoiced.amountsIn(List.of(month))
                .to(pto)
                .under(voltage.revenueCredits())
                .sum()
                .negate();
    }

    /** By how much the adjustment lowered the month's requirement, leaving out what is there for true-ups. */
    private Money returnedIn(YearMonth month, FilingHistory history) {
        return Yearly.during(
                List.of(month),
                day -> Figure.given(history.on(pto, day)
                        .map(row -> carriedOn(day).minus(voltage.trba(row)))
                        .orElse(Money.ZERO)
                        .dollars()));
    }

    private Money carriedOn(LocalDate day) {
        return Money.sum(carried, each -> each.yearlyAmountOn(day));
    }
}
