package org.gridsettle.bootstrap.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/** Calls the demo's service as any client would, with tokens from its Keycloak. */
final class DemoClient {
    private static final Duration LONGEST_CALL = Duration.ofMinutes(2);

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private final ObjectMapper json = new ObjectMapper();
    private final Map<String, String> tokens = new HashMap<>();
    private final int port;
    private final int keycloakPort;

    DemoClient(int port, int keycloakPort) {
        this.port = port;
        this.keycloakPort = keycloakPort;
    }

    String service() {
        return "http://localhost:" + port;
    }

    String realm() {
        return "http://localhost:" + keycloakPort + "/realms/gridsettle";
    }

    String tokenAddress() {
        return realm() + "/protocol/openid-connect/token";
    }

    boolean keycloakIsUp() {
        return answers(realm() + "/.well-known/openid-configuration");
    }

    boolean serviceIsUp() {
        return answers(service() + "/q/health/ready");
    }

    JsonNode get(String user, String path) throws IOException, InterruptedException {
        return send(as(user, path));
    }

    JsonNode post(String user, String path, String type, BodyPublisher body) throws IOException, InterruptedException {
        return send(as(user, path).header("Content-Type", type).POST(body));
    }

    private HttpRequest.Builder as(String user, String path) throws IOException, InterruptedException {
        if (!tokens.containsKey(user)) {
            String form = "grant_type=password&client_id=" + DemoRealm.CLIENT + "&username=" + user + "&password="
                    + DemoRealm.PASSWORD;
            tokens.put(
                    user,
                    send(HttpRequest.newBuilder(URI.create(tokenAddress()))
                                    .header("Content-Type", "application/x-www-form-urlencoded")
                                    .POST(BodyPublishers.ofString(form, UTF_8)))
                            .required("access_token")
                            .asText());
        }
        return HttpRequest.newBuilder(URI.create(service() + "/api/v1/admin" + path))
                .header("Authorization", "Bearer " + tokens.get(user));
    }

    private JsonNode send(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> response =
                http.send(request.timeout(LONGEST_CALL).build(), HttpResponse.BodyHandlers.ofString(UTF_8));
        if (response.statusCode() / 100 != 2) {
            throw new IOException(response.uri() + " answered " + response.statusCode() + ": " + response.body());
        }
        return json.readTree(response.body());
    }

    private boolean answers(String address) {
        try {
            send(HttpRequest.newBuilder(URI.create(address)));
            return true;
        } catch (IOException notYet) {
            return false;
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
