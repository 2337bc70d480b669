package org.gridsettle.bootstrap.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.restassured.RestAssured;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import io.restassured.response.ValidatableResponse;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.gridsettle.bootstrap.fixture.Disk;
import org.gridsettle.bootstrap.fixture.TestMarket;
import org.gridsettle.domain.run.Futures;
import org.gridsettle.persistence.access.Sql;
import org.gridsettle.rest.access.ProblemTypes;
import org.junit.jupiter.api.BeforeEach;

/** Each test starts with an empty database, on 1 August 2002, and speaks to the service over HTTP. */
abstract class ServiceTest {
    static final String ADMIN = "/api/v1/admin";

    private static final AtomicInteger MINUTES = new AtomicInteger();

    @Inject
    MovableClock clock;

    @Inject
    Sql sql;

    @BeforeEach
    void startAfresh() {
        // A minute of its own, so that no test uses up another's requests.
        clock.set(Instant.parse("2002-08-01T16:00:00Z").plus(Duration.ofMinutes(MINUTES.incrementAndGet())));
        sql.update("""
                do $$ begin
                    set local session_replication_role = replica;
                    execute (select string_agg('delete from ' || tablename, '; ') from pg_tables
                             where schemaname = 'public' and tablename !~ '^(qrtz|flyway)_');
                end $$
                """);
    }

    static RequestSpecification bearing(String token) {
        return RestAssured.given().header("Authorization", "Bearer " + token);
    }

    static RequestSpecification as(String name, String... roles) {
        return bearing(Tokens.signed(Tokens.claims(name, List.of(roles), List.of())));
    }

    static RequestSpecification clerk() {
        return as("clerk", "clerk");
    }

    static RequestSpecification approver() {
        return as("approver", "approver");
    }

    static RequestSpecification participant(String... parties) {
        return bearing(
                Tokens.signed(Tokens.claims(String.join("+", parties), List.of("participant"), List.of(parties))));
    }

    static ValidatableResponse upload(RequestSpecification who, TestMarket market) {
        return who.contentType("application/zip")
                .body(market.zip())
                .post(ADMIN + "/imports")
                .then();
    }

    /** Some tables on their own, as a form. */
    static ValidatableResponse send(String route, TestMarket tables) {
        RequestSpecification form = clerk();
        tables.files().forEach((name, text) -> form.multiPart("file", name, text.getBytes(UTF_8)));
        return form.post(ADMIN + route).then();
    }

    static Response startClose(RequestSpecification who, String month) {
        return who.contentType("application/json").body(Map.of("month", month)).post(ADMIN + "/runs");
    }

    static JsonPath close(String month) {
        return ended(startClose(clerk(), month)
                .then()
                .statusCode(202)
                .extract()
                .jsonPath()
                .getLong("id"));
    }

    static JsonPath ended(long run) {
        return await().atMost(Duration.ofMinutes(2))
                .pollInSameThread()
                .pollInterval(Duration.ofMillis(200))
                .until(() -> clerk().get(ADMIN + "/runs/" + run).jsonPath(), report -> report.get("endedAt") != null);
    }

    static long draftOf(TestMarket market) {
        upload(clerk(), market).statusCode(201);
        JsonPath run = close(market.month());
        assertThat(run.getString("status")).as(run.prettify()).isEqualTo("draft");
        return run.getLong("id");
    }

    static Response publish(RequestSpecification who, long run) {
        return who.contentType("application/json").post(ADMIN + "/runs/" + run + "/publication");
    }

    static long published(TestMarket market) {
        long run = draftOf(market);
        publish(approver(), run).then().statusCode(201);
        return run;
    }

    static String text(RequestSpecification who, String path) {
        return who.get(path).then().statusCode(200).extract().asString();
    }

    static JsonPath json(RequestSpecification who, String path) {
        return JsonPath.from(text(who, path));
    }

    static String pdf(RequestSpecification who, String path) {
        byte[] bytes = who.accept("application/pdf")
                .get(path)
                .then()
                .statusCode(200)
                .contentType("application/pdf")
                .extract()
                .asByteArray();
        return Disk.io(() -> {
            try (PDDocument document = Loader.loadPDF(bytes)) {
                return new PDFTextStripper().getText(document);
            }
        });
    }

    static String linesOf(long run) {
        return text(clerk(), ADMIN + "/runs/" + run + "/lines?format=csv");
    }

    static JsonPath problem(ValidatableResponse response, int status) {
        JsonPath problem = response.statusCode(status)
                .contentType("application/problem+json")
                .extract()
                .jsonPath();
        assertThat(ProblemTypes.all()).containsEntry(problem.getString("type"), status);
        return problem;
    }

    /** How many rows each table has, but for the record of refused attempts. */
    String everythingStored() {
        return sql
                .list(
                        "select tablename from pg_tables where schemaname = 'public' and tablename !~ '^qrtz' order by 1",
                        row -> row.getString(1))
                .stream()
                .map(table ->
                        table + " " + count(table.equals("audit_event") ? table + " where act <> 'REFUSED'" : table))
                .toList()
                .toString();
    }

    long count(String table) {
        return sql.list("select count(*) from " + table, row -> row.getLong(1)).get(0);
    }

    static <T> List<T> simultaneously(int times, IntFunction<T> request) {
        ExecutorService pool = Executors.newFixedThreadPool(times);
        CyclicBarrier together = new CyclicBarrier(times);
        try {
            return IntStream.range(0, times)
                    .mapToObj(i -> pool.submit(() -> {
                        together.await();
                        return request.apply(i);
                    }))
                    .toList()
                    .stream()
                    .map(Futures::join)
                    .toList();
        } finally {
            pool.shutdown();
        }
    }
}
