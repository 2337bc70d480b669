package org.gridsettle.domain.charge;

import static org.gridsettle.domain.charge.Charge.BLACK_START_CHARGE;
import static org.gridsettle.domain.charge.Charge.BLACK_START_PAYMENT;

import org.gridsettle.domain.calendar.Hour;
import org.gridsettle.domain.trading.Instruction;

/** Black Start Energy (SABP 3.1(i), (j)), by hour. The formulas are our assumption. */
final class BlackStart {
    private BlackStart() {}

    static void settle(Day day) {
        for (Hour hour : day.hours()) {
            Posting payments = day.hourly(BLACK_START_PAYMENT, hour, Lines.NO_LOCATION);
            Posting charges = day.hourly(BLACK_START_CHARGE, hour, Lines.NO_LOCATION);
            payments.payAtOwnPrice(day.dispatch().parts(Instruction.Kind.BLACK_START, hour));
            charges.allocate(payments.offset(), () -> day.demand().in(hour));
        }
    }
}
