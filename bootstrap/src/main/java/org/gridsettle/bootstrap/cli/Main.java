package org.gridsettle.bootstrap.cli;

import io.quarkus.runtime.annotations.QuarkusMain;
import picocli.CommandLine.Command;

/** The program's entry point. */
@QuarkusMain
@Command(
        name = "gridsettle",
        mixinStandardHelpOptions = true,
        versionProvider = Product.class,
        description = "Works out the bills of a wholesale electricity market.",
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
            "To start, write a fictional market, and then settle a month of it:",
            "  gridsettle sample market",
            "  gridsettle settle market --month 2004-07 --out out",
            "Add --help to any command to see its options.",
            "",
            "Exit status: 0 on success, 2 for wrong arguments or input, and otherwise 1."
        })
public final class Main {
    public static void main(String... arguments) {
        System.exit(Terminal.run(new Main(), arguments));
    }
}
