package org.gridsettle.bootstrap.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Faults;
import org.jspecify.annotations.Nullable;

/** The operator's variables, checked, and turned into those of Quarkus's settings that depend on them. */
final class ServiceSettings implements AutoCloseable {
    /** Quartz, the probes and the requests need these beside the workers. */
    private static final int SPARE_CONNECTIONS = 5;

    private static final int MOST_SECONDS = 3600;
    private static final int MOST_CONNECTIONS = 1000;

    private final Map<String, String> environment;
    private final Map<String, String> properties = new TreeMap<>();
    private final Properties login = new Properties();
    private final int drainSeconds;
    private final @Nullable Path authorities;

    ServiceSettings(Map<String, String> environment) {
        this.environment = environment;
        Faults faults = new Faults();
        int workers = number("GRIDSETTLE_WORKERS", 2, 1, MOST_CONNECTIONS - SPARE_CONNECTIONS, faults);
        int fewest = workers + SPARE_CONNECTIONS;
        // Many workers with no word on connections were a working setting before there was a limit.
        int connections = number(
                "GRIDSETTLE_DB_CONNECTIONS", Math.max(20, fewest + workers), fewest, 2 * MOST_CONNECTIONS, faults);
        int lockSeconds = number("GRIDSETTLE_LOCK_WAIT_SECONDS", 60, 1, MOST_SECONDS, faults);
        drainSeconds = number("GRIDSETTLE_DRAIN_SECONDS", 0, 0, MOST_SECONDS, faults);
        faults.refuseIfAny();
        properties.put("quarkus.datasource.jdbc.max-size", Integer.toString(connections));
        properties.put("quarkus.datasource.jdbc.new-connection-sql", "set lock_timeout = '" + lockSeconds + "s'");
        login.put("user", environment.getOrDefault("GRIDSETTLE_DB_USER", ""));
        login.put("password", environment.getOrDefault("GRIDSETTLE_DB_PASSWORD", ""));
        String own = environment.getOrDefault(TrustedAuthorities.SETTING, "");
        authorities = own.isBlank() ? null : TrustedAuthorities.bundleWith(Path.of(own));
        if (authorities != null) {
            trust(authorities.toString());
        }
    }

    /** A mode in the database's address overrides this one. */
    private void trust(String bundle) {
        Map.of("sslrootcert", bundle, "sslmode", "verify-full").forEach((name, value) -> {
            login.put(name, value);
            properties.put("quarkus.datasource.jdbc.additional-jdbc-properties." + name, value);
        });
        properties.put("quarkus.tls.keycloak.trust-store.pem.certs", bundle);
        properties.put("quarkus.oidc.tls.tls-configuration-name", "keycloak");
        properties.put("quarkus.oidc.portal.tls.tls-configuration-name", "keycloak");
    }

    /** Does some work on a connection of its own, before Quarkus has started or without it. */
    <T> T withDatabase(DatabaseWork<T> work) {
        try (Connection connection =
                DriverManager.getConnection(environment.getOrDefault("GRIDSETTLE_DB_URL", ""), login)) {
            return work.on(connection);
        } catch (SQLException failed) {
            throw new UncheckedIOException(
                    new IOException("cannot use the database of GRIDSETTLE_DB_URL: " + failed.getMessage(), failed));
        }
    }

    interface DatabaseWork<T> {
        T on(Connection connection) throws SQLException;
    }

    void applyForServing(boolean mayMigrate) {
        if (drainSeconds > 0) {
            properties.put("quarkus.shutdown.delay", drainSeconds + "s");
        }
        apply(mayMigrate);
    }

    /** The service's own wiring, with no port, no sign-in and no job. */
    void applyForCommand(boolean migrates) {
        Stream.of(
                        "http.host-enabled",
                        "oidc.tenant-enabled",
                        "oidc.portal.tenant-enabled",
                        "scheduler.enabled",
                        "log.console.json.enabled")
                .forEach(feature -> properties.put("quarkus." + feature, "false"));
        properties.put("quarkus.log.level", "ERROR");
        apply(migrates);
    }

    /** Whatever the operator has told Quarkus directly stands. */
    private void apply(boolean migrates) {
        if (!migrates) {
            properties.put("quarkus.flyway.migrate-at-start", "false");
            properties.put("quarkus.flyway.validate-at-start", "true");
        }
        properties.forEach((name, value) -> {
            boolean isTuning = name.matches("quarkus\\.(datasource|shutdown|tls)\\..*");
            String variable = name.toUpperCase(Locale.ROOT).replaceAll("[^A-Z]", "_");
            if (!isTuning || (System.getProperty(name) == null && !environment.containsKey(variable))) {
                System.setProperty(name, value);
            }
        });
    }

    private int number(String name, int usual, int least, int most, Faults faults) {
        String text = environment.getOrDefault(name, Integer.toString(usual));
        if (text.matches("[0-9]{1,6}") && Integer.parseInt(text) >= least && Integer.parseInt(text) <= most) {
            return Integer.parseInt(text);
        }
        faults.add(Fault.of(name + " must be a whole number from " + least + " to " + most + ", and is \""
                + Fault.printable(text) + "\""));
        return usual;
    }

    @Override
    public void close() throws IOException {
        if (authorities != null) {
            Files.deleteIfExists(authorities);
        }
    }
}
