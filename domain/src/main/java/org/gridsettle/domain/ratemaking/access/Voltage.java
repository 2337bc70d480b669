package org.gridsettle.domain.ratemaking.access;

import java.util.Set;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.market.TransmissionFiling;
import org.gridsettle.domain.number.Money;

/** The two parts of a Transmission Revenue Requirement, each of which has its own charges and balancing account. */
public enum Voltage {
    HIGH,
    LOW;

    /** The Access Charge alone (7.1). */
    Charge accessCharge() {
        return this == HIGH ? Charge.HV_ACCESS_CHARGE : Charge.LV_ACCESS_CHARGE;
    }

    /** A PTO's revenue from it, before any adjustment (Schedule 3, 10.1(b)). */
    Charge accessRevenue() {
        return this == HIGH ? Charge.HV_ACCESS_REVENUE : Charge.LV_ACCESS_REVENUE;
    }

    /** All that load pays (7.1.2). */
    Set<Charge> paidByLoad() {
        return this == HIGH ? Set.of(accessCharge(), Charge.TRANSITION_CHARGE) : Set.of(accessCharge());
    }

    /** All that a PTO receives (Schedule 3, 10.1(d)). */
    Set<Charge> disbursed() {
        return this == HIGH ? Set.of(accessRevenue(), Charge.HV_REVENUE_ADJUSTMENT) : Set.of(accessRevenue());
    }

    /** The Transmission Revenue Credits (7.1). */
    Set<Charge> revenueCredits() {
        return this == HIGH
                ? Set.of(Charge.WHEELING_HV_REVENUE, Charge.USAGE_REVENUE)
                : Set.of(Charge.WHEELING_LV_REVENUE);
    }

    /** The Transmission Revenue Balancing Account adjustment that is in a row's requirement. */
    Money trba(TransmissionFiling row) {
        return this == HIGH ? row.hvTrba() : row.lvTrba();
    }

    TransmissionFiling withTrba(TransmissionFiling row, Money trba) {
        return row.with(row.from(), this == HIGH ? trba : row.hvTrba(), this == LOW ? trba : row.lvTrba());
    }
}
