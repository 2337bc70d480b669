package org.gridsettle.bootstrap.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.Media;
import com.microsoft.playwright.options.SameSiteAttribute;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridsettle.bootstrap.fixture.Project;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The portal in a real Chromium, signed in through the real Keycloak. It leaves a picture of each page in target/screens. */
class BrowserIT {
    private static Playwright playwright;
    private static Browser browser;
    private static Demo demo;

    private final List<String> errors = new ArrayList<>();
    private Page page;

    /** In each test, so that each is reported as skipped. */
    @BeforeEach
    void findChromium() {
        Optional<Path> chromium = Optional.ofNullable(System.getProperty("gridsettle.chromium"))
                .map(Path::of)
                .or(() -> Arrays.stream(System.getenv("PATH").split(":", -1))
                        .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                                .map(name -> Path.of(folder, name)))
                        .filter(Files::isExecutable)
                        .findFirst());
        String cure =
                "The portal's tests need Chromium: install the package chromium, or give -Dgridsettle.chromium=PATH.";
        if (chromium.isEmpty()) {
            System.out.println(cure);
            assertThat(Boolean.getBoolean("gridsettle.tools.required")).as(cure).isFalse();
        }
        assumeTrue(chromium.isPresent(), cure);
        if (browser == null) {
            demo = Demo.running();
            playwright = Playwright.create(
                    new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
            browser = playwright
                    .chromium()
                    .launch(new BrowserType.LaunchOptions()
                            .setExecutablePath(chromium.orElseThrow())
                            .setArgs(List.of("--no-proxy-server")));
            PlaywrightAssertions.setDefaultAssertionTimeout(60_000);
        }
    }

    @AfterEach
    void theConsoleShowedNoError() {
        assertThat(errors).isEmpty();
    }

    @AfterAll
    static void close() {
        if (playwright != null) {
            playwright.close();
        }
    }

    @Test
    void aParticipantGoesFromAnInvoiceToAReadingInFourClicksAndDisputesTheLine() {
        signIn("aspen");
        look("home");
        page.locator("#table-open a:has-text('Invoice')").first().waitFor();
        open("/invoices?month=" + demo.month());
        page.locator("tr:has-text('Market') a").first().click();
        look("invoice");
        page.locator("tr:has-text('NORTH') a:text-is('Uninstructed energy')").click();
        page.locator(".chart canvas").waitFor();
        look("charge");
        page.locator("#table-days tbody a").nth(9).click();
        look("day");
        link("Hour 13").click();
        sees("Assumed by Gridsettle");
        sees("METRO_LOAD");
        look("working");

        page.goBack();
        page.getByLabel("hour 13, NORTH").check();
        page.getByLabel("hour 14, NORTH").check();
        page.getByLabel("Amount that you claim back").fill("lots");
        page.getByLabel("Reasons").fill("<img src=x onerror=alert(1)> Compañía " + "x".repeat(3000));
        press("File the dispute");
        sees("expected dollars");
        page.getByLabel("Amount that you claim back").fill("$1,250.00");
        press("File the dispute");
        sees("Your dispute is filed");
        sees("<img src=x onerror=alert(1)> Compañía");
        assertThat(page.locator("#table-lines tbody tr").count()).isEqualTo(2);
        page.getByText("Attach a file").click();
        choose("page.html", "<script>alert(1)</script>");
        press("Attach");
        assertThat(page.waitForDownload(() -> link("page.html").click()).suggestedFilename())
                .isEqualTo("page.html");
    }

    @Test
    void aClerkGoesFromUploadToDraftAndAnApproverPublishesIt() {
        YearMonth month = demo.month().plusMonths(1);
        signIn("clerk");
        look("board");
        open("/imports");
        choose("meter.csv", "resource,interval_start,minutes,mwh\nNOBODY," + month.atDay(9) + " 12:00,10,many\n");
        press("Preview");
        sees("expected a resource of resources.csv");
        look("import-faults");
        choose("meter.csv", "resource,interval_start,minutes,mwh\nMETRO_LOAD," + month.atDay(9) + " 12:00,10,9000\n");
        press("Preview");
        sees("nothing is stored yet");
        look("import-preview");
        press("Import");
        sees("It is stored");
        look("import");

        open("/board?month=" + month);
        page.getByLabel("Through").fill(month.atDay(20).toString());
        press("Start the run");
        sees("This draft waits for an approver");
        String run = page.url();

        signIn("approver");
        open("/approvals");
        sees("Unusual swings");
        look("approvals");
        page.navigate(run);
        look("run");
        press("Publish the statements");
        sees("The run is published");
        assertThat(demo.signedIn("aspen")
                        .get("/api/v1/statements?month=" + month)
                        .jsonPath()
                        .getInt("total"))
                .isEqualTo(20);
    }

    @Test
    void aSessionOpensOnlyItsOwnPagesAndEndsWithSigningOut() {
        signIn("juniper");
        assertThat(page.context().cookies(demo.address("/")).stream()
                        .filter(cookie -> cookie.name.startsWith("q_session")))
                .isNotEmpty()
                .allMatch(cookie -> cookie.httpOnly && cookie.sameSite == SameSiteAttribute.LAX);
        assertThat(page.request().get(demo.address("/api/v1/invoices")).status())
                .isEqualTo(401);
        assertThat(page.navigate(demo.address("/invoices/00000001")).status()).isEqualTo(404);
        look("not-found");
        assertThat(errors).singleElement().asString().contains("404");
        errors.clear();

        link("Sign out").click();
        page.locator("#username").waitFor();
        open("/invoices");
        assertThat(page.url()).contains("localhost:" + demo.keycloakPort);
    }

