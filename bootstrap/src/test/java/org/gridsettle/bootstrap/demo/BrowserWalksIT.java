package org.gridsettle.bootstrap.demo;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.math.BigDecimal;
import java.net.URI;
import java.time.YearMonth;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** Each role goes from "My tasks" to the end of its main job. Nobody types an id. */
class BrowserWalksIT extends BrowserSteps {

    @Test
    void aParticipantGoesFromWhatItMustPayDownToAReading() {
        signIn("aspen");
        doTask("Pay $");
        sees("Payment Date");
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
        assertThat(page.locator(".note.plain").innerText())
                .matches("You used [0-9.]+ MWh (more|less) than you scheduled.*");
        link("Dispute this line").click();
        page.getByLabel("Reasons").waitFor();
        look("working");
    }

    @Test
    void aParticipantDisputesLinesAndLosesNothingToAFilterOrToBeingSignedOut() {
        signIn("madrone");
        doTask("Check");
        page.getByLabel("Tick Uninstructed energy, hour 13, NORTH").check();
        page.getByLabel("Filter: Lines").fill("Spinning Reserve payment");
        PlaywrightAssertions.assertThat(page.getByLabel("Tick Uninstructed energy, hour 13, NORTH"))
                .hasCount(0);
        press("Dispute this line: Spinning Reserve payment, hour 14, NORTH");
        String total = page.locator(".ticks p").innerText();
        page.getByLabel("Amount that you claim back").fill("lots");
        page.getByLabel("Reasons").fill("<img src=x onerror=alert(1)> Compañía " + "x".repeat(3000));
        press("File the dispute");
        sees("expected dollars");
        page.getByLabel("Amount that you claim back").fill("$1,250.00");
        look("disputing");

        page.context().clearCookies();
        press("File the dispute");
        press("Sign in again");
        enterPassword("madrone");
        assertThat(errors).allMatch(error -> error.contains("499"));
        errors.clear();

        sees(total);
        choose("page.html", "<script>alert(1)</script>");
        press("File the dispute");
        sees("Your dispute is filed");
        sees("<img src=x onerror=alert(1)> Compañía");
        assertThat(total).isEqualTo("2 lines ticked: " + sumOfLinesInDispute());
        assertThat(page.waitForDownload(() -> link("page.html").click()).suggestedFilename())
                .isEqualTo("page.html");

        signIn("clerk");
        doTask("of MADRONE");
        page.locator("#act textarea").fill("The check meter bears out a part.");
        page.getByLabel("Amount granted").fill("250");
        look("answering");
        press("Accept in part");
        doTask("of MADRONE right");
        sees("Accepted in part");
    }

    @Test
    void anApproverSendsADraftBackAndPublishesTheClerksNextOne() {
        YearMonth month = demo.month().plusMonths(1);
        signIn("approver");
        look("approver-tasks");
        doTask("Publish the preliminary statements");
        page.locator("summary:has-text('Reject')").click();
        page.getByLabel("Why you reject it").fill("Wait for the 9th to be read again.");
        press("Send it back");
        sees("The draft is rejected");

        signIn("clerk");
        look("clerk-tasks");
        doTask("Wait for the 9th to be read again.");
        String board = page.url();
        link("Imports").click();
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

        page.navigate(board);
        page.getByLabel("Through").fill(month.atDay(20).toString());
        press("Start the run");
        sees("This draft waits for an approver");

        signIn("approver");
        doTask("1 to 20");
        sees("What is unusual");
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
    void aClerkMatchesAReceiptAndAnApproverReleasesTheMatch() {
        signIn("clerk");
        doTask("Match a bank entry");
        sees("WITH THANKS");
        page.locator("#split input[type=checkbox]").first().check();
        page.locator("#split input[type=text]").first().fill("1,000.00");
        PlaywrightAssertions.assertThat(page.locator("#split-left")).containsText("$4,000.00");
        look("matching");

        press("Propose the match");
        sees("The match waits for a second person");
        link("My tasks").click();
        PlaywrightAssertions.assertThat(page.locator("#own-tasks")).not().containsText("Match a bank entry");

        signIn("approver");
        doTask("$1,000.00");
        sees("Releasing this order will");
        look("releasing");
        press("Release");
        sees("The order is released");
    }

    @Test
    void theBoardDecidesOnARerun() {
        signIn("board");
        doTask("Decide on a re-run");
        sees("is settled again for every party");
        page.getByLabel("The Board's reasons").fill("The study is sound.");
        look("deciding");
        press("Approve");
        sees("The decision is recorded");

        link("My tasks").click();
        PlaywrightAssertions.assertThat(page.locator("#own-tasks")).not().containsText("re-run");
    }

    /** As the server has them, in the words of the running total. */
    private String sumOfLinesInDispute() {
        BigDecimal sum = demo
                .signedIn("madrone")
                .get("/api/v1" + URI.create(page.url()).getPath())
                .jsonPath()
                .getList("lines.amount", String.class)
                .stream()
                .map(BigDecimal::new)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        return String.format(Locale.US, "$%,.2f %s", sum.abs(), sum.signum() > 0 ? "charge" : "credit");
    }
}
