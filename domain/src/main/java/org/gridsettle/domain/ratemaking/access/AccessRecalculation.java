package org.gridsettle.domain.ratemaking.access;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.Settings;
import org.gridsettle.domain.market.TransmissionFiling;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.rate.FilingHistory;
import org.gridsettle.domain.ratemaking.BilledAmounts;
import org.gridsettle.domain.ratemaking.InvoicedMonths;
import org.gridsettle.domain.run.ChargeTotal;

/**
 * Settles invoiced months' Access Charges again, on their published Gross Loads and under the accepted requirements
 * (Schedule 3, 8.1). True-ups and refunds both draw on this, and each records what it took, so a difference is paid once.
 */
public final class AccessRecalculation {
    private final Market entered;
    private final Market accepted;
    private final InvoicedMonths invoiced;
    private final List<AccessDifference> settled;

    /**
     * @param entered the standing data, in which invoiced months keep their rates
     * @param accepted its filings, with each accepted one from its effective date
     * @param settled the differences that enacted true-ups and refunds have taken
     */
    public AccessRecalculation(
            Market entered, FilingHistory accepted, InvoicedMonths invoiced, List<AccessDifference> settled) {
        this.entered = entered;
        this.accepted = entered.withFilings(accepted.rows());
        this.invoiced = invoiced;
        this.settled = List.copyOf(settled);
    }

    InvoicedMonths invoiced() {
        return invoiced;
    }

    boolean isBeforeTransition(YearMonth month) {
        return isBeforeTransition(entered.settings(), month);
    }

    /** Nothing for service before the transition date ever enters the rates (Schedule 3, 8). */
    public static boolean isBeforeTransition(Settings settings, YearMonth month) {
        return month.getYear() < settings.transitionYear();
    }

    /** Whether a month can have a difference at all, which spares working out the others. */
    boolean mayDiffer(YearMonth month) {
        return settled.stream().anyMatch(each -> each.month().equals(month))
                || MarketTime.datesOf(month).stream()
                        .anyMatch(day -> !figuresOn(entered, day).equals(figuresOn(accepted, day)));
    }

    /** Of each PTO and voltage, but for a low voltage that has no revenue. */
    List<AccessDifference> differencesIn(YearMonth month) {
        BilledAmounts published = invoiced.amountsIn(List.of(month));
        BilledAmounts asEntered = settle(entered, month);
        BilledAmounts asAccepted = settle(accepted, month);
        List<AccessDifference> differences = new ArrayList<>();
        for (TransmissionFiling filing : accepted.filingsOn(month.atEndOfMonth())) {
            PartyId pto = filing.pto();
            for (Voltage voltage : Voltage.values()) {
                Function<BilledAmounts, Money> received = amounts ->
                        amounts.to(pto).under(voltage.disbursed()).sum().negate();
                Function<BilledAmounts, Money> paid =
                        amounts -> amounts.to(pto).under(voltage.paidByLoad()).sum();
                differences.add(new AccessDifference(
                        pto,
                        month,
                        voltage,
                        received.apply(published),
                        received.apply(asAccepted),
                        received.apply(asEntered).minus(received.apply(published)),
                        Money.sum(
                                settled.stream()
                                        .filter(each -> each.isOf(pto, voltage)
                                                && each.month().equals(month))
                                        .toList(),
                                AccessDifference::open),
                        paid.apply(asAccepted).minus(paid.apply(asEntered))));
            }
        }
        differences.removeIf(each -> each.voltage() == Voltage.LOW
                && Stream.of(each.billed(), each.recalculated(), each.settledBefore())
                        .allMatch(Money::isZero));
        return differences;
    }

    /** How much less each payer would have paid, had that one PTO's accepted requirement been in the rates. */
    SortedMap<PartyId, Money> overpaidFor(AccessDifference difference) {
        PartyId pto = difference.pto();
        Market corrected = entered.withFilings(Stream.concat(
                        entered.filings().stream().filter(row -> !row.pto().equals(pto)),
                        accepted.filings().stream().filter(row -> row.pto().equals(pto)))
                .toList());
        Function<Market, List<ChargeTotal>> paid = market -> settle(market, difference.month())
                .under(difference.voltage().paidByLoad())
                .totals();
        SortedMap<PartyId, Money> overpaid = new TreeMap<>();
        paid.apply(entered).forEach(total -> overpaid.merge(total.party(), total.amount(), Money::plus));
        paid.apply(corrected)
                .forEach(total -> overpaid.merge(total.party(), total.amount().negate(), Money::plus));
        overpaid.values().removeIf(amount -> !amount.isPositive());
        return overpaid;
    }

    private BilledAmounts settle(Market market, YearMonth month) {
        return new BilledAmounts(invoiced.accessCharges(market, month));
    }

    private static List<TransmissionFiling> figuresOn(Market market, LocalDate day) {
        return market.filingsOn(day).stream()
                .map(row -> row.with(day, row.hvTrba(), row.lvTrba()))
                .toList();
    }
}
