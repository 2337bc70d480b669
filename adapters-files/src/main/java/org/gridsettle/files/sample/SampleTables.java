package org.gridsettle.files.sample;

import static org.gridsettle.files.sample.SampleParticipants.NEW_PTO;
import static org.gridsettle.files.sample.SampleParticipants.NORTH_PTO;
import static org.gridsettle.files.sample.SampleParticipants.SOUTH_PTO;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Table;
import org.gridsettle.files.run.Staging;
import org.gridsettle.files.table.CsvOutput;

/** Writes a sample's tables, and has the standing data that is the same under both tariffs. */
final class SampleTables {
    private final YearMonth month;
    private final SampleParticipants cast;
    private final Staging folder;
    private final Set<Column> unused;

    /** The {@code unused} columns mean nothing under the sample's tariff, and are left out. */
    SampleTables(YearMonth month, SampleParticipants cast, Staging folder, Set<Column> unused) {
        this.month = month;
        this.cast = cast;
        this.folder = folder;
        this.unused = unused;
    }

    /** Every other column is written, so that a newcomer sees what there is to fill in. */
    void write(Table table, Consumer<CsvOutput> rows) {
        folder.write(table.fileName(), out -> {
            try (CsvOutput csv = new CsvOutput(out, headerOf(table))) {
                rows.accept(csv);
            }
        });
    }

    /** For a table that may have millions of rows. */
    void writeInBulk(Table table, Consumer<BulkRows> rows) {
        folder.write(table.fileName(), out -> {
            try (BulkRows bulk = new BulkRows(out, headerOf(table))) {
                rows.accept(bulk);
            }
        });
    }

    /** The parties, holidays, filings and adjustments. */
    void writeCommon() {
        write(Table.PARTIES, csv -> cast.parties().forEach(party -> party(csv, party)));
        write(
                Table.HOLIDAYS,
                csv -> csv.row(
                        month.plusMonths(1).atDay(1).with(TemporalAdjusters.dayOfWeekInMonth(2, DayOfWeek.FRIDAY)),
                        "Example bank closure"));
        filings();
        adjustments();
    }

    /** From its identifier, name and roles. */
    static void party(CsvOutput csv, List<String> party) {
        csv.row(
                party.get(0),
                party.get(1),
                party.get(2),
                "",
                "",
                "Settlements Department; " + (100 + party.get(1).length()) + " Example Avenue; Exampleton, CA 95000");
    }

    void commonSettings(CsvOutput csv) {
        int year = month.getYear();
        // Whatever the year, it lies within the transition, so that there is a Transition Charge.
        csv.row("transition_year", year >= 2001 && year <= 2009 ? 2001 : year - 3, "");
        csv.row("address", "1 Example Plaza; Exampleton, CA 95000", "");
        csv.row("clearing_bank", "Example Clearing Bank", "");
        csv.row("clearing_routing_number", "999999992", "");
        csv.row("clearing_account", "0004455667", "");
        csv.row("ferc_fee_rate", "0.038", "");
        csv.row("ferc_fee_rate", "0.041", month.atDay(16));
    }

    static void pointShares(CsvOutput csv) {
        csv.row("point", SampleParticipants.POINT, SOUTH_PTO, "0.7", "");
        csv.row("point", SampleParticipants.POINT, NORTH_PTO, "0.2", "");
        csv.row("point", SampleParticipants.POINT, NEW_PTO, "0.1", "");
    }

    static void cells(CsvOutput csv, String row) {
        csv.row((Object[]) row.split(",", -1));
    }

    private void filings() {
        LocalDate january = month.withMonth(1).atDay(1);
        write(Table.TRANSMISSION, csv -> {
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
    }

    private void adjustments() {

        write(Table.ADJUSTMENTS, csv -> {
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

    private String headerOf(Table table) {
        return table.columns().stream()
                .filter(column -> !unused.contains(column))
                .map(Column::header)
                .collect(Collectors.joining(","));
    }
}
