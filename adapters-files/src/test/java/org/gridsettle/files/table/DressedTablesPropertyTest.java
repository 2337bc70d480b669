package org.gridsettle.files.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.gridsettle.domain.trading.DayResults;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** However a table is dressed, it gives the clean result or a refusal that names the cause. Noise alone is never refused. */
class DressedTablesPropertyTest {
    /** Give more with -Dgridsettle.seeds. */
    private static final int SEEDS = Integer.getInteger("gridsettle.seeds", 200);

    @TempDir
    private Path folder;

    private Map<LocalDate, DayResults> read(DressedTable table, String text) throws IOException {
        return market(table, text).read().days();
    }

    private SmallMarket market(DressedTable table, String text) throws IOException {
        return new SmallMarket(folder.resolve(table.fileName().replace(".csv", "-market")))
                .with(table.fileName(), text);
    }

    @Test
    void noiseAloneChangesNothing() throws IOException {
        for (int seed = 0; seed < SEEDS; seed++) {
            requireClean(new DressedTable(seed).withNoise(), seed);
        }
    }

    @Test
    void trueRemarksAreAppliedOrRefusedWithTheirOption() throws IOException {
        int refused = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            DressedTable table = new DressedTable(seed).withTrueRemarks().withNoise();
            if (table.isInDoubt()) {
                refused++;
                String text = table.dressed();
                assertThat(market(table, text).refusal())
                        .as("seed %d:%n%s", seed, text)
                        .containsPattern(
                                "line \\d+ \\(\"(Figures in thousands|Multiply by|Scale factor).*--(unit|multiplier)");
            } else {
                requireClean(table, seed);
            }
        }
        assertThat(refused).isBetween(1, SEEDS / 4);
    }

    @Test
    void aBudgetInAnyScaleComesToTheSameDollars() throws IOException {
        List<String> scales = List.of("In whole dollars", "($000)", "Amounts in millions of dollars");
        Random random = new Random(1);
        for (int turn = 0; turn < SEEDS; turn++) {
            BigDecimal dollars = BigDecimal.valueOf(random.nextInt(2_000_000_000), 2);
            int scale = random.nextInt(scales.size());
            List<String> lines = new ArrayList<>(List.of(
                    "year,item,amount",
                    "2004,taxes," + dollars.movePointLeft(3 * scale).toPlainString()));
            for (String remark : List.of(scales.get(scale), "Budget of $11.2 million for 3,000 MW")) {
                lines.add(random.nextBoolean() ? 0 : lines.size(), "\"" + remark + "\"");
            }

            Inspected.ofText(folder.resolve("gmc_budget.csv"), String.join("\n", lines), null)
                    .isReadWith("Total amount " + dollars.stripTrailingZeros().toPlainString());
        }
    }

    private void requireClean(DressedTable table, int seed) throws IOException {
        String text = table.dressed();
        Map<LocalDate, DayResults> clean = read(table, table.clean());

        assertThat(clean).isNotEmpty();
        assertThatCode(() -> assertThat(read(table, text).equals(clean)).isTrue())
                .as("seed %d:%n%s", seed, text)
                .doesNotThrowAnyException();
    }
}
