package org.gridsettle.bootstrap.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.net.http.HttpResponse;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.gridsettle.bootstrap.fixture.Call;
import org.gridsettle.bootstrap.fixture.Disk;
import org.gridsettle.bootstrap.fixture.Project;
import org.gridsettle.bootstrap.operation.Replica.Post;
import org.gridsettle.persistence.access.DatabaseSchema;
import org.junit.jupiter.api.Test;

/** A database that one role owns and migrates, and that the service uses under another. */
class DatabaseRolesIT {
    private static final YearMonth MONTH = YearMonth.of(2004, 7);
    private static final Map<String, String> OWNER = Map.of("GRIDSETTLE_DB_USER", "owner");
    private static final Map<String, String> SERVICE = Map.of("GRIDSETTLE_DB_USER", "service");

    @Test
    void theServiceDoesAllItsWorkAndCannotLiftWhatRestrainsIt() throws SQLException {
        try (Site site = new Site(Optional.empty())) {
            site.useDatabase("market");
            site.sql("create role owner login; create role service login; alter database market owner to owner");
            refuses(
                    site.gridsettleWith(
                            Map.of(
                                    "GRIDSETTLE_DB_USER",
                                    "service",
                                    "GRIDSETTLE_PORT",
                                    Integer.toString(Project.freePort())),
                            "serve"),
                    "gridsettle migrate --service-role service");
            refuses(site.gridsettleWith(SERVICE, "migrate"), "must be the database's owner");
            refuses(site.gridsettleWith(OWNER, "migrate", "--service-role", "postgres"), "nothing would restrain it");
            assertThat(site.gridsettleWith(OWNER, "migrate", "--service-role", "service"))
                    .extracting(Call::status, call -> call.out().strip())
                    .containsExactly(
                            0,
                            "The database is at schema V" + DatabaseSchema.NEWEST
                                    + ". The role service can run the service.");

            Replica service = site.replica(
                            "GRIDSETTLE_DB_USER",
                            "service",
                            "GRIDSETTLE_LOCK_WAIT_SECONDS",
                            "3",
                            "GRIDSETTLE_DB_CONNECTIONS",
                            "7",
                            "GRIDSETTLE_DRAIN_SECONDS",
                            "4")
                    .ready();
            service.send(Post.ofImport(site.zippedSample(MONTH, "--resources", 12, "--interval-minutes", 60)));
            long run = service.startRun(Map.of("month", MONTH.toString()));
            service.draft(run);
            aRequestThatWaitsTooLongForALockStoresNothing(site, service, Post.ofPublication(run));

            assertThat(site.gridsettleWith(SERVICE, "verify").out())
                    .contains("Runs: 1 published", "The database is sound");
            assertThat(List.of(
                            "drop trigger append_only on invoice",
                            "alter table ledger_leg disable trigger all",
                            "set session_replication_role = replica",
                            "drop function forbid_change cascade",
                            "truncate run cascade",
                            "update invoice set total = 0",
                            "delete from flyway_schema_history"))
                    .allSatisfy(change -> assertThatThrownBy(() -> site.sqlAs("service", change))
                            .hasMessageMatching("(?s).*(must be owner|permission denied).*"));
            itDrainsAndStopsWithNoError(service);
        }
    }

    /** The publication has stored its statements and invoices by the time that it asks for the ledger. */
    private static void aRequestThatWaitsTooLongForALockStoresNothing(Site site, Replica service, Post publication)
            throws SQLException {
        try (Connection other = site.connectAs("postgres");
                Statement holder = other.createStatement()) {
            holder.execute("select pg_advisory_lock(hashtextextended('ledger', 0))");
            List<CompletableFuture<HttpResponse<String>>> crowd = IntStream.range(0, 9)
                    .mapToObj(unused -> service.start(publication))
                    .toList();
            await().until(() -> site.count("pg_locks where not granted") > 3);
            assertThat(site.count("pg_stat_activity where usename = 'service'")).isLessThanOrEqualTo(7);

            assertThat(crowd.stream().map(CompletableFuture::join)).allSatisfy(answer -> {
                assertThat(answer.statusCode()).as(answer.body()).isEqualTo(503);
                assertThat(answer.headers().firstValue("Retry-After")).hasValue("10");
            });
            assertThat(site.count("statement") + site.count("invoice") + site.count("publication"))
                    .isZero();
        }
        service.send(publication);
        assertThat(site.count("invoice")).isPositive();
    }

    private static void itDrainsAndStopsWithNoError(Replica service) {
        service.process().destroy();
        await().until(() ->
                service.ask("clerk", "/me").headers().allValues("Connection").contains("close"));

        assertThat(service.process().onExit().join().exitValue()).isZero();
        assertThat(Disk.read(service.log())).contains("gridsettle stopped").doesNotContain("\"level\":\"ERROR\"");
    }

    private static void refuses(Call call, String why) {
        assertThat(call.out()).contains(why);
        assertThat(call.status()).isEqualTo(2);
    }
}
