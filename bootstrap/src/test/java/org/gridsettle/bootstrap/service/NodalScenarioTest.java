package org.gridsettle.bootstrap.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.bootstrap.fixture.Disk;
import org.gridsettle.bootstrap.fixture.Project;
import org.gridsettle.bootstrap.fixture.TestMarket;
import org.gridsettle.domain.number.Fraction;
import org.junit.jupiter.api.Test;

/** The nodal scenarios, imported, run and published as a clerk and an approver would. */
@QuarkusTest
class NodalScenarioTest extends CycleSteps {
    /** Of 25 hours. */
    private static final String LONG_DAY = "2024-11-03";

    @Test
    void theSmallMarketIsBilledToTheCent() {
        Path scenario = Project.SCENARIOS.resolve("nodal-small");

        assertBilledAsExpected(
                scenario,
                givenIn(scenario, "2024-06")
                        .add(
                                "market.csv",
                                "clearing_bank,Example Bank",
                                "clearing_routing_number,999999992",
                                "clearing_account,0012"));
    }

    @Test
    void everyChargeIsBilledToTheCentAndEachWorkingAddsUpAndNamesNobodyElse() {
        Path scenario = Project.SCENARIOS.resolve("nodal-every-charge");
        TestMarket market = givenIn(scenario, "2024-11");

        assertBilledAsExpected(scenario, market);

        Set<String> codes = new HashSet<>();
        for (String party : List.of("ALDER", "DUNE", "MESA")) {
            for (String lines : List.of(
                    LONG_DAY + "/explanations?hour=3",
                    "2024-11-30/explanations?hour=18",
                    "2024-11-30/explanations?charge=4560&day=" + LONG_DAY,
                    "2024-11-30/explanations?charge=4561&day=" + LONG_DAY,
                    "2024-11-30/explanations?charge=4562&day=" + LONG_DAY)) {
                for (JsonNode item : ExplanationTest.explanations(auditor(), party, lines)) {
                    assertThat(ExplanationTest.recompute(item.get("working")))
                            .isEqualTo(Fraction.parse(item.at("/line/amount").asText()));
                    codes.add(item.path("code").asText());
                }
                assertThat(
                                ExplanationTest.explanations(participant(party), party, lines)
                                        .findValuesAsText("name")
                                        .stream()
                                        .flatMap(name -> Arrays.stream(name.split("[ ,]+", -1)))
                                        .distinct()
                                        .toList())
                        .noneMatch(othersThan(party, market)::contains);
            }
        }
        assertThat(codes)
                .contains(
                        "6011", "6460", "6470", "6475", "6700", "6947", "6790", "6774", "6477", "4560", "4561", "4562");
    }

    @Test
    void realLoadAndPricesAreBilledToTheCent() {
        Path scenario = Project.ROOT.resolve("../shared/scenarios/real-nodal-november-2019");
        assumeTrue(Files.exists(scenario), "the scenario with CAISO's public data is not beside the project");

        assertBilledAsExpected(scenario, givenIn(scenario, "2019-11"));
    }

    private static TestMarket givenIn(Path scenario, String month) {
        return TestMarket.of(scenario.resolve("given"), month);
    }

    private void assertBilledAsExpected(Path scenario, TestMarket market) {
        on(YearMonth.parse(market.month()).plusMonths(1).atDay(20).toString());
        published(market);

        String[] ofLine = {"amount", "party", "charge", "trade_date", "hour", "location"};
        assertThat(facts(rows(clerk(), "/lines?month=" + market.month()), ofLine))
                .isEqualTo(facts(Disk.rows(Disk.read(scenario.resolve("then/lines.csv"))), ofLine));
        assertThat(facts(rows(clerk(), "/invoices"), "total", "party", "kind"))
                .isEqualTo(
                        facts(Disk.rows(Disk.read(scenario.resolve("then/invoices.csv"))), "total", "party", "kind"));
    }

    /** Of the rows whose first column is not zero. */
    private static List<String> facts(List<Map<String, String>> rows, String... columns) {
        return rows.stream()
                .filter(row -> new BigDecimal(row.get(columns[0])).signum() != 0)
                .map(row -> Arrays.stream(columns).map(row::get).collect(Collectors.joining(" ")))
                .sorted()
                .toList();
    }

    /** The other parties that have resources or rights, and those. A service area goes by its PTO's id, and is public. */
    private static Set<String> othersThan(String party, TestMarket market) {
        Map<Boolean, Set<String>> byOwner = Stream.of("resources.csv", "crrs.csv")
                .flatMap(file -> Disk.rows(market.files().get(file)).stream())
                .collect(Collectors.partitioningBy(
                        row -> row.get("party").equals(party),
                        Collectors.flatMapping(
                                row -> Stream.of(row.get("party"), row.getOrDefault("resource", row.get("crr"))),
                                Collectors.toSet())));
        return byOwner.get(false).stream()
                .filter(name -> !byOwner.get(true).contains(name))
                .collect(Collectors.toSet());
    }
}
