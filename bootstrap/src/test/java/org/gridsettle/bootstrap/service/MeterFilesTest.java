package org.gridsettle.bootstrap.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.gridsettle.application.table.Table.PRICES;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.List;
import org.gridsettle.bootstrap.fixture.TestMarket;
import org.junit.jupiter.api.Test;

/** Meter owners' own files by upload, and the warning for a wrong unit wherever somebody could act on it. */
@QuarkusTest
class MeterFilesTest extends ServiceTest {
    private static final String NOON = "2004-07-15T12:00-07:00";
    private static final String EXPORT = """
            Name,Jo Example
            UOM,kWh
            Meter Number,Date,Start Time,Duration,Consumption,Generation,Net
            0071,7/15/2004,12:00 PM,60,1200,0,1200
            """;
    private static final String GREEN_BUTTON = """
            <feed><entry><content><ReadingType xmlns="http://naesb.org/espi"><uom>72</uom></ReadingType></content></entry>
            <entry><content><IntervalBlock><IntervalReading><timePeriod><duration>3600</duration><start>1089918000</start>
            </timePeriod><value>1800000</value></IntervalReading></IntervalBlock></content></entry></feed>
            """;
    private static final String IN_KWH = "resource,interval_start,minutes,mwh\nLA," + NOON + ",60,1000\n";

    private static TestMarket market() {
        return TestMarket.quiet("2004-07").with(PRICES, "Z," + NOON + ",60,10");
    }

    private static Response sendOwn(RequestSpecification who, String name, String text, String query) {
        return who.multiPart("file", name, text.getBytes(UTF_8))
                .post("/api/v1/meter-data" + (query.isEmpty() ? "" : "?" + query));
    }

    @Test
    void aCoordinatorSendsItsUtilitysFilesUntouched() {
        upload(clerk(), market()).statusCode(201);

        assertThat(problem(sendOwn(participant("A"), "usage.csv", EXPORT, "").then(), 422)
                        .getString("faults[0].message"))
                .contains("meter \"0071\"", "in the API, resource");
        Response preview = sendOwn(participant("A"), "usage.csv", EXPORT, "resource=LA&dryRun=true");
        assertThat(preview.jsonPath().getString("howRead[0]")).contains("SDG&E", "0071 as LA", "in kWh, from line 2");
        assertThat(preview.jsonPath().getString("changed.listed[0].after")).isEqualTo("1.200000");
        assertThat(preview.asString()).doesNotContain("Jo Example");
        assertThat(sendOwn(participant("A"), "feed.xml", GREEN_BUTTON, "resource=LA")
                        .jsonPath()
                        .getString("changed.listed[0].after"))
                .isEqualTo("1.800000");
    }

    @Test
    void anotherPartysResourceIsNeitherTakenNorSuggested() {
        upload(clerk(), market().with("aliases.csv", "alias,name", "0071,LB")).statusCode(201);

        for (String query : List.of("", "resource=LB", "resource=lb")) {
            assertThat(problem(
                                    sendOwn(participant("A"), "usage.csv", EXPORT, query)
                                            .then(),
                                    422)
                            .getString("faults.message"))
                    .doesNotContain("mean LB");
        }
    }

    @Test
    void aKeyIsNotReusedForTheSameFileInAnotherUnit() {
        upload(clerk(), market()).statusCode(201);
        String wide = "interval_start,minutes,LA\n" + NOON + ",60,1200\n";

        sendOwn(participant("A").header("Idempotency-Key", "k"), "a.csv", wide, "unit=kwh")
                .then()
                .statusCode(201);
        sendOwn(participant("A").header("Idempotency-Key", "k"), "a.csv", wide, "unit=mwh")
                .then()
                .statusCode(409);
    }

    @Test
    void aLikelyWrongUnitIsShownToTheSenderAndToTheApprover() {
        upload(clerk(), market()).statusCode(201);
        String warning =
                "meter of LA: 1 value from " + NOON + " is about 1,000 times its schedule. The unit may be kWh";

        assertThat(sendOwn(participant("A"), "meter.csv", IN_KWH, "dryRun=true")
                        .jsonPath()
                        .getString("warnings"))
                .contains(warning);
        assertThat(sendOwn(participant("A"), "meter.csv", IN_KWH, "").jsonPath().getString("warnings"))
                .contains(warning);
        JsonPath run = close("2004-07");
        assertThat(run.getString("status")).isEqualTo("draft");
        assertThat(run.getString("unitWarnings")).contains(warning);
        assertThat(List.of("/approvals", "/", "/runs/" + run.getLong("id")))
                .allSatisfy(
                        page -> assertThat(text(approver(), page))
                                .contains(
                                        "Meter of LA: 1 value from 15 Jul 2004, 12:00 (UTC−07:00) is about 1,000 times its schedule."));
    }

    @Test
    void pricesAreSetAgainstThoseThatAreStored() {
        upload(clerk(), market()).statusCode(201);

        assertThat(send(
                                "/imports?dryRun=true",
                                market().with(PRICES, "Z," + NOON + ",60,0.01").only("prices.csv"))
                        .extract()
                        .jsonPath()
                        .getString("warnings"))
                .contains("price of Z", "The unit may be $/kWh");
    }
}
