package org.gridsettle.bootstrap.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.specification.RequestSpecification;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.gridsettle.bootstrap.fixture.Disk;
import org.gridsettle.bootstrap.fixture.TestMarket;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.jwt.NumericDate;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AccessTest extends ServiceTest {
    private static final Set<String> STAFF = Set.of("clerk", "approver", "auditor");
    private static final Set<String> READERS = Set.of("participant", "clerk", "approver", "auditor");

    /** Who may call each operation. One that is added to the API and not to this table fails the test. */
    private static final Map<String, Set<String>> ALLOWED = Map.ofEntries(
            Map.entry("getCaller", Set.of("participant", "clerk", "approver", "auditor", "board", "none")),
            Map.entry("listInvoices", READERS),
            Map.entry("getInvoice", READERS),
            Map.entry("listStatements", READERS),
            Map.entry("getStatement", READERS),
            Map.entry("listLines", READERS),
            Map.entry("listImports", STAFF),
            Map.entry("getImport", STAFF),
            Map.entry("getImportedFile", STAFF),
            Map.entry("listRuns", STAFF),
            Map.entry("getRun", STAFF),
            Map.entry("listRunLines", STAFF),
            Map.entry("listRunTotals", STAFF),
            Map.entry("import", Set.of("clerk")),
            Map.entry("withdraw", Set.of("clerk")),
            Map.entry("closeMonth", Set.of("clerk")),
            Map.entry("publishRun", Set.of("approver")));

    @Test
    void everyRouteAdmitsOnlyItsRoles() {
        long run = published(TestMarket.small());
        Map<String, Map<String, Map<String, Object>>> paths =
                json(RestAssured.given(), "/q/openapi?format=json").getMap("paths");
        Set<Object> walked = new HashSet<>();

        paths.forEach((template, methods) -> methods.forEach((method, operation) -> {
            String path = template.replace("{id}", Long.toString(run))
                            .replace("{version}", "1")
                            .replace("{name}", "market.zip")
                            .replace("{number}", "00000001")
                            .replace("{party}", "ALDER")
                            .replace("{tradeDate}", "2002-07-15")
                    + "?month=2002-07";
            walked.add(operation.get("operationId"));
            problem(
                    withBody(RestAssured.given(), method, path)
                            .request(method, path)
                            .then(),
                    401);
            for (String role : List.of("participant", "clerk", "approver", "auditor", "board", "none")) {
                RequestSpecification who =
                        bearing(Tokens.signed(Tokens.claims("some " + role, List.of(role), List.of("ALDER"))));
                // The writes are all past their time or carry no table, so one that is let in changes nothing.
                List<Integer> expected =
                        !ALLOWED.get(operation.get("operationId")).contains(role)
                                ? List.of(403)
                                : method.equals("get") ? List.of(200) : List.of(409, 422);
                assertThat(withBody(who, method, path).request(method, path).statusCode())
                        .as("%s %s as %s", method, path, role)
                        .isIn(expected);
            }
        }));

        assertThat(walked).isEqualTo(ALLOWED.keySet());
    }

    @Test
    void anotherPartysRecordsLookLikeOnesThatDoNotExist() {
        published(TestMarket.small());

        for (String path : List.of(
                "invoices/00000001",
                "statements/ALDER/2002-07-15",
                "invoices?party=ALDER",
                "statements?party=ALDER",
                "lines?month=2002-07&party=ALDER")) {
            for (String format : List.of("application/json", "text/csv")) {
                String theirs = problem(
                                participant("BIRCH")
                                        .accept(format)
                                        .get("/api/v1/" + path)
                                        .then(),
                                404)
                        .prettify();
                String nobodys = participant("BIRCH")
                        .accept(format)
                        .get("/api/v1/" + path.replace("ALDER", "OAK").replace("00000001", "00000099"))
                        .jsonPath()
                        .prettify();
                assertThat(theirs.replace("ALDER", "OAK").replace("00000001", "00000099"))
                        .isEqualTo(nobodys);
            }
        }
        for (String list : List.of("invoices?month=2002-07", "statements?month=2002-07", "lines?month=2002-07")) {
            assertThat(json(participant("BIRCH"), "/api/v1/" + list).getList("items.party"))
                    .containsOnly("BIRCH");
            assertThat(Disk.rows(text(participant("BIRCH"), "/api/v1/" + list + "&format=csv")))
                    .extracting("party")
                    .containsOnly("BIRCH");
            assertThat(json(participant(), "/api/v1/" + list).getInt("total")).isZero();
        }
    }

    @Test
    void onlyTheRealmsOwnLiveTokensForThisServiceAreTaken() {
        Function<Consumer<JwtClaims>, JwtClaims> claims = change -> {
            JwtClaims good = Tokens.claims("clerk", List.of("clerk"), List.of());
            change.accept(good);
            return good;
        };
        Base64.Encoder base64 = Base64.getUrlEncoder().withoutPadding();
        String unsigned = base64.encodeToString("{\"alg\":\"none\"}".getBytes(UTF_8)) + "."
                + base64.encodeToString(claims.apply(c -> {}).toJson().getBytes(UTF_8)) + ".";

        assertThat(List.of(
                        "nonsense",
                        unsigned,
                        Tokens.signed(claims.apply(c -> {}), Backing.newKey().getPrivate()),
                        Tokens.signed(claims.apply(c -> c.setAudience("other"))),
                        Tokens.signed(claims.apply(c -> c.setIssuer("https://other.example"))),
                        Tokens.signed(claims.apply(c -> c.setExpirationTime(NumericDate.fromSeconds(1))))))
                .allSatisfy(token -> problem(bearing(token).get("/api/v1/me").then(), 401));
    }

    @Test
    void healthIsOpenMetricsAreForStaffAndAllElseIsClosed() {
        assertThat(json(RestAssured.given(), "/q/health/ready").getString("status"))
                .isEqualTo("UP");
        assertThat(text(as("auditor", "auditor"), "/q/metrics")).contains("http_server_");
        assertThat(participant("ALDER").get("/q/metrics").statusCode()).isEqualTo(403);
        assertThat(RestAssured.get("/q/metrics").statusCode()).isEqualTo(401);
        assertThat(clerk().get("/elsewhere").statusCode()).isEqualTo(403);
    }

    private static RequestSpecification withBody(RequestSpecification who, String method, String path) {
        if (method.equals("get")) {
            return who;
        }
        return path.contains("/runs")
                ? who.contentType("application/json").body(Map.of("month", "2002-07"))
                : who.multiPart("file", "readme.txt", new byte[1]);
    }
}
