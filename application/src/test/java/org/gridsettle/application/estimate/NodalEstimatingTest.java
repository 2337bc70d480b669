package org.gridsettle.application.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.gridsettle.application.fixture.MarketTables;
import org.gridsettle.application.fixture.SettlementSteps;
import org.gridsettle.application.input.ChangeReport;
import org.gridsettle.application.input.Register;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.estimate.Estimate;
import org.gridsettle.domain.estimate.Finding;
import org.gridsettle.domain.trading.SeriesKey;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** June is zonal, with hourly intervals, and July is nodal. */
class NodalEstimatingTest extends SettlementSteps {
    private static final SeriesKey PRICE = SeriesKey.Kind.DAY_AHEAD_LMP.of("HILL");
    private static final SeriesKey CONGESTION = SeriesKey.Kind.DAY_AHEAD_CONGESTION.of("HILL");
    private static final LocalDate FIRST = JULY.atDay(1);

    @BeforeEach
    void twoMonths() {
        imported(MarketTables.quiet(JULY.minusMonths(1)));
        imported(MarketTables.nodal(JULY));
    }

    @Test
    void aCompleteNodalDayIsAskedForNoZonalPrice() {
        assertThat(findings(DAY)).isEmpty();
    }

    @Test
    void aMissingPriceIsNamedWithItsCongestionPartAndOneEstimateFillsBoth() {
        withdraw(MarketTables.of(Table.LMPS, "HILL,day_ahead," + NOON + ",120,30"));
        imported(MarketTables.of(Table.LMPS, "HILL,day_ahead,2004-07-15T14:00-07:00,60,33,1"));

        assertThat(findings(DAY))
                .extracting(
                        Finding::series, Finding::stopsRun, Finding::count, finding -> String.valueOf(finding.first()))
                .containsExactly(tuple(PRICE, true, 2, NOON), tuple(CONGESTION, true, 2, NOON));
        assertThat(fill(DAY, PRICE, Estimate.Method.INTERPOLATION))
                .containsExactly("31.00000 estimated", "32.00000 estimated", "-1.00000 estimated", "0.00000 estimated");
        assertThat(findings(DAY)).extracting(Finding::detail).containsOnly("Filled by interpolation.");
    }

    @Test
    void aCongestionPartIsEstimatedAloneWhereThePriceCameWithoutIt() {
        imported(MarketTables.of(Table.LMPS, "HILL,day_ahead," + NOON + ",60,50"));

        assertThat(findings(DAY)).extracting(Finding::series).containsExactly(CONGESTION);
        assertThat(fill(DAY, CONGESTION, Estimate.Method.LIKE_DAY)).containsExactly("-2.00000 estimated");
    }

    @Test
    void onlyThePricesThatAQuantityNeedsAreMissed() {
        withdraw(MarketTables.of(Table.LMPS, "HILL,fifteen_minute," + NOON + ",60,30"));
        assertThat(findings(DAY)).isEmpty();

        imported(MarketTables.of(Table.DISPATCH, "GA,fifteen_minute,2004-07-15T12:15-07:00,15,9"));

        assertThat(findings(DAY))
                .extracting(finding -> finding.series() + " " + finding.first() + " " + finding.count())
                .containsExactly(
                        "15-minute price at HILL 2004-07-15T12:15-07:00 1",
                        "congestion part of the 15-minute price at HILL 2004-07-15T12:15-07:00 1");
    }

    @Test
    void aRateThatIsNotSetStopsOnlyTheDaysThatNeedIt() {
        withdraw(MarketTables.of(Table.MARKET, "gmc_crr_services_rate,0.01"));
        service.register.change(
                CLERK, Table.CRRS, "RB", new Register.Edit(null, Map.of("to", DAY.toString()), "Ends", false));

        assertThat(findings(DAY)).singleElement().satisfies(finding -> {
            assertThat(finding.stopsRun()).isTrue();
            assertThat(finding.detail()).contains("gmc_crr_services_rate", "no value in 2004-07");
        });
        assertThat(findings(DAY.plusDays(1))).isEmpty();
    }

    @Test
    void aResourceWithNoNodeIsNamedOnce() {
        changeResource(CLERK, "GA", null, "node", "");

        assertThat(findings(DAY))
                .singleElement()
                .extracting(Finding::detail)
                .asString()
                .contains("GA needs a node");
    }

    @Test
    void theUsualLevelIsCarriedOverAChangeOfInterval() {
        sendMeterData("A", "LA,2004-07-01T00:00-07:00,1440,24");

        assertThat(findings(FIRST))
                .extracting(finding -> finding.series().subject(), Finding::kind)
                .containsExactly(tuple("LB", Finding.Kind.UNUSUAL_READING), tuple("LC", Finding.Kind.UNUSUAL_READING));
    }

    @Test
    void aReadingIsEstimatedFromDaysWithOtherIntervals() {
        String july = "LA,2004-07-01T00:00-07:00,5,1";
        String june = "LB,2004-06-30T23:00-07:00,60,1";
        withdraw(MarketTables.of(Table.METER, july, june).add(Table.SCHEDULES, july, june));

        // An hour's 1 MWh is a twelfth in each interval, and twelve intervals of 1 MWh are 12 in the hour.
        assertThat(fill(FIRST, SeriesKey.Kind.METER.of("LA"), Estimate.Method.LIKE_DAY))
                .containsExactly("0.083334 estimated");
        assertThat(fill(FIRST.minusDays(1), SeriesKey.Kind.METER.of("LB"), Estimate.Method.INTERPOLATION))
                .containsExactly("6.500000 estimated");
    }

    private List<Finding> findings(LocalDate date) {
        return service.readiness.of(CLERK, Days.of(date)).findings();
    }

    private List<String> fill(LocalDate date, SeriesKey series, Estimate.Method method) {
        return service
                .estimating
                .fill(CLERK, new Estimating.Order(date, series, method, null, "Not received"), false, null)
                .version()
                .report()
                .listed()
                .stream()
                .map(ChangeReport.Change::after)
                .toList();
    }
}
