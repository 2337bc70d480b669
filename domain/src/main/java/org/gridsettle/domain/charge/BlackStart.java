package org.gridsettle.domain.charge;

import org.gridsettle.domain.calendar.Hour;
import org.gridsettle.domain.trading.Instruction;

/** Black Start Energy (SABP 3.1(i), (j)), by hour. The formulas are our assumption. */
final class BlackStart {
    private BlackStart() {}

    static void settle(Day day) {
        for (Hour hour : day.hours()) {
            Posting payments = Dispatch.payAtOwnPrice(
                    day.lines().hourly(Charge.BLACK_START_PAYMENT, hour, Lines.NO_LOCATION),
                    day.dispatch().parts(Instruction.Kind.BLACK_START, hour));
            day.lines()
                    .hourly(Charge.BLACK_START_CHARGE, hour, Lines.NO_LOCATION)
                    .allocate(payments.offset(), () -> day.demand().in(hour));
        }
    }
}
