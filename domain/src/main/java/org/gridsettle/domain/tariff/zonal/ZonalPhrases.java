package org.gridsettle.domain.tariff.zonal;

import static java.util.Map.entry;

import java.util.Map;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.tariff.LinePhrase;

/** The plain words for the charges that only this tariff has. */
final class ZonalPhrases {
    static final Map<ChargeType, LinePhrase> OF_CHARGES = Map.ofEntries(
            entry(
                    Charge.INSTRUCTED_ENERGY,
                    new LinePhrase(
                            "On instructions, {they} supplied {quantity} MWh less, or used that much more, at an average of {price}",
                            "On instructions, {they} supplied {quantity} MWh more, or used that much less, at an average of {price}")),
            entry(
                    Charge.OUT_OF_MARKET_ENERGY,
                    new LinePhrase(
                            "On instructions outside the market, {they} supplied {quantity} MWh less, at an average of {price}",
                            "On instructions outside the market, {they} supplied {quantity} MWh more, at an average of {price}")),
            entry(
                    Charge.UNINSTRUCTED_ENERGY,
                    new LinePhrase(
                            "{Who} used {quantity} MWh more than {they} scheduled, or supplied that much less, at an average of {price}",
                            "{Who} used {quantity} MWh less than {they} scheduled, or supplied that much more, at an average of {price}")),
            entry(
                    Charge.USAGE_CHARGE,
                    new LinePhrase(
                            "{Who} sent {quantity} MWh along this congested path, at {price}",
                            "{Who} sent {quantity} MWh the other way on this congested path, at {price}")),
            entry(
                    Charge.USAGE_REVENUE,
                    LinePhrase.of("This is {their} share, as an owner, of this path's Usage Charges")),
            entry(
                    Charge.REDISPATCH_PAYMENT,
                    LinePhrase.of(
                            "The ISO moved {their} units to relieve congestion within the zone, at their own prices")),
            entry(
                    Charge.GRID_OPERATIONS_CHARGE,
                    LinePhrase.of(
                            "This is {their} share, by Measured Demand, of the cost of relieving congestion within the zone")),
            entry(
                    Charge.VOLTAGE_SUPPORT_PAYMENT,
                    LinePhrase.of(
                            "The ISO moved {their} units to hold the voltage, and makes up what they lost by it")),
            entry(
                    Charge.VOLTAGE_SUPPORT_CHARGE,
                    LinePhrase.shareOf("the zone's Voltage Support", "MWh of Measured Demand")),
            entry(
                    Charge.BLACK_START_PAYMENT,
                    LinePhrase.of("{Who} supplied {quantity} MWh to start the grid again, at an average of {price}")),
            entry(Charge.BLACK_START_CHARGE, LinePhrase.shareOf("the hour's Black Start energy", "MWh of Demand")),
            entry(
                    Charge.MIN_LOAD_PAYMENT,
                    LinePhrase.of(
                            "This is the cost of keeping {their} units running at minimum load, as the ISO required")),
            entry(
                    Charge.MIN_LOAD_LOCAL,
                    LinePhrase.of(
                            "This is {their} part of the cost of units that were kept running for local reliability")),
            entry(
                    Charge.MIN_LOAD_ZONAL,
                    LinePhrase.of(
                            "This is {their} share, by Demand, of the cost of units that were kept running for the zone")),
            entry(
                    Charge.MIN_LOAD_DEVIATION,
                    LinePhrase.of(
                            "This is {their} share of the cost of units that were kept running for the whole grid, by how far {they} fell short of {their} schedules")),
            entry(
                    Charge.MIN_LOAD_REMAINDER,
                    LinePhrase.of(
                            "This is {their} share, by load and exports, of the remaining cost of units that were kept running for the whole grid")),
            entry(
                    Charge.GMC_CONTROL_AREA,
                    LinePhrase.of("{Who} had {quantity} MWh of load and exports, at the ISO's rate of {price}")),
            entry(
                    Charge.GMC_CONGESTION,
                    LinePhrase.of("{Who} had {quantity} MWh of net flows between zones, at the ISO's rate of {price}")),
            entry(
                    Charge.GMC_ANCILLARY_ENERGY,
                    LinePhrase.of(
                            "{Who} bought and sold {quantity} MWh of Ancillary Services and real-time energy, at the ISO's rate of {price}")));

    private ZonalPhrases() {}
}
