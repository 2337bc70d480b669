package org.gridsettle.bootstrap.operation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.gridsettle.bootstrap.cli.Product;
import org.gridsettle.bootstrap.fixture.Call;
import org.gridsettle.bootstrap.fixture.Programs;
import org.gridsettle.bootstrap.fixture.Project;
import org.junit.jupiter.api.Test;

/** Takes the databases of releases through an upgrade, a backup and a restore, with the archive that operators get. */
class ReleaseIT {
    private static final List<String> RECORDS = List.of(
            "idempotency_key",
            "audit_event",
            "input_version",
            "run",
            "dispute_event",
            "payment_order",
            "bank_file",
            "bank_entry",
            "ledger_entry",
            "proceeding");

    @Test
    void theArchiveMigratesAnOldDumpWhichSurvivesABackupAndShowsTampering() throws IOException {
        Path tools = installedPostgres().resolve("bin");
        try (Site site = new Site(Optional.of(installedPostgres()))) {
            load(site, "0.1.0");
            String name = "gridsettle-" + Product.version();
            succeeds(site.call(Map.of(), "tar", "xzf", Site.TARGET.resolve(name + ".tar.gz")));

            assertThat(succeeds(site.call(
                            Map.of(
                                    "GRIDSETTLE_JAR",
                                    "",
                                    "GRIDSETTLE_PORT",
                                    Integer.toString(Project.freePort()),
                                    "SMOKE_TOKEN",
                                    site.issuer.token("clerk")),
                            site.folder.resolve(name + "/bin/smoke-test"),
                            site.folder.resolve(name + "/bin/gridsettle"))))
                    .contains("The database is sound", "The service works")
                    .containsPattern("Runs: [1-9]");

            succeeds(site.call(Map.of(), tools.resolve("pg_dump"), "--format=custom", "--file=backup"));
            site.useDatabase("restored");
            succeeds(
                    site.call(Map.of(), tools.resolve("pg_restore"), "--exit-on-error", "--dbname=restored", "backup"));
            assertThat(succeeds(site.gridsettle("verify"))).contains("The database is sound");

            site.sql(
                    "set session_replication_role = replica; update invoice set total = total + 0.01 where number = 2");
            Call tampered = site.gridsettle("verify");
            assertThat(tampered.out()).contains("Fault: invoice (2)");
            assertThat(tampered.status()).isEqualTo(2);
        }
    }

    /** The requests are those that made the dump, each with its key. Every kind of request that takes one is among them. */
    @Test
    void aDumpWithMoneyInItMigratesAndItsKeysStillMatch() throws IOException {
        JsonNode requests = new ObjectMapper()
                .readTree(Project.RELEASES.resolve("7fd8913/requests.json").toFile());
        try (Site site = new Site(Optional.of(installedPostgres()))) {
            load(site, "7fd8913");
            List<Long> stored = RECORDS.stream().map(site::count).toList();
            assertThat(stored).doesNotContain(0L);
            assertThat(site.count("idempotency_key")).isEqualTo(requests.size());
            Replica service = site.replica().ready();

            for (JsonNode request : requests) {
                service.send(new Replica.Post(
                        request.path("user").asText(),
                        request.path("path").asText(),
                        request.path("type").asText(),
                        BodyPublishers.ofString(request.path("body").asText(), UTF_8),
                        request.path("key").asText()));
            }

            assertThat(RECORDS.stream().map(site::count)).containsExactlyElementsOf(stored);
            assertThat(service.get("auditor", "/admin/orders?status=proposed").path("items"))
                    .as("an order that waited through the upgrade can still be released")
                    .singleElement()
                    .matches(order -> !service.get("auditor", "/admin/orders/" + order.path("id"))
                            .has("obstacle"));
            assertThat(succeeds(site.gridsettle("verify")))
                    .as("what the release doubled or dropped is open, and is no fault of the database")
                    .contains(
                            "The database is sound",
                            "open items: 3.",
                            "Account 12 has no whole statement for 2004-09-28")
                    .contains(
                            "2004-09-27, -7000.00: Bank entry 4 repeats an earlier entry. It may be the same money as bank entry 3.")
                    .contains("2004-09-28, 5000.00: Line 4 of bank file 6 was taken for a repeat")
                    .contains("2004-09-29, -3000.00: Bank entry 6 is from a report that the bank has since corrected");

            for (JsonNode request : requests) {
                if (request.path("path").asText().endsWith("/bank-files")) {
                    JsonNode again = service.send(new Replica.Post(
                            "clerk",
                            request.path("path").asText(),
                            request.path("type").asText(),
                            BodyPublishers.ofString(
                                    request.path("body")
                                            .asText()
                                            .replace("</Document>", "</Document> ")
                                            .replaceAll("(?m)^(99,.*/)", "$1 "),
                                    UTF_8),
                            "again-" + request.path("key").asText()));
                    assertThat(again.path("posted").asInt())
                            .as("of %s, downloaded again, only the payment that was dropped is new", again.path("name"))
                            .isEqualTo(again.path("name").asText().equals("sameref-2.bai2") ? 1 : 0);
                }
            }
            assertThat(site.count("bank_file")).isEqualTo(20);
            assertThat(service.get("auditor", "/admin/reconciliation/items").findValuesAsText("amount"))
                    .containsExactly("-7000.00", "-3000.00");
        }
    }

    static Path installedPostgres() {
        return Programs.needed(
                Project.installedPostgres(), "pg_dump and its server are needed: install the package postgresql");
    }

    static void load(Site site, String release) throws IOException {
        Path dump = site.folder.resolve("dump.sql");
        try (InputStream in =
                new GZIPInputStream(Files.newInputStream(Project.RELEASES.resolve(release + "/database.sql.gz")))) {
            Files.copy(in, dump);
        }
        succeeds(site.call(
                Map.of(), installedPostgres().resolve("bin/psql"), "--set=ON_ERROR_STOP=1", "--quiet", "--file", dump));
    }

    static String succeeds(Call call) {
        assertThat(call.status()).as(call.out()).isZero();
        return call.out();
    }
}
