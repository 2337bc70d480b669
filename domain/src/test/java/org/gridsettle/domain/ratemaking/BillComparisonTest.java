package org.gridsettle.domain.ratemaking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridsettle.domain.ratemaking.RateFigures.ASPEN;
import static org.gridsettle.domain.ratemaking.RateFigures.BIRCH;
import static org.gridsettle.domain.ratemaking.RateFigures.dollars;
import static org.gridsettle.domain.ratemaking.RateFigures.total;

import java.util.List;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.number.Money;
import org.junit.jupiter.api.Test;

class BillComparisonTest {
    @Test
    void onlyTheChargesThatChangeAreListedInTheOrderOfAStatement() {
        BilledAmounts before = new BilledAmounts(List.of(
                total(ASPEN, Charge.GMC_CONGESTION, "", 50),
                total(ASPEN, Charge.FERC_FEE, "", 7),
                total(BIRCH, Charge.FERC_FEE, "", 1)));
        BilledAmounts after = new BilledAmounts(List.of(
                total(ASPEN, Charge.FERC_FEE, "", 7),
                total(ASPEN, Charge.HV_ACCESS_CHARGE, "NORTH", 20),
                total(ASPEN, Charge.HV_ACCESS_CHARGE, "SOUTH", 10)));

        BillComparison aspen = BillComparison.of(List.of(ASPEN), before, after).get(0);

        assertThat(aspen.change()).isEqualTo(dollars(-20));
        assertThat(aspen.changedCharges())
                .containsExactly(
                        new BillComparison.ChargeChange(ASPEN, Charge.HV_ACCESS_CHARGE, Money.ZERO, dollars(30)),
                        new BillComparison.ChargeChange(ASPEN, Charge.GMC_CONGESTION, dollars(50), Money.ZERO));
    }
}
