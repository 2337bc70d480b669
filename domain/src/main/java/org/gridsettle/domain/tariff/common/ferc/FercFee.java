package org.gridsettle.domain.tariff.common.ferc;

import static org.gridsettle.domain.charge.Charge.FERC_FEE;

import java.time.LocalDate;
import java.util.List;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.explanation.Tally;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.rate.Rate;
import org.gridsettle.domain.tariff.ChargeCalculator;
import org.gridsettle.domain.tariff.DayInputs;
import org.gridsettle.domain.tariff.Input;
import org.gridsettle.domain.tariff.Month;
import org.gridsettle.domain.tariff.Rule;
import org.gridsettle.domain.tariff.StandingInput;
import org.gridsettle.domain.tariff.common.metering.Metering;

/** FERC Annual Charges (SABP 3.1(l)). That they fall on Measured Demand is our assumption. */
public final class FercFee implements ChargeCalculator {
    @Override
    public List<Rule> rules() {
        return List.of(Rule.ofParty(FERC_FEE, "round(Σ each day's Measured Demand × FERC fee rate)"));
    }

    @Override
    public List<Input> readsAtMonthEnd() {
        return List.of(StandingInput.FERC_FEE_RATE, Metering.MEASURED_DEMAND);
    }

    @Override
    public void settleMonth(Month month) {
        Tally<PartyId> fees = Tally.byParty();
        for (LocalDate date : month.dates()) {
            Figure rate = Figure.given(month.on(date).read(StandingInput.FERC_FEE_RATE), "FERC fee rate", date);
            fees.addAll(month.everywhere(Metering.MEASURED_DEMAND, date).map((party, mwh) -> mwh.times(rate)));
        }
        month.monthly(FERC_FEE).postAll(month.everywhere(Metering.MEASURED_DEMAND), fees);
    }

    @Override
    public List<Rate> rates(DayInputs day) {
        return List.of(Rate.ofFercFee(day.read(StandingInput.FERC_FEE_RATE)));
    }
}
