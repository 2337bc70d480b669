package org.gridsettle.bootstrap.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.restassured.RestAssured;
import io.restassured.path.json.JsonPath;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.gridsettle.bootstrap.fixture.Disk;
import org.gridsettle.bootstrap.fixture.Programs;
import org.gridsettle.bootstrap.fixture.Project;
import org.junit.jupiter.api.Test;

/** Uses the demo as a newcomer would, with the real Keycloak. */
class DemoIT {
    private final Demo demo = Demo.running();

    @Test
    void theDemoHasAPastStopsWholeAndKeepsItsData() throws Exception {
        assertThat(demo.signedIn("aspen").get("/api/v1/me").jsonPath().getMap(""))
                .containsEntry("roles", List.of("participant"))
                .containsEntry("parties", List.of("ASPEN"));
        String invoices = demo.signedIn("aspen").get("/api/v1/invoices").asString();
        assertThat(JsonPath.from(invoices).getList("items.party")).containsOnly("ASPEN");
        assertThat(Set.copyOf(JsonPath.from(invoices).getList("items.month"))).hasSize(4);
        assertThat(demo.signedIn("clerk").get("/api/v1/disputes").jsonPath().getList("items.status"))
                .contains("accepted", "open");
        assertThat(demo.signedIn("clerk")
                        .get("/api/v1/admin/ledger/ageing")
                        .jsonPath()
                        .getList("items.findAll { it.account == 'receivable' && it.notOverdue != it.total }"))
                .isNotEmpty();
        demo.signedIn("aspen")
                .get("/api/v1/invoices/00000001?format=pdf")
                .then()
                .statusCode(200)
                .contentType("application/pdf");
        demo.signedIn("juniper").get("/api/v1/invoices/00000001").then().statusCode(404);
        demo.signedIn("board").get("/api/v1/admin/runs").then().statusCode(403);
        assertThat(demo.signedIn("clerk")
                        .get("/api/v1/admin/reconciliation/items")
                        .jsonPath()
                        .getList("items.amount"))
                .containsExactly("-35.00");
        assertThat(setting("fsync")).isEqualTo("on");
        assertThat(demo.run("demo", "--data", "other", "--port", demo.port))
                .contains("cannot listen on port " + demo.port, "--port");

        List<ProcessHandle> servers =
                new ArrayList<>(demo.process().descendants().toList());
        servers.add(ProcessHandle.of(
                        Long.parseLong(Files.readAllLines(demo.folder.resolve("data/postgres/postmaster.pid"), UTF_8)
                                .get(0)))
                .orElseThrow());
        demo.process().destroy();
        demo.process().onExit().get(Demo.PATIENCE.toSeconds(), TimeUnit.SECONDS);
        await().atMost(Demo.PATIENCE)
                .until(() -> servers.stream()
                        .noneMatch(server -> server.info().command().isPresent()));
        assertThat(servers).hasSize(3);

        assertThat(Demo.running().signedIn("aspen").get("/api/v1/invoices").asString())
                .isEqualTo(invoices);
        theGuidesWork();
    }

    private void theGuidesWork() throws Exception {
        Stream.of("bash", "curl", "jq")
                .forEach(program ->
                        Programs.needed(Programs.onPath(program), "the commands of the guides need " + program));
        YearMonth month = demo.month();
        String commands = Stream.of("api.md", "participants.md", "clerks.md", "payments.md", "rates.md")
                .flatMap(page -> Pattern.compile("(?s)```sh\\n(.*?)```")
                        .matcher(Disk.read(Project.ROOT.resolve("docs").resolve(page)))
                        .results())
                .map(block -> block.group(1))
                .collect(Collectors.joining())
                .replace("localhost:8180", "localhost:" + demo.keycloakPort)
                .replace("localhost:8080", "localhost:" + demo.port);
        Files.createSymbolicLink(demo.folder.resolve("gridsettle"), Project.ROOT.resolve("gridsettle"));
        Path log = demo.folder.resolve("guides.log");
        Process guides = demo.launch(
                log, Map.of("no_proxy", "localhost"), List.of("bash", "-e", "-o", "pipefail", "-c", commands));

        assertThat(guides.onExit()
                        .get(Demo.PATIENCE.toSeconds(), TimeUnit.SECONDS)
                        .exitValue())
                .as(Disk.read(log))
                .isZero();
        assertThat(demo.signedIn("aspen")
                        .get("/api/v1/invoices?kind=market&month=" + month)
                        .jsonPath()
                        .getList("items.stage"))
                .containsExactly("preliminary", "final", "rerun");
        assertThat(demo.signedIn("clerk")
                        .get("/api/v1/admin/bank-entries?unmatched=true")
                        .jsonPath()
                        .getList("items"))
                .isEmpty();
    }

    @Test
    void theDemoHasEnoughPartiesToShowNearlyEveryWorking() {
        List<String> withheld = demo.signedIn("aspen")
                .get("/api/v1/statements/ASPEN/" + demo.month().atDay(12) + "/explanations?limit=1000")
                .jsonPath()
                .getList("items.collect { it.withheld ? it.line.charge : '' }");

        assertThat(withheld.stream().filter(charge -> !charge.isEmpty())).hasSizeLessThan(withheld.size() / 10);
    }

    @Test
    void programsSignInAsThemselves() {
        Function<String, RequestSpecification> program = client -> RestAssured.given()
                .port(demo.port)
                .header(
                        "Authorization",
                        "Bearer "
                                + demo.token(Map.of(
                                        "grant_type",
                                        "client_credentials",
                                        "client_id",
                                        client,
                                        "client_secret",
                                        "demo")));

        program.apply("gridsettle-prometheus").get("/q/metrics").then().statusCode(200);
        program.apply("gridsettle-prometheus").get("/api/v1/invoices").then().statusCode(403);
        assertThat(program.apply("example-participant-program")
                        .get("/api/v1/invoices")
                        .jsonPath()
                        .getList("items.party"))
                .containsOnly("ASPEN");
    }

    @Test
    void serveHasNoDefaultPassword() {
        assertThat(demo.run("serve")).contains("GRIDSETTLE_DB_PASSWORD is not set");
    }

    @Test
    void theDemoIsNotOnTheServicesClasspath() throws IOException {
        try (Stream<Path> files = Files.walk(Project.ROOT.resolve("bootstrap/target/quarkus-app"))) {
            List<Path> jars =
                    files.filter(file -> file.toString().endsWith(".jar")).toList();

            assertThat(jars).isNotEmpty();
            for (Path jar : jars) {
                try (ZipFile zip = new ZipFile(jar.toFile())) {
                    assertThat(zip.stream().map(ZipEntry::getName))
                            .as("%s", jar)
                            .noneMatch(
                                    name -> name.matches(
                                            "org/gridsettle/bootstrap/demo/.+|io/zonky/.*|postgres-.*txz|META-INF/services/java.time.Clock"));
                }
            }
        }
    }

    private String setting(String name) throws SQLException {
        try (Connection connection = DriverManager.getConnection(demo.database(), "postgres", "");
                PreparedStatement query = connection.prepareStatement("show " + name);
                ResultSet row = query.executeQuery()) {
            return row.next() ? row.getString(1) : "";
        }
    }
}
