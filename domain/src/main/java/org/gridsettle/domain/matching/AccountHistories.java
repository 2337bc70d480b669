package org.gridsettle.domain.matching;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridsettle.domain.bank.FiledReport;
import org.gridsettle.domain.bank.ReportHistory;

/** What the bank has reported, account by account. */
final class AccountHistories {
    private final Map<String, ReportHistory> byAccount = new HashMap<>();

    /** In the order of import. */
    AccountHistories(List<FiledReport> reports) {
        reports.forEach(this::add);
    }

    ReportHistory of(String account) {
        return byAccount.computeIfAbsent(account, unused -> new ReportHistory(List.of()));
    }

    void add(FiledReport report) {
        of(report.account()).add(report);
    }
}
