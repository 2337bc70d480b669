package org.gridsettle.bootstrap.service;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.gridsettle.application.delivery.EventDispatcher;
import org.gridsettle.bootstrap.fixture.ApiSchemas;
import org.gridsettle.bootstrap.fixture.TestMarket;
import org.gridsettle.bootstrap.fixture.WebhookReceiver;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Calls every route of the OpenAPI document as everybody, on records that all belong to the party A. */
@QuarkusTest
class RouteWalkTest extends RateSteps {
    private static final List<String> ROLES = List.of("participant", "clerk", "approver", "auditor", "board", "none");
    private static final String STAFF = "clerk approver auditor";
    private static final String READERS = "participant " + STAFF;
    private static final Map<String, Object> FORM = Map.of("form", true);

    /** Who may call an operation, the status that a participant of another party gets, and what to send. */
    private record Expected(String roles, int stranger, Map<String, Object> body) {}

    WebhookReceiver receiver;

    @Inject
    EventDispatcher dispatcher;

    private final Map<String, Expected> expected = new HashMap<>();
    private final Map<String, Object> path = new HashMap<>(Map.of(
            "version",
            1,
            "name",
            "meter.csv",
            "number",
            "00000001",
            "party",
            "A",
            "tradeDate",
            DAY,
            "year",
            2005,
            "position",
            1,
            "resource",
            "LA",
            "kind",
            "path",
            "subject",
            "P"));

    private void expect(String roles, int stranger, String operations, Object... body) {
        Pattern.compile(" ")
                .splitAsStream(operations)
                .forEach(operation -> expected.put(operation, new Expected(roles, stranger, fields(body))));
    }

    @BeforeEach
    void whoMayRead() {
        expect(String.join(" ", ROLES), 200, "getCaller");
        expect(READERS + " board", 200, "getCalendar");
        expect(READERS + " board", 404, "listRerunRequests getRerunRequest");
        expect(
                READERS,
                404,
                "listInvoices getInvoice listStatements getStatement listLines explainStatement compareStatements");
        expect(
                READERS,
                404,
                "listMeterData listRights listDisputes getDispute getAttachment listNotices listCalendarComments");
        expect(
                STAFF,
                403,
                "listImports getImport getImportedFile listRuns getRun listRunLines listRunTotals explainRun compareRuns");
        expect(
                STAFF,
                403,
                "listParties listResources listShares listAdjustments getReadiness getAgenda getRoundingAccount listClearings");
        expect("auditor", 403, "searchAudit");
    }

    @BeforeEach
    void whoMayWrite() {
        expect("participant", 404, "submitMeterData", "form", true);
        expect("participant clerk", 404, "attachToDispute", "form", true);
        expect(
                "participant",
                404,
                "fileDispute",
                "party",
                "A",
                "tradeDate",
                DAY,
                "amount",
                "1",
                "reasons",
                "x",
                "lines",
                List.of(fields("charge", "NEUTRALITY")));
        expect("participant", 404, "actOnDispute", "action", "reply", "text", "x");
        expect("participant", 404, "askForRerun", "party", "A", "month", JULY, "reasons", "x");
        expect("participant", 404, "commentOnCalendar", "party", "A", "text", "x");
        expect("participant", 404, "markNoticeRead");

        expect("clerk", 403, "import withdraw", "form", true);
        expect(
                "clerk",
                403,
                "changeParty changeResource changeRight changeAdjustment",
                "reason",
                "x",
                "values",
                Map.of());
        expect("clerk", 403, "changeShares", "reason", "x", "values", Map.of("A", "1"));
        expect(
                "clerk",
                403,
                "fillGap",
                "tradeDate",
                DAY,
                "series",
                "meter",
                "subject",
                "LA",
                "method",
                "like_day",
                "reason",
                "x");
        expect("clerk", 403, "closeMonth", "month", JULY);
        expect("clerk", 403, "answerDispute", "action", "comment", "text", "x");
        expect("clerk", 403, "proposeClearing", "from", JULY, "to", JULY);
        expect("clerk", 403, "repeatRun draftCalendar postCalendar");
        expect("clerk approver", 403, "proposeRerun", "month", JULY, "reasons", "x");
        expect("approver", 403, "publishRun makeCalendarFinal approveClearing");
        expect("approver", 403, "rejectRun rejectCalendar rejectClearing", "reason", "x");
        expect("board", 403, "decideRerun", "approved", false, "reasons", "x");
    }

