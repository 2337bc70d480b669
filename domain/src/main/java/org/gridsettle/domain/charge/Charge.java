package org.gridsettle.domain.charge;

import static org.gridsettle.domain.charge.Charge.Basis.ASSUMED;
import static org.gridsettle.domain.charge.Charge.Basis.PARTLY_ASSUMED;
import static org.gridsettle.domain.charge.Charge.Basis.TARIFF;
import static org.gridsettle.domain.charge.Charge.Period.DAY;
import static org.gridsettle.domain.charge.Charge.Period.HOUR;
import static org.gridsettle.domain.charge.Charge.Period.MONTH;
import static org.gridsettle.domain.charge.Family.ACCESS;
import static org.gridsettle.domain.charge.Family.ANCILLARY_SERVICES;
import static org.gridsettle.domain.charge.Family.CONGESTION;
import static org.gridsettle.domain.charge.Family.GMC;
import static org.gridsettle.domain.charge.Family.IMBALANCE_ENERGY;
import static org.gridsettle.domain.charge.Family.MINIMUM_LOAD;
import static org.gridsettle.domain.charge.Family.OTHER;
import static org.gridsettle.domain.charge.Family.VOLTAGE_AND_BLACK_START;
import static org.gridsettle.domain.charge.Family.WHEELING;

/** The charges of the zonal tariff, in the order in which they are shown. The names are stored, so they never change. */
public enum Charge implements ChargeType {
    INSTRUCTED_ENERGY(IMBALANCE_ENERGY, HOUR, "Instructed energy", PARTLY_ASSUMED, "5.11.6.1.5"),
    OUT_OF_MARKET_ENERGY(IMBALANCE_ENERGY, HOUR, "Out-of-market energy", ASSUMED, ""),
    UNINSTRUCTED_ENERGY(IMBALANCE_ENERGY, HOUR, "Uninstructed energy", ASSUMED, ""),

    REG_UP_PAYMENT(ANCILLARY_SERVICES, HOUR, "Regulation Up payment", ASSUMED, "SABP 3.1(c)"),
    REG_UP_CHARGE(ANCILLARY_SERVICES, HOUR, "Regulation Up charge", ASSUMED, "SABP 3.1(c)"),
    REG_DOWN_PAYMENT(ANCILLARY_SERVICES, HOUR, "Regulation Down payment", ASSUMED, "SABP 3.1(c)"),
    REG_DOWN_CHARGE(ANCILLARY_SERVICES, HOUR, "Regulation Down charge", ASSUMED, "SABP 3.1(c)"),
    SPIN_PAYMENT(ANCILLARY_SERVICES, HOUR, "Spinning Reserve payment", ASSUMED, "SABP 3.1(c)"),
    SPIN_CHARGE(ANCILLARY_SERVICES, HOUR, "Spinning Reserve charge", ASSUMED, "SABP 3.1(c)"),
    NON_SPIN_PAYMENT(ANCILLARY_SERVICES, HOUR, "Non-Spinning Reserve payment", ASSUMED, "SABP 3.1(c)"),
    NON_SPIN_CHARGE(ANCILLARY_SERVICES, HOUR, "Non-Spinning Reserve charge", ASSUMED, "SABP 3.1(c)"),
    REPLACEMENT_PAYMENT(ANCILLARY_SERVICES, HOUR, "Replacement Reserve payment", ASSUMED, "SABP 3.1(c)"),
    REPLACEMENT_CHARGE(ANCILLARY_SERVICES, HOUR, "Replacement Reserve charge", ASSUMED, "SABP 3.1(c)"),

    USAGE_CHARGE(CONGESTION, HOUR, "Usage Charge", ASSUMED, ""),
    USAGE_REVENUE(CONGESTION, HOUR, "Usage Charge revenue", ASSUMED, ""),
    REDISPATCH_PAYMENT(CONGESTION, MONTH, "Redispatch payment", ASSUMED, ""),
    GRID_OPERATIONS_CHARGE(CONGESTION, MONTH, "Grid Operations Charge", TARIFF, "SABP 3.1(b)"),

    WHEELING_HV_CHARGE(WHEELING, HOUR, "High voltage wheeling charge", ASSUMED, "SABP 3.1(f)"),
    WHEELING_HV_REVENUE(WHEELING, HOUR, "High voltage wheeling revenue", ASSUMED, "SABP 3.1(f)"),
    WHEELING_LV_CHARGE(WHEELING, HOUR, "Low voltage wheeling charge", ASSUMED, "SABP 3.1(f)"),
    WHEELING_LV_REVENUE(WHEELING, HOUR, "Low voltage wheeling revenue", ASSUMED, "SABP 3.1(f)"),

    VOLTAGE_SUPPORT_PAYMENT(VOLTAGE_AND_BLACK_START, HOUR, "Voltage Support payment", ASSUMED, "SABP 3.1(g)"),
    VOLTAGE_SUPPORT_CHARGE(VOLTAGE_AND_BLACK_START, HOUR, "Voltage Support charge", ASSUMED, "SABP 3.1(g)"),
    LONG_TERM_VOLTAGE_PAYMENT(
            VOLTAGE_AND_BLACK_START, MONTH, "Long-term voltage support payment", TARIFF, "SABP 3.1(h)"),
    LONG_TERM_VOLTAGE_CHARGE(
            VOLTAGE_AND_BLACK_START, MONTH, "Long-term voltage support charge", ASSUMED, "SABP 3.1(h)"),
    BLACK_START_PAYMENT(VOLTAGE_AND_BLACK_START, HOUR, "Black Start payment", ASSUMED, "SABP 3.1(i), (j)"),
    BLACK_START_CHARGE(VOLTAGE_AND_BLACK_START, HOUR, "Black Start charge", ASSUMED, "SABP 3.1(i), (j)"),

