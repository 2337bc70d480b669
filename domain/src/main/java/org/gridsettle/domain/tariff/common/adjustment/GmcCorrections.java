package org.gridsettle.domain.tariff.common.adjustment;

import static org.gridsettle.domain.charge.Charge.GMC_CORRECTION;

import java.util.List;
import org.gridsettle.domain.market.Adjustment;
import org.gridsettle.domain.tariff.ChargeCalculator;
import org.gridsettle.domain.tariff.Input;
import org.gridsettle.domain.tariff.Month;
import org.gridsettle.domain.tariff.Rule;
import org.gridsettle.domain.tariff.StandingInput;

/** Credits and debits that put an error in the Grid Management Charge right (8.4.1). */
public final class GmcCorrections implements ChargeCalculator {
    @Override
    public List<Rule> rules() {
        return List.of(Rule.ofMarket(GMC_CORRECTION, "Σ the month's gmc_correction adjustments"));
    }

    @Override
    public List<Input> readsAtMonthEnd() {
        return List.of(StandingInput.adjustments(Adjustment.Kind.GMC_CORRECTION));
    }

    @Override
    public void settleMonth(Month month) {
        month.monthly(GMC_CORRECTION).postAdjustments(month.adjustments(Adjustment.Kind.GMC_CORRECTION));
    }
}
