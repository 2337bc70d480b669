package org.gridsettle.files.table;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is said above or below a table is applied, refused or passed over, by what it could change. */
class RemarksTest {
    private static final String WIDE = "interval_start,minutes,OAK,ELM / 2004-07-01 07:00,30,5000,2000";
    private static final String LONG = "resource,interval_start,minutes,mwh / OAK,2004-07-01 07:00,30,7000";
    private static final String PRICES = "zone,interval_start,minutes,price / Z,2004-07-01 07:00,60,4.5";
    private static final String BUDGET = "year,item,amount / 2004,om_expenses,11200 / 2004,coverage_requirement,0.25";

    @TempDir
    private Path folder;

    /** The table with the remark as its title, and again with it as its footer. */
    private List<Inspected> around(String table, String remark, @Nullable String options) throws IOException {
        Path file = folder.resolve(
                table.equals(PRICES) ? "prices.csv" : table.equals(BUDGET) ? "gmc_budget.csv" : "meter.csv");
        return List.of(
                Inspected.ofText(file, remark + " / " + table, options),
                Inspected.ofText(file, table + " / " + remark, options));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            All values in kWh                            | 7
            (kWh)                                        | 7
            kWh                                          | 7
            Units,kWh                                    | 7
            UOM: KWH                                     | 7
            Usage in Kilowatt Hours                      | 7
            1. Readings are kW-h                         | 7
            Oak Dairy 750 kW digester, kWh by half hour  | 7
            July 2004 kWh usage                          | 7
            Values in kWh, not MWh                       | 7
            In kWh (1 MWh = 1,000 kWh)                   | 7
            Energy in watt-hours                         | 0.007
            Average demand in kW                         | 3.5
            Output in megawatts                          | 3500
            Converted from kWh to MWh                    | 7000
            """)
    void aPlainUnitIsApplied(String remark, String total) throws IOException {
        around(WIDE, remark, null).forEach(read -> read.isReadWith("Total mwh " + total));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Oak Dairy 750 kW digester",
                "750-kW digester at Oak Dairy",
                "Elm Solar (1.5MW) and its 4,000 kWh battery",
                "2 x 100 MW turbines",
                "Plant,Oak Dairy,Size,750 kW",
                "Nameplate capacity (kW): 750",
                "Kilowatt Farms LLC, Thousand Oaks",
                "Pacific Gas and Electric, Central Valley division",
                "Eastern Municipal Water, Hartford CT",
                "Exported 2004-08-01 09:00 UTC",
                "Generated at 9:00 AM EST by the desk",
                "EST = estimated",
                "Tariff: $0.12/kWh, or 12 cents per kWh",
                "Budget of $11.2 million",
                "Multiplier: 1",
                "Meter multiplier 1200 already applied",
                "For the period ending July 31",
                "Prepared by,J. Example",
                "Meter export",
                "Hourly generation report",
                "Times are local",
                "All times Pacific Time",
                "Negative values are exports",
                "Oak 500-750 kW digester",
                "Utility scale 20 unit site",
                "Cumulative total for the year: 1234",
                "Usage exported 2004-08-01",
                "DRAFT",
                "Data received on 2 August"
            })
    void whatCannotChangeAValueIsPassedOver(String remark) throws IOException {
        for (String table : List.of(WIDE, LONG)) {
            for (Inspected read : around(table, remark, null)) {
                read.isReadWith("Total mwh 7000");
                read.isReadWith("Period 2004-07-01T07:00-07:00");
            }
        }
        around(PRICES, remark, null).forEach(read -> read.isReadWith("Total price 4.5"));
        around(BUDGET, remark, null).forEach(read -> read.isReadWith("Total amount 11200"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            WIDE   | In kWh, or in MWh for ELM     | --unit mwh        | unit=kwh          | Total mwh 7
            WIDE   | In kWh except on Sundays      | --unit mwh        | unit=kwh          | Total mwh 7
            WIDE   | ELM is in kWh                 | --unit mwh        | unit=mwh          | Total mwh 7000
            WIDE   | Total: 7,000 kWh              | --unit mwh        | unit=kwh          | Total mwh 7
            WIDE   | In thousands of kWh           | --unit mwh        | unit=mwh          | Total mwh 7000
            WIDE   | In units of 10 kWh            | --unit mwh        | unclear=ignore    | Total mwh 7000
            WIDE   | UOM: therms                   | --unit mwh        | unclear=ignore    | Total mwh 7000
            LONG   | All values in kWh             | --unit mwh        | unit=kwh          | Total mwh 7
            LONG   | All values in MW              | --unit mwh        | unit=mw           | Total mwh 3500
            LONG   | Figures in thousands          | --unit mwh        | unit=mwh          | Total mwh 7000
            LONG   | Multiplier: 1,200             | --multiplier      | multiplier=ignore | Total mwh 7000
            LONG   | Meter constant = 40           | --multiplier      | multiplier=apply  | Total mwh 280000
            LONG   | Multiply all readings by 0.5  | --multiplier      | multiplier=apply  | Total mwh 3500
            LONG   | CT ratio 200:5                | --multiplier      | multiplier=ignore | Total mwh 7000
            LONG   | Readings x1000                | --multiplier      | multiplier=ignore | Total mwh 7000
            LONG   | Multiplier to be applied: 40  | --multiplier      | multiplier=ignore | Total mwh 7000
            LONG   | Values in tenths              | --unit mwh        | unit=mwh          | Total mwh 7000
            LONG   | Times are Arizona time        | --times-in        | timesIn=-07:00    | Period 2004-07-01T07:00-07:00
            LONG   | Direction: Received           | --unclear ignore  | unclear=ignore    | Total mwh 7000
            LONG   | Consumption is negative       | --unclear ignore  | unclear=ignore    | Total mwh 7000
            LONG   | Cumulative register reads     | --unclear ignore  | unclear=ignore    | Total mwh 7000
            LONG   | Times mark the end of each interval | interval_end | unclear=ignore   | Total mwh 7000
            LONG   | All times PST                 | --times-in        | timesIn=-08:00    | Period 2004-07-01T08:00-07:00
            LONG   | Pacific Time (UTC-8)          | --times-in        | timesIn=-07:00    | Period 2004-07-01T07:00-07:00
            LONG   | No daylight saving            | --times-in        | timesIn=-08:00    | Period 2004-07-01T08:00-07:00
            LONG   | Time zone: Ship's             | --times-in        | timesIn=UTC       | Period 2004-07-01T00:00-07:00
            PRICES | Prices in EUR/MWh             | --unit usd_per    | unit=usd_per_mwh  | Total price 4.5
            PRICES | Prices per kWh                | --unit usd_per    | unit=cents_per_kwh | Total price 45
            PRICES | Prices in cents               | --unit usd_per    | unit=usd_per_kwh  | Total price 4500
            BUDGET | Amounts in $M                 | --unit usd        | unit=usd_millions | Total amount 11200000000
            BUDGET | Amounts in Canadian dollars   | --unit usd        | unit=usd          | Total amount 11200
            BUDGET | Amounts are monthly           | not yearly        | unclear=ignore    | Total amount 11200
            """)
    void whatIsInDoubtIsRefusedUntilAnOptionSettlesIt(
            String name, String remark, String cure, String option, String then) throws IOException {
        String table = requireNonNull(Map.of("WIDE", WIDE, "LONG", LONG, "PRICES", PRICES, "BUDGET", BUDGET)
                .get(name));
        String cell = "\"" + remark + "\"";

        around(table, cell, null).forEach(read -> assertThat(read.refusal()).contains(remark, cure));
        around(table, cell, option).forEach(read -> read.isReadWith(then));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Time zone: UTC                        | 00:00
            Timezone,GMT                          | 00:00
            All times are in UTC                  | 00:00
            Hourly readings (UTC)                 | 00:00
            Times in Eastern Time                 | 04:00
            Time zone: Central                    | 05:00
            time zone = america/new_york          | 04:00
            All times EDT                         | 04:00
            UTC offset: -8                        | 08:00
            Times are UTC-08:00                   | 08:00
            Pacific Standard Time all year        | 08:00
            Times in PST/PDT                      | 07:00
            """)
    void aPlainZoneIsApplied(String remark, String start) throws IOException {
        around(LONG, remark, null).forEach(read -> read.isReadWith("Period 2004-07-01T" + start + "-07:00"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Prices in $/kWh           | Total price 4500
            Dollars per kilowatt-hour | Total price 4500
            cents/kWh                 | Total price 45
            LMP (¢/kWh)               | Total price 45
            Prices in USD per MWh     | Total price 4.5
            ($000)                    | Total amount 11200000
            $ in thousands            | Total amount 11200000
            Amounts in 000s           | Total amount 11200000
            Budget in $K              | Total amount 11200000
            In $1000s                 | Total amount 11200000
            Millions of dollars       | Total amount 11200000000
            In whole dollars          | Total amount 11200
            """)
    void aPlainUnitOfPriceOrMoneyIsApplied(String remark, String total) throws IOException {
        around(total.contains("price") ? PRICES : BUDGET, remark, null).forEach(read -> read.isReadWith(total));
    }

    @Test
    void theFooterOfALargeCleanFileIsStillWeighed() throws IOException {
        String rows = PRICES + " / Z,2004-07-01T07:00Z,60,1".repeat(2500);
        Path file = folder.resolve("prices.csv");

        assertThat(Inspected.ofText(file, rows + " / Prices in $/kWh", null).refusal())
                .contains("line 2503", "--unit");
        Inspected.ofText(file, rows + " / Prices in $/kWh", "unit=usd_per_kwh").isReadWith("Total price 2504500");
        Inspected.ofText(file, rows + " / Prices in $/MWh", null).isReadWith("Total price 2504.5");
    }
}