    @BeforeEach
    void whoMayHandleMoney() {
        expect(READERS, 404, "listExposures getAccount getStatementOfAccount explainInterest listPaymentNotices");
        expect(READERS, 200, "listInterestRates");
        expect(STAFF, 403, "getTrialBalance getAgeing getJournal getPaymentDate getPaymentFile");
        expect(
                STAFF,
                403,
                "listBankFiles getBankFile getBankFileContent listBankEntries listReconciledDays listOpenItems");
        expect(STAFF + " board", 403, "getFunds listOrders getOrder");
        expect("participant", 404, "giveNoticeOfPrepayment", "party", "A", "amount", "1");
        expect("participant", 404, "giveNoticeOfDelay", "party", "A", "paymentDate", PAYMENT_DATE, "reasons", "x");
        expect("clerk", 403, "giveNoticeOfBankFailure", "method", "x", "expectedAt", "2004-09-30T23:00Z");
        expect("clerk", 403, "importBankFile proposePrimeRates", "form", true);
        expect("clerk", 403, "proposeOrder", "kind", "payment_run");
        // The order is one that the Board decides, and that some clerk proposed.
        expect("board", 403, "releaseOrder");
        expect("clerk board", 403, "rejectOrder");
    }

    @BeforeEach
    void whoMayHearOfEvents() {
        expect(READERS, 404, "listEvents listContacts getContact listWebhooks getWebhook listDeliveries getDelivery");
        expect(
                "participant",
                404,
                "addContact changeContact removeContact",
                "party",
                "A",
                "address",
                "other@a.example");
        expect("participant clerk approver", 404, "addWebhook", "party", "A", "url", receiver.url("/other"));
        expect("participant clerk approver", 404, "rotateWebhookSecret endWebhook sendDeliveryAgain");
    }

    @BeforeEach
    void whoMayDownloadAndSendBack() {
        expect(READERS, 404, "getMonthWorkbook getMeterTemplate getReadingHistory");
        expect(READERS, 200, "getTemplate");
        expect(READERS + " board", 200, "getFilledTemplate");
        expect("participant", 404, "submitProceedingFromFiles", "form", true);
        expect(STAFF, 403, "getAccountNumbers exportJournal");
        expect("clerk", 403, "setAccountNumbers", "numbers", Map.of("cash", "1000"));
        path.put("procedure", "budget");
    }

    @BeforeEach
    void whoMaySetRates() {
        expect(READERS + " board", 404, "listProceedings");
        // The proceeding is a budget that has been posted, which is for all to read.
        expect(READERS + " board", 200, "getProceeding getProceedingReport");
        expect(READERS, 200, "getRateSheet explainRate getClaimTemplate");
        expect(READERS, 404, "getBalancingAccount getTransitionStatement getReliabilityCosts");
        expect(STAFF, 403, "tryProceeding reviewQuarter getReportJob getReadinessOfJob getWhatIfOfJob");
        expect("clerk approver", 403, "orderReport", "kind", "readiness", "month", JULY);
        expect("participant", 404, "submitProceeding", "kind", "claim", "party", "A", "terms", fields("month", JULY));
        expect("participant", 404, "takeStepAsParty", "step", "object", "party", "A", "text", "x");
        expect("participant", 404, "submitClaim", "form", true);
        expect("clerk", 403, "openProceeding", "kind", "gmc_true_up", "terms", fields("year", "2004"));
        expect("clerk approver board", 403, "takeStep", "step", "post");
        expect("clerk", 403, "openProceedingFromFiles takeStepFromFiles", "form", true);
    }

