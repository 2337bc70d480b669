package org.gridsettle.bootstrap.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.gridsettle.application.table.Table;
import org.gridsettle.bootstrap.fixture.Project;
import org.gridsettle.bootstrap.fixture.TestMarket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class ConventionsTest extends ServiceTest {
    @ParameterizedTest
    @CsvSource({
        "lines, 400",
        "lines?month=July, 400",
        "lines?tradeDate=2002-02-30, 400",
        "lines?month=2002-07&tradeDate=2002-08-01, 400",
        "lines?month=2002-07&charge=TIP, 400",
        "lines?month=2002-07&format=pdf, 400",
        "invoices?kind=tip, 400",
        "invoices?limit=0, 400",
        "invoices?offset=-1, 400",
        "invoices?limit=1001, 413",
        "invoices/x, 404",
        "admin/runs/x, 404",
        "admin/runs/99, 404",
        "admin/imports/99, 404",
        "nothing, 404"
    })
    void aBadRequestGetsAProblemDocument(String path, int status) {
        assertThat(problem(clerk().get("/api/v1/" + path).then(), status).getString("detail"))
                .isNotBlank();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{", "{}", "[]", "{\"month\": \"2002-7\"}", "{\"mnth\": \"2002-07\"}"})
    void aBadBodyGetsAProblemDocument(String body) {
        problem(
                clerk().contentType("application/json")
                        .body(body)
                        .post(ADMIN + "/runs")
                        .then(),
                400);
    }

    @Test
    void anUploadPastALimitGets413() {
        TestMarket padded = TestMarket.small().add("meter.csv", "\n".repeat(17 << 20));
        TestMarket manyRows = TestMarket.small()
                .with(
                        Table.FLOWS,
                        Collections.nCopies(200_001, "ALDER,P,2002-07-01T00:00Z,1")
                                .toArray(String[]::new));
        TestMarket manyValues = TestMarket.small()
                .with(
                        Table.INSTRUCTIONS,
                        LocalDate.of(2010, 1, 1)
                                .datesUntil(LocalDate.of(2013, 1, 1))
                                .map(date -> "G1," + date + "T09:00Z,1260,supplemental,1")
                                .toArray(String[]::new));

        assertThat(problem(upload(clerk(), padded), 413).getString("detail")).contains("unpack to more than");
        assertThat(problem(upload(clerk(), manyRows), 413).getString("detail")).contains("more than 200000 rows");
        assertThat(problem(upload(clerk(), manyValues), 413).getString("detail"))
                .contains("more than 1000000 values");
        assertThat(count("input_version")).isZero();
    }

    @ParameterizedTest
    @CsvSource({"imports, application/zip, 8388609", "runs, application/json, 1048577"})
    void aBodyPastItsLimitGets413BeforeItIsSent(String route, String type, int bytes) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), RestAssured.port)) {
            socket.getOutputStream()
                    .write(("POST " + ADMIN + "/" + route + " HTTP/1.1\r\nHost: localhost\r\nContent-Type: " + type
                                    + "\r\nContent-Length: " + bytes + "\r\n\r\n")
                            .getBytes(UTF_8));
            socket.setSoTimeout(30_000);

            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .startsWith("HTTP/1.1 413")
                    .contains("application/problem+json", "the limit is " + (bytes - 1));
        }
    }

    @Test
    void aCallerPastTheRequestRateGets429UntilTheNextMinute() {
        String token = Tokens.signed(Tokens.claims("eager", List.of(), List.of()));

        assertThat(IntStream.range(0, 300)
                        .map(i -> bearing(token).get("/api/v1/me").statusCode()))
                .containsOnly(200);
        problem(bearing(token).get("/api/v1/me").then().header("Retry-After", "60"), 429);
        clerk().get("/api/v1/me").then().statusCode(200);
        clock.set(clock.instant().plus(Duration.ofDays(1)));
        bearing(token).get("/api/v1/me").then().statusCode(200);
    }

    @Test
    void everyJsonAnswerIsDescribed() throws IOException {
        JsonNode paths = new ObjectMapper()
                .readTree(RestAssured.get("/q/openapi?format=json").asByteArray())
                .get("paths");

        assertThat(paths.findValues("responses"))
                .allSatisfy(responses -> assertThat(responses.properties())
                        .allSatisfy(response -> assertThat(response.getValue().has("content"))
                                .isEqualTo(!response.getKey().matches("204|304"))));
        assertThat(paths.findValues("application/json"))
                .allSatisfy(content -> assertThat(content.findValues("$ref")).isNotEmpty());
    }

    @Test
    void theCopyOfTheOpenApiDocumentIsCurrent() throws IOException {
        Path served = Files.write(
                Project.ROOT.resolve("bootstrap/target/openapi.json"),
                RestAssured.get("/q/openapi?format=json").asByteArray());
        ObjectMapper json = new ObjectMapper();

        assertThat(json.readTree(served.toFile())
                        .equals(json.readTree(
                                Project.ROOT.resolve("docs/openapi.json").toFile())))
                .as("docs/openapi.json equals bootstrap/target/openapi.json; if the change is meant, copy that over it")
                .isTrue();
    }
}
