package org.gridsettle.domain.ratemaking.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.gridsettle.domain.ratemaking.RateFigures.EMPTY;
import static org.gridsettle.domain.ratemaking.RateFigures.NORTH;
import static org.gridsettle.domain.ratemaking.RateFigures.SOUTH;
import static org.gridsettle.domain.ratemaking.RateFigures.day;
import static org.gridsettle.domain.ratemaking.RateFigures.dollars;
import static org.gridsettle.domain.ratemaking.RateFigures.filing;
import static org.gridsettle.domain.ratemaking.RateFigures.total;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.TransmissionFiling;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.rate.FilingHistory;
import org.gridsettle.domain.ratemaking.InvoicedInMemory;
import org.gridsettle.domain.run.ChargeTotal;
import org.junit.jupiter.api.Test;

class BalancingAccountTest {
    private static final Market MARKET = EMPTY.withFilings(List.of(filing(NORTH, "2002-01-01", 1_200_000)));

    /** North's high voltage credits are 1,000 a month. */
    private static final List<ChargeTotal> CREDITS = List.of(
            total(NORTH, Charge.USAGE_REVENUE, "PATH", -600), total(NORTH, Charge.WHEELING_HV_REVENUE, "POINT", -400),
            total(NORTH, Charge.WHEELING_LV_REVENUE, "POINT", -9), total(SOUTH, Charge.USAGE_REVENUE, "PATH", -99));

    @Test
    void creditsAccrueFromTheTransitionDateAndARefundInTheMonthOfItsEnactment() {
        BalancingAccount account = new BalancingAccount(
                NORTH, Voltage.HIGH, List.of(), List.of(), Map.of(YearMonth.of(2003, 4), dollars(50)));

        assertThat(account.movements(MARKET, new InvoicedInMemory().bill("2002-12", "2003-02", CREDITS)))
                .extracting(each -> each.month().toString(), BalancingAccount.Movement::balance)
                .containsExactly(
                        tuple("2003-01", dollars(1_000)),
                        tuple("2003-02", dollars(2_000)),
                        tuple("2003-04", dollars(2_050)));
    }

    @Test
    void eachYearsAdjustmentReturnsSeptembersBalanceOnce() {
        // Nine months of credits, and a forecast of 12,000. October and November come after the cut-off.
        InvoicedInMemory invoiced = new InvoicedInMemory().bill("2003-01", "2003-11", CREDITS);
        TrbaRevision first = account().revise(2004, dollars(12_000), Money.ZERO, MARKET, invoiced);
        assertThat(first.balance()).isEqualTo(dollars(9_000));
        assertThat(first.adjustment()).isEqualTo(dollars(-21_000));

        // 21 months of credits, less 9 × 1,750 returned. A quarter of the 9,000 is still to come back by December.
        Market revised = MARKET.withFilings(
                account().enter(first, new FilingHistory(MARKET.filings())).rows());
        TrbaRevision second = account(first)
                .revise(2005, dollars(12_000), dollars(999), revised, invoiced.bill("2003-12", "2004-09", CREDITS));
        assertThat(second)
                .isEqualTo(new TrbaRevision(
                        NORTH, 2005, Voltage.HIGH, Money.ZERO, dollars(5_250), dollars(2_250), dollars(12_000)));
        assertThat(second.adjustment()).isEqualTo(dollars(-15_000));
    }

    @Test
    void aLaterRevisionOfAYearReplacesTheEarlierAndAnotherAccountsIsLeftOut() {
        assertThat(account(opening(NORTH, 10), opening(NORTH, 20), opening(SOUTH, 30))
                        .opening())
                .isEqualTo(dollars(20));
    }

    @Test
    void whatATrueUpCarriesStaysInTheRatesAndOutOfTheBalance() {
        CarriedDifference carried = new CarriedDifference(
                NORTH, Voltage.HIGH, dollars(600), dollars(1_200), day("2004-01-01"), day("2004-07-01"));
        BalancingAccount account = new BalancingAccount(NORTH, Voltage.HIGH, List.of(), List.of(carried), Map.of());
        TrbaRevision revision =
                new TrbaRevision(NORTH, 2004, Voltage.HIGH, Money.ZERO, Money.ZERO, Money.ZERO, dollars(12_000));

        FilingHistory history = account.enter(revision, carried.enter(new FilingHistory(MARKET.filings())));

        assertThat(history.of(NORTH))
                .extracting(TransmissionFiling::hvTrba)
                .containsExactly(Money.ZERO, dollars(-10_800), dollars(-12_000));
        assertThat(account.movements(
                        MARKET.withFilings(history.rows()), new InvoicedInMemory().bill("2004-06", "2004-07", CREDITS)))
                .extracting(BalancingAccount.Movement::returnedInRates)
                .containsExactly(dollars(1_000), dollars(1_000));
    }

    private static BalancingAccount account(TrbaRevision... revisions) {
        return new BalancingAccount(NORTH, Voltage.HIGH, List.of(revisions), List.of(), Map.of());
    }

    private static TrbaRevision opening(PartyId pto, long amount) {
        return new TrbaRevision(pto, 2004, Voltage.HIGH, dollars(amount), Money.ZERO, Money.ZERO, Money.ZERO);
    }
}