    @Test
    void everyRouteAdmitsOnlyItsRolesAndNobodyElseChangesAnything() {
        recordsOfEveryKind();
        Map<String, List<String>> routes = new TreeMap<>();
        json(RestAssured.given(), "/q/openapi?format=json")
                .<String, Map<String, Map<String, Object>>>getMap("paths")
                .forEach((template, methods) -> methods.forEach((method, operation) ->
                        routes.put((String) operation.get("operationId"), List.of(method, template))));
        assertThat(routes.keySet())
                .as("each operation needs an expectation here")
                .containsExactlyInAnyOrderElementsOf(expected.keySet());
        String before = everythingStored();

        routes.forEach((operation, route) -> {
            Expected rule = expected.get(operation);
            problem(call(RestAssured.given(), route, rule).then(), 401);
            assertThat(call(participant("B"), route, rule).statusCode())
                    .as("%s as another party", operation)
                    .isEqualTo(rule.stranger());
            ROLES.stream()
                    .filter(role -> !rule.roles().contains(role))
                    .forEach(role -> assertThat(call(holder(role), route, rule).statusCode())
                            .as("%s as %s", operation, role)
                            .isEqualTo(403));
            assertThat(rule.roles().contains("auditor"))
                    .as("the auditor reads everything and writes nothing: %s", operation)
                    .isEqualTo(route.get(0).equals("get"));
            long refusals = count("audit_event where act = 'REFUSED'");
            call(auditor(), route, rule);
            assertThat(count("audit_event where act = 'REFUSED'") - refusals)
                    .as("an attempt at a change, and nothing else, is in the audit trail: %s", operation)
                    .isEqualTo(route.get(0).equals("get") ? 0 : 1);
        });
        assertThat(everythingStored()).isEqualTo(before);

        routes.forEach((operation, route) -> ROLES.stream()
                .filter(expected.get(operation).roles()::contains)
                .forEach(role -> {
                    Response answer = call(holder(role), route, expected.get(operation));
                    assertThat(answer.statusCode())
                            .as("%s as %s: %s", operation, role, answer.asString())
                            .isIn(route.get(0).equals("get") ? List.of(200) : List.of(200, 201, 202, 409, 422));
                    assertThat(ApiSchemas.faults(route.get(0), route.get(1), answer))
                            .as("%s answers as docs/openapi.json says", operation)
                            .isEmpty();
                }));
        read(clerk(), "/admin/runs").getList("items.id", Long.class).forEach(ServiceTest::ended);
        ReportJobTest.endOf(ADMIN + "/report-jobs/" + sql.highest("id", "report_job"));
    }

    @Test
    void aListWithNoFilterHoldsOnlyTheCallersOwn() {
        recordsOfEveryKind();
        done(post(clerk(), "/admin/rerun-requests", "month", JULY, "reasons", "Of staff"));

        for (String list : List.of(
                "/meter-data",
                "/payment-notices",
                "/disputes",
                "/rerun-requests",
                "/calendars/2005/comments",
                "/contacts",
                "/webhooks")) {
            assertThat(rows(participant("A"), list))
                    .as(list)
                    .extracting("party")
                    .containsExactly("A");
            assertThat(rows(participant("B"), list)).as(list).isEmpty();
            assertThat(rows(participant(), list)).as(list).isEmpty();
        }
        assertThat(rows(participant("B"), "/accounts")).extracting("party").containsExactly("B");
        participant("B").get(API + "/accounts/B/interest/00000001").then().statusCode(404);
        assertThat(rows(participant("B"), "/notices")).extracting("party").containsOnly("B");
    }

