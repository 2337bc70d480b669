package org.gridsettle.bootstrap.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.restassured.RestAssured;
import io.restassured.specification.RequestSpecification;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridsettle.bootstrap.fixture.Disk;
import org.gridsettle.bootstrap.fixture.Project;

/** The built product, started through its launcher. A first start is slow, so all the tests of a build share one, in the order of {@link AllOfDemoIT}. */
final class Demo {
    static final Duration PATIENCE = Duration.ofMinutes(8);

    private static Demo shared;

    final Path folder = Disk.scratch();
    final int port = Project.freePort();
    final int keycloakPort = Project.freePort();
    private final List<ProcessHandle> started = new ArrayList<>();
    private Process process;
    private Path log;

    static synchronized Demo running() {
        if (shared == null) {
            shared = new Demo();
            Runtime.getRuntime().addShutdownHook(new Thread(shared::stopAll));
        }
        if (shared.process == null || !shared.process.isAlive()) {
            shared.start();
        }
        return shared;
    }

    Process process() {
        return process;
    }

    String address(String path) {
        return "http://localhost:" + port + path;
    }

    String database() {
        return Pattern.compile("jdbc:\\S+")
                .matcher(Disk.read(log))
                .results()
                .findFirst()
                .orElseThrow()
                .group();
    }

    /** The month that the demo invoiced as it started. */
    YearMonth month() {
        return YearMonth.parse(
                signedIn("aspen").get("/api/v1/disputes").jsonPath().getList("items.tradeDate", String.class).stream()
                        .max(Comparator.naturalOrder())
                        .orElseThrow()
                        .substring(0, 7));
    }

    String token(String user) {
        return token(
                Map.of("grant_type", "password", "client_id", "gridsettle-cli", "username", user, "password", "demo"));
    }

    String token(Map<String, String> grant) {
        return RestAssured.given()
                .port(keycloakPort)
                .formParams(grant)
                .post("/realms/gridsettle/protocol/openid-connect/token")
                .then()
                .statusCode(200)
                .extract()
                .path("access_token");
    }

    RequestSpecification signedIn(String user) {
        return RestAssured.given().port(port).header("Authorization", "Bearer " + token(user));
    }

    /** What a command of the launcher says. */
    String run(Object... arguments) {
        Path said = Disk.io(() -> Files.createTempFile(folder, "call", ".log"));
        launch(said, Map.of(), arguments)
                .onExit()
                .orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join();
        return Disk.read(said);
    }

    Process launch(Path output, Map<String, String> environment, Object... arguments) {
        return launch(
                output,
                environment,
                Stream.concat(Stream.of(Project.ROOT.resolve("gridsettle")), Arrays.stream(arguments))
                        .map(Object::toString)
                        .toList());
    }

    Process launch(Path output, Map<String, String> environment, List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().keySet().removeIf(name -> name.startsWith("GRIDSETTLE_"));
        builder.environment().putAll(Project.BINARY);
        builder.environment().putAll(environment);
        Process launched = Disk.io(() -> builder.directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start());
        started.add(launched.toHandle());
        return launched;
    }

    private void start() {
        log = folder.resolve("demo-" + started.size() + ".log");
        process = launch(
                log,
                Map.of(),
                "demo",
                "--data",
                "data",
                "--port",
                port,
                "--keycloak-port",
                keycloakPort,
                "--tariff",
                System.getProperty("gridsettle.demo.tariff", "zonal"));
        await().atMost(PATIENCE)
                .until(() -> !process.isAlive() || Disk.read(log).contains("/api/v1/invoices"));
        assertThat(Disk.read(log)).contains("Gridsettle is ready").doesNotContain("Building");
    }

    private void stopAll() {
        started.forEach(ProcessHandle::destroy);
        started.forEach(each -> each.onExit().join());
    }
}
