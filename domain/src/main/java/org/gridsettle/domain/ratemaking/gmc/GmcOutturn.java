package org.gridsettle.domain.ratemaking.gmc;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.gridsettle.domain.market.GmcService;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.rate.IsoCosts;

/**
 * One service's year as it turned out: its actual costs against what its charge brought in (8.4).
 *
 * @param carriedIn what the year's rates were to recover for earlier years
 */
public record GmcOutturn(GmcService service, Money budget, Money actualCosts, Money carriedIn, GmcRevenue revenue) {
    /** Of the three services. The actual costs go through Part C's formula, with the budget's Coverage Requirement. */
    public static List<GmcOutturn> of(
            GmcYear year,
            Map<GmcService, GmcRevenue> revenues,
            List<IsoCosts.Cost> actualCosts,
            List<GmcAdjustment> adjustments) {
        return new IsoCosts(year.year(), actualCosts, year.coverageRequirement())
                .byService().entrySet().stream()
                        .map(actual -> new GmcOutturn(
                                actual.getKey(),
                                year.budgeted(actual.getKey()),
                                actual.getValue(),
                                GmcAdjustment.carriedInto(year, actual.getKey(), adjustments),
                                requireNonNull(revenues.get(actual.getKey()))))
                        .toList();
    }

    /** A surplus is negative. */
    public Money deficiency() {
        return actualCosts.plus(carriedIn).minus(revenue.billed()).plus(revenue.uncollected());
    }
}
