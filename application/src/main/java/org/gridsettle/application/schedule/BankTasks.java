package org.gridsettle.application.schedule;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.reconciliation.AccountReconciliation;

/** The agenda's tasks about the bank's statements. Each stays until its cause is gone. */
public record BankTasks(Supplier<List<AccountReconciliation>> reconciliations) implements Agenda.Source {
    /** A statement comes on the next Business Day, which a long weekend puts this far off. */
    private static final int DAYS_OF_GRACE = 4;

    @Override
    public Stream<Agenda.Task> tasks(MarketTime time, LocalDate today) {
        List<Agenda.Task> tasks = new ArrayList<>();
        for (AccountReconciliation account : reconciliations.get()) {
            account.missing()
                    .forEach(missing -> tasks.add(task(
                            Agenda.Kind.BANK_STATEMENT,
                            account,
                            missing.first(),
                            today,
                            missing.inWords() + " Import it.")));
            account.gaps()
                    .forEach(gap -> tasks.add(task(
                            Agenda.Kind.BANK_STATEMENT,
                            account,
                            gap.opensOn(),
                            today,
                            gap.inWords() + " Import the statement that is between them, or the bank's correction.")));
            account.items().stream()
                    .findFirst()
                    .ifPresent(oldest -> tasks.add(task(
                            Agenda.Kind.RECONCILIATION,
                            account,
                            oldest.day(),
                            today,
                            "Clear the "
                                    + (account.items().size() == 1
                                            ? "open item"
                                            : account.items().size() + " open items")
                                    + " of account " + account.account() + ".")));
        }
        return tasks.stream();
    }

    private static Agenda.Task task(
            Agenda.Kind kind, AccountReconciliation account, LocalDate day, LocalDate today, String next) {
        return new Agenda.Task(
                kind,
                account.account(),
                day.plusDays(1),
                day.plusDays(DAYS_OF_GRACE).isBefore(today),
                null,
                next);
    }
}
