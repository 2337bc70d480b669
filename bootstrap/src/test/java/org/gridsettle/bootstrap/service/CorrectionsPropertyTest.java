package org.gridsettle.bootstrap.service;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gridsettle.application.table.Table;
import org.gridsettle.bootstrap.fixture.RandomMarket;
import org.gridsettle.bootstrap.fixture.TestMarket;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Unruly markets, each with a blackout, corrected at random between publications that are cut at random. */
@QuarkusTest
class CorrectionsPropertyTest extends CycleSteps {
    private static final List<String> CORRECTABLE = List.of(
            "meter.csv mwh",
            "meter.csv mwh",
            "schedules.csv mwh",
            "prices.csv price",
            "instructions.csv mwh",
            "ancillary.csv awarded_mw",
            "flows.csv mwh",
            "must_offer.csv gas_price",
            "transmission.csv existing_hv_trr",
            "resources.csv loss_factor",
            "gmc_budget.csv amount",
            "shares",
            "adjustment");

    private LocalDate today = LocalDate.of(2014, 1, 1);

    @ParameterizedTest
    @ValueSource(longs = {11, 12, 13, 14, 15})
    void invoicesAlwaysAddUpToWhatTheFinalInputsSettleTo(long seed) {
        Random random = new Random(seed);
        TestMarket market = RandomMarket.of(seed)
                .add(
                        Table.MARKET,
                        "clearing_bank,Example Bank",
                        "clearing_routing_number,999999992",
                        "clearing_account,0012");
        YearMonth month = YearMonth.parse(market.month());
        imported(market);

        int cut = 2 + random.nextInt(25);
        List<Supplier<JsonPath>> steps = new ArrayList<>(List.of(
                () -> draft(
                        "month", month.toString(), "through", month.atDay(cut).toString()),
                () -> draft("month", month.toString()),
                () -> draft("month", month.toString(), "stage", "final")));
        steps.add(
                1 + random.nextInt(2),
                () -> draft(
                        "month",
                        month.toString(),
                        "stage",
                        "final",
                        "through",
                        month.atDay(1 + random.nextInt(cut)).toString()));
        steps.add(3 + random.nextInt(2), () -> rerunDraft(month.toString()));
        steps.add(() -> rerunDraft(month.toString()));
        List<Long> runs = new ArrayList<>();
        for (Supplier<JsonPath> step : steps) {
            today = today.plusMonths(1);
            on(today.toString());
            IntStream.range(0, random.nextInt(4)).forEach(i -> correct(market, random));
            runs.add(release(step.get()).getLong("id"));
        }

        assertBilledAsSettled(market);
        JsonPath again =
                ended(done(post(clerk(), "/admin/runs/" + runs.get(random.nextInt(runs.size())) + "/repetition"))
                        .getLong("id"));
        assertThat(again.getMap("")).containsEntry("status", "repeated").containsEntry("reproduced", true);
        assertThat(again.getList("recomputed")).hasSize(again.getInt("days"));
    }

    private static void correct(TestMarket market, Random random) {
        String[] what = CORRECTABLE.get(random.nextInt(CORRECTABLE.size())).split(" ", -1);
        String date = market.month() + "-1" + random.nextInt(10);
        if (what[0].equals("adjustment")) {
            market.add(
                    Table.ADJUSTMENTS,
                    date + ",regulation_energy,C," + random.nextInt(900) + ",,,X" + random.nextLong());
            imported(market.only("adjustments.csv"));
        } else if (what[0].equals("shares")) {
            if (!market.files().get("shares.csv").contains(date)) {
                imported(market.add(Table.SHARES, "point,PT,P,0.1," + date, "point,PT,R,0.9," + date)
                        .only("shares.csv"));
            }
        } else {
            List<String[]> rows = market.files()
                    .get(what[0])
                    .lines()
                    .map(row -> row.split(",", -1))
                    .toList();
            int column = List.of(rows.get(0)).indexOf(what[1]);
            List<String[]> filled =
                    rows.stream().skip(1).filter(row -> !row[column].isEmpty()).toList();
            String[] row = filled.get(random.nextInt(filled.size()));
            row[column] = new BigDecimal(row[column])
                    .add(BigDecimal.valueOf(1 + random.nextInt(300), 2))
                    .toPlainString();
            market.with(
                    what[0], rows.stream().map(cells -> String.join(",", cells)).toArray(String[]::new));
            imported(market.only(what[0]));
        }
    }
}
