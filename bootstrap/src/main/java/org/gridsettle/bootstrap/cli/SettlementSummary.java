package org.gridsettle.bootstrap.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.gridsettle.application.run.FolderSettlement;
import org.gridsettle.domain.charge.Estimates;
import org.gridsettle.domain.invoice.PartyTotal;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.run.Balance;
import org.gridsettle.domain.run.Outcome;
import org.gridsettle.files.pdf.Print;

/** What {@code settle} says when it is done. */
final class SettlementSummary {
    private SettlementSummary() {}

    static void print(FolderSettlement.Settled settled, Path folder, PrintWriter out) {
        Outcome outcome = settled.outcome();
        out.println(settled.market().settings().name() + ", " + outcome.month()
                + ". Positive amounts are owed by the party.");
        out.println();
        List<List<String>> parties = new ArrayList<>();
        parties.add(List.of("Party", "Market", "GMC", "Total"));
        List<PartyTotal> totals = PartyTotal.of(outcome);
        totals.forEach(total -> parties.add(List.of(
                total.party().value(),
                Print.money(total.market()),
                Print.money(total.gmc()),
                Print.money(total.total()))));
        parties.add(List.of(
                "All parties",
                Print.money(Money.sum(totals, PartyTotal::market)),
                Print.money(Money.sum(totals, PartyTotal::gmc)),
                Print.money(Money.sum(totals, PartyTotal::total))));
        table(parties, out);

        Estimates estimates = outcome.estimates();
        out.println(String.format(
                Locale.US,
                "Estimated: %,d of %,d readings, or %s of %s MWh.",
                estimates.estimatedIntervals(),
                estimates.intervals(),
                Print.number(estimates.estimatedMwh()),
                Print.number(estimates.mwh())));
        out.println();

        Balance balance = outcome.balance();
        out.println("The month balances:");
        table(
                List.of(
                        row("Charged to parties", balance.charged()),
                        row("Paid to parties", balance.paid()),
                        row("Difference", balance.difference()),
                        row("Apart from that: GMC", balance.gmc()),
                        row("Apart from that: FERC fees", balance.fercFees()),
                        row("Apart from that: penalties", balance.penalties())),
                out);
        out.println("Wrote the lines, the rates and " + settled.invoices().size() + " invoices to " + folder);
    }

    private static List<String> row(String label, Money amount) {
        return List.of("  " + label, Print.money(amount));
    }

    static void table(List<List<String>> rows, PrintWriter out) {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder(row.get(0))
                    .append(" ".repeat(widths[0] - row.get(0).length()));
            for (int column = 1; column < row.size(); column++) {
                line.append(" ".repeat(widths[column] + 3 - row.get(column).length()))
                        .append(row.get(column));
            }
            out.println(line);
        }
        out.println();
    }
}
