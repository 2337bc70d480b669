package org.gridsettle.bootstrap.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.application.table.Table;
import org.gridsettle.bootstrap.fixture.Disk;
import org.gridsettle.bootstrap.fixture.TestMarket;
import org.gridsettle.rest.portal.HomePages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the pages hold and refuse. BrowserIT has how they behave. */
@QuarkusTest
class PortalTest extends CycleSteps {
    private static final String TOKEN = "00000000-0000-0000-0000-000000000000";

    static RequestSpecification form(RequestSpecification who) {
        return who.cookie("gridsettle_csrf", TOKEN)
                .multiPart("csrf", TOKEN)
                .redirects()
                .follow(false);
    }

    static String words(RequestSpecification who, String path) {
        return text(who, path).replaceAll("<[^>]*>", " ").replaceAll("\\s+", " ");
    }

    @Test
    void anotherPartysPagesAreNotFoundAndStaffsAreForbidden() {
        preliminary(TestMarket.metered(JULY));
        long dispute = done(dispute("A", DAY, "1", "charge", "UNINSTRUCTED_ENERGY", "hour", 1, "missing", true))
                .getLong("id");

        for (String path : List.of(
                "/?party=A",
                "/account?party=A",
                "/invoices?party=A",
                "/invoices/00000001",
                "/invoices/00000001?file=pdf",
                "/invoices/charges/A/2004-07/gmc_control_area",
                "/statements?party=A",
                "/statements/A/" + DAY,
                "/statements/A/" + DAY + "?download=lines&format=csv",
                "/statements/A/2004-07-31/working?charge=gmc_control_area",
                "/changes?party=A",
                "/changes/versions/A/" + DAY,
                "/energy?party=A",
                "/trends?party=A",
                "/rights?party=A",
                "/disputes?party=A",
                "/disputes/" + dispute,
                "/notices?party=A",
                "/contacts?party=A",
                "/webhooks?party=A",
                "/deliveries?party=A",
                "/workbooks?party=A",
                "/workbooks/A/" + JULY,
                "/readings?resource=LA&date=" + DAY,
                "/readings/template?party=A&month=" + JULY,
                "/meter-data?party=A")) {
            assertThat(participant("A").get(path).statusCode()).as(path).isEqualTo(200);
            assertThat(participant("B").get(path).statusCode()).as(path).isEqualTo(404);
        }
        participant("B").get("/energy?resource=LA").then().statusCode(404).contentType("text/html");
        for (String path : List.of(
                "/board",
                "/imports",
                "/imports/1",
                "/readiness",
                "/runs",
                "/approvals",
                "/decisions",
                "/orders",
                "/payment-dates",
                "/receipts",
                "/ledger",
                "/reconciliation",
                "/register",
                "/general-ledger",
                "/audit")) {
            assertThat(auditor().get(path).statusCode()).as(path).isEqualTo(200);
            assertThat(participant("B").get(path).statusCode()).as(path).isEqualTo(403);
        }
    }

    @Test
    void everyPageOfAnEmptyServiceSaysWhatToDo() {
        for (RequestSpecification who : List.of(clerk(), approver(), auditor(), board(), participant("A"))) {
            List<String> menu = Pattern.compile("<li><a href=\"([^\"]+)\"")
                    .matcher(text(who, "/"))
                    .results()
                    .map(link -> link.group(1))
                    .toList();

            assertThat(menu)
                    .contains("/calendar", "/proceedings")
                    .hasSizeGreaterThan(2)
                    .allSatisfy(path ->
                            assertThat(who.get(path).statusCode()).as(path).isEqualTo(200));
        }
        assertThat(words(participant("A"), "/")).contains("The ISO has not registered A yet");
        clerk().get("/account?party=A").then().statusCode(404);
        assertThat(words(participant("A"), "/search?q=1")).contains("Nothing that you may see matches");
    }

