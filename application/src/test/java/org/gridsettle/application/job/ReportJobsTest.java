package org.gridsettle.application.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.YearMonth;
import java.util.stream.IntStream;
import org.gridsettle.application.estimate.Readiness;
import org.gridsettle.application.fixture.MarketTables;
import org.gridsettle.application.fixture.RateSteps;
import org.gridsettle.application.rate.WhatIf;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.estimate.Finding;
import org.gridsettle.domain.proceeding.Move;
import org.gridsettle.domain.proceeding.Procedure;
import org.junit.jupiter.api.Test;

class ReportJobsTest extends RateSteps {
    private final MemoryReportJobs store = new MemoryReportJobs();
    private final WhatIf whatIf = new WhatIf(records, budgets, service.engine);
    private final ReportJobs jobs =
            new ReportJobs(store, whatIf, service.inputs, service.idempotency, service.clock, "test");
    private final ReportJobWork work = new ReportJobWork(store, service.readiness, whatIf, service.clock);

    @Test
    void aReadinessJobFindsWhatTheReportDoesOnTheInputsOfItsOrder() {
        imported(MarketTables.quiet(JULY).without(Table.GMC_BUDGET).without(Table.GMC_SERVICES));
        withdraw(MarketTables.of(Table.PRICES, "Z," + NOON + ",60,30"));
        Readiness.Report atOnce = service.readiness.of(CLERK, Days.of(JULY));
        long id = readinessOf(JULY);
        assertThat(disallowed(() -> jobs.readinessOf(CLERK, id))).isEqualTo("The report job 1 has not ended yet.");
        imported(MarketTables.of(Table.PRICES, "Z," + NOON + ",60,30"));

        work.carryOut(id);

        assertThat(atOnce.findings())
                .extracting(Finding::kind)
                .contains(Finding.Kind.FAULT, Finding.Kind.MISSING_PRICE);
        assertThat(jobs.readinessOf(AUDITOR, id)).isEqualTo(atOnce);
        assertThat(jobs.find(CLERK, id))
                .extracting(ReportJob::daysDone, ReportJob::days)
                .containsExactly(31, 31);
        assertThat(notFound(() -> jobs.whatIfOf(CLERK, id))).contains("what_if report of report job 1");
    }

    @Test
    void aJobIsSharedUntilTheInputsChangeOrAWeekHasPassed() {
        long first = readinessOf(JULY);
        work.carryOut(first);
        assertThat(readinessOf(JULY)).isEqualTo(first);

        imported(MarketTables.quiet(JULY).only(Table.PARTIES));
        assertThat(readinessOf(JULY)).isNotEqualTo(first);

        on("2004-08-28");
        readinessOf(JUNE);
        assertThat(notFound(() -> jobs.find(CLERK, first))).contains("report job 1");
    }

    @Test
    void aWhatIfJobGivesTheSameReportAndAStepOfItsProceedingNeedsANewOne() {
        imported(MarketTables.quiet(JULY));
        long budget = budget();
        long id =
                jobs.order(APPROVER, ReportJob.Kind.WHAT_IF, JULY, budget, null).id();

        work.carryOut(id);

        assertThat(jobs.whatIfOf(CLERK, id)).isEqualTo(whatIf.of(CLERK, budget, JULY));
        assertThat(jobs.find(CLERK, id))
                .extracting(ReportJob::daysDone, ReportJob::days)
                .containsExactly(62, 62);
        step(CLERK, budget, Move.POST, "");
        assertThat(jobs.order(CLERK, ReportJob.Kind.WHAT_IF, JULY, budget, null).id())
                .isNotEqualTo(id);
    }

    @Test
    void inputsThatCannotBeSettledFailTheJobWithTheirFaults() {
        imported(MarketTables.quiet(JULY).without(Table.GMC_BUDGET).without(Table.GMC_SERVICES));
        long id =
                jobs.order(CLERK, ReportJob.Kind.WHAT_IF, JULY, budget(), null).id();

        work.carryOut(id);

        assertThat(jobs.find(CLERK, id).faults())
                .anyMatch(fault -> fault.contains("there is no GMC budget for this year"));
        assertThat(disallowed(() -> jobs.whatIfOf(CLERK, id))).contains("failed");
    }

    @Test
    void aJobThatKeepsBeingCutShortIsGivenUpAndCanBeOrderedAgain() {
        long id = readinessOf(JULY);
        IntStream.range(0, 5).forEach(unused -> store.begin(id));

        work.carryOut(id);

        assertThat(jobs.find(CLERK, id).faults()).singleElement().asString().contains("begun 5 times");
        assertThat(readinessOf(JULY)).isNotEqualTo(id);
    }

    @Test
    void whatCannotBeWorkedOutIsRefusedAtOnce() {
        assertThat(forbidden(() -> jobs.order(AUDITOR, ReportJob.Kind.READINESS, JULY, null, null)))
                .contains("clerk or approver");
        assertThat(forbidden(() -> jobs.find(participant("A"), 1))).contains("clerk, approver or auditor");
        assertThat(malformed(() -> jobs.order(CLERK, ReportJob.Kind.WHAT_IF, JULY, null, null)))
                .startsWith("Give the proceeding");
        assertThat(notFound(() -> jobs.order(CLERK, ReportJob.Kind.WHAT_IF, JULY, 9L, null)))
                .contains("proceeding 9");

        IntStream.range(0, ReportJobs.MOST_UNDER_WAY).forEach(months -> readinessOf(JULY.minusMonths(months)));
        assertThat(disallowed(() -> readinessOf(JULY.plusMonths(1)))).startsWith("10 report jobs are under way");
    }

    private long readinessOf(YearMonth month) {
        return jobs.order(CLERK, ReportJob.Kind.READINESS, month, null, null).id();
    }

    private long budget() {
        return open(
                CLERK,
                Procedure.BUDGET,
                "year=2005 methodOfAllocation=Time",
                "costs\naccount,description,item,control_area,congestion,ancillary_energy\n561,Dispatching,om_expenses,600,200,200",
                "forecasts\nservice,forecast_mwh,basis\ncontrol_area,1200,x\ncongestion,100,x\nancillary_energy,50,x");
    }
}
