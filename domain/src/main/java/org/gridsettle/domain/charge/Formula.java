package org.gridsettle.domain.charge;

/** Each charge's rule in words, for the head of an explanation. Nothing is computed from these. */
public final class Formula {
    private Formula() {}

    public static String of(Charge charge) {
        return switch (charge.family()) {
            case IMBALANCE_ENERGY, ANCILLARY_SERVICES, CONGESTION -> ofMarkets(charge);
            case WHEELING, VOLTAGE_AND_BLACK_START -> ofGridServices(charge);
            case ACCESS, MINIMUM_LOAD -> ofAccessAndMinimumLoad(charge);
            case OTHER, GMC -> ofOthers(charge);
        };
    }

    private static String ofMarkets(Charge charge) {
        return switch (charge) {
            case INSTRUCTED_ENERGY ->
                "round(Σ −instructed MWh × price), over the hour's intervals; a decrement takes the dec price";
            case OUT_OF_MARKET_ENERGY, REDISPATCH_PAYMENT ->
                "in each hour, −round(Σ instructed MWh × the instruction's own price)";
            case UNINSTRUCTED_ENERGY ->
                "round(Σ −net deviation × price), over the hour's intervals; a long deviation takes the dec price";
            case REG_UP_PAYMENT, REG_DOWN_PAYMENT, SPIN_PAYMENT, NON_SPIN_PAYMENT, REPLACEMENT_PAYMENT ->
                "−round(Σ awarded MW × that market's price)";
            case REG_UP_CHARGE, REG_DOWN_CHARGE, SPIN_CHARGE, NON_SPIN_CHARGE, REPLACEMENT_CHARGE ->
                "the service's payments, shared by purchases: obligation by Demand, less effective self-provision";
            case USAGE_CHARGE -> "round(net flow × the path's price)";
            case USAGE_REVENUE -> "−the path's Usage Charges, shared by its owners' shares";
            case GRID_OPERATIONS_CHARGE -> "in each hour, the zone's redispatch payments, shared by Measured Demand";
            default -> throw unworded(charge);
        };
    }

    private static String ofGridServices(Charge charge) {
        return switch (charge) {
            case WHEELING_HV_CHARGE -> "round(wheeled MWh × rate), where the rate is Σ share × each owner's HVAC";
            case WHEELING_HV_REVENUE ->
                "−the point's high voltage charges, shared among TAC Areas by ownership, and within each by HVTRR";
            case WHEELING_LV_CHARGE ->
                "round(low voltage wheeled MWh × rate), where the rate is Σ share × each owner's low voltage rate";
            case WHEELING_LV_REVENUE -> "−the point's low voltage charges, shared by share × low voltage rate";
            case VOLTAGE_SUPPORT_PAYMENT -> "−round(Σ |instructed MWh| × max(0, dec price − the unit's bid))";
            case VOLTAGE_SUPPORT_CHARGE -> "the zone's Voltage Support payments, shared by the hour's Measured Demand";
            case LONG_TERM_VOLTAGE_PAYMENT -> "Σ the month's long_term_voltage adjustments in the zone";
            case LONG_TERM_VOLTAGE_CHARGE -> "the zone's long-term payments, shared by the month's Measured Demand";
            case BLACK_START_PAYMENT -> "−round(Σ instructed MWh × the instruction's own price)";
            case BLACK_START_CHARGE -> "the hour's Black Start payments, shared by Demand";
            default -> throw unworded(charge);
        };
    }

    private static String ofAccessAndMinimumLoad(Charge charge) {
        return switch (charge) {
            case HV_ACCESS_CHARGE -> "round(Σ each day's Gross Load × HVAC)";
            case TRANSITION_CHARGE -> "round(Σ each day's Gross Load × Transition Charge)";
            case HV_ACCESS_REVENUE -> "−round(Σ each day's Gross Load in the service area × utility-specific rate)";
            case HV_REVENUE_ADJUSTMENT ->
                "−(high voltage access and Transition Charges + high voltage access revenue), shared by HVTRR";
            case LV_ACCESS_CHARGE -> "round(Σ each day's low voltage Gross Load × low voltage rate)";
            case LV_ACCESS_REVENUE -> "−the Low Voltage Access Charges in the service area";
            case MIN_LOAD_PAYMENT ->
                "−round(Σ minimum load MW × hours × (heat rate ÷ 1000 × gas price + O&M rate)), for each cause";
            case MIN_LOAD_LOCAL ->
                "the unit's incremental locational cost: whole to its service area, or else by its unit shares";
            case MIN_LOAD_ZONAL -> "the zone's Minimum Load Costs, shared by the month's Demand there";
            case MIN_LOAD_DEVIATION ->
                "min(Control Area-wide cost, cap rate × all net negative deviation), shared by net negative deviation";
            case MIN_LOAD_REMAINDER ->
                "Control Area-wide cost less tier 1, shared by Control Area Gross Load + in-state exports";
            default -> throw unworded(charge);
        };
    }

    private static String ofOthers(Charge charge) {
        return switch (charge) {
            case NEUTRALITY -> "−all the day's hourly lines, shared by the day's Measured Demand";
            case REGULATION_ENERGY_ADJUSTMENT -> "Σ the day's regulation_energy adjustments";
            case REGULATION_ENERGY_CHARGE -> "−all regulation energy adjustments, shared by the day's Measured Demand";
            case PENALTY -> "Σ the day's penalty adjustments";
            case FERC_FEE -> "round(Σ each day's Measured Demand × FERC fee rate)";
            case GMC_CONTROL_AREA -> "round((Control Area Gross Load + exports) × rate)";
            case GMC_CONGESTION -> "round(Σ |each hour's net flow on each path| × rate)";
            case GMC_ANCILLARY_ENERGY ->
                "round((Ancillary Services bought and sold + half of effective self-provision + |instructed energy| + |net deviation|) × rate)";
            case GMC_CORRECTION -> "Σ the month's gmc_correction adjustments";
            default -> throw unworded(charge);
        };
    }

    private static IllegalStateException unworded(Charge charge) {
        return new IllegalStateException(charge + " has no formula in words");
    }
}
