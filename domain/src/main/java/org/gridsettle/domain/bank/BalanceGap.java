package org.gridsettle.domain.bank;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableSet;
import java.util.stream.IntStream;
import org.gridsettle.domain.number.Money;

/** Two statements that follow each other, where the second does not open at the balance at which the first closed. */
public record BalanceGap(String account, LocalDate closedOn, Money closing, LocalDate opensOn, Money opening) {
    /** Among one account's statements, which are in order. */
    public static List<BalanceGap> among(List<DayStatement> statements) {
        return IntStream.range(1, statements.size())
                .filter(i -> !statements
                        .get(i - 1)
                        .closing()
                        .equals(statements.get(i).opening()))
                .mapToObj(i -> new BalanceGap(
                        statements.get(i).source().account(),
                        statements.get(i - 1).day(),
                        statements.get(i - 1).closing(),
                        statements.get(i).day(),
                        statements.get(i).opening()))
                .toList();
    }

    /** Between a statement and those before and after it. */
    public static List<BalanceGap> around(FiledReport report, ReportHistory history) {
        if (!report.isOfClosedDays()) {
            return List.of();
        }
        NavigableSet<LocalDate> days = history.days();
        LocalDate first = report.heading().firstDay();
        List<DayStatement> before = nearest(days.headSet(first, false).descendingSet(), history);
        List<DayStatement> statements = new ArrayList<>(before.subList(Math.max(0, before.size() - 1), before.size()));
        days.subSet(first, true, report.date(), true).forEach(day -> statements.addAll(history.statementsOn(day)));
        nearest(days.tailSet(report.date(), false), history).stream()
                .findFirst()
                .ifPresent(statements::add);
        return among(statements);
    }

    private static List<DayStatement> nearest(Collection<LocalDate> days, ReportHistory history) {
        return days.stream()
                .map(history::statementsOn)
                .filter(closed -> !closed.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** As a sentence. */
    public String inWords() {
        return "In " + clause() + ".";
    }

    /** As one of an import's remarks, which are no sentences. */
    public String asRemark() {
        return "in " + clause();
    }

    private String clause() {
        return "account " + account + ", the statement of " + opensOn + " opens at " + opening + ", but that of "
                + closedOn + " closed at " + closing;
    }
}
