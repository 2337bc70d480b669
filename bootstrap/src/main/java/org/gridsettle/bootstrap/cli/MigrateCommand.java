package org.gridsettle.bootstrap.cli;

import io.quarkus.runtime.QuarkusApplication;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.io.IOException;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Refusal;
import org.gridsettle.persistence.access.DatabaseSchema;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "migrate",
        mixinStandardHelpOptions = true,
        versionProvider = Product.class,
        description = "Upgrades the database's schema. Run it as the database's owner.",
        footer = {
            "",
            "It reads the same GRIDSETTLE_DB_ variables as serve. Running it again does no harm.",
            "Exit status: 0 when done, 2 when a setting or the role is refused, and otherwise 1."
        })
final class MigrateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--service-role",
            paramLabel = "ROLE",
            description =
                    "The role that serve connects as. It may then read and add records, and cannot change the schema.")
    private @Nullable String serviceRole;

    @Override
    public Integer call() throws IOException {
        Preflight.requireDatabaseVariables(System.getenv());
        try (ServiceSettings settings = new ServiceSettings(System.getenv())) {
            if (!settings.withDatabase(connection -> new DatabaseSchema(connection).mayMigrate())) {
                throw new Refusal(Fault.of("GRIDSETTLE_DB_USER must be the database's owner, in order to migrate it"));
            }
            settings.applyForCommand(true);
            int status = QuarkusLifecycle.run(StartAndStop.class);
            if (status == 0) {
                String outcome = settings.withDatabase(connection -> grant(new DatabaseSchema(connection)));
                spec.commandLine().getOut().println(outcome);
            }
            return status;
        }
    }

    private String grant(DatabaseSchema schema) throws SQLException {
        String done = "The database is at schema V" + schema.version() + ".";
        if (serviceRole == null) {
            return done;
        }
        schema.grantTo(serviceRole);
        return done + " The role " + serviceRole + " can run the service.";
    }

    /** Quarkus migrates as it starts. */
    @RegisterForReflection
    public static final class StartAndStop implements QuarkusApplication {
        @Override
        public int run(String... unused) {
            return 0;
        }
    }
}
