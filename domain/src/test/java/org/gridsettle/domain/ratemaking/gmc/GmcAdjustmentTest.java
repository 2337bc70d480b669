package org.gridsettle.domain.ratemaking.gmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gridsettle.domain.ratemaking.RateFigures.day;
import static org.gridsettle.domain.ratemaking.RateFigures.dollars;
import static org.gridsettle.domain.ratemaking.gmc.BudgetOf2004.MARKET;
import static org.gridsettle.domain.ratemaking.gmc.BudgetOf2004.NOTHING_CARRIED;
import static org.gridsettle.domain.ratemaking.gmc.BudgetOf2004.carrying;
import static org.gridsettle.domain.ratemaking.gmc.BudgetOf2004.left;
import static org.gridsettle.domain.ratemaking.gmc.BudgetOf2004.rates;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.gridsettle.domain.market.GmcService;
import org.gridsettle.domain.market.Market;
import org.junit.jupiter.api.Test;

class GmcAdjustmentTest {
    private static final GmcAdjustment.ServiceChange NO_CHANGE = new GmcAdjustment.ServiceChange(null, null, null);

    @Test
    void aDeficiencyIsRecoveredInTheMonthsThatAreLeft() {
        // 20,000 in September to December is 60,000 a year.
        GmcRevision revision = GmcAdjustment.of(MARKET, day("2004-09-01"), left(2003, GmcService.CONGESTION, 20_000))
                .revisionOf(MARKET, service -> NO_CHANGE);

        assertThat(rates(revision.ratesIn(MARKET))).containsExactly("0.5", "1.25", "2");
        assertThat(revision.totalShare()).isEqualByComparingTo("1");
    }

    @Test
    void whatIsAskedReplacesWhatWasInForce() {
        // (1,200,000 × 0.25 + 20,000) / 160,000
        GmcAdjustment.ServiceChange change =
                new GmcAdjustment.ServiceChange(new BigDecimal("160000"), new BigDecimal("0.25"), dollars(20_000));
        GmcRevision revision = GmcAdjustment.of(MARKET, day("2004-02-01"), NOTHING_CARRIED)
                .revisionOf(MARKET, service -> service == GmcService.CONGESTION ? change : NO_CHANGE);

        assertThat(rates(revision.ratesIn(MARKET))).containsExactly("0.5", "2", "2");
        assertThat(revision.totalShare()).isEqualByComparingTo("1.05");
    }

    @Test
    void noAdjustmentStartsBeforeALaterOne() {
        Market adjusted = GmcAdjustment.of(MARKET, day("2004-09-01"), NOTHING_CARRIED)
                .revisionOf(MARKET, service -> NO_CHANGE)
                .appliedTo(MARKET);
        GmcAdjustment.requireMayStart(adjusted, day("2004-09-01"));

        assertThatThrownBy(() -> GmcAdjustment.requireMayStart(adjusted, day("2004-08-01")))
                .hasMessageContaining("A later adjustment");
    }

    @Test
    void anAdjustmentFromJanuaryDoesNotHideWhatTheBudgetCarried() {
        Market budget = carrying(left(2002, GmcService.CONGESTION, 1_000));
        GmcAdjustment adjustment = GmcAdjustment.of(budget, day("2004-01-01"), left(2003, GmcService.CONGESTION, 300));
        Market adjusted = adjustment
                .revisionOf(budget, service -> new GmcAdjustment.ServiceChange(null, null, dollars(77)))
                .appliedTo(budget);

        assertThat(GmcAdjustment.carriedInto(new GmcYear(adjusted, 2004), GmcService.CONGESTION, List.of(adjustment)))
                .isEqualTo(dollars(1_300));
    }

    @Test
    void aYearsVarianceWaitsForALaterYearAndIsTakenOnce() {
        MemorandumAccount account = new MemorandumAccount(Stream.of(2002, 2003, 2004)
                .map(year -> new MemorandumAccount.Variance(year, GmcService.CONGESTION, dollars(5)))
                .toList());

        assertThat(account.waitingFor(2004, left(2002, GmcService.CONTROL_AREA, 0)))
                .isEqualTo(left(2003, GmcService.CONGESTION, 5));
    }
}
