package org.gridsettle.domain.ratemaking.gmc;

import static org.gridsettle.domain.ratemaking.RateFigures.EMPTY;
import static org.gridsettle.domain.ratemaking.RateFigures.dollars;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.gridsettle.domain.market.BudgetEntry;
import org.gridsettle.domain.market.GmcService;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.rate.IsoCosts;

/** A budget of $1,200,000, shared 50%, 20% and 30%, whose rates are $0.50, $1.00 and $2.00. */
final class BudgetOf2004 {
    static final List<IsoCosts.Cost> COSTS = List.of(cost(BudgetEntry.Item.OM_EXPENSES, 600_000, 240_000, 360_000));

    static final List<GmcBudget.ForecastVolume> VOLUMES = List.of(
            volume(GmcService.CONGESTION, 240_000),
            volume(GmcService.CONTROL_AREA, 1_200_000),
            volume(GmcService.ANCILLARY_ENERGY, 180_000));

    static final MemorandumAccount NOTHING_CARRIED = new MemorandumAccount(List.of());

    static final Market MARKET = carrying(NOTHING_CARRIED);

    private BudgetOf2004() {}

    static Market carrying(MemorandumAccount carried) {
        return new GmcBudget(new IsoCosts(2004, COSTS, BigDecimal.ZERO), carried)
                .dividedBy(VOLUMES)
                .appliedTo(EMPTY);
    }

    static IsoCosts.Cost cost(BudgetEntry.Item item, long controlArea, long congestion, long ancillary) {
        return new IsoCosts.Cost(
                "561",
                "Load dispatching",
                item,
                Map.of(
                        GmcService.CONTROL_AREA,
                        dollars(controlArea),
                        GmcService.CONGESTION,
                        dollars(congestion),
                        GmcService.ANCILLARY_ENERGY,
                        dollars(ancillary)));
    }

    static MemorandumAccount left(int year, GmcService service, long amount) {
        return new MemorandumAccount(List.of(new MemorandumAccount.Variance(year, service, dollars(amount))));
    }

    static List<String> rates(List<ServiceRate> rates) {
        return rates.stream()
                .map(rate -> rate.rate().stripTrailingZeros().toPlainString())
                .toList();
    }

    private static GmcBudget.ForecastVolume volume(GmcService service, long mwh) {
        return new GmcBudget.ForecastVolume(service, BigDecimal.valueOf(mwh), "Last year's");
    }
}
