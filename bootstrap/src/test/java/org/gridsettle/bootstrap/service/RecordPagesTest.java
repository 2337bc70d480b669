package org.gridsettle.bootstrap.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridsettle.application.table.Table;
import org.gridsettle.bootstrap.fixture.TestMarket;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.proceeding.Procedure;
import org.junit.jupiter.api.Test;

/** The pages of inputs, readings, proceedings and the audit trail. */
@QuarkusTest
class RecordPagesTest extends RateSteps {
    private static final String RAW_KEY = "\\b([a-z]+(_[a-z]+)+|[A-Z]+(_[A-Z]+)+|[a-z]{2,}[A-Z][a-z]+)\\b(?!\\.csv)";

    @Test
    void sentReadingsAreListedAtOnceWithTheirHistory() {
        preliminary(TestMarket.metered(JULY));

        String next = PortalTest.form(participant("A"))
                .header("HX-Request", "true")
                .multiPart("do", "import")
                .multiPart("reason", "Meter tested")
                .multiPart(
                        "file",
                        "mine.csv",
                        ("resource,interval_start,minutes,mwh\nLA," + DAY + "T12:00-07:00,60,9.5\n").getBytes(UTF_8))
                .post("/meter-data")
                .header("HX-Redirect");

        assertThat(PortalTest.words(participant("A"), next))
                .contains("What version 2 changed", "1.000 9.500")
                .containsPattern("Sent so far .* mine.csv Meter tested");
        participant("B").get(next).then().statusCode(404);
        participant("A").get("/meter-data?version=1").then().statusCode(404);
        assertThat(PortalTest.words(participant("A"), "/readings?resource=LA&date=" + DAY))
                .contains("Meter tested 1 8.500", "The ISO", "12:00 PDT 1.000 9.500")
                .doesNotContain("clerk");
        assertThat(read(participant("A"), "/meter-data/history/LA/" + DAY).getMap("items[-1]"))
                .containsEntry("sentBy", "A")
                .containsEntry("before", "1.000000")
                .containsEntry("after", "9.500000");
    }

    @Test
    void theAuditSearchFindsChangesToReadings() {
        imported(TestMarket.metered(JULY));
        done(sendMeterData("A", "LA," + DAY + "T12:00-07:00,60,9"));
        done(sendMeterData("B", "LB,2004-07-16T12:00-07:00,60,9"));

        Map.of(
                        "la",
                        "1 2",
                        "LB",
                        "1 3",
                        "2004-07-16",
                        "1 3",
                        "LA " + DAY,
                        "2",
                        "readings",
                        "1 2 3",
                        "meter data",
                        "2 3",
                        "nobody",
                        "")
                .forEach((text, versions) -> assertThat(String.join(
                                        " ",
                                        read(auditor().queryParam("text", text), "/admin/audit")
                                                .getList("items.subject", String.class))
                                .replace("input version ", ""))
                        .as(text)
                        .isEqualTo(versions));
    }

    @Test
    void aGapAndAPartysRolesAreChosenAndNotTyped() {
        TestMarket market = TestMarket.metered(JULY).reading("LA", DAY, "101", "");
        imported(market.replace("prices.csv", "Z," + DAY + "T00:00-07:00,1440,30,\n", ""));
        String gap = DAY + "|price||Z";
        assertThat(text(clerk(), readiness())).contains("<option value=\"" + gap + "\">15 Jul 2004, Z: price</option>");

        PortalTest.form(clerk())
                .multiPart("gap", gap)
                .multiPart("method", "interpolation")
                .multiPart("reason", "Lost")
                .post("/readiness")
                .then()
                .statusCode(303);
        PortalTest.form(clerk())
                .multiPart("table", "parties")
                .multiPart("id", "N")
                .multiPart("cell.name", "N Example")
                .multiPart("role.sc", "yes")
                .multiPart("role.udc", "yes")
                .multiPart("role.pto", "no")
                .multiPart("reason", "New")
                .post("/register")
                .then()
                .statusCode(303);

        assertThat(read(clerk(), "/admin/readiness?month=" + JULY).getBoolean("ready"))
                .isTrue();
        assertThat(PortalTest.words(clerk(), "/register"))
                .contains("N Example Scheduling Coordinator, Utility Distribution Company");
    }

    @Test
    void noPageShowsAKeyword() {
        preliminary(TestMarket.metered(JULY)
                .with(Table.TRANSMISSION, "T,2000-01-01,N,yes,120000,12000")
                .with(Table.ADJUSTMENTS, DAY + ",regulation_energy,A,-12.50,,Why"));
        long budget = adopt(budget(2005, "1000"));
        long filing = submit("T", "ferc_filing", requirement("2005-01-01", "130000", "docket", "ER05-1"));
        done(put("/resources/LA", "values", fields("access_exempt", "no"), "reason", "Ended"));
        List<String> pages = new ArrayList<>(List.of(
                "/rates",
                "/imports",
                "/imports/1",
                "/imports/2",
                "/imports/3",
                "/meter-data",
                "/readings",
                "/general-ledger",
                "/workbooks",
                "/claims",
                "/calendar",
                "/changes",
                "/register",
                "/register?table=resources&edit=LA",
                "/register?table=adjustments",
                "/register?table=crrs",
                readiness(),
                "/proceedings/" + budget,
                "/proceedings/" + filing));
        Stream.of(Procedure.values()).forEach(kind -> pages.add("/proceedings?kind=" + Keyword.of(kind)));
        pages.add("/audit");

        assertThat(pages)
                .allSatisfy(page -> assertThat(Pattern.compile(RAW_KEY)
                                .matcher(PortalTest.words(
                                        bearing(Tokens.signed(Tokens.claims(
                                                "all", List.of("participant", "clerk", "auditor"), List.of("A")))),
                                        page))
                                .results()
                                .map(MatchResult::group)
                                .distinct())
                        .as(page)
                        .isEmpty());
        assertThat(PortalTest.words(clerk(), "/rates"))
                .contains("High Voltage Access Charge", "Control Area Services Charge")
                .doesNotContain("HVAC");
        assertThat(PortalTest.words(clerk(), "/proceedings/" + budget)).contains("O&amp;M expenses", "In force");
        assertThat(pdf(clerk(), API + "/proceedings/" + budget + "/report"))
                .contains("O&M expenses", "In force")
                .doesNotContainPattern(RAW_KEY);
    }

    /** The page once its job is done. */
    private static String readiness() {
        long job = ReportJobTest.endOf(post(clerk(), "/admin/report-jobs", "kind", "readiness", "month", JULY)
                        .header("Location"))
                .getLong("id");
        return "/readiness?month=" + JULY + "&job=" + job;
    }
}
