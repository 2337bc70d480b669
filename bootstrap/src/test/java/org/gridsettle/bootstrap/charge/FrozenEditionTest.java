package org.gridsettle.bootstrap.charge;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.application.table.Limits;
import org.gridsettle.application.trading.WholeMarket;
import org.gridsettle.bootstrap.fixture.Disk;
import org.gridsettle.bootstrap.fixture.Project;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.charge.Inquiry;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.run.Engine;
import org.gridsettle.domain.run.Plan;
import org.gridsettle.domain.tariff.Edition;
import org.gridsettle.domain.tariff.EditionId;
import org.gridsettle.domain.tariff.Tariff;
import org.gridsettle.domain.tariff.catalogue.Tariffs;
import org.gridsettle.files.table.MarketFiles;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Published lines are explained and verified under the edition that made them, so an edition's amounts may never change.
 * A new edition gets rows of its own, with copies of the scenarios whose results it changes. No row is ever changed or removed.
 */
class FrozenEditionTest {
    private static final List<Frozen> FROZEN = List.of(
            new Frozen(new EditionId("zonal", 1), "small-month", "2002-07"),
            new Frozen(new EditionId("zonal", 1), "every-charge-autumn", "2003-10"),
            new Frozen(new EditionId("zonal", 1), "every-charge-spring", "2002-04"),
            new Frozen(new EditionId("nodal", 1), "nodal-small", "2024-06"),
            new Frozen(new EditionId("nodal", 1), "nodal-every-charge", "2024-11"));

    /** The nodal offsets leave neutrality nothing to share, and the nodal months come after the transition. */
    private static final Map<EditionId, List<String>> CHARGES_WITH_NO_LINE =
            Map.of(new EditionId("nodal", 1), List.of("NEUTRALITY", "TRANSITION_CHARGE"));

    record Frozen(EditionId edition, String scenario, String month) {
        Path folder() {
            return Project.SCENARIOS.resolve(scenario);
        }
    }

    static List<Frozen> frozen() {
        return FROZEN;
    }

    /** Those that only tests or other jars have are left out. */
    static Stream<EditionId> productsEditions() {
        return Tariffs.all().stream()
                .filter(tariff -> tariff.getClass().getPackageName().startsWith(Tariff.class.getPackageName()))
                .flatMap(tariff -> tariff.editions().stream())
                .map(Edition::id);
    }

    @ParameterizedTest
    @MethodSource("frozen")
    void anEditionStillSettlesItsScenarioToTheCent(Frozen frozen) {
        assertThat(settled(frozen)).isEqualTo(expected(frozen));
    }

    @ParameterizedTest
    @MethodSource("productsEditions")
    void everyEditionHasFrozenScenariosWithALineOfEachCharge(EditionId id) {
        Set<String> withLines = FROZEN.stream()
                .filter(frozen -> frozen.edition().equals(id))
                .flatMap(frozen -> expected(frozen).stream())
                .map(line -> line.substring(0, line.indexOf(' ')))
                .collect(Collectors.toSet());

        assertThat(Tariffs.edition(id).charges())
                .map(ChargeType::name)
                .filteredOn(charge -> !withLines.contains(charge))
                .as("the charges of %s that no frozen scenario has", id)
                .containsExactlyInAnyOrderElementsOf(CHARGES_WITH_NO_LINE.getOrDefault(id, List.of()));
    }

    private static List<String> settled(Frozen frozen) {
        List<Line> lines = new ArrayList<>();
        try (MarketFiles files = MarketFiles.open(frozen.folder().resolve("given"), Limits.COMMAND)) {
            WholeMarket given = WholeMarket.read(files, date -> true, 2);
            new Engine(2)
                    .settle(
                            Tariffs.edition(frozen.edition()),
                            given.market(),
                            Plan.afresh(YearMonth.parse(frozen.month())),
                            given::on,
                            Inquiry.none(),
                            (date, ofDay, outcome) -> lines.addAll(ofDay));
        }
        return lines.stream()
                .filter(line -> !line.amount().isZero())
                .map(line -> Stream.<Object>of(
                                line.chargeType().name(),
                                line.party(),
                                line.tradeDate(),
                                line.hour(),
                                line.location(),
                                line.amount())
                        .map(cell -> Objects.toString(cell, ""))
                        .collect(Collectors.joining(" ")))
                .sorted()
                .toList();
    }

    private static List<String> expected(Frozen frozen) {
        return Disk.rows(Disk.read(frozen.folder().resolve("then/lines.csv"))).stream()
                .filter(row -> new BigDecimal(row.get("amount")).signum() != 0)
                .map(row -> Stream.of("charge", "party", "trade_date", "hour", "location", "amount")
                        .map(row::get)
                        .collect(Collectors.joining(" ")))
                .sorted()
                .toList();
    }
}
