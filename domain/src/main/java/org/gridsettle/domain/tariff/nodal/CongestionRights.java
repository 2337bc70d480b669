package org.gridsettle.domain.tariff.nodal;

import java.util.List;
import org.gridsettle.domain.calendar.Hour;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.charge.ChargeDefinition;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.charge.Family;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.market.CongestionRevenueRight;
import org.gridsettle.domain.tariff.ChargeCalculator;
import org.gridsettle.domain.tariff.Day;
import org.gridsettle.domain.tariff.Input;
import org.gridsettle.domain.tariff.PriceSeries;
import org.gridsettle.domain.tariff.ResultTable;
import org.gridsettle.domain.tariff.Rule;
import org.gridsettle.domain.tariff.StandingInput;
import org.gridsettle.domain.trading.EnergyMarket;

/** Congestion Revenue Rights, by right and hour. */
final class CongestionRights implements ChargeCalculator {
    static final ChargeType CRR_SETTLEMENT = ChargeDefinition.assumed(
            "CRR_SETTLEMENT", 6700, "Congestion Revenue Right", Family.CONGESTION_RIGHTS, Charge.Period.HOUR);

    @Override
    public List<Rule> rules() {
        return List.of(Rule.ofParty(
                CRR_SETTLEMENT,
                "−round(MW × (the sink's day-ahead congestion − the source's)); the holder of an option never pays"));
    }

    @Override
    public List<Input> readsEachDay() {
        return List.of(StandingInput.RIGHTS, ResultTable.LMPS);
    }

    @Override
    public void settleDay(Day day) {
        for (CongestionRevenueRight right : day.read(StandingInput.RIGHTS)) {
            PriceSeries source = day.prices(EnergyMarket.DAY_AHEAD.congestion().of(right.source()));
            PriceSeries sink = day.prices(EnergyMarket.DAY_AHEAD.congestion().of(right.sink()));
            Figure mw = Figure.given(right.mw(), "MW", right.id());
            for (Hour hour : PeakHours.of(right, day.time())) {
                if (day.wants(CRR_SETTLEMENT, hour, right.id())) {
                    Figure owed = mw.times(sink.in(hour).minus(source.in(hour))).negate();
                    day.hourly(CRR_SETTLEMENT, hour, right.id())
                            .post(right.party(), mw.negate(), right.option() ? owed.min(Figure.ZERO) : owed);
                }
            }
        }
    }
}