    private void recordsOfEveryKind() {
        path.put(
                "id",
                preliminary(TestMarket.metered(JULY)
                                .add("market.csv", "round_invoices,yes,")
                                .replace("parties.csv", "A Example,SC", "A Example,SC PTO")
                                .reading("LA", DAY, "101", ""))
                        .getLong("id"));
        done(sendMeterData("A", "LA,2004-07-15T12:00-07:00,60,91"));
        path.put(
                "dispute",
                done(dispute("A", DAY, "300", "charge", "UNINSTRUCTED_ENERGY", "hour", 13, "location", "Z"))
                        .getLong("id"));
        done(participant("A")
                .multiPart("file", "test.txt", new byte[1])
                .post(API + "/disputes/" + path.get("dispute") + "/attachments"));
        path.put(
                "request",
                done(post(participant("A"), "/rerun-requests", "month", JULY, "reasons", "x"))
                        .getLong("id"));
        path.put(
                "clearing",
                done(post(clerk(), "/admin/rounding/clearings", "from", JULY, "to", JULY))
                        .getLong("id"));
        path.put("notice", read(participant("A"), "/notices").getLong("items[0].id"));
        path.putAll(Map.of("adjustment", "X1", "crr", "R1"));
        done(post(clerk(), "/admin/calendars/2005/drafts"));
        done(post(clerk(), "/admin/calendars/2005/posting"));
        done(post(participant("A"), "/calendars/2005/comments", "text", "x"));
        recordsOfMoney();
        recordsOfMessages();
        long budget = budget(2005, "1000");
        done(step(clerk(), budget, "post"));
        path.putAll(Map.of("proceeding", budget, "month", JULY, "rate", "FERC_FEE", "from", "2004-10-01"));
        path.put("job", endedJob("kind", "readiness", "month", JULY));
        path.put("whatIfJob", endedJob("kind", "what_if", "month", JULY, "proceeding", budget));
    }

    private static long endedJob(Object... order) {
        return ReportJobTest.endOf(post(clerk(), "/admin/report-jobs", order).header("Location"))
                .getLong("id");
    }

    private void recordsOfMessages() {
        path.put(
                "contact",
                done(post(participant("A"), "/contacts", "address", "desk@a.example"))
                        .getLong("id"));
        path.put(
                "webhook",
                done(post(participant("A"), "/webhooks", "url", receiver.url("/a")))
                        .getLong("webhook.id"));
        dispatcher.dispatch();
        path.put("delivery", read(participant("A"), "/deliveries").getLong("items[0].id"));
    }

    private void recordsOfMoney() {
        String reference = done(post(participant("A"), "/payment-notices/prepayments", "amount", "5"))
                .getString("reference");
        path.put("file", bank(statement().credit("5", "W1", reference).bai2()).getLong("id"));
        bankDetails("A", "1");
        order("refund", "party", "A", "account", "prepayment", "amount", "5");
        path.put("payout", order("payout").getLong("id"));
        path.put("paymentDate", PAYMENT_DATE);
        path.put(
                "order",
                done(post(
                                holder("clerk"),
                                "/admin/orders",
                                "kind",
                                "level",
                                "reason",
                                "x",
                                "terms",
                                fields("account", "surplus", "amount", "1")))
                        .getLong("id"));
    }

    private static RequestSpecification holder(String role) {
        return bearing(Tokens.signed(Tokens.claims(
                "some " + role, List.of(role), role.matches("clerk|approver|board") ? List.of() : List.of("A"))));
    }

    private Response call(RequestSpecification who, List<String> route, Expected rule) {
        String address = Pattern.compile("\\{(\\w+)}")
                .matcher(route.get(1).replace("{job}/what-if", "{whatIfJob}/what-if"))
                .replaceAll(name -> path.get(name.group(1)).toString())
                // The calendar is next year's, and a statement is of a year that has been billed.
                .replace("statements/2005", "statements/2004");
        if (rule.body().equals(FORM)) {
            who.multiPart("file", "readme.txt", new byte[1]);
            if (address.endsWith("claims")) {
                who.multiPart("party", "A").multiPart("term", "month=" + JULY);
            }
            if (address.equals(API + "/proceedings/uploads")) {
                return who.multiPart("party", "A")
                        .multiPart("term", "month=" + JULY)
                        .post(address + "?kind=claim");
            }
            if (address.endsWith("uploads")) {
                who.multiPart("term", "year=2005").multiPart("term", "methodOfAllocation=x");
            }
        } else if (!route.get(0).equals("get")) {
            who.contentType("application/json").body(rule.body());
        }
        return who.request(
                route.get(0),
                address + "?party=A&reason=x&tradeDate=" + DAY
                        + (address.endsWith("uploads") ? "&kind=budget&step=revise" : ""));
    }
}