    HV_ACCESS_CHARGE(ACCESS, MONTH, "High Voltage Access Charge", PARTLY_ASSUMED, "7.1.2"),
    TRANSITION_CHARGE(ACCESS, MONTH, "Transition Charge", PARTLY_ASSUMED, "7.1.2, 8.6"),
    HV_ACCESS_REVENUE(ACCESS, MONTH, "High voltage access revenue", PARTLY_ASSUMED, "Schedule 3, 10.1(b)"),
    HV_REVENUE_ADJUSTMENT(ACCESS, MONTH, "HVAC Revenue Adjustment", PARTLY_ASSUMED, "Schedule 3, 10.1(c)"),
    LV_ACCESS_CHARGE(ACCESS, MONTH, "Low Voltage Access Charge", PARTLY_ASSUMED, "7.1"),
    LV_ACCESS_REVENUE(ACCESS, MONTH, "Low voltage access revenue", ASSUMED, "7.1"),

    MIN_LOAD_PAYMENT(MINIMUM_LOAD, MONTH, "Minimum Load Cost payment", PARTLY_ASSUMED, "5.11.6.1"),
    MIN_LOAD_LOCAL(MINIMUM_LOAD, MONTH, "Local reliability", PARTLY_ASSUMED, "5.11.6.1.4(1)"),
    MIN_LOAD_ZONAL(MINIMUM_LOAD, MONTH, "Zonal requirements", TARIFF, "5.11.6.1.4(2)"),
    MIN_LOAD_DEVIATION(MINIMUM_LOAD, MONTH, "Control Area need, by deviation", PARTLY_ASSUMED, "5.11.6.1.4(3)(a)"),
    MIN_LOAD_REMAINDER(MINIMUM_LOAD, MONTH, "Control Area need, remainder", PARTLY_ASSUMED, "5.11.6.1.4(3)(b)"),

    NEUTRALITY(OTHER, DAY, "Neutrality adjustment", TARIFF, "SABP 3.1.1(c)"),
    REGULATION_ENERGY_ADJUSTMENT(OTHER, DAY, "Regulation energy adjustment", TARIFF, "SABP 3.1.1(d)"),
    REGULATION_ENERGY_CHARGE(OTHER, DAY, "Regulation energy charge", TARIFF, "SABP 3.1.1(d)"),
    PENALTY(OTHER, DAY, "Penalty", ASSUMED, ""),
    FERC_FEE(OTHER, MONTH, "FERC Annual Charge", ASSUMED, "SABP 3.1(l)"),

    GMC_CONTROL_AREA(GMC, MONTH, "Control Area Services Charge", TARIFF, "8.3.1"),
    GMC_CONGESTION(GMC, MONTH, "Congestion Management Charge", PARTLY_ASSUMED, "8.3.2"),
    GMC_ANCILLARY_ENERGY(
            GMC, MONTH, "Ancillary Services and Real-Time Energy Operations Charge", PARTLY_ASSUMED, "8.3.3"),
    GMC_CORRECTION(GMC, MONTH, "Credits and debits of the Grid Management Charge", TARIFF, "8.4.1");

    /** Whether the tariff states the formula, or we assume it. */
    public enum Basis {
        TARIFF,
        PARTLY_ASSUMED,
        ASSUMED
    }

    /** What one of its lines covers. */
    public enum Period {
        HOUR,
        DAY,
        MONTH
    }

    private final Family family;
    private final Period period;
    private final String title;
    private final Basis basis;
    private final String section;

    Charge(Family family, Period period, String title, Basis basis, String section) {
        this.period = period;
        this.family = family;
        this.title = title;
        this.basis = basis;
        this.section = section;
    }

    @Override
    public Family family() {
        return family;
    }

    @Override
    public Period period() {
        return period;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public Basis basis() {
        return basis;
    }

    @Override
    public String section() {
        return section;
    }

    /** After any charge that has a code, since those stand in the order of their codes. */
    @Override
    @SuppressWarnings("EnumOrdinal") // The constants are declared in the order in which they are shown.
    public int position() {
        return 10_000 + ordinal();
    }

    @Override
    public String code() {
        return "";
    }

    @Override
    public Recipient recipient() {
        return switch (this) {
            case FERC_FEE -> Recipient.FERC;
            case PENALTY -> Recipient.SURPLUS_ACCOUNT;
            default -> family == GMC ? Recipient.OPERATING_ACCOUNT : Recipient.OTHER_PARTIES;
        };
    }

    /** It was released as a member of this enum. */
    @Override
    public boolean isBetweenParties() {
        return ChargeType.super.isBetweenParties();
    }

    /** For members that were released when there were no other charges. It fails for another tariff's charge. */
    public static Charge of(ChargeType type) {
        if (type instanceof Charge charge) {
            return charge;
        }
        throw new IllegalStateException(type + " is no charge of the zonal tariff; use chargeType()");
    }
}
