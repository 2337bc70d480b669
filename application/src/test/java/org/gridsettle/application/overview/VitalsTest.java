package org.gridsettle.application.overview;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.gridsettle.application.fixture.MarketTables;
import org.gridsettle.application.fixture.PaymentSteps;
import org.gridsettle.application.run.Run;
import org.gridsettle.application.schedule.Agenda;
import org.gridsettle.application.schedule.BankTasks;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.reconciliation.AccountReconciliation;
import org.junit.jupiter.api.Test;

class VitalsTest extends PaymentSteps {
    private static final class NoRuns implements Vitals.Store {
        @Override
        public Map<Run.Status, Long> runs() {
            return Map.of();
        }

        @Override
        public long inputVersions() {
            return 1;
        }

        @Override
        public Optional<Instant> oldestRunUnderWay() {
            return Optional.empty();
        }

        @Override
        public Optional<BigDecimal> shareEstimated() {
            return Optional.empty();
        }
    }

    @Test
    void aReadingReconcilesOnceForBothTheCashAndTheLateTasks() {
        imported(MarketTables.quiet(JULY).only(Table.MARKET, Table.PARTIES));
        on("2004-08-02");
        bank(statement("500"));
        on("2004-08-20");
        AtomicInteger times = new AtomicInteger();
        Supplier<List<AccountReconciliation>> counted = () -> {
            times.incrementAndGet();
            return service.reconciliations.all();
        };
        Agenda agenda = new Agenda(
                service.inputs,
                service.calendars,
                service.runStore,
                service.days,
                service.statementStore,
                service.disputes,
                service.rerunStore,
                List.of(new BankTasks(counted)));

        Vitals.Reading reading =
                new Vitals(new NoRuns(), agenda, service.disputes, service.bookkeeper, service.clock, counted).read();

        assertThat(reading.cash()).isEqualTo(new Vitals.Cash(1, dollars("500"), 1));
        assertThat(reading.deadlinesMissed()).isEqualTo(2);
        assertThat(times).hasValue(1);
    }
}
