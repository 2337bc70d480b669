package org.gridsettle.bootstrap.service;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.gridsettle.bootstrap.fixture.Disk;
import org.gridsettle.bootstrap.fixture.Settlement;
import org.gridsettle.bootstrap.fixture.TestMarket;
import org.gridsettle.domain.calendar.MarketTime;

/** The steps of the settlement cycle, as each role takes them. */
abstract class CycleSteps extends ServiceTest {
    static final String API = "/api/v1";
    static final String JULY = "2004-07";
    static final String DAY = "2004-07-15";

    private static final AtomicInteger MINUTES = new AtomicInteger();

    @Inject
    org.gridsettle.application.schedule.Scheduler rounds;

    /** Moves the clock to a morning in the market, and to a minute whose requests nobody has used up. */
    void on(String date) {
        clock.set(LocalDate.parse(date)
                .atTime(9, 0)
                .atZone(MarketTime.DEFAULT.zone())
                .plusMinutes(MINUTES.incrementAndGet() % 600)
                .toInstant());
    }

    static RequestSpecification board() {
        return as("board", "board");
    }

    static RequestSpecification auditor() {
        return as("auditor", "auditor");
    }

    /** Somebody with each of the staff's roles, who also acts for a party. */
    static RequestSpecification staffOf(String party) {
        return bearing(
                Tokens.signed(Tokens.claims("of-" + party, List.of("clerk", "approver", "board"), List.of(party))));
    }

    static Map<String, Object> fields(Object... namesAndValues) {
        Map<String, Object> body = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            body.put((String) namesAndValues[i], namesAndValues[i + 1]);
        }
        return body;
    }

    static Response post(RequestSpecification who, String path, Object... namesAndValues) {
        return who.contentType("application/json").body(fields(namesAndValues)).post(API + path);
    }

    static Response put(String path, Object... namesAndValues) {
        return clerk().contentType("application/json")
                .body(fields(namesAndValues))
                .put(ADMIN + path);
    }

    static JsonPath read(RequestSpecification who, String path) {
        return json(who, API + path);
    }

    static JsonPath done(Response response) {
        assertThat(response.statusCode()).as(response.asString()).isBetween(200, 202);
        return response.jsonPath();
    }

    /** The words of a problem document, with those of its faults. */
    static String refused(Response response, int status) {
        JsonPath problem = problem(response.then(), status);
        return problem.getString("detail") + " " + problem.getString("faults.message");
    }

    static long imported(TestMarket tables) {
        return done(send("/imports", tables).extract().response()).getLong("version");
    }

    static Response sendMeterData(String party, String... rows) {
        return participant(party)
                .contentType("text/csv")
                .body("resource,interval_start,minutes,mwh\n" + String.join("\n", rows) + "\n")
                .post(API + "/meter-data");
    }

    /** Starts a run, and waits for its draft. */
    static JsonPath draft(Object... request) {
        JsonPath run = ended(done(post(clerk(), "/admin/runs", request)).getLong("id"));
        assertThat(run.getString("status")).as(run.getString("refusal")).isEqualTo("draft");
        return run;
    }

    static JsonPath rerunDraft(String month) {
        long request = done(post(clerk(), "/admin/rerun-requests", "month", month, "reasons", "Corrected data"))
                .getLong("id");
        done(post(board(), "/admin/rerun-requests/" + request + "/decision", "approved", true, "reasons", "Agreed"));
        return draft("month", month, "stage", "rerun", "rerunRequest", request);
    }

    static JsonPath release(JsonPath draft) {
        return done(publish(approver(), draft.getLong("id")));
    }

    /** July's preliminary statements and invoices, published ahead of their dates. */
    JsonPath preliminary(TestMarket market) {
        on("2004-08-20");
        imported(market);
        return release(draft("month", JULY));
    }

    JsonPath finalDraft() {
        on("2004-10-13");
        return draft("month", JULY, "stage", "final");
    }

    static Response dispute(String party, String tradeDate, String amount, Object... line) {
        return post(
                participant(party),
                "/disputes",
                "tradeDate",
                tradeDate,
                "amount",
                amount,
                "reasons",
                "Our meter says otherwise.",
                "lines",
                List.of(fields(line)));
    }

    static Response answer(long dispute, String action, Object... more) {
        return post(
                clerk(),
                "/admin/disputes/" + dispute + "/actions",
                Stream.concat(Stream.of("action", action, "text", "So noted."), Arrays.stream(more))
                        .toArray());
    }

    static Response act(String party, long dispute, String action) {
        return post(participant(party), "/disputes/" + dispute + "/actions", "action", action, "text", "As we said.");
    }

    static List<Map<String, String>> rows(RequestSpecification who, String path) {
        return Disk.rows(text(who.accept("text/csv"), API + path));
    }

    static List<String> noticesOf(String party, String kind) {
        return read(participant(party), "/notices?kind=" + kind).getList("items.text");
    }

    /** Each party's invoices of each kind add up to what the command bills for these inputs, and the lines are its lines. */
    static void assertBilledAsSettled(TestMarket market) {
        Settlement command = market.settle();
        assertThat(sums(rows(clerk(), "/invoices?month=" + market.month())))
                .isEqualTo(sums(command.rows("invoices.csv")));
        assertThat(text(clerk(), API + "/lines?format=csv&month=" + market.month()))
                .isEqualTo(command.file("lines.csv"));
    }

    private static Map<String, BigDecimal> sums(List<Map<String, String>> invoices) {
        Map<String, BigDecimal> sums = new TreeMap<>();
        invoices.forEach(invoice -> sums.merge(
                invoice.get("party") + " " + invoice.get("kind"),
                new BigDecimal(invoice.get("total")),
                BigDecimal::add));
        sums.values().removeIf(sum -> sum.signum() == 0);
        return sums;
    }
}
