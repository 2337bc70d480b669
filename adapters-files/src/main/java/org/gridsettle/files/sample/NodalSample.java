package org.gridsettle.files.sample;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.calendar.Hour;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.market.CongestionRevenueRight.Hours;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.files.run.Staging;
import org.gridsettle.files.sample.NodalFleet.Site;
import org.gridsettle.files.sample.SampleParticipants.Unit;
import org.gridsettle.files.table.CsvOutput;

/** Writes a fictional month under the nodal tariff. Its parties are those of {@link SampleMarket}. */
public final class NodalSample {
    private static final int NODES_PER_RIGHT = 3;
    private static final int FEWEST_RIGHTS = 4;

    private final NodalSampleSize size;
    private final SampleParticipants cast;
    private final NodalFleet fleet;
    private final SampleTables tables;
    private final Staging folder;

    private NodalSample(NodalSampleSize size, Staging folder) {
        this.size = size;
        this.folder = folder;
        cast = new SampleParticipants(size.withoutNodes());
        fleet = new NodalFleet(cast, size.nodes());
        tables = new SampleTables(size.month(), cast, folder, Set.of(Column.LOSS_FACTOR));
    }

    /** The whole market, which uses every nodal charge. */
    public static void write(NodalSampleSize size, Staging folder) {
        NodalSample sample = new NodalSample(size, folder);
        sample.tables.writeCommon();
        sample.tables.write(Table.SHARES, SampleTables::pointShares);
        sample.tables.write(Table.CRRS, sample::rights);
        sample.finish(
                sample.fleet.sites(), IntStream.range(0, size.nodes()).boxed().toList());
    }

    /** What the owner of one of that market's batteries has: its own awards, dispatch and readings, and the public prices. */
    public static void writeParticipant(NodalSampleSize size, Staging folder) {
        NodalSample sample = new NodalSample(size, folder);
        Site battery = sample.fleet.sites().stream()
                .filter(site -> site.unit().id().equals(NodalFleet.BATTERY))
                .findFirst()
                .orElseThrow();
        sample.tables.write(
                Table.PARTIES,
                csv -> sample.cast.parties().stream()
                        .filter(party -> party.get(0).equals(battery.unit().party()))
                        .forEach(party -> SampleTables.party(csv, party)));
        sample.finish(List.of(battery), List.of(battery.node()));
    }

    private void finish(List<Site> sites, List<Integer> nodes) {
        MarketTime time = new MarketTime(MarketTime.DEFAULT.zone(), NodalSampleSize.INTERVAL_MINUTES);
        List<Hour> hours = MarketTime.datesOf(size.month()).stream()
                .flatMap(date -> time.day(date).hours().stream())
                .toList();
        SampleNoise noise = new SampleNoise(size.seed());
        NodalSampleEnergy energy = new NodalSampleEnergy(hours, fleet.sites(), sites, noise.of(1));
        NodalSamplePrices prices = new NodalSamplePrices(hours, noise.of(2));
        List<String> zones =
                sites.stream().map(site -> site.unit().zone()).distinct().toList();

        tables.write(Table.MARKET, this::settings);
        tables.write(Table.RESOURCES, csv -> sites.forEach(site -> resource(csv, site)));
        tables.writeInBulk(Table.SCHEDULES, energy::writeSchedules);
        tables.writeInBulk(Table.DISPATCH, energy::writeDispatch);
        tables.writeInBulk(Table.METER, energy::writeMeter);
        tables.writeInBulk(Table.LMPS, rows -> prices.writeLmps(rows, nodes));
        tables.write(Table.ANCILLARY, energy::writeAncillary);
        tables.write(Table.ANCILLARY_PRICES, csv -> prices.writeAncillary(csv, zones));
        folder.commit(Arrays.stream(Table.values()).map(Table::fileName).toList());
    }

    private void settings(CsvOutput csv) {
        csv.row("name", "Example Coast ISO", "");
        csv.row("time_zone", MarketTime.DEFAULT.zone(), "");
        csv.row("tariff", "nodal", "");
        tables.commonSettings(csv);
        csv.row("gmc_market_services_rate", "0.14", "");
        csv.row("gmc_system_operations_rate", "0.21", "");
        csv.row("gmc_crr_services_rate", "0.005", "");
    }

    private static void resource(CsvOutput csv, Site site) {
        Unit unit = site.unit();
        String withoutLossFactor = unit.details().substring(0, unit.details().lastIndexOf(','));
        SampleTables.cells(
                csv,
                String.join(
                        ",",
                        unit.id(),
                        Keyword.of(unit.type()),
                        unit.party(),
                        unit.zone(),
                        withoutLossFactor,
                        "",
                        "",
                        site.isPriced() ? NodalFleet.nameOf(site.node()) : ""));
    }

    /** Most run from a plant to a town, as a hedge does. Every fourth is an option between two towns, which pays only one way. */
    private void rights(CsvOutput csv) {
        int towns = size.nodes() / 2;
        List<Hours> hours = List.of(Hours.ALL, Hours.ON_PEAK, Hours.OFF_PEAK, Hours.ALL);
        for (int i = 0; i < Math.max(FEWEST_RIGHTS, size.nodes() / NODES_PER_RIGHT); i++) {
            boolean option = i % hours.size() == hours.size() - 1;
            csv.row(
                    String.format(Locale.ROOT, "CRR_%04d", i + 1),
                    cast.coordinator(i),
                    NodalFleet.nameOf(i % towns * 2 + (option ? 0 : 1)),
                    NodalFleet.nameOf((i + 1) % towns * 2),
                    20 + i * 15 % 70,
                    Keyword.of(hours.get(i % hours.size())),
                    option,
                    "",
                    "");
        }
    }
}