    @Test
    void anEmptyColumnIsLeftOffThePageAndKeptInItsDownload() {
        preliminary(TestMarket.metered(JULY));
        done(dispute("A", DAY, "1", "charge", "UNINSTRUCTED_ENERGY", "hour", 1, "missing", true));
        imported(TestMarket.metered("2004-08"));

        assertThat(words(participant("A"), "/disputes")).contains("Claimed ($)").doesNotContain("Granted");
        assertThat(text(participant("A"), "/disputes?download=disputes&format=csv"))
                .contains("Claimed ($),Granted ($)");
        assertThat(words(clerk(), "/statements"))
                .as("the newest month that is published")
                .contains("31 Jul 2004");
    }

    @Test
    void claimsAreOfferedOnlyUnderATariffThatHasThem() {
        on("2004-08-10");
        imported(TestMarket.metered(JULY));
        imported(new TestMarket("").with(Table.MARKET, "tariff,nodal,2004-08-01"));
        assertThat(words(participant("A"), "/claims")).contains("New: Minimum Load Cost claim");
        assertThat(words(participant("A"), "/calendar"))
                .contains("Claims close")
                .doesNotContain("Last day for");

        on("2004-09-10");
        assertThat(words(participant("A"), "/claims"))
                .contains("has no Minimum Load Costs")
                .doesNotContain("New:");
        assertThat(words(participant("A"), "/calendar")).doesNotContain("Claims close");
    }

    @Test
    void daysOfTwoMonthsNameBothInTheCalendar() {
        imported(TestMarket.quiet(JULY));

        // 30 July 2004 is a Friday, and the weekend is published with it.
        assertThat(words(clerk(), "/calendar?month=2004-09"))
                .contains("Preliminary 30 Jul–1 Aug", "Preliminary 23–25 Jul");
    }

    @Test
    void everyFormNeedsItsTokenAndItsOwnSite() {
        List<String> routes = new ClassFileImporter()
                .importPackagesOf(HomePages.class).stream()
                        .flatMap(pages -> pages.getMethods().stream())
                        .map(method -> method.reflect())
                        .filter(method -> method.isAnnotationPresent(jakarta.ws.rs.POST.class))
                        .map(method -> Stream.<java.lang.reflect.AnnotatedElement>of(method.getDeclaringClass(), method)
                                .map(part -> part.getAnnotation(jakarta.ws.rs.Path.class))
                                .filter(Objects::nonNull)
                                .map(jakarta.ws.rs.Path::value)
                                .collect(Collectors.joining())
                                .replace("//", "/")
                                .replaceAll("\\{[^}]*}", "2004"))
                        .toList();
        Supplier<RequestSpecification> anybody = () -> bearing(Tokens.signed(
                Tokens.claims("all", List.of("participant", "clerk", "approver", "board"), List.of("A"))));

        assertThat(routes)
                .hasSizeGreaterThan(20)
                .allSatisfy(route -> assertThat(List.of(
                                anybody.get().multiPart("x", "y").post(route),
                                anybody.get()
                                        .cookie("gridsettle_csrf", TOKEN)
                                        .multiPart("csrf", "other")
                                        .post(route),
                                form(anybody.get())
                                        .header("Sec-Fetch-Site", "cross-site")
                                        .post(route)))
                        .allMatch(answer -> answer.statusCode() == 403
                                && answer.asString().contains("did not come from the portal")));
        assertThat(routes)
                .allSatisfy(route -> assertThat(form(anybody.get()).post(route).statusCode())
                        .as(route)
                        .isLessThan(500));
    }

    @Test
    void markupStaysTextAndNoScriptIsInline() {
        preliminary(TestMarket.metered(JULY).replace("parties.csv", "A Example", "<b>A</b>"));
        Response page = participant("A").get("/statements/A/" + DAY + "?lines.filter={x}", "\"><script>");

        assertThat(page.asString()).contains("&lt;b&gt;A&lt;/b&gt;").doesNotContain("<b>", "<script>", "style=");
        assertThat(page.header("Content-Security-Policy"))
                .startsWith("default-src 'self'")
                .doesNotContain("unsafe");
    }

