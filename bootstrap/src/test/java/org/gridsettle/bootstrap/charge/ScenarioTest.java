package org.gridsettle.bootstrap.charge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.bootstrap.fixture.Disk;
import org.gridsettle.bootstrap.fixture.Project;
import org.gridsettle.bootstrap.fixture.Settlement;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected results come from a separate implementation, in exact fractions. They are not an ISO's figures. */
class ScenarioTest {
    @ParameterizedTest
    @CsvSource({
        "small-month, 2002-07",
        "every-charge-autumn, 2003-10",
        "every-charge-spring, 2002-04",
        "nodal-small, 2024-06",
        "nodal-every-charge, 2024-11"
    })
    void settlesToTheCent(String name, String month) {
        assertSettlesAsExpected(Project.SCENARIOS.resolve(name), month);
    }

    @ParameterizedTest
    @ValueSource(strings = {"real-november-2019", "real-nodal-november-2019"})
    void settlesRealLoadAndPricesToTheCent(String name) {
        Path scenario = Project.ROOT.resolve("../shared/scenarios").resolve(name);
        assumeTrue(Files.exists(scenario), "the scenario with CAISO's public data is not beside the project");
        assertSettlesAsExpected(scenario, "2019-11");
    }

    private static void assertSettlesAsExpected(Path scenario, String month) {
        Settlement settled = Settlement.of(scenario.resolve("given"), month, "--no-pdf");
        Function<String, List<Map<String, String>>> expected =
                name -> Disk.rows(Disk.read(scenario.resolve("then").resolve(name)));

        assertThat(lines(settled.rows("lines.csv"))).isEqualTo(lines(expected.apply("lines.csv")));
        assertThat(facts(
                        settled.rows("rates.csv").stream()
                                .filter(rate -> !rate.get("rate").equals("FERC_FEE")),
                        "rate",
                        "subject",
                        "from",
                        "value"))
                .isEqualTo(facts(expected.apply("rates.csv").stream(), "rate", "subject", "from", "value"));
        assertThat(facts(settled.rows("invoices.csv").stream(), "party", "kind", "issue_date", "payment_date", "total"))
                .isEqualTo(facts(
                        expected.apply("invoices.csv").stream(),
                        "party",
                        "kind",
                        "issue_date",
                        "payment_date",
                        "total"));
    }

    /** Quantity and price are for reading only, but on the GMC's lines. */
    private static List<String> lines(List<Map<String, String>> rows) {
        Map<Boolean, List<Map<String, String>>> byGmc = rows.stream()
                .filter(row -> new BigDecimal(row.get("amount")).signum() != 0)
                .collect(Collectors.partitioningBy(row -> row.get("charge").startsWith("GMC_")));
        return Stream.concat(
                        facts(byGmc.get(false).stream(), "party", "charge", "trade_date", "hour", "location", "amount")
                                .stream(),
                        facts(byGmc.get(true).stream(), "party", "charge", "trade_date", "quantity", "price", "amount")
                                .stream())
                .toList();
    }

    private static List<String> facts(Stream<Map<String, String>> rows, String... columns) {
        return rows.map(row -> Arrays.stream(columns).map(row::get).collect(Collectors.joining(" ")))
                .sorted()
                .toList();
    }
}
