package org.gridsettle.domain.tariff.zonal.reliability;

import static org.gridsettle.domain.charge.Charge.VOLTAGE_SUPPORT_CHARGE;
import static org.gridsettle.domain.charge.Charge.VOLTAGE_SUPPORT_PAYMENT;

import java.util.List;
import org.gridsettle.domain.calendar.Hour;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.explanation.Tally;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.tariff.ChargeCalculator;
import org.gridsettle.domain.tariff.Day;
import org.gridsettle.domain.tariff.Input;
import org.gridsettle.domain.tariff.Posting;
import org.gridsettle.domain.tariff.ResultTable;
import org.gridsettle.domain.tariff.Rule;
import org.gridsettle.domain.tariff.common.metering.Metering;
import org.gridsettle.domain.tariff.zonal.energy.Instructions;
import org.gridsettle.domain.trading.Instruction;
import org.gridsettle.domain.trading.SeriesKey;

/** Voltage Support (SABP 3.1(g)), by zone and hour. The formulas are our assumption. */
public final class VoltageSupport implements ChargeCalculator {
    private final Metering metering;

    public VoltageSupport(Metering metering) {
        this.metering = metering;
    }

    @Override
    public List<Rule> rules() {
        return List.of(
                Rule.ofLocation(
                        VOLTAGE_SUPPORT_PAYMENT, "−round(Σ |instructed MWh| × max(0, dec price − the unit's bid))"),
                Rule.ofLocation(
                        VOLTAGE_SUPPORT_CHARGE,
                        "the zone's Voltage Support payments, shared by the hour's Measured Demand"));
    }

    @Override
    public List<Input> readsEachDay() {
        return List.of(Instructions.OF_DAY, ResultTable.PRICES, metering.measuredDemand());
    }

    @Override
    public void settleDay(Day day) {
        for (Hour hour : day.hours()) {
            day.read(Instructions.OF_DAY)
                    .partsByZone(Instruction.Kind.VOLTAGE, hour)
                    .forEach((zone, parts) -> settle(day, zone, hour, parts));
        }
    }

    /** A unit that is moved for voltage is paid the margin that it loses: the price less its own bid. */
    private void settle(Day day, String zone, Hour hour, List<Instructions.Part> parts) {
        Tally<PartyId> quantities = Tally.byParty();
        Tally<PartyId> amounts = Tally.byParty();
        for (Instructions.Part part : parts) {
            if (!part.mwh().isZero()) {
                Figure provided = part.mwh().abs().negate();
                Figure lostMargin = day.prices(SeriesKey.Kind.DEC_PRICE.of(zone))
                        .at(part.interval())
                        .minus(part.ownPrice())
                        .max(Figure.ZERO);
                quantities.add(part.resource().party(), provided);
                amounts.add(part.resource().party(), provided.times(lostMargin));
            }
        }
        Posting payments = day.hourly(VOLTAGE_SUPPORT_PAYMENT, hour, zone).postAll(quantities, amounts);
        day.hourly(VOLTAGE_SUPPORT_CHARGE, hour, zone)
                .allocate(
                        payments.offset(),
                        () -> day.read(metering.measuredDemand()).in(zone, hour));
    }
}
