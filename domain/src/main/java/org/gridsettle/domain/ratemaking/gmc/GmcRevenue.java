package org.gridsettle.domain.ratemaking.gmc;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.SortedMap;
import java.util.function.Function;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.market.GmcService;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.ratemaking.BilledAmounts;
import org.gridsettle.domain.ratemaking.InvoicedMonths;
import org.gridsettle.domain.refusal.Disallowed;

/** What one service's charge brought in over a year: what was billed, and how much of that could not be recovered (8.4). */
public record GmcRevenue(Money billed, Money uncollected) {
    /**
     * Credits and debits (8.4.1) and bad debts name no service, so we share them by what each service billed. Refuses a year
     * that has a month still to be invoiced.
     */
    public static SortedMap<GmcService, GmcRevenue> of(GmcYear year, InvoicedMonths invoiced, Money writtenOff) {
        BilledAmounts amounts = invoiced.amountsIn(year.months());
        Function<GmcService, Money> atRates =
                service -> amounts.under(GmcYear.chargeOf(service)).sum();
        SortedMap<GmcService, Money> weights =
                GmcService.each(service -> atRates.apply(service).max(Money.ZERO));
        Disallowed.unless(Money.sum(weights.values()).isPositive(), "No GMC was billed for " + year.year() + ".");
        Map<GmcService, Money> corrections =
                amounts.under(Charge.GMC_CORRECTION).sum().shareBy(weights);
        Map<GmcService, Money> uncollected = writtenOff.shareBy(weights);
        return GmcService.each(service -> new GmcRevenue(
                atRates.apply(service).plus(requireNonNull(corrections.get(service))),
                requireNonNull(uncollected.get(service))));
    }
}
