package org.gridsettle.bootstrap.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.gridsettle.application.table.Table.ADJUSTMENTS;
import static org.gridsettle.application.table.Table.CONGESTION_PRICES;
import static org.gridsettle.application.table.Table.FLOWS;
import static org.gridsettle.application.table.Table.GMC_BUDGET;
import static org.gridsettle.application.table.Table.INSTRUCTIONS;
import static org.gridsettle.application.table.Table.MARKET;
import static org.gridsettle.application.table.Table.METER;
import static org.gridsettle.application.table.Table.MUST_OFFER;
import static org.gridsettle.application.table.Table.PARTIES;
import static org.gridsettle.application.table.Table.PRICES;
import static org.gridsettle.application.table.Table.RESOURCES;
import static org.gridsettle.application.table.Table.SHARES;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gridsettle.application.table.Table;
import org.gridsettle.bootstrap.fixture.BadInput;
import org.gridsettle.bootstrap.fixture.RandomMarket;
import org.gridsettle.bootstrap.fixture.TestMarket;
import org.gridsettle.domain.market.Keyword;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class ImportTest extends ServiceTest {
    private static final String NOON = "2004-07-15T12:00-07:00";

    @ParameterizedTest
    @MethodSource("org.gridsettle.bootstrap.fixture.BadInput#all")
    void refusesWhatTheCommandRefusesAndStoresNothing(BadInput bad) {
        List<String> messages;
        if (bad.foundByRun()) {
            upload(clerk(), bad.market()).statusCode(201);
            JsonPath run = close("2002-07");
            messages = run.getList("refusal.faults.message");
            assertThat(run.getString("status")).isEqualTo("refused");
            assertThat(count("run_day")).isZero();
            problem(publish(approver(), run.getLong("id")).then(), 409);
        } else {
            messages = problem(upload(clerk(), bad.market()), 422).getList("faults.message");
            assertThat(Stream.of("input_version", "standing_entry", "input_series", "input_file_chunk")
                            .map(this::count))
                    .containsOnly(0L);
        }
        assertThat(messages).anyMatch(bad::isReportedBy, bad.toString());
    }

    @Test
    void aFaultGivesItsPlaceAsFields() {
        JsonPath problem = problem(upload(clerk(), TestMarket.small().replace("meter.csv", "2400.0", "lots")), 422);

        assertThat(problem.getMap("faults[0]"))
                .containsEntry("file", "meter.csv")
                .containsEntry("line", 2)
                .containsEntry("column", "mwh")
                .containsEntry("value", "lots");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void tablesSentOneByOneSettleAsTheirFolderDoes(long seed) {
        TestMarket market = RandomMarket.of(seed);
        send("/imports", market.only("market.csv", "parties.csv", "resources.csv", "shares.csv"))
                .statusCode(201);
        Stream.of(Table.values())
                .filter(table -> market.files().containsKey(table.fileName()))
                .forEach(table -> clerk().contentType("text/csv")
                        .body(market.files().get(table.fileName()).getBytes(UTF_8))
                        .post(ADMIN + "/imports?table=" + Keyword.of(table))
                        .then()
                        .statusCode(201));

        assertThat(linesOf(close(market.month()).getLong("id")))
                .isEqualTo(market.settle().file("lines.csv"));
    }

    @Test
    void aLaterImportReplacesOnlyWhatItCovers() {
        TestMarket first = priced().with(METER, "LA," + NOON + ",120,10,estimated")
                .with(FLOWS, "A,P," + NOON + ",5", "B,P," + NOON + ",7")
                .with(INSTRUCTIONS, "GA," + NOON + ",120,supplemental,8")
                .with(MUST_OFFER, "GA," + NOON + ",120,system,1,1000,4");
        long before = draftOf(first);
        String later = "2004-07-15T13:00-07:00";

        send(
                        "/imports",
                        tables().with(METER, "LA," + later + ",60,2")
                                .with(FLOWS, "A,P," + NOON + ",9,yes")
                                .with(INSTRUCTIONS, "GA," + later + ",30,supplemental,1")
                                .with(MUST_OFFER, "GA," + later + ",30,system,2,1000,4")
                                .with(SHARES, "path,P,B,1")
                                .with(GMC_BUDGET, "2004,om_expenses,2000"))
                .statusCode(201);

        TestMarket corrected = priced().with(METER, "LA," + NOON + ",60,5,estimated", "LA," + later + ",60,2")
                .with(FLOWS, "B,P," + NOON + ",7")
                .with(INSTRUCTIONS, "GA," + NOON + ",60,supplemental,4", "GA," + later + ",30,supplemental,1")
                .with(MUST_OFFER, "GA," + NOON + ",60,system,1,1000,4", "GA," + later + ",30,system,2,1000,4")
                .with(SHARES, "path,P,B,1")
                .with(GMC_BUDGET, "2004,om_expenses,2000");
        assertThat(linesOf(close("2004-07").getLong("id")))
                .isEqualTo(corrected.settle().file("lines.csv"));
        assertThat(linesOf(before)).isEqualTo(first.settle().file("lines.csv"));
    }

    @Test
    void theSameMarketAgainChangesNothing() {
        TestMarket market = RandomMarket.of(3);
        upload(clerk(), market).statusCode(201);

        assertThat(upload(clerk(), market.shuffled(new Random(1)))
                        .statusCode(201)
                        .extract()
                        .jsonPath()
                        .getInt("changes"))
                .isZero();
    }

    @Test
    void anAdjustmentIsReplacedByItsIdSkippedIfEqualAndOtherwiseRefused() {
        upload(clerk(), priced().with(ADJUSTMENTS, "2004-07-01,penalty,A,100", "2004-07-02,penalty,B,7,,,X1"))
                .statusCode(201);

        send("/imports", tables().with(ADJUSTMENTS, "2004-07-01,penalty,A,100.00", "2004-07-03,penalty,B,8,,,X1"))
                .statusCode(201);
        JsonPath refused = problem(send("/imports", tables().with(ADJUSTMENTS, "2004-07-01,penalty,A,90")), 422);

        assertThat(refused.getString("faults[0].cause")).contains("differs from line 2 of adjustments.csv (version 1)");
        assertThat(linesOf(close("2004-07").getLong("id")).lines().filter(line -> line.contains("PENALTY")))
                .containsExactly("A,PENALTY,2004-07-01,,,,,100.00,no", "B,PENALTY,2004-07-03,,,,,8.00,no");
    }

    @Test
    void aWithdrawnRowIsAsIfItHadNeverBeenSent() {
        UnaryOperator<TestMarket> mistakes = market -> market.with(METER, "LA," + NOON + ",60,10")
                .with(ADJUSTMENTS, "2004-07-01,penalty,A,100")
                .with(INSTRUCTIONS, "GA," + NOON + ",60,supplemental,8")
                .with(FLOWS, "A,P," + NOON + ",5")
                .with(MUST_OFFER, "GA," + NOON + ",60,system,1,1000,4");
        upload(clerk(), mistakes.apply(priced())).statusCode(201);

        send("/withdrawals", mistakes.apply(tables())).statusCode(201);

        JsonPath draft = close("2004-07");
        assertThat(linesOf(draft.getLong("id"))).isEqualTo(priced().settle().file("lines.csv"));
        assertThat(draft.getList("awaitingApproval.findAll { it.kind == 'adjustment' }.rows"))
                .containsExactly(List.of());
        problem(send("/withdrawals", tables().with(ADJUSTMENTS, "2004-07-01,penalty,A,100")), 422);
        problem(send("/withdrawals", tables().with(METER, "LA," + NOON + ",60,10")), 422);
    }

    @Test
    void newStandingDataMustFitWhatIsStored() {
        upload(clerk(), priced().with(FLOWS, "C,P," + NOON + ",1")).statusCode(201);

        assertThat(cause("/imports", tables().with(PARTIES, "A,A Example,OAP")))
                .contains("resources.csv (version 1), line 2", "the role SC");
        assertThat(cause("/imports", tables().with(MARKET, "interval_minutes,10")))
                .contains("market.csv, line 2", "can no longer change");
        assertThat(cause(
                        "/imports",
                        tables().with(RESOURCES, "LA,load,A,Z,T,,,,,,,,2004-07-20")
                                .with(METER, "LB," + NOON + ",60,1")))
                .contains("stored results on 2004-07-21");
        assertThat(count("input_version")).isOne();
        assertThat(count("input_series where version > 1")).isZero();
    }

    @Test
    void resultsThatLoseTheirPartyStopTheRunAndAreNotDropped() {
        upload(clerk(), priced().add("parties.csv", "D,D Example,SC").with(FLOWS, "D,P," + NOON + ",1"))
                .statusCode(201);
        send("/withdrawals", tables().with(PARTIES, "D,D Example,SC")).statusCode(201);

        assertThat(close("2004-07").getString("refusal.faults[0].cause")).contains("party D has flows on 2004-07-15");
    }

    @Test
    void simultaneousImportsBecomeVersionsOneAfterAnother() {
        upload(clerk(), priced()).statusCode(201);

        assertThat(simultaneously(
                        4,
                        i -> send("/imports", tables().with(METER, "LA,2004-07-15T0" + i + ":00-07:00,60,2"))
                                .statusCode(201)
                                .extract()
                                .jsonPath()
                                .getInt("version")))
                .containsExactlyInAnyOrder(2, 3, 4, 5);
        assertThat(linesOf(close("2004-07").getLong("id")).lines().filter(line -> line.contains("UNINSTRUCTED")))
                .hasSize(4);
    }

    private static String cause(String route, TestMarket tables) {
        return problem(send(route, tables), 422).getString("faults[0].message");
    }

    private static TestMarket priced() {
        return TestMarket.quiet("2004-07")
                .with(PRICES, "Z,2004-07-15T00:00-07:00,1440,10")
                .with(CONGESTION_PRICES, "P," + NOON + ",3")
                .with(SHARES, "path,P,T,1");
    }

    private static TestMarket tables() {
        return new TestMarket("2004-07");
    }
}
