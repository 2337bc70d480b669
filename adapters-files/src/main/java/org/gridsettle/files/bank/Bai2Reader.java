package org.gridsettle.files.bank;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.gridsettle.domain.bank.AccountReport;
import org.gridsettle.domain.bank.BankFile;
import org.gridsettle.domain.bank.ReportHeading;
import org.jspecify.annotations.Nullable;

/** The envelopes of a BAI2 file: the file, its groups and their accounts, each with a trailer of control totals. */
final class Bai2Reader {

    /** What an envelope holds. A control total adds up every amount as it is written, whatever it means. */
    private record Totals(BigDecimal amounts, int records) {
        Totals plus(Totals other) {
            return new Totals(amounts.add(other.amounts), records + other.records);
        }
    }

    private final Deque<Bai2Record> records;
    private final ControlTotals checks;
    private final List<AccountReport> reports = new ArrayList<>();
    private final Set<String> versions = new TreeSet<>();
    private long lastLine;

    Bai2Reader(List<Bai2Record> records, ControlTotals checks) {
        this.records = new ArrayDeque<>(records);
        this.checks = checks;
    }

    BankFile read() {
        // Banks sometimes send several files end to end.
        do {
            file();
        } while (!records.isEmpty());
        return checks.result(BankFile.Channel.BAI2, "BAI2, version " + String.join(" and ", versions), reports);
    }

    private void file() {
        Bai2Record header = take("01", "a file header (01)");
        header.next();
        header.next();
        LocalDateTime created = createdAt(header.next(), header.next());
        String fileNumber = ControlTotals.reference(header.next());
        header.next();
        header.next();
        boolean isBtrs = header.next("0*[23]|", "the version number 2 or 3").endsWith("3");
        versions.add(isBtrs ? "3" : "2");
        if (isBtrs) {
            checks.remark(header.line(), "the version is 3, and it is read as 2 is");
        }
        Totals totals = new Totals(BigDecimal.ZERO, header.records());
        int groups = 0;
        for (; isNext("02"); groups++) {
            totals = totals.plus(group(created, fileNumber, groups + 1));
        }
        close(take("99", "a group (02) or the file's trailer (99)"), "file", totals, "groups", groups);
    }

    /** It serves only to put files in order, so one that cannot be read is no fault. 2400 and 9999 end the day. */
    private static @Nullable LocalDateTime createdAt(String date, String time) {
        return Bai2Record.dateOf(date)
                .map(day -> time.matches("([01][0-9]|2[0-3])[0-5][0-9]")
                        ? day.atTime(Integer.parseInt(time.substring(0, 2)), Integer.parseInt(time.substring(2)))
                        : time.matches("2400|9999") ? day.atTime(23, 59, 59) : null)
                .orElse(null);
    }

    private Totals group(@Nullable LocalDateTime created, String fileNumber, int position) {
        Bai2Record header = take("02", "a group (02)");
        header.next();
        header.next();
        String status = header.next("[1-4]?", "a group status from 1 to 4");
        LocalDate date = header.date("the as-of date");
        header.next();
        String currency = header.next();
        // 1 and 3 are interim, of the previous day and of the same day. 2 and 4 are final.
        String modifier = header.next();
        boolean interim = !modifier.matches("[24]?");
        if (!modifier.matches("[1-4]?")) {
            checks.remark(
                    header.line(), "the as-of-date modifier is not from 1 to 4, so the group is taken as interim");
        }
        ReportHeading.Kind kind =
                switch (status) {
                    case "2" -> ReportHeading.Kind.DELETION;
                    case "3" -> ReportHeading.Kind.CORRECTION;
                    case "4" -> ReportHeading.Kind.TEST;
                    default -> interim ? ReportHeading.Kind.NOTIFICATION : ReportHeading.Kind.STATEMENT;
                };
        switch (kind) {
            case DELETION ->
                checks.remark(header.line(), "this group deletes all that was reported of its accounts for " + date);
            case CORRECTION ->
                checks.remark(header.line(), "this group replaces all that was reported of its accounts for " + date);
            case TEST -> checks.remark(header.line(), "this group is a test, and is not posted");
            default -> {}
        }
        ReportHeading heading = new ReportHeading(
                kind, date, created, fileNumber, "group " + position, 0, true, false, false, BigDecimal.ZERO);
        Totals totals = new Totals(BigDecimal.ZERO, header.records());
        int accounts = 0;
        for (; isNext("03"); accounts++) {
            totals = totals.plus(account(heading, currency.isEmpty() ? "USD" : currency, interim));
        }
        return close(take("98", "an account (03) or the group's trailer (98)"), "group", totals, "accounts", accounts);
    }

    private Totals account(ReportHeading group, String currency, boolean interim) {
        Bai2Record header = take("03", "an account (03)");
        Bai2Account account = new Bai2Account(header, group.firstDay(), currency, checks);
        int count = header.records();
        while (isNext("16")) {
            Bai2Record detail = take("16", "a detail (16)");
            account.addDetail(detail);
            count += detail.records();
        }
        Totals totals = close(
                take("49", "a detail (16) or the account's trailer (49)"),
                "account",
                new Totals(account.controlTotal(), count),
                null,
                0);
        reports.add(account.report(group, interim));
        return totals;
    }

    private Totals close(Bai2Record trailer, String envelope, Totals inside, @Nullable String parts, int partCount) {
        Totals totals = inside.plus(new Totals(BigDecimal.ZERO, trailer.records()));
        BigDecimal stated = trailer.number("a control total");
        checks.compare(trailer.line(), "the " + envelope + "'s control total", stated, totals.amounts());
        if (stated == null && totals.amounts().signum() != 0) {
            checks.remark(trailer.line(), "the " + envelope + " has no control total");
        }
        if (parts != null) {
            checks.compare(
                    trailer.line(),
                    "the " + envelope + "'s count of " + parts,
                    trailer.number("a count"),
                    BigDecimal.valueOf(partCount));
        }
        checks.compare(
                trailer.line(),
                "the " + envelope + "'s count of records",
                trailer.number("a count"),
                BigDecimal.valueOf(totals.records()));
        return totals;
    }

    private boolean isNext(String code) {
        return !records.isEmpty() && records.getFirst().code().equals(code);
    }

    private Bai2Record take(String code, String expected) {
        if (records.isEmpty()) {
            throw checks.malformed(lastLine, null, "the file is cut short; expected " + expected);
        }
        Bai2Record record = records.removeFirst();
        lastLine = record.line();
        if (!record.code().equals(code)) {
            throw checks.malformed(lastLine, record.code(), "expected " + expected);
        }
        return record;
    }
}
