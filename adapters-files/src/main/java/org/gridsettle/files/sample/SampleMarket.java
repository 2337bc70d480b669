package org.gridsettle.files.sample;

import static org.gridsettle.files.sample.SampleParticipants.NEW_PTO;
import static org.gridsettle.files.sample.SampleParticipants.NORTH_PTO;
import static org.gridsettle.files.sample.SampleParticipants.SOUTH_PTO;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.TemporalAdjusters;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.files.run.Staging;
import org.gridsettle.files.table.CsvOutput;

/** Writes the sample's standing data, and has {@link SampleTrading} write its results. */
public final class SampleMarket {
    private final SampleSize size;
    private final SampleParticipants cast;
    private final Staging folder;

    private SampleMarket(SampleSize size, Staging folder) {
        this.size = size;
        this.cast = new SampleParticipants(size);
        this.folder = folder;
    }

    public static void write(SampleSize size, Staging folder) {
        SampleMarket sample = new SampleMarket(size, folder);
        sample.settings();
        sample.partiesAndResources();
        sample.filingsAndBudget();
        sample.adjustments();
        new SampleTrading(size, sample.cast).tables().forEach(sample::table);
        folder.commit(Arrays.stream(Table.values()).map(Table::fileName).toList());
    }

    public static List<String> partyIds(SampleSize size) {
        return new SampleParticipants(size)
                .parties().stream().map(party -> party.get(0)).toList();
    }

    private void settings() {
        int year = size.month().getYear();
        table(Table.MARKET, csv -> {
            csv.row("name", "Example Coast ISO", "");
            csv.row("time_zone", MarketTime.DEFAULT.zone(), "");
            csv.row("interval_minutes", size.intervalMinutes(), "");
            // Whatever the year, it lies within the transition, so that there is a Transition Charge.
            csv.row("transition_year", year >= 2001 && year <= 2009 ? 2001 : year - 3, "");
            csv.row("clearing_bank", "Example Clearing Bank", "");
            csv.row("clearing_routing_number", "999999992", "");
            csv.row("clearing_account", "0004455667", "");
            csv.row("ferc_fee_rate", "0.038", "");
            csv.row("ferc_fee_rate", "0.041", size.month().atDay(16));
            csv.row("min_load_om_rate", "6", "");
        });
        table(
                Table.HOLIDAYS,
                csv -> csv.row(
                        size.month()
                                .plusMonths(1)
                                .atDay(1)
                                .with(TemporalAdjusters.dayOfWeekInMonth(2, DayOfWeek.FRIDAY)),
                        "Example bank closure"));
    }

    private void partiesAndResources() {
        table(
                Table.PARTIES,
                csv -> cast.parties()
                        .forEach(party -> csv.row(Arrays.copyOf(
                                party.toArray(), Table.PARTIES.columns().size()))));
        table(
                Table.RESOURCES,
                csv -> cast.units()
                        .forEach(unit -> cells(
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
        table(
                Table.ALIASES,
                csv -> SampleParticipants.ZONES.forEach(zone -> csv.row("EXAMPLE_" + zone + "_NODE", zone)));
        table(Table.SHARES, csv -> {
            csv.row("path", SampleParticipants.PATH, NORTH_PTO, "0.6", "");
            csv.row("path", SampleParticipants.PATH, SOUTH_PTO, "0.4", "");
            csv.row("point", SampleParticipants.POINT, SOUTH_PTO, "0.7", "");
            csv.row("point", SampleParticipants.POINT, NORTH_PTO, "0.2", "");
            csv.row("point", SampleParticipants.POINT, NEW_PTO, "0.1", "");
            csv.row("unit", SampleParticipants.OUTSIDE_UNIT, SOUTH_PTO, "0.75", "");
            csv.row("unit", SampleParticipants.OUTSIDE_UNIT, NEW_PTO, "0.25", "");
        });
    }

    private void filingsAndBudget() {
        int year = size.month().getYear();
        LocalDate january = LocalDate.of(year, 1, 1);
        table(Table.TRANSMISSION, csv -> {
            csv.row(
                    NORTH_PTO,
                    january,
                    "N",
                    true,
                    13_400_000,
                    8_700_000,
                    1_900_000,
                    -620_000,
                    85_000,
                    17_300_000,
                    -240_000,
                    3_200_000,
                    null);
            csv.row(
                    SOUTH_PTO,
                    january,
                    "S",
                    true,
                    14_100_000,
                    6_500_000,
                    2_400_000,
                    -710_000,
                    60_000,
                    9_800_000,
                    -150_000,
                    3_200_000,
                    null);
            csv.row(NEW_PTO, january, "S", false, 950_000, 790_000, null, null, null, 410_000, null, null, 65_000);
        });
        table(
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
                        .forEach(item -> cells(csv, year + "," + item)));
        table(Table.GMC_SERVICES, csv -> {
            csv.row(january, "control_area", 17_500_000, "0.56", -120_000);
            csv.row(january, "congestion", 4_800_000, "0.12", 35_000);
            csv.row(january, "ancillary_energy", 5_600_000, "0.32", null);
            csv.row(january.withMonth(7), "congestion", 4_400_000, null, null);
        });
    }

    private void adjustments() {
        YearMonth month = size.month();
        table(Table.ADJUSTMENTS, csv -> {
            csv.row(
                    month.atDay(6),
                    "regulation_energy",
                    cast.coordinator(0),
                    new BigDecimal("-1840.25"),
                    "",
                    "Regulating energy restated",
                    month + "-1");
            csv.row(
                    month.atDay(12),
                    "penalty",
                    cast.coordinator(1),
                    new BigDecimal("500.00"),
                    "",
                    "Meter data sent late",
                    month + "-2");
            csv.row(
                    month.atDay(20),
                    "gmc_correction",
                    cast.coordinator(0),
                    new BigDecimal("-312.40"),
                    "",
                    "Overcharge in an earlier month",
                    month + "-3");
            csv.row(
                    month.atEndOfMonth(),
                    "long_term_voltage",
                    cast.coordinator(1),
                    new BigDecimal("-21500.00"),
                    SampleParticipants.ZONES.get(1),
                    "Monthly contract payment",
                    month + "-4");
        });
    }

    /** Every column is written, so that a newcomer sees what there is to fill in. */
    private void table(Table table, Consumer<CsvOutput> rows) {
        folder.write(table.fileName(), out -> {
            try (CsvOutput csv = new CsvOutput(
                    out, table.columns().stream().map(Column::header).collect(Collectors.joining(",")))) {
                rows.accept(csv);
            }
        });
    }

    private static void cells(CsvOutput csv, String row) {
        csv.row((Object[]) row.split(",", -1));
    }
}
