package org.gridsettle.bootstrap.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Locale;
import org.gridsettle.application.bank.BankDocuments;
import org.gridsettle.domain.bank.AccountReport;
import org.gridsettle.domain.bank.BankFile;
import org.gridsettle.domain.bank.ReportHeading;
import org.gridsettle.domain.bank.Transaction;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.refusal.Refusal;
import org.gridsettle.files.bank.BankFiles;
import org.jspecify.annotations.Nullable;

/** What {@code inspect} says of a bank file. */
final class BankFileSummary {
    private static final int SIGNATURE = 4096;

    private BankFileSummary() {}

    /** An archive must be read whole to tell, and any other file only at its start. */
    static boolean isBankFile(Path file) throws IOException {
        byte[] start = bytesOf(file, SIGNATURE);
        return BankFiles.isBankFile(BankFiles.isArchive(start) ? bytesOf(file, BankDocuments.LARGEST_FILE) : start);
    }

    static void print(Path file, PrintWriter out) throws IOException {
        BankFile read =
                new BankFiles().read(String.valueOf(file.getFileName()), bytesOf(file, BankDocuments.LARGEST_FILE + 1));
        out.println("Format: " + read.format());
        read.reports().forEach(report -> describe(report, out));
        out.println();
        read.remarks().forEach(remark -> out.println("Note, " + remark));
        if (!read.disagreements().isEmpty()) {
            out.println("The totals do not agree.");
            out.flush();
            throw new Refusal(read.disagreements(), false);
        }
        out.println(
                read.checks() == 0
                        ? "It states no totals or balances to check."
                        : "The totals agree: " + read.checks() + " checks.");
    }

    private static byte[] bytesOf(Path file, int most) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(most);
        }
    }

    private static void describe(AccountReport report, PrintWriter out) {
        ReportHeading heading = report.heading();
        out.println();
        out.println("Account " + report.account() + ", "
                + (report.currency().isEmpty() ? "currency not stated" : report.currency()) + ", as of "
                + report.date());
        out.println("  Report           " + kindOf(report));
        out.println("  Entries          " + report.entries() + " booked"
                + (report.transactions().size() == report.entries()
                        ? ""
                        : ", in " + report.transactions().size() + " transactions")
                + counted(report, Transaction.Nature.REVERSAL, "reversals or returns")
                + counted(report, Transaction.Nature.FEE, "fees")
                + (report.pending() == 0 ? "" : "; not booked: " + report.pending()));
        boolean isWhole = heading.closesDay() && heading.page() == 0;
        boolean derivable = isWhole && report.opening() == null;
        figure(
                "Opening balance",
                derivable ? balanceAfter(report, heading.firstDay().minusDays(1)) : report.opening(),
                derivable,
                out);
        figure("Credits", report.credits(), false, out);
        figure("Debits", report.debits(), false, out);
        figure("With no detail", heading.undetailed().signum() == 0 ? null : heading.undetailed(), false, out);
        if (isWhole) {
            heading.firstDay()
                    .datesUntil(report.date())
                    .forEach(day -> figure("End of " + day, balanceAfter(report, day), true, out));
        }
        figure("Closing balance", report.closing(), false, out);
    }

    private static String kindOf(AccountReport report) {
        ReportHeading heading = report.heading();
        String kind = Keyword.of(heading.kind())
                + (heading.isFinal() && heading.firstDay().isBefore(report.date())
                        ? " of " + heading.firstDay() + " to " + report.date()
                        : "");
        if (heading.page() > 0) {
            return kind + ", page " + heading.page() + (heading.lastPage() ? ", the last" : "");
        }
        return kind
                + (heading.isFinal() && !heading.closesDay()
                        ? "; with no booked closing balance, it closes no day"
                        : "");
    }

    /** In the account's own currency, which need not be the dollar. */
    private static BigDecimal balanceAfter(AccountReport report, LocalDate day) {
        boolean isOpening = day.isBefore(report.heading().firstDay());
        return report.transactions().stream()
                .filter(each -> isOpening || each.booked().isAfter(day))
                .map(Transaction::amount)
                .reduce(
                        requireNonNull(report.closing())
                                .subtract(report.heading().undetailed()),
                        BigDecimal::subtract);
    }

    private static String counted(AccountReport report, Transaction.Nature nature, String what) {
        long count = report.transactions().stream()
                .filter(each -> each.nature() == nature)
                .count();
        return count == 0 ? "" : "; " + what + ": " + count;
    }

    private static void figure(String label, @Nullable BigDecimal amount, boolean derived, PrintWriter out) {
        if (amount != null) {
            out.println(String.format(
                    Locale.US,
                    "  %-17s%,18." + Math.max(2, amount.scale()) + "f%s",
                    label,
                    amount,
                    derived ? "  (derived)" : ""));
        }
    }
}
