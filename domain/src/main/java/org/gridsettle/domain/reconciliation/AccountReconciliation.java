package org.gridsettle.domain.reconciliation;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.gridsettle.domain.bank.BalanceGap;
import org.gridsettle.domain.bank.DayStatement;
import org.gridsettle.domain.bank.FiledReport;
import org.gridsettle.domain.bank.ReportHistory;
import org.gridsettle.domain.calendar.BusinessDays;
import org.gridsettle.domain.number.Money;

/**
 * One bank account, from its first report or entry until today.
 *
 * @param days oldest first: each Business Day since the first statement, and any other day on which money moved
 */
public record AccountReconciliation(
        String account,
        List<ReconciledDay> days,
        List<OpenItem> items,
        List<BalanceGap> gaps,
        List<MissingStatements> missing) {

    /** The reports are in the order of import. A day's statement is due once the day has ended. */
    public static AccountReconciliation of(
            String account,
            List<FiledReport> reports,
            List<PostedEntry> entries,
            BusinessDays businessDays,
            LocalDate today) {
        ReportHistory history = new ReportHistory(reports);
        NavigableMap<LocalDate, List<DayStatement>> statements = new TreeMap<>();
        history.days().forEach(day -> statements.put(day, history.statementsOn(day)));
        statements.values().removeIf(List::isEmpty);
        OpenItemSearch search = new OpenItemSearch(account, history, statements, entries);
        Map<LocalDate, List<PostedEntry>> entriesByDay = entries.stream().collect(Collectors.groupingBy(search::dayOf));
        Map<LocalDate, List<OpenItem>> itemsByDay =
                search.items().stream().collect(Collectors.groupingBy(OpenItem::day));

        SortedSet<LocalDate> due = dueDays(reports, businessDays, today);
        SortedSet<LocalDate> dates = new TreeSet<>(due);
        dates.addAll(entriesByDay.keySet());
        dates.addAll(itemsByDay.keySet());
        statements.forEach((day, closing) -> {
            if (businessDays.includes(day) || !closing.get(0).closingDerived()) {
                dates.add(day);
            }
        });

        List<ReconciledDay> days = new ArrayList<>();
        Money cash = Money.ZERO;
        List<OpenItem> open = new ArrayList<>();
        for (LocalDate day : dates) {
            List<PostedEntry> ofDay = entriesByDay.getOrDefault(day, List.of());
            cash = cash.plus(Money.sum(ofDay, PostedEntry::counted));
            open.addAll(itemsByDay.getOrDefault(day, List.of()));
            days.add(
                    dayOf(account, day, statements.getOrDefault(day, List.of()), due.contains(day), cash, open, ofDay));
        }
        return new AccountReconciliation(
                account,
                days,
                search.items(),
                BalanceGap.among(
                        statements.values().stream().flatMap(List::stream).toList()),
                MissingStatements.among(days));
    }

    /** The bank's cash less the ledger's, as far as the statements go. */
    public Money difference() {
        return Money.sum(items, OpenItem::amount);
    }

    /** Statements have begun with the first page of one, even if the bank has since deleted it. */
    private static SortedSet<LocalDate> dueDays(List<FiledReport> reports, BusinessDays businessDays, LocalDate today) {
        return reports.stream()
                .filter(FiledReport::isOfClosedDays)
                .map(report -> report.heading().firstDay())
                .min(Comparator.naturalOrder())
                .filter(today::isAfter)
                .stream()
                .flatMap(first -> first.datesUntil(today))
                .filter(businessDays::includes)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static ReconciledDay dayOf(
            String account,
            LocalDate day,
            List<DayStatement> statements,
            boolean isDue,
            Money cash,
            List<OpenItem> open,
            List<PostedEntry> entries) {
        Money items = Money.sum(open, OpenItem::amount);
        Money inSuspense = Money.sum(entries, PostedEntry::inSuspense);
        if (statements.isEmpty()) {
            ReconciledDay.Status status =
                    isDue ? ReconciledDay.Status.STATEMENT_MISSING : ReconciledDay.Status.NO_STATEMENT;
            return new ReconciledDay(account, day, status, null, false, null, false, cash, items, inSuspense);
        }
        DayStatement first = statements.get(0);
        DayStatement last = statements.get(statements.size() - 1);
        return new ReconciledDay(
                account,
                day,
                open.isEmpty() ? ReconciledDay.Status.RECONCILED : ReconciledDay.Status.OPEN_ITEMS,
                first.opening(),
                first.openingDerived(),
                last.closing(),
                last.closingDerived(),
                cash,
                items,
                inSuspense);
    }
}
