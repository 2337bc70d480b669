package org.gridsettle.bootstrap.cli;

import io.quarkus.runtime.annotations.QuarkusMain;
import picocli.CommandLine.Command;

/** The program's entry point. */
@QuarkusMain
@Command(
        name = "gridsettle",
        mixinStandardHelpOptions = true,
        versionProvider = Product.class,
        description = "Settlement and billing for a wholesale electricity market.",
        subcommands = {
            SettleCommand.class,
            ShadowCommand.class,
            CheckCommand.class,
            SampleCommand.class,
            InspectCommand.class,
            DiffCommand.class,
            ServeCommand.class,
            MigrateCommand.class,
            VerifyCommand.class
        },
        footer = {
            "  demo     Runs the service on a sample market, with PostgreSQL and Keycloak.",
            "",
            "Exit status: 0 when done, 2 when the call or the input is refused, else 1."
        })
public final class Main {
    public static void main(String... arguments) {
        System.exit(Terminal.run(new Main(), arguments));
    }
}
