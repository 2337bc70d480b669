package org.gridsettle.application.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.fixture.MarketTables;
import org.gridsettle.application.fixture.SettlementSteps;
import org.gridsettle.application.input.ChangeReport;
import org.gridsettle.application.input.Receipt;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.estimate.Estimate;
import org.gridsettle.domain.estimate.Finding;
import org.gridsettle.domain.statement.Stage;
import org.gridsettle.domain.trading.SeriesKey;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** LA has lost two readings with their schedules, LB one reading, and the zone Z its price at noon. */
class EstimatingTest extends SettlementSteps {
    private static final SeriesKey METER_OF_LA = SeriesKey.Kind.METER.of("LA");

    @BeforeEach
    void makeGaps() {
        imported(MarketTables.quiet(JULY));
        withdraw(MarketTables.of(Table.METER, "LA," + NOON + ",120,2", "LB," + NOON + ",60,1")
                .add(Table.SCHEDULES, "LA," + NOON + ",120,2")
                .add(Table.PRICES, "Z," + NOON + ",60,30"));
        imported(MarketTables.of(Table.METER, "LA,2004-07-15T14:00-07:00,60,2")
                .add(Table.PRICES, "Z,2004-07-08T12:00-07:00,60,44"));
    }

    @Test
    void readinessTellsTheGapsThatStopARunFromThoseThatAScheduleFills() {
        Readiness.Report report = service.readiness.of(AUDITOR, Days.of(DAY));

        assertThat(report.isReady()).isFalse();
        assertThat(report.findings())
                .extracting(Finding::kind, finding -> finding.series().subject(), Finding::stopsRun, Finding::count)
                .containsExactly(
                        tuple(Finding.Kind.MISSING_READING, "LA", true, 2),
                        tuple(Finding.Kind.MISSING_READING, "LB", false, 1),
                        tuple(Finding.Kind.MISSING_PRICE, "Z", true, 1));
        assertThat(service.readiness.of(AUDITOR, Days.of(DAY.plusDays(1))).isReady())
                .isTrue();
    }

    @Test
    void interpolationRunsFromTheReadingBeforeTheGapToTheOneAfter() {
        assertThat(fill(CLERK, METER_OF_LA, Estimate.Method.INTERPOLATION)
                        .version()
                        .report()
                        .listed())
                .extracting(ChangeReport.Change::after)
                .containsExactly("1.333333 estimated", "1.666667 estimated");
    }

    @Test
    void aLikeDayIsTheSameWeekdayBeforeAndTheLinesThatRestOnItAreMarked() {
        fill(CLERK, METER_OF_LA, Estimate.Method.INTERPOLATION);
        fill(CLERK, SeriesKey.Kind.PRICE.of("Z"), Estimate.Method.LIKE_DAY);

        assertThat(service.runs
                        .lines(CLERK, draft(Stage.PRELIMINARY), A, DAY, Charge.UNINSTRUCTED_ENERGY)
                        .all()
                        .findFirst()
                        .orElseThrow())
                .extracting(Line::hour, Line::amount, Line::estimated)
                .containsExactly(13, dollars("58.67"), true);
    }

    @Test
    void anEstimateIsListedUntilActualDataReplacesIt() {
        fill(CLERK, METER_OF_LA, Estimate.Method.INTERPOLATION);
        assertThat(estimates()).containsExactly("Filled by interpolation.");

        sendMeterData("A", "LA," + NOON + ",120,2");

        assertThat(estimates()).isEmpty();
    }

    @Test
    void aGapThatStopsNoRunIsNotFilled() {
        assertThat(disallowed(() -> fill(CLERK, SeriesKey.Kind.METER.of("LB"), Estimate.Method.INTERPOLATION)))
                .contains("no gap on 2004-07-15 that would stop a run");
    }

    @Test
    void anEstimateIsForAClerkWhoDoesNotActForItsParty() {
        assertThat(forbidden(() -> fill(participant("A"), METER_OF_LA, Estimate.Method.LIKE_DAY)))
                .contains("role clerk");
        assertThat(forbidden(() -> fill(staffOf("A"), METER_OF_LA, Estimate.Method.LIKE_DAY)))
                .contains("You act for A");
        assertThat(forbidden(() -> service.readiness.of(participant("A"), Days.of(DAY))))
                .contains("clerk, approver or auditor");
    }

    private Receipt fill(Caller caller, SeriesKey series, Estimate.Method method) {
        return service.estimating.fill(
                caller, new Estimating.Order(DAY, series, method, null, "Not received"), false, null);
    }

    private List<String> estimates() {
        return service.readiness.of(CLERK, Days.of(DAY)).findings().stream()
                .filter(finding -> finding.kind() == Finding.Kind.ESTIMATE)
                .map(Finding::detail)
                .toList();
    }
}
