package org.gridsettle.application.statement;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.access.Parties;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.calendar.Issue;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.statement.Stage;
import org.gridsettle.domain.statement.Statement;
import org.jspecify.annotations.Nullable;

/** Published statements. */
public interface StatementStore {
    void add(List<Statement> statements);

    /** Oldest first. */
    List<Statement> versions(PartyId party, LocalDate tradeDate);

    /** The newest version for each party and day. */
    List<Statement> newest(Days days);

    /** The dates that each day's preliminary statements bear. */
    Map<LocalDate, Issue> preliminaryDates(YearMonth month);

    /** The statements whose last day for disputes is one of these. */
    List<Statement> disputableUntil(LocalDate first, LocalDate last);

    /** By trading day, then by party, then by version. */
    Page<Statement> list(
            Parties parties,
            @Nullable YearMonth month,
            @Nullable LocalDate tradeDate,
            @Nullable Stage stage,
            Paging paging);

    /** The months in which these parties have any. */
    List<YearMonth> months(Parties parties);

    /** The dates that a stage's statements bear, for each trading day of a year. This reads them all, so a store should answer it itself. */
    default Map<LocalDate, Issue> datesBorne(Stage stage, int year) {
        return Page.all(paging -> list(Parties.oneOrAll(null), null, null, stage, paging))
                .filter(statement -> statement.tradeDate().getYear() == year)
                .collect(Collectors.toMap(
                        Statement::tradeDate,
                        statement -> new Issue(statement.issueDate(), statement.disputeBy()),
                        (one, same) -> one));
    }

    /** The newest whose net is this amount, whatever its sign. This reads them all, so a store should answer it itself. */
    default List<Statement> withNet(Parties parties, Money amount, int most) {
        return Page.all(paging -> list(parties, null, null, null, paging))
                .filter(statement -> statement.net().abs().equals(amount))
                .sorted(Comparator.comparing(Statement::tradeDate).reversed())
                .limit(most)
                .toList();
    }
}
