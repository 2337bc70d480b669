package org.gridsettle.application.overview;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.gridsettle.application.access.Actor;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.dispute.Disputes;
import org.gridsettle.application.ledger.Bookkeeper;
import org.gridsettle.application.run.Run;
import org.gridsettle.application.schedule.Agenda;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.Books;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.reconciliation.AccountReconciliation;
import org.gridsettle.domain.reconciliation.OpenItem;

/**
 * The market's figures for monitoring, such as runs, open disputes and overdue amounts. They are of the whole market,
 * so every replica gives the same.
 */
public record Vitals(
        Store store,
        Agenda agenda,
        Disputes disputes,
        Bookkeeper bookkeeper,
        Clock clock,
        Supplier<List<AccountReconciliation>> reconciliations) {
    private static final Caller MONITOR = new Caller(Actor.SCHEDULER, Set.of(Caller.Role.AUDITOR), Set.of());

    /** For a watch that leaves the bank out. */
    public Vitals(Store store, Agenda agenda, Disputes disputes, Bookkeeper bookkeeper, Clock clock) {
        this(store, agenda, disputes, bookkeeper, clock, List::of);
    }

    public interface Store {
        /** By their stored status, in which a draft stays a draft once it is published. */
        Map<Run.Status, Long> runs();

        long inputVersions();

        Optional<Instant> oldestRunUnderWay();

        /** Of the newest run that has any readings. */
        Optional<BigDecimal> shareEstimated();
    }

    /** The amounts are of invoices, without interest that has yet to be booked. */
    public record Reading(
            Map<Run.Status, Long> runs,
            long imports,
            Duration oldestJob,
            BigDecimal shareEstimated,
            long openDisputes,
            long deadlinesMissed,
            Money unpaid,
            Money overdue,
            Cash cash) {
        public Reading(
                Map<Run.Status, Long> runs,
                long imports,
                Duration oldestJob,
                BigDecimal shareEstimated,
                long openDisputes,
                long deadlinesMissed,
                Money unpaid,
                Money overdue) {
            this(
                    runs,
                    imports,
                    oldestJob,
                    shareEstimated,
                    openDisputes,
                    deadlinesMissed,
                    unpaid,
                    overdue,
                    Cash.of(List.of()));
        }
    }

    /** How the ledger's cash stands against the bank's. Open items are added without their signs, so that none hides another. */
    public record Cash(long openItems, Money unreconciled, long statementsMissing) {
        static Cash of(List<AccountReconciliation> accounts) {
            List<OpenItem> items = accounts.stream()
                    .flatMap(account -> account.items().stream())
                    .toList();
            return new Cash(
                    items.size(),
                    Money.sum(items, item -> item.amount().abs()),
                    accounts.stream()
                            .mapToLong(account -> account.missing().size()
                                    + (long) account.gaps().size())
                            .sum());
        }
    }

    public Reading read() {
        Books books = bookkeeper.open().books();
        List<Account> debts = List.copyOf(books.open(AccountKind.RECEIVABLE));
        List<AccountReconciliation> accounts = reconciliations.get();
        return new Reading(
                store.runs(),
                store.inputVersions(),
                store.oldestRunUnderWay()
                        .map(start -> Duration.between(start, clock.instant()))
                        .orElse(Duration.ZERO),
                store.shareEstimated().orElse(BigDecimal.ZERO),
                disputes.unfinished().stream()
                        .filter(dispute -> dispute.status().isUndecided())
                        .count(),
                agenda.reusing(accounts).until(MONITOR, books.today()).stream()
                        .filter(Agenda.Task::late)
                        .count(),
                Money.sum(debts, books::balance),
                Money.sum(
                        debts.stream()
                                .filter(debt -> debt.due().isBefore(books.today()))
                                .toList(),
                        books::balance),
                Cash.of(accounts));
    }
}
