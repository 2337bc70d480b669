package org.gridsettle.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridsettle.bootstrap.fixture.Manual.page;
import static org.gridsettle.bootstrap.fixture.Manual.section;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.application.order.OrderKind;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Table;
import org.gridsettle.bootstrap.fixture.Project;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.charge.Family;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.proceeding.Procedure;
import org.gridsettle.domain.tariff.catalogue.Tariffs;
import org.gridsettle.rest.access.ProblemTypes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The manual says what the code does. */
class DocsTest {
    @ParameterizedTest
    @EnumSource(Charge.class)
    void eachChargeIsExplainedWithItsBasis(Charge charge) {
        String name = charge.family() == Family.ANCILLARY_SERVICES
                ? charge.name().replaceAll(".*_", "<SERVICE>_")
                : charge.name();
        String basis =
                switch (charge.basis()) {
                    case TARIFF -> "Tariff";
                    case PARTLY_ASSUMED -> "Both";
                    case ASSUMED -> "Assumed";
                };

        assertThat(page("charges.md"))
                .contains("| `" + name + "` | " + Keyword.of(charge.period()) + " | " + basis
                        + (charge.section().isEmpty() ? "" : ": " + charge.section()) + " |");
    }

    @Test
    void eachChargeOfTheNodalTariffAloneIsExplainedWithItsCode() {
        assertThat(Tariffs.named("nodal").orElseThrow().charges().stream()
                        .filter(charge -> !(charge instanceof Charge)))
                .isNotEmpty()
                .allSatisfy(charge -> assertThat(section("charges.md", "The nodal tariff"))
                        .contains("| `" + charge.name() + "` | " + charge.code() + " |"));
    }

    @ParameterizedTest
    @EnumSource(Table.class)
    void eachTableIsListedWithItsColumns(Table table) {
        Function<List<Column>, String> headers =
                columns -> columns.stream().map(Column::header).collect(Collectors.joining(", "));

        assertThat(page("files.md"))
                .contains("| `" + table.fileName() + "` | " + headers.apply(table.required()) + " | "
                        + headers.apply(table.columns()
                                .subList(
                                        table.required().size(), table.columns().size())));
    }

    @ParameterizedTest
    @EnumSource(OrderKind.class)
    void eachOrderIsListedWithItsTerms(OrderKind kind) {

        assertThat(page("payments.md")).contains("| `" + Keyword.of(kind) + "` | " + kind.form() + " |");
    }

    @Test
    void theProblemTypesAreThoseThatAreListed() {
        assertThat(Pattern.compile("(?m)^\\| `([a-z-]+)` \\| ([0-9]{3}) \\|")
                        .matcher(section("api.md", "Problem types"))
                        .results()
                        .collect(Collectors.toMap(
                                row -> "urn:gridsettle:problem:" + row.group(1), row -> Integer.valueOf(row.group(2)))))
                .isEqualTo(ProblemTypes.all());
    }

    @ParameterizedTest
    @EnumSource(Procedure.class)
    void eachProceedingIsListed(Procedure kind) {
        assertThat(page("rates.md")).contains("| `" + Keyword.of(kind) + "` |");
    }

    @Test
    void eachTestThatTheTariffsTableNamesExists() throws IOException {
        try (Stream<Path> files = Files.walk(Project.ROOT)) {
            assertThat(files.map(file -> String.valueOf(file.getFileName()))
                            .filter(name -> name.endsWith("Test.java"))
                            .toList())
                    .containsAll(Pattern.compile("`(\\w+Test)`")
                            .matcher(section("charges.md", "The zonal tariff, section by section"))
                            .results()
                            .map(name -> name.group(1) + ".java")
                            .toList());
        }
    }
}
