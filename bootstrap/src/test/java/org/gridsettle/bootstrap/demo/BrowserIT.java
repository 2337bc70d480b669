package org.gridsettle.bootstrap.demo;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.APIResponse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.Media;
import com.microsoft.playwright.options.SameSiteAttribute;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** How the portal's pages behave, whoever uses them. */
class BrowserIT extends BrowserSteps {
    private static final Pattern NO_PAGE = Pattern.compile("[?&](download|file|format)=|/sign-out|^/(api|q)/");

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
        assertThat(page.locator("link[href$='gridsettle.css']").count()).isOne();
        look("sign-in");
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
    void theMenuFoldsBehindAButtonOnAPhoneAndIsLeftOffPaper() {
        signIn("clerk");
        page.setViewportSize(PHONE, HEIGHT);
        checkAccess("tasks on a phone");
        assertThat(link("Ledger").isVisible()).isFalse();
        press("Menu");
        picture("phone/menu");
        checkAccess("menu");
        link("Ledger").click();
        sees("Trial balance");

        open("/invoices/00000001");
        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
        assertThat(page.locator(".side").isVisible()).isFalse();
        checkAccess("print");
        page.setViewportSize(DESKTOP, HEIGHT);
        picture("print");
    }

    @Test
    void everyKindOfPageThatARoleCanReachPassesAxeAndFitsAPhone() {
        Set<String> seen = new HashSet<>();
        for (String user : List.of("aspen", "clerk", "auditor", "board")) {
            signIn(user);
            Deque<String> waiting =
                    new ArrayDeque<>(List.of("/", "/search?q=" + demo.month().atDay(12)));
            waiting.addAll(pagesBehindForms(user));
            while (!waiting.isEmpty()) {
                String path = waiting.remove();
                String kind = kindOf(path);
                // An auditor sees much the same pages as a clerk, apart from the first.
                if (seen.add((user.equals("auditor") && !path.equals("/") ? "clerk" : user) + kind) && isPage(path)) {
                    visit(user + kind, path);
                    page.locator("a[href^='/']")
                            .evaluateAll("links => links.map(link => link.getAttribute('href')).join('\\n')")
                            .toString()
                            .lines()
                            .filter(link -> !NO_PAGE.matcher(link).find())
                            .forEach(waiting::add);
                }
            }
        }
        assertThat(seen).hasSizeGreaterThan(55);
    }

    /** These need a choice, or a record that is not the first of its kind. Only the zonal demo has a budget. */
    private static List<String> pagesBehindForms(String user) {
        boolean hasBudget = demo.signedIn("clerk").get("/api/v1/proceedings/2").statusCode() == 200;
        return switch (user) {
            case "aspen" ->
                List.of("/changes/versions/ASPEN/" + demo.month().minusMonths(1).atDay(15));
            case "clerk" ->
                Stream.concat(
                                Stream.of("/orders?kind=payout", "/register?table=resources"),
                                hasBudget ? Stream.of("/proceedings/2/what-if?month=" + demo.month()) : Stream.empty())
                        .toList();
            default -> List.of();
        };
    }

    /** A link may also lead to a file, which must be there too. */
    private boolean isPage(String path) {
        APIResponse answer = page.request().get(demo.address(path));
        assertThat(answer.status()).as(path).isEqualTo(200);
        return answer.headers().get("content-type").startsWith("text/html");
    }

    private void visit(String name, String path) {
        open(path.replaceFirst("#.*", ""));
        // A report that is worked out as a job takes its progress bar's place.
        page.waitForCondition(() -> page.locator("main progress").count() == 0);
        look(name);
    }

    /** The address without its query, and without the parties, dates and numbers in it. */
    private static String kindOf(String path) {
        return path.replaceFirst("[?#].*", "")
                .replaceAll("/[0-9A-Z][^/]*", "/x")
                .replaceFirst("(/charges/x/x)/.*", "$1")
                .replace('/', '-');
    }
}
