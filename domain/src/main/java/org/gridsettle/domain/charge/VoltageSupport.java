package org.gridsettle.domain.charge;

import static java.util.Objects.requireNonNull;
import static org.gridsettle.domain.charge.Charge.LONG_TERM_VOLTAGE_CHARGE;
import static org.gridsettle.domain.charge.Charge.LONG_TERM_VOLTAGE_PAYMENT;
import static org.gridsettle.domain.charge.Charge.VOLTAGE_SUPPORT_CHARGE;
import static org.gridsettle.domain.charge.Charge.VOLTAGE_SUPPORT_PAYMENT;
import static org.gridsettle.domain.charge.Determinant.MEASURED_DEMAND;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gridsettle.domain.calendar.Hour;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.explanation.Tally;
import org.gridsettle.domain.market.Adjustment;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.trading.Instruction;

/** Voltage Support, by zone: hourly (SABP 3.1(g)) and long-term (SABP 3.1(h)). The formulas are our assumption. */
final class VoltageSupport {
    private VoltageSupport() {}

    static void settleHours(Day day) {
        for (Hour hour : day.hours()) {
            day.dispatch()
                    .partsByZone(Instruction.Kind.VOLTAGE, hour)
                    .forEach((zone, parts) -> settle(day, zone, hour, parts));
        }
    }

    /** A unit that is moved for voltage is paid the margin that it loses: the price less its own bid. */
    private static void settle(Day day, String zone, Hour hour, List<Dispatch.Part> parts) {
        Tally<PartyId> quantities = Tally.byParty();
        Tally<PartyId> amounts = Tally.byParty();
        for (Dispatch.Part part : parts) {
            if (!part.mwh().isZero()) {
                Figure provided = part.mwh().abs().negate();
                Figure lostMargin = day.prices()
                        .decPrice(zone, part.interval())
                        .minus(part.ownPrice())
                        .max(Figure.ZERO);
                quantities.add(part.resource().party(), provided);
                amounts.add(part.resource().party(), provided.times(lostMargin));
            }
        }
        Posting payments = day.hourly(VOLTAGE_SUPPORT_PAYMENT, hour, zone).postAll(quantities, amounts);
        day.hourly(VOLTAGE_SUPPORT_CHARGE, hour, zone)
                .allocate(payments.offset(), () -> day.measuredDemand().in(zone, hour));
    }

    static void settleLongTerm(Month month) {
        Map<String, List<Adjustment>> byZone = month.adjustments(Adjustment.Kind.LONG_TERM_VOLTAGE).stream()
                .collect(Collectors.groupingBy(
                        adjustment -> requireNonNull(adjustment.zone()), TreeMap::new, Collectors.toList()));
        byZone.forEach((zone, adjustments) -> {
            Posting payments = month.monthly(LONG_TERM_VOLTAGE_PAYMENT, zone).postAdjustments(adjustments);
            month.monthly(LONG_TERM_VOLTAGE_CHARGE, zone)
                    .allocate(payments.offset(), () -> month.weightsIn(zone, MEASURED_DEMAND));
        });
    }
}