    @Test
    void aLineIsAChargeOrACreditAndDownloadsKeepTheSign() {
        preliminary(TestMarket.metered(JULY).reading("LA", DAY, "101", "estimated"));

        assertThat(words(participant("A"), "/statements/A/" + DAY))
                .contains("est. 100.000", "3,000.00 charge", "Hour 13 from 12:00 PDT");
        assertThat(words(participant("B"), "/statements/B/" + DAY))
                .contains(" credit ")
                .doesNotContain("-29", "−29");
        assertThat(text(participant("B"), "/statements/B/" + DAY + "?download=charges&format=csv"))
                .containsPattern(",-[0-9]+\\.[0-9]{2}\n");
    }

    @ParameterizedTest
    @CsvSource({"2004-10-31, 25, 01:00 PDT 1.0", "2004-04-04, 23, 03:00 PDT 1.0"})
    void aDayIsDrawnWithAllItsHoursAndNoOthers(LocalDate day, int hours, String row) {
        on("2004-12-01");
        published(TestMarket.metered(YearMonth.from(day).toString()));

        assertThat(words(participant("A"), "/energy?date=" + day))
                .contains("a day of " + hours + " hours", hours + " rows", row);
        assertThat(Disk.rows(text(participant("A"), "/energy?date=" + day + "&download=intervals&format=csv")))
                .extracting("From")
                .hasSize(hours)
                .doesNotHaveDuplicates();
    }

    @Test
    void aChartShowsOnlyWhatIsPublished() {
        preliminary(TestMarket.metered(JULY));
        imported(TestMarket.metered(JULY).reading("LA", DAY, "777", "").only("meter.csv"));

        assertThat(text(participant("A"), "/energy?date=" + DAY)).doesNotContain("777.0");
    }

    @Test
    void aSwingIsMarkedForTheApprover() {
        preliminary(TestMarket.metered(JULY));
        imported(TestMarket.metered(JULY).reading("LA", DAY, "101", "").only("meter.csv"));
        finalDraft();

        assertThat(words(approver(), "/approvals"))
                .contains("Publish the final statements of July 2004", "Meter of LA", "1 more thing is unusual.");
        assertThat(words(approver(), "/runs/" + sql.highest("id", "run")))
                .contains("A is charged $1,781.21, and was charged $744.00 as last published.", "A Unusual")
                .doesNotContain(" B Unusual");
    }

    @Test
    void shadowSettlementFindsWhatDiffersAboveTheToleranceAndNothingOfOthers() {
        preliminary(TestMarket.metered(JULY).reading("LA", DAY, "101", ""));
        String mine =
                "party;charge;trade date;hour;location;amount\nA;Uninstructed energy;15.07.2004;13;Z;2.999,50\nA;UNINSTRUCTED_ENERGY;15.07.2004;14;Z;-7\nB;UNINSTRUCTED_ENERGY;15.07.2004;1;Z;5\n";
        UnaryOperator<String> compare = tolerance -> form(participant("A"))
                .multiPart("tolerance", tolerance)
                .multiPart("file", "mine.csv", mine.getBytes(UTF_8))
                .post("/shadow")
                .asString();

        assertThat(compare.apply("0.49"))
                .contains(
                        "Lines read: 2. Differences above the tolerance: 2.",
                        "UNINSTRUCTED_ENERGY|14|true|Z",
                        "value=\"7.50\"");
        assertThat(compare.apply("0.50")).contains("above the tolerance: 1.");
    }

    @Test
    void aFormThatIsSentTwiceTakesEffectOnce() {
        preliminary(TestMarket.metered(JULY));
        for (int i = 0; i < 2; i++) {
            form(participant("A"))
                    .multiPart("key", "k")
                    .multiPart("month", JULY)
                    .multiPart("reasons", "Please")
                    .post("/reruns")
                    .then()
                    .statusCode(303)
                    .header("Location", "/reruns");
        }

        assertThat(count("rerun_request")).isEqualTo(1);
    }
}
