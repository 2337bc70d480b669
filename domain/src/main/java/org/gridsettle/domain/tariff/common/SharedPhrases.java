package org.gridsettle.domain.tariff.common;

import static java.util.Map.entry;

import java.util.Map;
import java.util.Optional;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.tariff.LinePhrase;

/** The plain words for the charges that both tariffs have. */
public final class SharedPhrases {
    private static final Map<ChargeType, LinePhrase> PHRASES = Map.ofEntries(
            entry(Charge.REG_UP_PAYMENT, sale("Regulation Up")),
            entry(Charge.REG_UP_CHARGE, purchase("Regulation Up")),
            entry(Charge.REG_DOWN_PAYMENT, sale("Regulation Down")),
            entry(Charge.REG_DOWN_CHARGE, purchase("Regulation Down")),
            entry(Charge.SPIN_PAYMENT, sale("Spinning Reserve")),
            entry(Charge.SPIN_CHARGE, purchase("Spinning Reserve")),
            entry(Charge.NON_SPIN_PAYMENT, sale("Non-Spinning Reserve")),
            entry(Charge.NON_SPIN_CHARGE, purchase("Non-Spinning Reserve")),
            entry(Charge.REPLACEMENT_PAYMENT, sale("Replacement Reserve")),
            entry(Charge.REPLACEMENT_CHARGE, purchase("Replacement Reserve")),
            entry(
                    Charge.WHEELING_HV_CHARGE,
                    LinePhrase.of("{Who} wheeled {quantity} MWh over the high voltage grid, at {price}")),
            entry(
                    Charge.WHEELING_LV_CHARGE,
                    LinePhrase.of("{Who} wheeled {quantity} MWh over low voltage lines, at {price}")),
            entry(
                    Charge.WHEELING_HV_REVENUE,
                    LinePhrase.of("This is {their} share, as an owner, of this point's high voltage wheeling charges")),
            entry(
                    Charge.WHEELING_LV_REVENUE,
                    LinePhrase.of("This is {their} share, as an owner, of this point's low voltage wheeling charges")),
            entry(
                    Charge.LONG_TERM_VOLTAGE_PAYMENT,
                    LinePhrase.of("The ISO entered this amount for {their} long-term voltage support")),
            entry(
                    Charge.LONG_TERM_VOLTAGE_CHARGE,
                    LinePhrase.shareOf("the zone's long-term voltage support", "MWh of Measured Demand")),
            entry(
                    Charge.HV_ACCESS_CHARGE,
                    LinePhrase.of("{Who} had {quantity} MWh of Gross Load on the high voltage grid, at {price}")),
            entry(
                    Charge.TRANSITION_CHARGE,
                    LinePhrase.of(
                            "{Who} had {quantity} MWh of Gross Load during the move to one grid-wide rate, at {price}")),
            entry(
                    Charge.HV_ACCESS_REVENUE,
                    LinePhrase.of(
                            "The Gross Load in {their} service area was {quantity} MWh, at {their} own rate of {price}")),
            entry(
                    Charge.HV_REVENUE_ADJUSTMENT,
                    LinePhrase.of(
                            "This is {their} share of the difference between the month's access charges and the owners' revenue")),
            entry(
                    Charge.LV_ACCESS_CHARGE,
                    LinePhrase.of("{Who} had {quantity} MWh of Gross Load on low voltage lines, at {price}")),
            entry(
                    Charge.LV_ACCESS_REVENUE,
                    LinePhrase.of("These are the Low Voltage Access Charges that were billed in {their} service area")),
            entry(
                    Charge.NEUTRALITY,
                    LinePhrase.shareOf(
                            "the difference between the day's charges and its payments", "MWh of Measured Demand")),
            entry(
                    Charge.REGULATION_ENERGY_ADJUSTMENT,
                    LinePhrase.of("The ISO entered this adjustment for {their} regulation energy")),
            entry(
                    Charge.REGULATION_ENERGY_CHARGE,
                    LinePhrase.shareOf("the day's regulation energy adjustments", "MWh of Measured Demand")),
            entry(Charge.PENALTY, LinePhrase.of("The ISO entered this amount as a penalty, or to take one back")),
            entry(
                    Charge.FERC_FEE,
                    LinePhrase.of("{Who} had {quantity} MWh of Measured Demand, at FERC's rate of {price}")),
            entry(
                    Charge.GMC_CORRECTION,
                    LinePhrase.of("The ISO entered this correction to {their} Grid Management Charge")));

    private SharedPhrases() {}

    /** A tariff's own phrase for a charge, or else the shared one. */
    public static Optional<LinePhrase> after(Map<ChargeType, LinePhrase> own, ChargeType charge) {
        return Optional.ofNullable(own.getOrDefault(charge, PHRASES.get(charge)));
    }

    private static LinePhrase sale(String service) {
        return new LinePhrase(
                "{Who} bought back {quantity} MW of " + service + ", at {price}",
                "{Who} sold {quantity} MW of " + service + ", at {price}");
    }

    private static LinePhrase purchase(String service) {
        return LinePhrase.of("This is {their} share of what the zone's " + service
                + " cost, for the {quantity} MW that fell to {them}");
    }
}
