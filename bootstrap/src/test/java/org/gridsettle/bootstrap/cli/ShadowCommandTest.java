package org.gridsettle.bootstrap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.application.table.Table;
import org.gridsettle.bootstrap.fixture.Call;
import org.gridsettle.bootstrap.fixture.Disk;
import org.gridsettle.bootstrap.fixture.Project;
import org.gridsettle.bootstrap.fixture.RandomNodalMarket;
import org.gridsettle.bootstrap.fixture.Settlement;
import org.gridsettle.bootstrap.fixture.TestMarket;
import org.gridsettle.domain.calendar.MarketTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShadowCommandTest {
    private static final String EVENING = "2023-06-15T18:00-07:00";
    private static final String OWN_CHARGES = ".*_ENERGY|CRR_SETTLEMENT|SPIN_PAYMENT|GMC_.*|FERC_FEE";

    private final Path out = Disk.scratch().resolve("out");

    /** A battery that sells 10 MWh a day ahead at $40, and makes 12 at $90. It has no congestion parts, owners or filings. */
    private final TestMarket battery = new TestMarket("2023-06")
            .with(Table.MARKET, "tariff,nodal", "gmc_market_services_rate,0.5")
            .with(Table.PARTIES, "A,<b>A</b> & Example,SC")
            .with(
                    "resources.csv",
                    "resource,type,party,zone,node,service_area",
                    "BATTERY,generator,A,SP15,HILL,SOME_PTO")
            .with(Table.SCHEDULES, "BATTERY," + EVENING + ",60,10")
            .with(Table.METER, "BATTERY," + EVENING + ",60,12")
            .with(
                    Table.LMPS,
                    "HILL,day_ahead," + EVENING + ",60,40",
                    "HILL,five_minute," + EVENING + ",60,90",
                    "ELSEWHERE,day_ahead," + EVENING + ",60,1");

    @Test
    void itPrintsTheTotalsAndSaysWhatItLeftOut() {
        Call call = shadow(battery, "--out", out);

        assertThat(call.status()).as(call.err()).isZero();
        assertThat(call.out())
                .containsPattern("DAY_AHEAD_ENERGY +6011 +-400.00")
                .containsPattern("RT_UNINSTRUCTED_ENERGY +6475 +-180.00")
                .containsPattern("GMC_MARKET_SERVICES +4560 +5.00")
                .containsPattern("All of these +-575.00")
                .contains(
                        "GMC_SYSTEM_OPERATIONS, since market.csv does not set gmc_system_operations_rate",
                        "RT_ENERGY_OFFSET",
                        "SPIN_CHARGE");
        assertThat(Disk.contents(out).keySet()).containsExactlyInAnyOrder("lines.csv", "estimate.html");
    }

    @Test
    void itsPageNeedsNoOtherFileAndKeepsNamesAsText() {
        shadow(battery, "--out", out);

        assertThat(Disk.read(out.resolve("estimate.html")))
                .contains(
                        "You are owed $575.00",
                        "<svg",
                        "BATTERY: energy against prices",
                        "<th>2023-06-15</th><td>-400.00</td><td>-180.00</td>")
                .contains(
                        "Day-ahead energy (6011) of A at BATTERY, 2023-06-15, hour 19",
                        "&#60;b&#62;A&#60;/b&#62; &#38; Example")
                .doesNotContain("<script", "src=", "href=", "url(", "http");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "6475,2023-06-15",
                "rt_uninstructed_energy,2023-06-15,19,BATTERY",
                "A,RT_UNINSTRUCTED_ENERGY,2023-06-15,19,BATTERY,-2.000000,90.00000,-180.00,no"
            })
    void itExplainsALineDownToItsReadings(String line) {
        assertThat(shadow(battery, "--explain", line).out())
                .startsWith("Real-time uninstructed energy (6475) of A at BATTERY, 2023-06-15, hour 19: -180.00")
                .contains("metered, BATTERY, 18:55: 1\n", "rounded to 2 decimals = −180.00");
    }

    @Test
    void aLineThatIsNotThereOrIsNamedInDoubtIsRefusedAndNothingIsWritten() {
        battery.add(Table.SCHEDULES, "BATTERY,2023-06-15T19:00-07:00,60,1")
                .add(Table.LMPS, "HILL,day_ahead,2023-06-15T19:00-07:00,60,40");

        assertThat(refusal(shadow(battery, "--out", out, "--explain", "6011,2023-06-15")))
                .contains("several lines", "A,DAY_AHEAD_ENERGY,2023-06-15,20,BATTERY");
        assertThat(refusal(shadow(battery, "--explain", "6011,2023-06-16"))).contains("There is no line");
        assertThat(refusal(shadow(battery, "--explain", "9999,2023-06-16")))
                .contains("no charge with the name or code 9999");
        assertThat(refusal(shadow(battery, "--explain", "yesterday"))).contains("Name the line as");
    }

    @Test
    void onlyTheGivenDaysNeedDataAndTheMonthlyLinesStandOnTheLast() {
        battery.add(Table.SCHEDULES, "BATTERY,2023-06-20T00:00-07:00,60,7");
        assertThat(refusal(shadow(battery, "--out", out))).contains("no day_ahead price for 2023-06-20T00:00-07:00");
        assertThat(refusal(shadow(battery, "--out", out, "--to", "2023-07-01"))).contains("must lie within 2023-06");

        shadow(battery, "--out", out, "--from", "2023-06-14", "--to", "2023-06-16");

        assertThat(Disk.read(out.resolve("lines.csv")))
                .contains("A,GMC_MARKET_SERVICES,2023-06-16,,,10.000000,0.50000,5.00");
    }

    @Test
    void aZonalMonthIsRefusedOnce() {
        assertThat(refusal(shadow(
                        battery.replace("market.csv", "tariff,nodal,", "tariff,nodal,2023-07-01"), "--out", out)))
                .containsOnlyOnce("2023-06 is under the zonal tariff");
    }

    @Test
    void aFullSettlementIsNotWrittenOver() {
        Settlement full = TestMarket.small().settle();

        assertThat(shadow(battery, "--out", full.folder()).err()).contains("holds a full settlement");
        assertThat(full.file("lines.csv")).contains("ALDER");
    }

    @ParameterizedTest
    @CsvSource({"1, 2024-03", "2, 2024-11", "3, 2022-12", "4, 2025-02"})
    void aRandomMarketBalancesInEveryHourAndAPartysOwnFilesGiveItsOwnLines(long seed, YearMonth month) {
        TestMarket market = RandomNodalMarket.of(new Random(seed), month);
        List<Map<String, String>> full = market.settle().rows("lines.csv");
        TestMarket own = market.only("market.csv", "lmps.csv", "ancillary_prices.csv");
        Stream.of(
                        "parties.csv",
                        "resources.csv",
                        "crrs.csv",
                        "meter.csv",
                        "schedules.csv",
                        "dispatch.csv",
                        "ancillary.csv")
                .forEach(file -> {
                    List<String> rows = market.files().get(file).lines().toList();
                    own.with(file, rows.get(0))
                            .add(
                                    file,
                                    rows.stream()
                                            .filter(row -> row.matches("[LGXR]?B,.*"))
                                            .toArray(String[]::new));
                });

        Call call = shadow(own, "--out", out);

        assertThat(call.status()).as(call.err()).isZero();
        assertThat(Disk.rows(Disk.read(out.resolve("lines.csv"))))
                .hasSizeGreaterThan(3000)
                .isEqualTo(full.stream()
                        .filter(line -> line.get("party").equals("B")
                                && line.get("charge").matches(OWN_CHARGES))
                        .toList());
        assertThat(full.stream()
                        .filter(line -> !line.get("hour").isEmpty())
                        .collect(Collectors.toMap(
                                line -> line.get("trade_date") + " " + line.get("hour"),
                                line -> new BigDecimal(line.get("amount")),
                                BigDecimal::add))
                        .values())
                .hasSize(MarketTime.datesOf(month).stream()
                        .mapToInt(date -> MarketTime.DEFAULT.day(date).hours().size())
                        .sum())
                .containsOnly(new BigDecimal("0.00"));
    }

    @Test
    void aBatteryAtRealPricesAgreesToTheCent() {
        Path scenario = Project.ROOT.resolve("../shared/scenarios/real-battery-june-2023");
        assumeTrue(Files.exists(scenario), "the scenario with CAISO's public data is not beside the project");

        Call call = Call.of("shadow", scenario.resolve("given"), "--month", "2023-06", "--out", out);

        assertThat(call.status()).as(call.err()).isZero();
        assertThat(amounts(out)).isEqualTo(amounts(scenario.resolve("then")));
    }

    private static List<String> amounts(Path folder) {
        return Disk.rows(Disk.read(folder.resolve("lines.csv"))).stream()
                .map(row -> Stream.of("party", "charge", "trade_date", "hour", "location", "amount")
                        .map(row::get)
                        .collect(Collectors.joining(" ")))
                .sorted()
                .toList();
    }

    private String refusal(Call call) {
        assertThat(call.status()).as(call.out()).isEqualTo(2);
        assertThat(out).doesNotExist();
        return call.err();
    }

    private static Call shadow(TestMarket files, Object... options) {
        return Call.of(
                Stream.concat(Stream.of("shadow", files.folder(), "--month", files.month()), Arrays.stream(options))
                        .toArray());
    }
}
