package org.gridsettle.bootstrap.charge;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TimeZone;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.gridsettle.bootstrap.fixture.Disk;
import org.gridsettle.bootstrap.fixture.RandomMarket;
import org.gridsettle.bootstrap.fixture.Settlement;
import org.gridsettle.bootstrap.fixture.TestMarket;

/** What must hold of any market. A seed makes a whole market, so there is nothing to gain by shrinking it. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class InvariantTest {
    private static final List<String> LOCALES = List.of("tr-TR", "de-DE", "ar-EG", "th-TH-u-ca-buddhist-nu-thai");
    private static final List<String> ZONES = List.of("Asia/Kathmandu", "Pacific/Kiritimati", "America/St_Johns");

    @Property(seed = "11", tries = 20)
    void aMonthBalancesAndItsInvoicesAddUpToItsLines(@ForAll long seed) {
        Settlement settled = RandomMarket.of(seed).settle();
        List<Map<String, String>> lines = settled.rows("lines.csv");

        assertThat(sums(
                                lines.stream()
                                        .filter(line -> !line.get("charge").matches("GMC_.*|FERC_FEE|PENALTY")),
                                line -> "all",
                                "amount")
                        .get("all"))
                .isZero();
        assertThat(sums(
                        settled.rows("invoices.csv").stream(),
                        invoice -> invoice.get("party") + invoice.get("kind"),
                        "total"))
                .isEqualTo(sums(
                        lines.stream().filter(line -> !line.get("amount").equals("0.00")),
                        line -> line.get("party") + (line.get("charge").startsWith("GMC_") ? "gmc" : "market"),
                        "amount"));
    }

    @Property(seed = "12", tries = 6)
    void theOrderOfRowsChangesNothing(@ForAll long seed) {
        TestMarket market = RandomMarket.of(seed);
        Map<String, String> inOrder = output(market, "--no-pdf");

        assertThat(output(market.shuffled(new Random(seed)), "--no-pdf")).isEqualTo(inOrder);
    }

    @Property(seed = "13", tries = 6)
    void theNumberOfThreadsChangesNothing(@ForAll long seed, @ForAll @IntRange(min = 2, max = 31) int threads) {
        TestMarket market = RandomMarket.of(seed);

        assertThat(output(market, "--no-pdf", "--threads", threads))
                .isEqualTo(output(market, "--no-pdf", "--threads", 1));
    }

    @Property(seed = "14", tries = 4)
    void theMachinesZoneAndLocaleChangeNothingNotEvenAPdf(@ForAll @IntRange(max = 3) int choice) {
        TestMarket market = RandomMarket.of(choice);
        Map<String, String> here = output(market);
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag(LOCALES.get(choice)));
            TimeZone.setDefault(TimeZone.getTimeZone(ZONES.get(choice % ZONES.size())));

            assertThat(output(market)).isEqualTo(here);
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }

    private static Map<String, String> output(TestMarket market, Object... options) {
        Settlement settled = Settlement.of(market.folder(), market.month(), options);
        assertThat(settled.file("lines.csv")).isNotEmpty();
        Map<String, String> all = Disk.contents(settled.folder());
        all.put("summary", settled.call().out().replace(settled.folder().toString(), ""));
        return all;
    }

    private static Map<String, BigDecimal> sums(
            Stream<Map<String, String>> rows, Function<Map<String, String>, String> key, String column) {
        return rows.collect(Collectors.toMap(key, row -> new BigDecimal(row.get(column)), BigDecimal::add));
    }
}
