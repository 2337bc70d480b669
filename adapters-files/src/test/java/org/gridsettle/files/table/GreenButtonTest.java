package org.gridsettle.files.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.gridsettle.application.table.Conventions;
import org.gridsettle.domain.trading.SeriesKey;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GreenButtonTest {
    @TempDir
    private Path folder;

    private SmallMarket market(GreenButtonFeed feed, @Nullable String options) throws IOException {
        return new SmallMarket(folder).with("download.xml", feed.text()).told(options);
    }

    private static GreenButtonFeed one(String type, String reading) {
        return new GreenButtonFeed().point("7", 0).series("7", type, reading);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void forwardLessReverseIsTakenInAnyOrderAndANetBesideThemIsNotAdded(long seed) throws IOException {
        GreenButtonFeed feed = one("uom=72 flowDirection=1", "<value>500</value>")
                .series("7", "uom=72 flowDirection=19", "<value>200</value>")
                .series("7", "uom=72 flowDirection=4", "<value>300</value>")
                .series("7", "uom=38 flowDirection=1", "<value>9000</value>")
                .shuffled(seed);

        assertThat(market(feed, "resource=OAK").mwh("OAK")).isEqualTo("0.0003");
        assertThat(market(feed, "resource=GEN").mwh("GEN")).isEqualTo("-0.0003");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            uom=72 powerOfTenMultiplier=-3 | <cost>819</cost><value>1500000</value> |         | 0.0015
            uom=72 powerOfTenMultiplier=3  | <value>12.5</value>                    |         | 0.0125
            uom=72                         | <value>1.234</value>                   |         | 0.000001
            uom=72 flowDirection=4         | <value>-700</value>                    |         | -0.0007
            uom=38                         | <value>2000</value>                    |         | 0.002
            flowDirection=1                | <value>700</value>                     | unit=wh | 0.0007
            """)
    void theUnitAndItsPowerOfTenAreApplied(String type, String reading, @Nullable String option, String mwh)
            throws IOException {
        assertThat(market(one(type, reading), option)
                        .with("aliases.csv", "alias,name / 7,OAK")
                        .mwh("OAK"))
                .isEqualTo(mwh);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            uom=72                  |                                                       | false
            uom=72                  | <ReadingQuality><quality>19</quality></ReadingQuality> | false
            uom=72                  | <ReadingQuality><quality>8</quality></ReadingQuality>  | true
            uom=72 defaultQuality=9 |                                                       | true
            """)
    void aReadingsQualityIsKept(String type, @Nullable String quality, boolean estimated) throws IOException {
        GreenButtonFeed feed = one(type, Objects.toString(quality, "") + "<value>600</value>");

        assertThat(market(feed, "resource=OAK")
                        .series(SeriesKey.Kind.METER.of("OAK"))
                        .get(0)
                        .isEstimated(0))
                .isEqualTo(estimated);
    }

    @Test
    void gasIsSkippedAndCountedAndAloneIsRefused() throws IOException {
        SmallMarket both = market(
                one("uom=72", "<value>600</value>").point("8", 1).series("8", "uom=169", "<value>5</value>"),
                "resource=OAK");

        assertThat(both.mwh("OAK")).isEqualTo("0.0006");
        assertThat(both.said()).contains("gas or water that were skipped: 1").doesNotContain("Private Lane");
        assertThat(market(
                                new GreenButtonFeed().point("8", 1).series("8", "uom=169", "<value>5</value>"),
                                "resource=OAK")
                        .refusal())
                .contains("only gas");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            uom=72                         | <value>5</value>                 |              | --resource
            flowDirection=1                | <value>5</value>                 | resource=OAK | --unit wh
            uom=72 accumulationBehaviour=9 | <value>5</value>                 | resource=OAK | may add up
            uom=72 flowDirection=20        | <value>5</value>                 | resource=OAK | 19 for reverse
            uom=72 powerOfTenMultiplier=k  | <value>5</value>                 | resource=OAK | column powerOfTenMultiplier
            uom=72                         | <value>5</value><value>6</value> | resource=OAK | line 5, column value
            uom=73                         | <value>5</value>                 | resource=OAK | no interval readings of energy
            """)
    void whatIsInDoubtIsRefused(String type, String reading, @Nullable String option, String cause) throws IOException {
        assertThat(market(one(type, reading), option).refusal()).contains(cause).doesNotContain("Private Lane");
    }

    @Test
    void oneOptionCannotNameTwoMeters() throws IOException {
        GreenButtonFeed feed =
                one("uom=72", "<value>5</value>").point("8", 0).series("8", "uom=72", "<value>6</value>");

        assertThat(market(feed, "resource=OAK").refusal()).contains("several meters, among them 7 and 8");
    }

    @Test
    void aBlockThatNoLinkGivesATypeIsRefused() throws IOException {
        String feed = one("uom=72", "<value>5</value>")
                .series("7", "uom=72 flowDirection=19", "<value>2</value>")
                .text()
                .replace("MeterReading/2/IntervalBlock/1", "Elsewhere/1");

        assertThat(new SmallMarket(folder)
                        .with("a.xml", feed)
                        .told("resource=OAK")
                        .refusal())
                .contains("no link says which ReadingType");
    }

    @Test
    void theLimitsOfXmlHold() throws IOException {
        String feed = one("uom=72", "<value>5</value>").text();
        SmallMarket market = new SmallMarket(folder).told("resource=OAK");

        assertThat(market.with("a.xml", "<!DOCTYPE feed [<!ENTITY five \"5\">]>" + feed.replace(">5<", ">&five;<"))
                        .refusal())
                .contains("DOCTYPE");
        assertThat(market.with("a.xml", feed.replace(">5<", ">&five;<")).refusal())
                .contains("the XML is broken");
        assertThat(market.with("a.xml", feed.replace(">5<", ">" + "<a>".repeat(50) + "<"))
                        .refusal())
                .contains("at most 50 deep");
        assertThat(market.with("a.xml", feed.replace(">5<", ">" + "5".repeat(70_000) + "<"))
                        .refusal())
                .contains("at most 65536 characters");
    }

    @Test
    void theStandardsSampleAddsUp() {
        Path sample = Path.of("../../shared/data/greenbutton/sample_greenbutton_data.xml");
        assumeTrue(Files.exists(sample), "the public data is not beside the project");
        Inspected read = Inspected.of(sample, Conventions.NONE);

        read.isReadWith("Total mwh 0.291018");
        read.isReadWith("Rows 362");
    }
}
