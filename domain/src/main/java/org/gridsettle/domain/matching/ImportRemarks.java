package org.gridsettle.domain.matching;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.domain.bank.BalanceGap;
import org.gridsettle.domain.bank.BankEntry;
import org.gridsettle.domain.bank.FiledReport;
import org.gridsettle.domain.bank.Transaction;

/** Tells the clerk of all that an import did not simply post. Each list has a limit, and says how many it leaves out. */
final class ImportRemarks {
    private static final int MOST_NAMED = 20;

    private final List<String> withdrawals = new ArrayList<>();
    private final List<String> repeats = new ArrayList<>();
    private final SortedMap<Long, List<String>> replacedByFile = new TreeMap<>();

    void withdrawn(BankEntry entry, Optional<String> obstacle) {
        String what = "the bank has withdrawn bank entry " + entry.id() + ", of "
                + entry.transaction().money();
        withdrawals.add(what
                + obstacle.map(why -> ", but it stays in the ledger as an open item. " + why)
                        .orElse(", and all that was done with it is reversed"));
    }

    void reopened(BankEntry duplicate, BankEntry withdrawn) {
        withdrawals.add("bank entry " + duplicate.id()
                + " is in suspense again, since it may have been marked as a duplicate of bank entry "
                + withdrawn.id());
    }

    void repeated(Transaction transaction, List<BankEntry> entries) {
        repeats.add("line " + transaction.line() + " is bank entry "
                + entries.stream()
                        .limit(MOST_NAMED)
                        .map(entry -> Long.toString(entry.id()))
                        .collect(Collectors.joining(" and ")));
    }

    void replaced(Transaction transaction, long file) {
        replacedByFile
                .computeIfAbsent(file, unused -> new ArrayList<>())
                .add("line " + transaction.line() + ", of " + transaction.money());
    }

    List<String> with(List<FiledReport> filed, AccountHistories histories) {
        List<String> remarks = new ArrayList<>(limited(withdrawals));
        remarks.addAll(limited(filed.stream()
                .flatMap(report -> BalanceGap.around(report, histories.of(report.account())).stream())
                .map(BalanceGap::asRemark)
                .distinct()
                .toList()));
        replacedByFile.forEach((file, lines) -> remarks.add("not posted, since bank file " + file
                + " has corrected or deleted their day: " + String.join("; ", limited(lines))));
        if (!repeats.isEmpty()) {
            remarks.add("in the ledger already: " + String.join("; ", limited(repeats)));
        }
        return remarks;
    }

    private static List<String> limited(List<String> all) {
        return all.size() <= MOST_NAMED
                ? all
                : Stream.concat(
                                all.stream().limit(MOST_NAMED),
                                Stream.of("and " + (all.size() - MOST_NAMED) + " more like it"))
                        .toList();
    }
}
