package org.gridsettle.bootstrap.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.restassured.RestAssured;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;

/** Runs the service beside the demo's Keycloak and database, once the demo has let go of them. */
class KeycloakOutageIT {
    @Test
    void withoutKeycloakNobodyNewIsLetInAndTheServiceRecoversByItself() throws Exception {
        Demo demo = Demo.running();
        String token = demo.token("clerk");
        String forged = token.substring(0, token.length() - 8) + "AAAAAAAA";
        Path home = demo.folder.resolve("data");
        demo.process().destroy();
        demo.process().onExit().join();
        ToIntFunction<String> api = bearer -> RestAssured.given()
                .port(demo.port)
                .header("Authorization", "Bearer " + bearer)
                .get("/api/v1/invoices")
                .statusCode();
        IntSupplier portal = () -> statusOf(demo, "/invoices");
        DemoClient client = new DemoClient(demo.port, demo.keycloakPort);

        try (DemoDatabase database = new DemoDatabase(home)) {
            Process service = demo.launch(
                    home.resolve("logs/alone.log"),
                    Map.of(
                            "GRIDSETTLE_DB_URL",
                            database.url(),
                            "GRIDSETTLE_DB_USER",
                            "postgres",
                            "GRIDSETTLE_DB_PASSWORD",
                            "x",
                            "GRIDSETTLE_OIDC_URL",
                            client.realm(),
                            "GRIDSETTLE_PORT",
                            Integer.toString(demo.port),
                            "GRIDSETTLE_PORTAL_SECRET",
                            DemoRealm.PORTAL_SECRET,
                            "GRIDSETTLE_SCHEDULER_CRON",
                            "off"),
                    "serve");
            await().atMost(Demo.PATIENCE).ignoreExceptions().until(() -> statusOf(demo, "/q/health/live") == 200);
            assertThat(statusOf(demo, "/q/health/ready")).isEqualTo(503);
            assertThat(List.of(api.applyAsInt(token), api.applyAsInt(forged), portal.getAsInt()))
                    .containsOnly(503);

            try (ServerProcess keycloak = DemoKeycloak.start(home, home, demo.keycloakPort, client.service())) {
                keycloak.waitUntil(client::keycloakIsUp);
                await("the probe alone makes it load the keys")
                        .atMost(Demo.PATIENCE)
                        .until(client::serviceIsUp);
                assertThat(List.of(api.applyAsInt(token), api.applyAsInt(forged), portal.getAsInt()))
                        .containsExactly(200, 401, 302);
            }

            // Its keys are known by now, so a live token still serves. Signing in needs Keycloak itself.
            assertThat(List.of(api.applyAsInt(token), api.applyAsInt(forged), portal.getAsInt()))
                    .containsExactly(200, 401, 302);
            assertThat(statusOf(demo, "/q/health/ready")).isEqualTo(200);
            service.destroy();
            assertThat(service.onExit().join().exitValue()).isZero();
        }
    }

    private static int statusOf(Demo demo, String path) {
        return RestAssured.given()
                .port(demo.port)
                .redirects()
                .follow(false)
                .get(path)
                .statusCode();
    }
}
