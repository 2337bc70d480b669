package org.gridsettle.bootstrap.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gridsettle.bootstrap.fixture.Programs;
import org.gridsettle.bootstrap.fixture.Project;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/**
 * The portal in a real Chromium, signed in through the real Keycloak. With {@code -Dgridsettle.screens} it leaves pictures of
 * each page in target/screens.
 */
abstract class BrowserSteps {
    static final int DESKTOP = 1360;
    static final int PHONE = 390;
    static final int HEIGHT = 860;

    /** The rows of a long table are all alike, and checking each would take most of the time. */
    private static final String SERIOUS_VIOLATIONS = """
    async () => (await axe.run({exclude: ['tbody tr:nth-child(n+13)']}, {resultTypes: ['violations']})).violations
        .filter(found => ['serious', 'critical'].includes(found.impact))
        .map(found => found.id + ' at ' + found.nodes[0].html).join('; ')
    """;

    static Demo demo;
    private static Playwright playwright;
    private static Browser browser;

    final List<String> errors = new ArrayList<>();
    Page page;

    /** In each test, so that each is reported as skipped. */
    @BeforeEach
    void findChromium() {
        Path chromium = Programs.needed(
                Optional.ofNullable(System.getProperty("gridsettle.chromium"))
                        .map(Path::of)
                        .or(() -> Programs.onPath("chromium", "chromium-browser", "google-chrome")),
                "the portal's tests need Chromium: install the package chromium, or give -Dgridsettle.chromium=PATH");
        if (browser == null) {
            demo = Demo.running();
            playwright = Playwright.create(
                    new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
            browser = playwright
                    .chromium()
                    .launch(new BrowserType.LaunchOptions()
                            .setExecutablePath(chromium)
                            .setArgs(List.of("--no-proxy-server")));
            PlaywrightAssertions.setDefaultAssertionTimeout(60_000);
        }
    }

    @AfterEach
    void theConsoleShowedNoError() {
        if (page != null) {
            page.context().close();
        }
        assertThat(errors).isEmpty();
    }

    @AfterAll
    static void close() {
        if (playwright != null) {
            playwright.close();
            playwright = null;
            browser = null;
        }
    }

    void signIn(String user) {
        if (page != null) {
            page.context().close();
        }
        page = browser.newContext(new Browser.NewContextOptions().setViewportSize(DESKTOP, HEIGHT))
                .newPage();
        open("/");
        enterPassword(user);
        page.onConsoleMessage(message -> {
            if (message.type().equals("error") && message.location().startsWith(demo.address("/"))) {
                errors.add(message.text());
            }
        });
        page.onPageError(errors::add);
        page.onDialog(dialog -> errors.add("a script ran: " + dialog.message()));
    }

    void open(String path) {
        page.navigate(demo.address(path));
    }

    Locator link(String name) {
        return page.getByRole(
                AriaRole.LINK, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    void press(String name) {
        page.getByRole(
                        AriaRole.BUTTON,
                        new Page.GetByRoleOptions().setName(name).setExact(true))
                .click();
    }

    void choose(String name, String text) {
        page.locator("input[type=file]").setInputFiles(new FilePayload(name, "text/html", text.getBytes(UTF_8)));
    }

    void sees(String text) {
        PlaywrightAssertions.assertThat(page.locator("main")).containsText(text);
    }

    void enterPassword(String user) {
        page.locator("#username").fill(user);
        page.locator("#password").fill("demo");
        page.locator("#kc-login").click();
        link("Sign out").waitFor();
    }

    /** From the first page, by the one button of the first task that has those words. */
    void doTask(String words) {
        link("My tasks").click();
        page.locator("#own-tasks li")
                .filter(new Locator.FilterOptions().setHasText(words))
                .first()
                .locator("a")
                .click();
    }

    /** Checks the page with axe, and that a phone need not scroll it sideways. */
    void look(String name) {
        page.waitForLoadState();
        picture(name);
        checkAccess(name);
        page.setViewportSize(PHONE, HEIGHT);
        // A chart takes its new size in the next frame.
        if (!page.evaluate(
                        "async () => { await new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done))); return document.documentElement.scrollWidth <= innerWidth; }")
                .equals(true)) {
            errors.add(name + " scrolls sideways on a phone");
        }
        picture("phone/" + name);
        page.setViewportSize(DESKTOP, HEIGHT);
    }

    void checkAccess(String name) {
        page.evaluate(AxeBuilder.getAxeScript() + "; null");
        Object found = page.evaluate(SERIOUS_VIOLATIONS);
        if (!found.equals("")) {
            errors.add(name + ": " + found);
        }
    }

    void picture(String name) {
        if (Boolean.getBoolean("gridsettle.screens")) {
            page.screenshot(new Page.ScreenshotOptions()
                    .setFullPage(true)
                    .setPath(Project.ROOT.resolve("bootstrap/target/screens/" + name + ".png")));
        }
    }
}
