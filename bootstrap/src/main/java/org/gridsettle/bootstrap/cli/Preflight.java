package org.gridsettle.bootstrap.cli;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridsettle.bootstrap.delivery.DeliverySettings;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.refusal.Refusal;
import org.gridsettle.persistence.access.DatabaseSchema;

/** Finds the usual mistakes in the service's settings before it starts, while they can be told in one line each. */
public final class Preflight {
    private static final List<String> NEEDED =
            List.of("GRIDSETTLE_DB_URL", "GRIDSETTLE_DB_USER", "GRIDSETTLE_DB_PASSWORD");
    private static final int SHORTEST_SECRET = 32;
    private static final int HIGHEST_PORT = 65_535;

    private Preflight() {}

    static void check(Map<String, String> environment) {
        requireSet(environment, Stream.concat(NEEDED.stream(), Stream.of("GRIDSETTLE_OIDC_URL")));
        Faults faults = new Faults();

        if (!environment.getOrDefault("GRIDSETTLE_OIDC_URL", "").matches("https?://\\S+")) {
            faults.add(Fault.of(
                    "GRIDSETTLE_OIDC_URL must be the realm's address, such as https://HOST/realms/gridsettle"));
        }
        if (!environment.getOrDefault("GRIDSETTLE_DB_URL", "").startsWith("jdbc:postgresql:")) {
            faults.add(
                    Fault.of("GRIDSETTLE_DB_URL must be a JDBC address, such as jdbc:postgresql://HOST:5432/DATABASE"));
        }
        if (environment.getOrDefault("GRIDSETTLE_PORTAL_SECRET", "").length() < SHORTEST_SECRET
                && environment.containsKey("GRIDSETTLE_PORTAL_SECRET")) {
            faults.add(Fault.of("GRIDSETTLE_PORTAL_SECRET must have at least " + SHORTEST_SECRET + " characters"));
        }
        faults.attempt(() -> DeliverySettings.from(name -> environment.getOrDefault(name, "")));
        String port = environment.getOrDefault("GRIDSETTLE_PORT", "8080");
        faults.attempt(() -> requireFreePort(
                environment.getOrDefault("GRIDSETTLE_HOST", "127.0.0.1"),
                port.matches("[0-9]{1,5}") ? Integer.parseInt(port) : -1,
                "GRIDSETTLE_PORT"));
        faults.refuseIfAny();
    }

    /** {@code setting} is how the user would choose another. */
    public static void requireFreePort(String host, int port, String setting) {
        if (port < 1 || port > HIGHEST_PORT) {
            throw new Refusal(Fault.of(setting + " must be a port from 1 to " + HIGHEST_PORT));
        }
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(host, port));
        } catch (IOException taken) {
            throw new Refusal(Fault.of("cannot listen on port " + port + " of " + host + " (" + taken.getMessage()
                    + "); stop what uses it, or choose another with " + setting));
        }
    }

    static void requireDatabaseVariables(Map<String, String> environment) {
        requireSet(environment, NEEDED.stream());
    }

    /** Returns whether this role is to migrate the database. One that cannot must find it migrated. */
    static boolean checkSchema(ServiceSettings settings) {
        return settings.withDatabase(connection -> {
            DatabaseSchema schema = new DatabaseSchema(connection);
            if (!schema.mayMigrate() && schema.version() < DatabaseSchema.NEWEST) {
                throw new Refusal(Fault.of("the database is not at schema V" + DatabaseSchema.NEWEST
                        + " for this role, which cannot migrate it; as its owner, run: gridsettle migrate --service-role "
                        + connection.getMetaData().getUserName()));
            }
            return schema.mayMigrate();
        });
    }

    private static void requireSet(Map<String, String> environment, Stream<String> names) {
        Faults faults = new Faults();
        names.filter(name -> environment.getOrDefault(name, "").isBlank())
                .forEach(name -> faults.add(Fault.of(name + " is not set; see gridsettle serve --help")));
        faults.refuseIfAny();
    }
}
