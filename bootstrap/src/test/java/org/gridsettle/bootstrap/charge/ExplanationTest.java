package org.gridsettle.bootstrap.charge;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.RoundingMode;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.gridsettle.application.run.FolderSettlement;
import org.gridsettle.application.table.Limits;
import org.gridsettle.bootstrap.fixture.Disk;
import org.gridsettle.bootstrap.fixture.TestMarket;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.charge.Inquiry;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.explanation.Explanation;
import org.gridsettle.domain.explanation.Operation;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Fraction;
import org.gridsettle.files.table.MarketFiles;
import org.junit.jupiter.api.Test;

class ExplanationTest {
    private static final YearMonth MONTH = YearMonth.of(2003, 10);

    @Test
    void everyLineOfEveryChargeCanBeRecomputedFromItsExplanationAlone() {
        TestMarket market = TestMarket.scenario("every-charge-autumn", MONTH.toString());
        Path folder = market.folder();
        Set<Charge> seen = EnumSet.noneOf(Charge.class);

        for (Map<String, String> party : Disk.rows(market.files().get("parties.csv"))) {
            explain(folder, MONTH, new PartyId(party.get("party")), (line, explanation) -> {
                assertThat(recompute(explanation))
                        .as("%s", line)
                        .isEqualTo(Fraction.of(line.amount().dollars()));
                assertThat(line.hour() != null)
                        .as("%s", line)
                        .isEqualTo(line.charge().period() == Charge.Period.HOUR);
                seen.add(line.charge());
            });
        }

        assertThat(seen).containsExactly(Charge.values());
    }

    @Test
    void anExplanationGoesDownToTheReadingsAndPrices() {
        List<String> inputs = new ArrayList<>();

        explain(TestMarket.small().folder(), YearMonth.of(2002, 7), new PartyId("BIRCH"), (line, explanation) -> {
            if (line.charge() == Charge.UNINSTRUCTED_ENERGY && line.hour() == 1) {
                inputsOf(explanation).forEach(input -> inputs.add(input.name() + " = " + input.value()));
            }
        });

        assertThat(inputs)
                .contains(
                        "metered, L2, 2002-07-15T00:10-07:00 = 8.833334",
                        "schedule, L2, 2002-07-15T00:10-07:00 = 8.333334",
                        "price of SP15, 2002-07-15T00:10-07:00 = 40.00000");
    }

    private static void explain(Path folder, YearMonth month, PartyId party, BiConsumer<Line, Explanation> check) {
        Inquiry inquiry = Inquiry.into(party);
        try (MarketFiles files = MarketFiles.open(folder, Limits.COMMAND)) {
            new FolderSettlement(2)
                    .settle(
                            files,
                            month,
                            inquiry,
                            (date, lines) -> lines.stream()
                                    .filter(line -> line.party().equals(party))
                                    .forEach(line -> check.accept(line, inquiry.explain(line))));
        }
    }

    private static Stream<Explanation> inputsOf(Explanation step) {
        return step.operation() == Operation.GIVEN
                ? Stream.of(step)
                : step.operands().stream().flatMap(ExplanationTest::inputsOf);
    }

    /** Uses only the values that are given, and checks each step on the way. */
    private static Fraction recompute(Explanation step) {
        List<Fraction> of =
                step.operands().stream().map(ExplanationTest::recompute).toList();
        Fraction value =
                switch (step.operation()) {
                    case GIVEN -> step.value();
                    case SUM -> of.stream().reduce(Fraction.ZERO, Fraction::plus);
                    case DIFFERENCE -> of.get(0).plus(of.get(1).negate());
                    case PRODUCT -> of.get(0).times(of.get(1));
                    case QUOTIENT -> of.get(0).dividedBy(of.get(1));
                    case NEGATION -> of.get(0).negate();
                    case MAGNITUDE -> of.get(0).signum() < 0 ? of.get(0).negate() : of.get(0);
                    case MINIMUM -> Collections.min(of);
                    case MAXIMUM -> Collections.max(of);
                    case ROUNDED -> round(of.get(0), of.get(1), RoundingMode.HALF_UP);
                    case ROUNDED_DOWN -> round(of.get(0), of.get(1), RoundingMode.FLOOR);
                    case SHARE ->
                        round(of.get(0).times(of.get(1)).dividedBy(of.get(2)), of.get(3), RoundingMode.DOWN)
                                .plus(of.get(4));
                };
        if (!value.equals(step.value())) {
            throw new AssertionError(step.name() + ": " + step.operation() + " of " + of + " is not " + step.value());
        }
        return value;
    }

    private static Fraction round(Fraction value, Fraction decimals, RoundingMode mode) {
        return Fraction.of(value.round(decimals.decimal().intValueExact(), mode));
    }
}
