package org.gridsettle.files.sample;

import static org.gridsettle.files.sample.SampleParticipants.NEW_PTO;
import static org.gridsettle.files.sample.SampleParticipants.NORTH_PTO;
import static org.gridsettle.files.sample.SampleParticipants.SOUTH_PTO;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.files.run.Staging;

/** Writes the zonal sample's standing data, and has {@link SampleTrading} write its results. */
public final class SampleMarket {
    private final SampleSize size;
    private final SampleParticipants cast;
    private final SampleTables tables;

    private SampleMarket(SampleSize size, Staging folder) {
        this.size = size;
        this.cast = new SampleParticipants(size);
        tables = new SampleTables(size.month(), cast, folder, Set.of(Column.NODE));
    }

    public static void write(SampleSize size, Staging folder) {
        SampleMarket sample = new SampleMarket(size, folder);
        sample.settings();
        sample.resources();
        sample.budget();
        sample.tables.writeCommon();
        new SampleTrading(size, sample.cast).tables().forEach(sample.tables::write);
        folder.commit(Arrays.stream(Table.values()).map(Table::fileName).toList());
    }

    public static List<String> partyIds(SampleSize size) {
        return new SampleParticipants(size)
                .parties().stream().map(party -> party.get(0)).toList();
    }

    private void settings() {
        tables.write(Table.MARKET, csv -> {
            csv.row("name", "Example Coast ISO", "");
            csv.row("time_zone", MarketTime.DEFAULT.zone(), "");
            csv.row("interval_minutes", size.intervalMinutes(), "");
            tables.commonSettings(csv);
            csv.row("min_load_om_rate", "6", "");
        });
    }

    private void resources() {
        tables.write(
                Table.RESOURCES,
                csv -> cast.units()
                        .forEach(unit -> SampleTables.cells(
                                csv,
                                String.join(
                                        ",",
                                        unit.id(),
                                        Keyword.of(unit.type()),
                                        unit.party(),
                                        unit.zone(),
                                        unit.details(),
                                        "",
                                        ""))));
        tables.write(
                Table.ALIASES,
                csv -> SampleParticipants.ZONES.forEach(zone -> csv.row("EXAMPLE_" + zone + "_NODE", zone)));
        tables.write(Table.SHARES, csv -> {
            csv.row("path", SampleParticipants.PATH, NORTH_PTO, "0.6", "");
            csv.row("path", SampleParticipants.PATH, SOUTH_PTO, "0.4", "");
            SampleTables.pointShares(csv);
            csv.row("unit", SampleParticipants.OUTSIDE_UNIT, SOUTH_PTO, "0.75", "");
            csv.row("unit", SampleParticipants.OUTSIDE_UNIT, NEW_PTO, "0.25", "");
        });
    }

    private void budget() {
        int year = size.month().getYear();
        LocalDate january = LocalDate.of(year, 1, 1);
        tables.write(
                Table.GMC_BUDGET,
                csv -> Stream.of(
                                "om_expenses,11200000",
                                "taxes,90000",
                                "debt_service,3900000",
                                "senior_lien_debt_service,3400000",
                                "coverage_requirement,0.25",
                                "cash_funded_capex,700000",
                                "interest_earnings,140000",
                                "other_revenues,110000",
                                "reserve_transfer,300000")
                        .forEach(item -> SampleTables.cells(csv, year + "," + item)));
        tables.write(Table.GMC_SERVICES, csv -> {
            csv.row(january, "control_area", 17_500_000, "0.56", -120_000);
            csv.row(january, "congestion", 4_800_000, "0.12", 35_000);
            csv.row(january, "ancillary_energy", 5_600_000, "0.32", null);
            csv.row(january.withMonth(7), "congestion", 4_400_000, null, null);
        });
    }
}
