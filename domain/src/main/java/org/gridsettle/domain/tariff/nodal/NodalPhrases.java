package org.gridsettle.domain.tariff.nodal;

import static java.util.Map.entry;

import java.util.Map;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.tariff.LinePhrase;

/** The plain words for the charges that only this tariff has. */
final class NodalPhrases {
    static final Map<ChargeType, LinePhrase> OF_CHARGES = Map.ofEntries(
            entry(
                    NodalEnergy.DAY_AHEAD_ENERGY,
                    new LinePhrase(
                            "{Who} bought {quantity} MWh in the day-ahead market, at {price}",
                            "{Who} sold {quantity} MWh in the day-ahead market, at {price}")),
            entry(
                    NodalEnergy.FMM_INSTRUCTED_ENERGY,
                    new LinePhrase(
                            "The 15-minute market told {them} to supply {quantity} MWh less than {they} scheduled, or to use that much more, at an average of {price}",
                            "The 15-minute market told {them} to supply {quantity} MWh more than {they} scheduled, or to use that much less, at an average of {price}")),
            entry(
                    NodalEnergy.RTD_INSTRUCTED_ENERGY,
                    new LinePhrase(
                            "The 5-minute market told {them} to supply {quantity} MWh less than the 15-minute market had, or to use that much more, at an average of {price}",
                            "The 5-minute market told {them} to supply {quantity} MWh more than the 15-minute market had, or to use that much less, at an average of {price}")),
            entry(
                    NodalEnergy.RT_UNINSTRUCTED_ENERGY,
                    new LinePhrase(
                            "{Who} used {quantity} MWh more than was scheduled or dispatched, or supplied that much less, at an average of {price}",
                            "{Who} used {quantity} MWh less than was scheduled or dispatched, or supplied that much more, at an average of {price}")),
            entry(
                    CongestionRights.CRR_SETTLEMENT,
                    LinePhrase.of(
                            "{Who} held a right of {quantity} MW, and congestion between its two nodes was worth {price} a MW")),
            entry(
                    Offsets.RT_ENERGY_OFFSET,
                    LinePhrase.shareOf("what real-time energy left over or short", "MWh of Measured Demand")),
            entry(
                    Offsets.RT_CONGESTION_OFFSET,
                    LinePhrase.shareOf("the congestion in real-time prices", "MWh of Measured Demand")),
            entry(
                    Offsets.CRR_BALANCING,
                    LinePhrase.shareOf(
                            "what day-ahead congestion left over or short, once the rights were settled",
                            "MWh of Measured Demand")),
            entry(
                    Offsets.DAY_AHEAD_LOSS_SURPLUS,
                    LinePhrase.shareOf("what day-ahead prices collected for losses", "MWh of Measured Demand")));

    /** For each of the ISO's own charges, whose titles say which volume it is. */
    static final LinePhrase OF_VOLUME = LinePhrase.of(
            "{Who} had {quantity} MWh of the volume that this charge counts, at the ISO's rate of {price}");

    private NodalPhrases() {}
}