    @Test
    void aTableFiltersAndSortsByKeyboardAtAnAddressOfItsOwn() {
        signIn("aspen");
        open("/statements?month=" + demo.month());
        page.getByLabel("Filter").pressSequentially(demo.month().atDay(28).toString());
        PlaywrightAssertions.assertThat(page.locator("#table-statements tbody tr"))
                .hasCount(1);
        page.locator("th a:has-text('Net')").press("Enter");
        page.locator("th[aria-sort=ascending]").waitFor();

        assertThat(page.url()).contains("statements.filter=", "statements.sort=");
    }

    @Test
    void shadowSettlementLeadsToADispute() {
        LocalDate day = demo.month().atDay(20);
        String lines = demo.signedIn("laurel")
                .get("/api/v1/lines?format=csv&tradeDate=" + day)
                .asString();
        signIn("laurel");
        open("/shadow");
        choose(
                "mine.csv",
                lines.replaceFirst("(UNINSTRUCTED_ENERGY,[^,]*,[^,]*,[^,]*,[^,]*,[^,]*),[^,]*", "$1,-9999.00"));
        press("Compare");
        sees("Differences above the tolerance: 1.");
        look("shadow");
        page.getByLabel("Reasons").fill("Our own figure is lower.");
        press("File the dispute");
        sees("Your dispute is filed");
    }

    @Test
    void everyOtherPageHasSomethingToShow() {
        YearMonth month = demo.month();
        LocalDate corrected = month.minusMonths(1).atDay(15);
        Map<String, List<String>> pages = Map.of(
                "aspen",
                        List.of(
                                "/invoices",
                                "/statements",
                                "/statements/ASPEN/" + month.atDay(12),
                                "/changes?month=" + month,
                                "/changes/versions/ASPEN/" + corrected,
                                "/energy?date=" + corrected,
                                "/trends",
                                "/account",
                                "/disputes",
                                "/disputes/2",
                                "/meter-data",
                                "/claims",
                                "/reruns",
                                "/notices",
                                "/calendar",
                                "/rates",
                                "/rates/GMC_CONTROL_AREA"),
                "clerk",
                        List.of(
                                "/readiness",
                                "/runs",
                                "/runs/1/ASPEN",
                                "/disputes",
                                "/disputes/2",
                                "/receipts",
                                "/payment-dates",
                                "/orders?kind=payout",
                                "/orders/12",
                                "/ledger",
                                "/reconciliation",
                                "/register?table=resources",
                                "/proceedings",
                                "/proceedings/2",
                                "/proceedings/2/what-if?month=" + month),
                "board", List.of("/decisions", "/reruns"),
                "auditor", List.of("/audit"));
        pages.forEach((user, paths) -> {
            signIn(user);
            for (String path : paths) {
                assertThat(page.navigate(demo.address(path)).status()).as(path).isEqualTo(200);
                // A report that is worked out as a job takes its progress bar's place.
                page.waitForCondition(() -> page.locator("main progress").count() == 0);
                assertThat(page.locator("main tbody tr, main .step").count())
                        .as(path)
                        .isPositive();
                look(user + path.replaceAll("\\?.*|/[0-9]{4}-.*", "").replace('/', '-'));
            }
        });
    }

    @Test
    void thePagesFitATabletAndPaper() {
        signIn("clerk");
        page.setViewportSize(768, 1024);
        look("tablet");
        assertThat(page.evaluate("document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo(true);
        open("/invoices/00000001");
        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
        assertThat(page.locator(".side").isVisible()).isFalse();
        look("print");
    }

    private void signIn(String user) {
        page = browser.newContext(new Browser.NewContextOptions().setViewportSize(1360, 860))
                .newPage();
        open("/");
        page.locator("#username").fill(user);
        page.locator("#password").fill("demo");
        page.locator("#kc-login").click();
        link("Sign out").waitFor();
        page.onConsoleMessage(message -> {
            if (message.type().equals("error") && message.location().startsWith(demo.address("/"))) {
                errors.add(message.text());
            }
        });
        page.onPageError(errors::add);
        page.onDialog(dialog -> errors.add("a script ran: " + dialog.message()));
    }

    private void open(String path) {
        page.navigate(demo.address(path));
    }

    private Locator link(String name) {
        return page.getByRole(
                AriaRole.LINK, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    private void press(String name) {
        page.getByRole(
                        AriaRole.BUTTON,
                        new Page.GetByRoleOptions().setName(name).setExact(true))
                .click();
    }

    private void choose(String name, String text) {
        page.locator("input[type=file]").setInputFiles(new FilePayload(name, "text/html", text.getBytes(UTF_8)));
    }

    private void sees(String text) {
        PlaywrightAssertions.assertThat(page.locator("main")).containsText(text);
    }

    private void look(String name) {
        page.waitForLoadState();
        if (Boolean.getBoolean("gridsettle.screens")) {
            page.screenshot(new Page.ScreenshotOptions()
                    .setFullPage(true)
                    .setPath(Project.ROOT.resolve("bootstrap/target/screens/" + name + ".png")));
        }
        new AxeBuilder(page)
                .analyze().getViolations().stream()
                        .filter(violation -> violation.getImpact().matches("serious|critical"))
                        .forEach(violation -> errors.add(name + ": " + violation.getId() + " at "
                                + violation.getNodes().get(0).getHtml()));
    }
}
