package org.gridsettle.bootstrap.cli;

import io.quarkus.arc.Arc;
import io.quarkus.runtime.QuarkusApplication;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.io.FileDescriptor;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridsettle.application.bank.BankReconciliations;
import org.gridsettle.application.verification.Verification;
import org.gridsettle.domain.reconciliation.AccountReconciliation;
import org.gridsettle.persistence.access.DatabaseSchema;
import picocli.CommandLine.Command;

@Command(
        name = "verify",
        mixinStandardHelpOptions = true,
        versionProvider = Product.class,
        description = "Checks a database: its inputs' checksums, its published runs, its invoices and its ledger.",
        footer = {
            "",
            "It takes GRIDSETTLE_DB_URL, GRIDSETTLE_DB_USER and GRIDSETTLE_DB_PASSWORD, as serve does, and changes nothing.",
            "It also prints the open items and missing statements of the bank reconciliation, which are no faults.",
            "Exit status: 0 when all is sound, 2 when something is not, and 1 when it cannot be checked."
        })
final class VerifyCommand implements Callable<Integer> {
    private static final int MOST_TOLD = 1000;

    @Override
    public Integer call() throws IOException {
        Preflight.requireDatabaseVariables(System.getenv());
        try (ServiceSettings settings = new ServiceSettings(System.getenv())) {
            int version = settings.withDatabase(connection -> new DatabaseSchema(connection).version());
            if (version < DatabaseSchema.NEWEST) {
                throw new IOException("the database is not at schema V" + DatabaseSchema.NEWEST
                        + " for this role; run gridsettle migrate first");
            }
            settings.applyForCommand(false);
            return QuarkusLifecycle.run(Check.class);
        }
    }

    @RegisterForReflection
    public static final class Check implements QuarkusApplication {
        @Override
        public int run(String... unused) {
            PrintWriter out = Terminal.writerOf(FileDescriptor.out);
            AtomicLong faults = new AtomicLong();
            List<AccountReconciliation> accounts;
            try (ProgressLine progress = new ProgressLine(Terminal.writerOf(FileDescriptor.err))) {
                Arc.container()
                        .instance(Verification.class)
                        .get()
                        .run(
                                checked -> progress.printAbove(out, "Checked. " + checked + "."),
                                fault -> {
                                    if (faults.incrementAndGet() <= MOST_TOLD) {
                                        progress.printAbove(out, "Fault: " + fault.replaceAll("\\p{Cc}", " "));
                                    }
                                },
                                doing -> progress.show(() -> doing));
                progress.show(() -> "Reconciling the bank's accounts");
                accounts = Arc.container()
                        .instance(BankReconciliations.class)
                        .get()
                        .all();
            }
            printReconciliation(accounts, out);
            out.println(
                    faults.get() == 0
                            ? "The database is sound."
                            : "The database is not sound. Faults: " + faults + ".");
            return faults.get() == 0 ? 0 : Terminal.REFUSED;
        }

        /** These are the treasury's work, and no fault of the database. */
        private static void printReconciliation(List<AccountReconciliation> accounts, PrintWriter out) {
            for (AccountReconciliation account : accounts) {
                out.println("Reconciled. Account " + account.account() + ": days with a statement: "
                        + account.days().stream()
                                .filter(day -> day.closing() != null)
                                .count() + "; open items: " + account.items().size() + ".");
                Stream.of(
                                account.items().stream().map(item -> "Open item: " + item.inWords()),
                                account.missing().stream().map(missing -> "Missing statement: " + missing.inWords()),
                                account.gaps().stream().map(gap -> "Missing statement: " + gap.inWords()))
                        .flatMap(Function.identity())
                        .limit(MOST_TOLD)
                        .forEach(out::println);
            }
        }
    }
}
