package org.gridsettle.bootstrap.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.gridsettle.files.sample.SampleMarket;
import org.gridsettle.files.sample.SampleSize;

/** The realm that operators get, with what only a demo may have: known passwords, and the password grant. */
final class DemoRealm {
    static final String CLIENT = "gridsettle-cli";
    static final String PASSWORD = "demo";
    static final String PORTAL_SECRET = "the-demo-has-no-secrets-from-anybody";
    static final List<String> STAFF = List.of("clerk", "approver", "board", "auditor");

    private DemoRealm() {}

    static List<String> participants() {
        return SampleMarket.partyIds(SampleSize.DEFAULT).stream()
                .map(DemoRealm::userOf)
                .toList();
    }

    static String json(String portal) throws IOException {
        ObjectNode realm;
        try (InputStream in = DemoRealm.class.getResourceAsStream("gridsettle-realm.json")) {
            realm = (ObjectNode) new ObjectMapper()
                    .readTree(new String(requireNonNull(in).readAllBytes(), UTF_8)
                            .replace(
                                    "\"EXAMPLE\"",
                                    "\""
                                            + SampleMarket.partyIds(SampleSize.DEFAULT)
                                                    .get(0) + "\"")
                            .replace("${GRIDSETTLE_PORTAL_URL}", portal)
                            .replace("${GRIDSETTLE_PORTAL_SECRET}", PORTAL_SECRET));
        }
        // Keycloak locks out a user who signs in twice at the same moment, as scripts do.
        realm.put("bruteForceProtected", false)
                .put("accessTokenLifespan", Duration.ofMinutes(30).toSeconds());
        ObjectNode client = realm.withArray("clients").get(0).deepCopy();
        realm.withArray("clients").add(client.put("clientId", CLIENT).put("directAccessGrantsEnabled", true));
        realm.withArray("clients").forEach(each -> {
            if (each.path("serviceAccountsEnabled").asBoolean()) {
                ((ObjectNode) each).put("secret", PASSWORD);
            }
        });
        STAFF.forEach(role -> addUser(realm, role, role));
        SampleMarket.partyIds(SampleSize.DEFAULT)
                .forEach(party -> addUser(realm, userOf(party), "participant")
                        .putObject("attributes")
                        .putArray("parties")
                        .add(party));
        return realm.toString();
    }

    private static String userOf(String party) {
        return party.toLowerCase(Locale.ROOT);
    }

    private static ObjectNode addUser(ObjectNode realm, String name, String role) {
        ObjectNode user =
                realm.withArray("users").addObject().put("username", name).put("enabled", true);
        user.putArray("realmRoles").add(role);
        user.putArray("credentials").addObject().put("type", "password").put("value", PASSWORD);
        return user;
    }
}
