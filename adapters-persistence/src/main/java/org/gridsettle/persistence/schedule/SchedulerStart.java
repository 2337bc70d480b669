package org.gridsettle.persistence.schedule;

import io.quarkus.quartz.QuartzScheduler;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;

/** Quarkus looks for the round's job and then stores it, so replicas that start together must take turns. */
@Singleton
class SchedulerStart {
    private static final String LOCK = "(hashtextextended('scheduler start', 0))";
    private static final int BEFORE_QUARKUS_MAKES_IT = -1;

    void inTurn(
            @Observes @Priority(BEFORE_QUARKUS_MAKES_IT) StartupEvent start,
            DataSource database,
            Instance<QuartzScheduler> scheduler)
            throws SQLException {
        try (Connection connection = database.getConnection();
                Statement lock = connection.createStatement()) {
            lock.execute("select pg_advisory_lock" + LOCK);
            try {
                scheduler.get().isStarted();
            } finally {
                lock.execute("select pg_advisory_unlock" + LOCK);
            }
        }
    }
}
