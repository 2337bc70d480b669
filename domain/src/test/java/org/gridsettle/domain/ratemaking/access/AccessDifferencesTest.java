package org.gridsettle.domain.ratemaking.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.gridsettle.domain.ratemaking.RateFigures.ASPEN;
import static org.gridsettle.domain.ratemaking.RateFigures.BIRCH;
import static org.gridsettle.domain.ratemaking.RateFigures.EMPTY;
import static org.gridsettle.domain.ratemaking.RateFigures.NORTH;
import static org.gridsettle.domain.ratemaking.RateFigures.SETTINGS;
import static org.gridsettle.domain.ratemaking.RateFigures.SOUTH;
import static org.gridsettle.domain.ratemaking.RateFigures.day;
import static org.gridsettle.domain.ratemaking.RateFigures.dollars;
import static org.gridsettle.domain.ratemaking.RateFigures.filing;
import static org.gridsettle.domain.ratemaking.RateFigures.total;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.invoice.InvoiceItem;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.TransmissionFiling;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.rate.FilingHistory;
import org.gridsettle.domain.ratemaking.InvoicedInMemory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** North's rates were billed on $1,200,000 a year, which is $100,000 a month, through August 2004. */
class AccessDifferencesTest {
    private static final Market ENTERED =
            EMPTY.withFilings(List.of(filing(NORTH, "2002-01-01", 1_200_000), filing(SOUTH, "2002-01-01", 480_000)));
    private static final YearMonth MAY = YearMonth.of(2004, 5);
    private static final YearMonth JUNE = YearMonth.of(2004, 6);

    private final InvoicedInMemory invoiced = new InvoicedInMemory();

    @BeforeEach
    void monthsAreInvoiced() {
        invoiced.bill("2002-12", "2004-08", invoiced.accessCharges(ENTERED, JUNE));
    }

    @Test
    void aTrueUpCarriesTwiceTheDifferenceIntoTheNextHalfYearThatIsOpen() {
        AccessTrueUp trueUp = AccessTrueUp.through(JUNE, accepting("2004-05-01", 1_440_000, List.of()));

        assertThat(trueUp.carried())
                .containsExactly(new CarriedDifference(
                        NORTH, Voltage.HIGH, dollars(40_000), dollars(80_000), day("2005-01-01"), day("2005-07-01")));
        assertThat(trueUp.differences()).hasSize(12);
        FilingHistory entered = trueUp.enter(new FilingHistory(ENTERED.filings()));
        assertThat(Stream.of("2004-12-31", "2005-01-01", "2005-06-30", "2005-07-01")
                        .map(date -> entered.on(NORTH, day(date)).orElseThrow().hvTrba()))
                .containsExactly(Money.ZERO, dollars(80_000), dollars(80_000), Money.ZERO);
    }

    @Test
    void aTrueUpReachesBackToTheTransitionDateAndNoFurther() {
        // January 2003 to June 2004, at 20,000 each.
        assertThat(AccessTrueUp.through(JUNE, accepting("2002-06-01", 1_440_000, List.of()))
                        .carried())
                .extracting(CarriedDifference::difference)
                .containsExactly(dollars(360_000));
        assertThatThrownBy(() ->
                        AccessTrueUp.through(YearMonth.of(2002, 12), accepting("2002-06-01", 1_440_000, List.of())))
                .hasMessageContaining("before the transition date");
    }

    @Test
    void aDifferenceIsPaidOnce() {
        List<AccessDifference> taken = AccessTrueUp.through(JUNE, accepting("2004-05-01", 960_000, List.of()))
                .differences();
        AccessRecalculation afterwards = accepting("2004-05-01", 960_000, taken);

        assertThat(AccessTrueUp.through(JUNE, afterwards).carried()).isEmpty();
        assertThatThrownBy(() -> Refund.asRecalculated(order(Refund.Method.INVOICE, 0), afterwards))
                .hasMessageContaining("nothing to refund");
    }

