package org.gridsettle.bootstrap.service;

import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import org.gridsettle.bootstrap.fixture.Disk;
import org.gridsettle.bootstrap.fixture.TestMailServer;
import org.gridsettle.bootstrap.fixture.WebhookReceiver;

/** A real PostgreSQL, mail server and receiver of webhooks for the service's tests, and a key with which they sign tokens in Keycloak's form. */
public class Backing implements QuarkusTestResourceLifecycleManager {
    static final String ISSUER = "https://keycloak.example/realms/gridsettle";

    private final TestMailServer mail = new TestMailServer();
    private final WebhookReceiver receiver = new WebhookReceiver();
    private EmbeddedPostgres postgres;

    @Override
    public Map<String, String> start() {
        postgres = Disk.io(
                () -> EmbeddedPostgres.builder().setLocaleConfig("locale", "C").start());
        KeyPair key = newKey();
        Map<String, String> settings = new HashMap<>(Map.of(
                "quarkus.datasource.jdbc.url",
                postgres.getJdbcUrl("postgres", "postgres"),
                "quarkus.oidc.public-key",
                Base64.getEncoder().encodeToString(key.getPublic().getEncoded()),
                "quarkus.oidc.token.issuer",
                ISSUER,
                // Pages are asked for with bearer tokens here. BrowserIT signs in to them as people do.
                "quarkus.oidc.portal.public-key",
                Base64.getEncoder().encodeToString(key.getPublic().getEncoded()),
                "test.signing-key",
                Base64.getEncoder().encodeToString(key.getPrivate().getEncoded())));
        settings.putAll(mail.settings());
        settings.putAll(receiver.settings());
        return settings;
    }

    @Override
    public void inject(TestInjector injector) {
        injector.injectIntoFields(mail, new TestInjector.MatchesType(TestMailServer.class));
        injector.injectIntoFields(receiver, new TestInjector.MatchesType(WebhookReceiver.class));
    }

    public static KeyPair newKey() {
        try {
            return KeyPairGenerator.getInstance("RSA").generateKeyPair();
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    @Override
    public void stop() {
        mail.close();
        receiver.close();
        Disk.io(() -> {
            postgres.close();
            return null;
        });
    }
}
