package org.gridsettle.files.sample;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import org.gridsettle.domain.calendar.Hour;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.trading.AncillaryService;
import org.gridsettle.domain.trading.EnergyMarket;
import org.gridsettle.files.table.CsvOutput;

/** The nodal sample's prices: cheap while the sun shines and dear in the evening, with congestion and losses by node. */
final class NodalSamplePrices {
    /** Each clock hour's price of energy alone, in $/MWh. */
    private static final List<Integer> ENERGY =
            List.of(42, 39, 38, 38, 40, 45, 48, 36, 24, 17, 14, 13, 14, 17, 23, 32, 44, 62, 84, 92, 76, 60, 51, 45);

    private static final int DOLLAR = 100_000;
    private static final int SPIKE = 250 * DOLLAR;
    private static final int SPIKE_ODDS = 150;

    private final List<Hour> hours;
    private final SampleNoise noise;

    NodalSamplePrices(List<Hour> hours, SampleNoise noise) {
        this.hours = hours;
        this.noise = noise;
    }

    /** Only a town has an hourly price, and those of the last zone have none, so that their loads pay the mean of twelve. */
    void writeLmps(BulkRows rows, List<Integer> nodes) {
        for (EnergyMarket market : EnergyMarket.values()) {
            int[] priced = nodes.stream()
                    .mapToInt(Integer::intValue)
                    .filter(node -> market != EnergyMarket.HOURLY
                            || (!NodalFleet.isOfPlants(node)
                                    && NodalFleet.zoneOf(node) < SampleParticipants.ZONES.size() - 1))
                    .toArray();
            byte[][] keys = Arrays.stream(priced)
                    .mapToObj(node -> BulkRows.bytes(NodalFleet.nameOf(node) + "," + Keyword.of(market)))
                    .toArray(byte[][]::new);
            for (Hour hour : hours) {
                for (int minute = 0; minute < 60; minute += market.minutes()) {
                    writePeriod(rows, market, hour, minute, priced, keys);
                }
            }
        }
    }

    void writeAncillary(CsvOutput csv, List<String> zones) {
        for (Hour hour : hours) {
            for (String zone : zones) {
                for (AncillaryService service : NodalSampleEnergy.SERVICES) {
                    int subject = SampleParticipants.ZONES.indexOf(zone) * NodalSampleEnergy.SERVICES.size()
                            + NodalSampleEnergy.SERVICES.indexOf(service);
                    long cents = ENERGY.get(hour.start().getHour())
                            * (12 + noise.within(6, subject, hour.start().toEpochSecond()));
                    csv.row(zone, hour.start(), Keyword.of(service), "day_ahead", BigDecimal.valueOf(cents, 2));
                }
            }
        }
    }

    private void writePeriod(BulkRows rows, EnergyMarket market, Hour hour, int minute, int[] nodes, byte[][] keys) {
        OffsetDateTime start = hour.start().plusMinutes(minute);
        byte[] period = BulkRows.bytes("," + start + "," + market.minutes());
        long time = start.toEpochSecond();
        SampleNoise ofMarket = noise.of(Keyword.of(market).hashCode());
        long energy = energyOf(market, hour, ofMarket, time);
        for (int i = 0; i < nodes.length; i++) {
            int node = nodes[i];
            long congestion = congestionOf(node, start.getHour()) * (1000 + ofMarket.within(400, node, time)) / 1000;
            long loss = energy * (NodalFleet.isOfPlants(node) ? -10 - node % 7 : 15 + node % 11) / 1000;
            rows.text(keys[i])
                    .text(period)
                    .number(energy + congestion + loss, Decimals.PRICE)
                    .number(congestion, Decimals.PRICE)
                    .endRow();
        }
    }

    /** In the last decimal of a price. Real time follows the day ahead, and now and then a 5-minute price spikes. */
    private long energyOf(EnergyMarket market, Hour hour, SampleNoise ofMarket, long time) {
        long ofDay = 1000 + noise.within(150, -1, hour.start().toLocalDate().toEpochDay());
        long usual = ENERGY.get(hour.start().getHour()) * ofDay * DOLLAR / 1000;
        long spike = market == EnergyMarket.FIVE_MINUTE && ofMarket.within(SPIKE_ODDS, -2, time) == 0 ? SPIKE : 0;
        return usual + spike + ofMarket.within((market == EnergyMarket.DAY_AHEAD ? 2 : 8) * DOLLAR, -1, time);
    }

    /** The lines out of the plants fill at midday, and those into the towns in the evening. */
    private static long congestionOf(int node, int clockHour) {
        long dollars = 1 + 3L * NodalFleet.zoneOf(node) + node % 5;
        if (NodalFleet.isOfPlants(node)) {
            return clockHour >= 9 && clockHour <= 15 ? -dollars * DOLLAR : 0;
        }
        return clockHour >= 17 && clockHour <= 22 ? dollars * DOLLAR : 0;
    }
}
