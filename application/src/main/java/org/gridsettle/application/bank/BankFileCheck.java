package org.gridsettle.application.bank;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.stream.Stream;
import org.gridsettle.application.access.Declined;
import org.gridsettle.domain.bank.AccountReport;
import org.gridsettle.domain.bank.BankDetails;
import org.gridsettle.domain.bank.BankFile;
import org.gridsettle.domain.bank.ReportHeading;
import org.gridsettle.domain.bank.Transaction;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Faults;

/** What a file that could be read must also satisfy, before any of it is posted. */
final class BankFileCheck {
    private static final BigDecimal TOO_LARGE = BigDecimal.TEN.pow(12);
    private static final int MOST_DAYS_AHEAD = 7;
    private static final int MOST_REPORTS = 10_000;

    private BankFileCheck() {}

    static void require(String name, BankFile file, SortedSet<String> own, LocalDate today) {
        List<AccountReport> ours = reportsOn(own, file);
        long transactions =
                ours.stream().mapToLong(report -> report.transactions().size()).sum();
        if (transactions > BankImports.MOST_TRANSACTIONS) {
            throw Declined.tooLarge("The file has " + transactions
                    + " transactions on the ISO's accounts, and the limit is " + BankImports.MOST_TRANSACTIONS + ".");
        }
        if (ours.size() > MOST_REPORTS) {
            throw Declined.tooLarge("The file has " + ours.size() + " reports of the ISO's accounts, and the limit is "
                    + MOST_REPORTS + ".");
        }
        Faults faults = new Faults();
        faults.attempt(() -> requireWholeCents(name, ours));
        for (AccountReport report : ours) {
            Stream.concat(
                            Stream.of(report.date()),
                            report.transactions().stream().map(Transaction::booked))
                    .filter(today.plusDays(MOST_DAYS_AHEAD)::isBefore)
                    .limit(report.heading().kind() == ReportHeading.Kind.TEST ? 0 : 1)
                    .forEach(date -> faults.add(new Fault(
                            name,
                            report.line(),
                            null,
                            date.toString(),
                            "the report is dated more than a week ahead of today, " + today
                                    + "; ask the bank for a correct one")));
        }
        file.disagreements().forEach(faults::add);
        if (ours.isEmpty()) {
            faults.add(
                    Fault.inFile(name, "none of its accounts is the ISO's; expected one of " + String.join(", ", own)));
        }
        faults.refuseIfAny();
    }

    static List<AccountReport> reportsOn(Collection<String> accounts, BankFile file) {
        return file.reports().stream()
                .filter(report -> accounts.contains(BankDetails.plain(report.account())))
                .toList();
    }

    /** A notification with no entries need not name its currency. */
    static boolean isInDollars(AccountReport report) {
        return report.currency().matches("USD|");
    }

    static void requireWholeCents(String name, List<AccountReport> reports) {
        Faults faults = new Faults();
        for (AccountReport report : reports) {
            for (Transaction transaction : report.transactions()) {
                if (transaction.currency().equals("USD")) {
                    checkAmounts(
                            name,
                            transaction.line(),
                            Stream.of(transaction.amount(), transaction.batchAmount()),
                            faults);
                } else {
                    faults.add(new Fault(
                            name,
                            transaction.line(),
                            null,
                            transaction.currency(),
                            "the entry is on the ISO's account, and its currency is not USD"));
                }
            }
            if (isInDollars(report)) {
                checkAmounts(
                        name,
                        report.line(),
                        Stream.of(
                                        report.opening(),
                                        report.closing(),
                                        report.heading().undetailed())
                                .filter(Objects::nonNull),
                        faults);
            }
        }
        faults.refuseIfAny();
    }

    private static void checkAmounts(String name, long line, Stream<BigDecimal> amounts, Faults faults) {
        amounts.filter(sum -> sum.scale() > Decimals.MONEY || sum.abs().compareTo(TOO_LARGE) >= 0)
                .findFirst()
                .ifPresent(sum -> faults.add(new Fault(
                        name,
                        line,
                        null,
                        sum.toPlainString(),
                        "expected whole cents, and less than a trillion dollars")));
    }
}
