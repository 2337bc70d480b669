package org.gridsettle.domain.charge;

import static org.gridsettle.domain.charge.Charge.FERC_FEE;
import static org.gridsettle.domain.charge.Determinant.MEASURED_DEMAND;

import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.explanation.Tally;
import org.gridsettle.domain.market.PartyId;

/** FERC Annual Charges (SABP 3.1(l)). That they fall on Measured Demand is our assumption. */
final class FercFee {
    private FercFee() {}

    static void settle(Month month) {
        Tally<PartyId> fees = Tally.byParty();
        for (DaySummary day : month.days()) {
            Figure rate =
                    Figure.given(month.market().settings().fercFeeRate().on(day.date()), "FERC fee rate", day.date());
            fees.addAll(day.everywhere(MEASURED_DEMAND).map((party, mwh) -> mwh.times(rate)));
        }
        month.monthly(FERC_FEE).postAll(month.everywhere(MEASURED_DEMAND), fees);
    }
}
