package org.gridsettle.bootstrap.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.eclipse.microprofile.config.ConfigProvider;
import org.flywaydb.core.Flyway;
import org.gridsettle.bootstrap.fixture.TestMarket;
import org.junit.jupiter.api.Test;
import org.postgresql.ds.PGSimpleDataSource;

@QuarkusTest
class StorageTest extends CycleSteps {
    @Test
    void everyTableIsAppendOnlyOrFixedOnceItsWorkHasEndedOrKeptByTheDatabase() {
        assertThat(sql.list("""
                select tablename from pg_tables where schemaname = 'public' and tablename !~ '^(qrtz|flyway)_' and not exists
                    (select from pg_trigger where tgrelid = tablename::regclass and tgname in
                        ('append_only', 'fixed_once_ended', 'kept_by_triggers', 'fixed_until_removed', 'fixed_content'))
                """, row -> row.getString(1))).isEmpty();
        preliminary(TestMarket.metered(JULY));

        assertThat(List.of(
                        "update audit_event set reason = 'x'",
                        "delete from audit_event",
                        "truncate audit_event",
                        "delete from notice",
                        "delete from event",
                        "update event set body = 'x'",
                        "update contact set party = 'B'",
                        "update webhook set url = 'x'",
                        "update delivery set body = 'x'"))
                .allSatisfy(
                        change -> assertThatThrownBy(() -> sql.update(change)).hasStackTraceContaining("append-only"));
    }

    @Test
    void theDatabaseItselfRefusesASecondStatementOfAStageAndADecisionOfOnesOwn() {
        preliminary(TestMarket.metered(JULY));
        done(post(clerk(), "/admin/rerun-requests", "month", JULY, "reasons", "A doubt"));

        assertThatThrownBy(
                        () -> sql.update(
                                "insert into statement select party, trade_date, 2, stage, run, party_name, issuer, issue_date, dispute_by, net from statement"))
                .hasStackTraceContaining("one_statement_of_a_stage");
        assertThatThrownBy(
                        () -> sql.update(
                                "insert into rerun_decision select id, true, actor_id, actor_name, asked_at, '' from rerun_request"))
                .hasStackTraceContaining("needs a second person");
    }

    @Test
    void aMonthThatWasPublishedBeforeRunsHadDaysIsMigrated() throws SQLException {
        sql.update("create database older");
        PGSimpleDataSource older = new PGSimpleDataSource();
        older.setUrl(ConfigProvider.getConfig().getValue("quarkus.datasource.jdbc.url", String.class));
        older.setDatabaseName("older");
        Flyway.configure().dataSource(older).target("4").load().migrate();
        try (Connection connection = older.getConnection();
                java.sql.Statement script = connection.createStatement()) {
            script.execute("""
                    insert into input_version values (1, 'IMPORT', 'c', 'clerk', '2004-04-01Z', 1, '{}');
                    insert into run values (1, '2004-02-01', 1, '0', 'c', 'clerk', '2004-04-02Z', 'DRAFT', 1, 29, '2004-04-02Z', false, 0, 0, 0, 0);
                    insert into publication values (1, 'a', 'approver', '2004-04-03Z');
                    """);

            Flyway.configure().dataSource(older).load().migrate();

            try (ResultSet row = script.executeQuery("""
                    select concat_ws(' ', stage, to_day, number, (select count(*) from run_part where lines_in = id),
                                     (select string_agg(act, ',' order by id) from audit_event))
                    from run join publication on run = id
                    """)) {
                assertThat(row.next() ? row.getString(1) : "")
                        .isEqualTo("PRELIMINARY 2004-02-29 1 29 CHANGE_INPUTS,START_RUN,PUBLISH_RUN");
            }
        }
    }

    @Test
    void daysThatWereStoredWithoutSummariesAreStillExplainedAndAreSettledAgain() {
        TestMarket market = TestMarket.metered(JULY).reading("LA", DAY, "101", "");
        preliminary(market);
        String explanations = API + "/statements/A/2004-07-31/explanations";
        String withSummaries = text(clerk(), explanations);

        sql.update("do $$ begin set local session_replication_role = replica; delete from run_summary; end $$");

        assertThat(text(clerk(), explanations)).isEqualTo(withSummaries);
        assertThat(release(finalDraft()).getList("recomputed")).hasSize(31);
        assertBilledAsSettled(market);
    }
}