    @Test
    void whatARerunWillBillIsNotCarried() {
        Market corrected = EMPTY.withFilings(
                List.of(filing(NORTH, "2002-01-01", 1_320_000), filing(SOUTH, "2002-01-01", 480_000)));
        FilingHistory accepted = new FilingHistory(corrected.filings())
                .enter(filing(NORTH, "2004-06-01", 1_440_000), JUNE.atDay(1), FilingHistory.OPEN);

        AccessDifference north = new AccessRecalculation(corrected, accepted, invoiced, List.of())
                .differencesIn(JUNE)
                .get(0);

        assertThat(List.of(north.billed(), north.recalculated(), north.leftToRerun(), north.open()))
                .containsExactly(dollars(100_000), dollars(120_000), dollars(10_000), dollars(10_000));
    }

    @Test
    void anInvoicedRefundAndItsInterestGoToThePayersAsTheyOverpaid() {
        Refund refund =
                Refund.asRecalculated(order(Refund.Method.INVOICE, 400), accepting("2004-05-01", 960_000, List.of()));

        assertThat(refund.amounts()).containsExactly(new Refund.Amount(NORTH, Voltage.HIGH, dollars(40_400)));
        assertThat(refund.invoiceItems().values().stream().flatMap(List::stream).map(InvoiceItem::settled))
                .containsExactly(
                        total(ASPEN, Charge.HV_ACCESS_CHARGE, "NORTH", -30_300),
                        total(BIRCH, Charge.HV_ACCESS_CHARGE, "NORTH", -10_100),
                        total(NORTH, Charge.HV_ACCESS_REVENUE, "NORTH", 40_400));
    }

    @Test
    void aRefundThroughTheBalancingAccountCreditsNobody() {
        Refund refund = Refund.asRecalculated(
                order(Refund.Method.BALANCING_ACCOUNT, 0), accepting("2004-06-01", 960_000, List.of()));

        assertThat(refund.differences())
                .extracting(AccessDifference::month, AccessDifference::open)
                .containsExactly(tuple(JUNE, dollars(-20_000)));
        assertThat(refund.invoiceItems()).isEmpty();
    }

    @Test
    void aRefundBeforeTheTransitionIsWhatTheOrderNames() {
        Refund refund = Refund.asOrdered(NORTH, new TreeMap<>(Map.of(ASPEN, dollars(7), BIRCH, dollars(5))));

        assertThat(refund.invoiceItems().get(NORTH))
                .extracting(InvoiceItem::amount)
                .containsExactly(dollars(12));
        assertThat(refund.differences()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "2002-12, 2003-01, INVOICE, 0, needs a refund of its own",
        "2002-11, 2002-12, BALANCING_ACCOUNT, 0, never enters the rates",
        "2002-11, 2002-12, INVOICE, 1, never enters the rates",
        "2004-01, 2004-02, INVOICE, -1, zero or more"
    })
    void anOrderIsRefused(YearMonth from, YearMonth through, Refund.Method method, long interest, String reason) {
        assertThatThrownBy(
                        () -> new RefundOrder(NORTH, from, through, method, dollars(interest)).requireAllowed(SETTINGS))
                .hasMessageContaining(reason);
    }

    private static RefundOrder order(Refund.Method method, long interest) {
        return new RefundOrder(NORTH, MAY, JUNE, method, dollars(interest));
    }

    private AccessRecalculation accepting(String effective, long requirement, List<AccessDifference> settled) {
        TransmissionFiling filing = filing(NORTH, effective, requirement);
        FilingHistory history = new FilingHistory(ENTERED.filings());
        FilingPeriod period = FilingPeriod.of(filing, history, invoiced.firstOpenDay(), List.of());
        FilingHistory entered = period.enter(filing, history);
        return new AccessRecalculation(
                ENTERED.withFilings(entered.rows()), period.backdate(filing, entered), invoiced, settled);
    }
}
