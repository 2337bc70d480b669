package org.gridsettle.bootstrap.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridsettle.bootstrap.fixture.TestMailServer;
import org.gridsettle.bootstrap.fixture.WebhookReceiver;
import org.junit.jupiter.api.Test;

/** A real process stores events and is killed before it sends any. Another takes over, on a restored dump in a new server. */
class DeliveryRecoveryIT {

    @Test
    void aKillAndARestoreLoseNothingAndAnUpgradeSendsNoOldNotice() throws IOException {
        Path postgres = ReleaseIT.installedPostgres();
        try (TestMailServer mail = new TestMailServer();
                WebhookReceiver receiver = new WebhookReceiver();
                Site before = new Site(Optional.of(postgres));
                Site after = new Site(Optional.of(postgres))) {
            Map<String, String> settings = new HashMap<>(mail.settings());
            settings.putAll(receiver.settings());
            ReleaseIT.load(before, "7fd8913");
            String party = before.sql("select party from notice").get(0);
            Replica victim = start(before, settings, "off");
            assertThat(victim.get("auditor", "/events").path("items")).isEmpty();
            String secret = victim.send(Replica.Post.of(party, "/webhooks", Map.of("url", receiver.url("/in"))))
                    .path("secret")
                    .asText();
            victim.send(Replica.Post.of(party, "/contacts", Map.of("address", "first@party.example")));
            String cursor = victim.get(party, "/events").path("next").asText();
            victim.kill();
            assertThat(receiver.callsTo("/in")).isEmpty();

            Path dump = before.folder.resolve("backup");
            ReleaseIT.succeeds(
                    before.call(Map.of(), postgres.resolve("bin/pg_dump"), "--format=custom", "--file=" + dump));
            ReleaseIT.succeeds(after.call(
                    Map.of(), postgres.resolve("bin/pg_restore"), "--exit-on-error", "--dbname=postgres", dump));
            Replica survivor = start(after, settings, "* * * * * ?");
            await().atMost(Site.PATIENCE).until(() -> after.count("delivery where status = 'DELIVERED'") == 3);

            assertThat(receiver.callsTo("/in")).hasSize(2).allMatch(call -> call.isSignedWith(secret));
            assertThat(mail.take())
                    .singleElement()
                    .extracting(TestMailServer.Mail::subject)
                    .isEqualTo("Gridsettle, " + party + ": Webhooks changed; Contacts changed");
            survivor.send(Replica.Post.of(party, "/contacts", Map.of("address", "second@party.example")));
            assertThat(survivor.get(party, "/events?after=" + cursor).findValuesAsText("text"))
                    .singleElement()
                    .asString()
                    .contains("second@party.example");
        }
    }

    /** The private authority is the receiver's. The database has no certificate, so its address must say so. */
    private static Replica start(Site site, Map<String, String> settings, String rounds) {
        return site.replica(Stream.concat(
                                settings.entrySet().stream()
                                        .flatMap(setting -> Stream.of(setting.getKey(), setting.getValue())),
                                Stream.of(
                                        "GRIDSETTLE_DELIVERY_CRON",
                                        rounds,
                                        "GRIDSETTLE_DB_URL",
                                        site.url() + "?sslmode=disable"))
                        .toArray(String[]::new))
                .ready();
    }
}
