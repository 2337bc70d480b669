package org.gridsettle.domain.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.gridsettle.domain.charge.Charge.GMC_CONTROL_AREA;
import static org.gridsettle.domain.charge.Charge.PENALTY;
import static org.gridsettle.domain.charge.Charge.UNINSTRUCTED_ENERGY;
import static org.gridsettle.domain.fixture.SampleCalculator.LEVY;
import static org.gridsettle.domain.fixture.SampleMarket.ALWAYS;
import static org.gridsettle.domain.fixture.SampleMarket.DAY;
import static org.gridsettle.domain.fixture.SampleMarket.JULY;
import static org.gridsettle.domain.fixture.SampleMarket.NEXT_DAY;
import static org.gridsettle.domain.trading.Instruction.Kind.BLACK_START;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.charge.Inquiry;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.fixture.BusyMarket;
import org.gridsettle.domain.fixture.SampleCalculator;
import org.gridsettle.domain.fixture.SampleLines;
import org.gridsettle.domain.fixture.SampleMarket;
import org.gridsettle.domain.market.Adjustment;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.rate.RateChange;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.refusal.Refusal;
import org.gridsettle.domain.tariff.Edition;
import org.gridsettle.domain.trading.DayResults;
import org.gridsettle.domain.trading.SeriesKey;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class EngineTest {
    private static final LocalDate LAST_DAY = JULY.atEndOfMonth();

    private final SampleMarket market = new SampleMarket();
    private final Map<LocalDate, List<Line>> received = new LinkedHashMap<>();
    private final Map<LocalDate, DayOutcome> outcomes = new HashMap<>();

    @Test
    void daysAreHandedOverInOrderOnTheCallersThreadEvenIfALaterOneIsDoneFirst() {
        CompletableFuture<Boolean> thirdDayBegun = new CompletableFuture<>();
        Set<Thread> receiving = new HashSet<>();
        // Of two threads, one waits on the first day, so the other has finished the second when it begins the third.
        Function<LocalDate, DayResults> results = date -> {
            if (date.getDayOfMonth() == 1) {
                thirdDayBegun.orTimeout(1, TimeUnit.MINUTES).join();
            } else if (date.getDayOfMonth() == 3) {
                thirdDayBegun.complete(true);
            }
            return market.results(date);
        };

        new Engine(2).settle(market.standing(), JULY, results, Inquiry.none(), (date, lines) -> {
            received.put(date, lines);
            receiving.add(Thread.currentThread());
        });

        assertThat(received.keySet()).containsExactlyElementsOf(Days.of(JULY).dates());
        assertThat(receiving).containsExactly(Thread.currentThread());
    }

    @Test
    void aReceiverMayPrepareADayOnTheThreadThatSettledItAndFinishInOrder() {
        Set<Thread> preparing = ConcurrentHashMap.newKeySet();
        List<LocalDate> finished = new ArrayList<>();
        Engine.Receiver inTwoSteps = new Engine.Receiver() {
            @Override
            public void accept(LocalDate date, List<Line> lines, @Nullable DayOutcome outcome) {
                throw new AssertionError("a prepared day is not handed over again");
            }

            @Override
            public Runnable prepare(LocalDate date, List<Line> lines, @Nullable DayOutcome outcome) {
                preparing.add(Thread.currentThread());
                return () -> finished.add(date);
            }
        };

        new Engine(2)
                .settle(
                        market.standing(),
                        new Plan(new Days(DAY, NEXT_DAY), Map.of(), List::of),
                        market::results,
                        Inquiry.none(),
                        inTwoSteps);

        assertThat(preparing).isNotEmpty().doesNotContain(Thread.currentThread());
        assertThat(finished).containsExactly(DAY, NEXT_DAY);
    }

    @Test
    void aMonthsTotalHasItsLinesOneRateOrElseTheirAverage() {
        market.noon()
                .meter("LA", "2")
                .meter("LB", "2")
                .price("Z", "10")
                .meter("LC", "2")
                .price("Y", "0.333");
        market.at(NEXT_DAY, 1)
                .putEstimate(SeriesKey.Kind.METER.of("LA"), "4")
                .price("Z", "30")
                .meter("LC", "2")
                .price("Y", "0.333");

        assertThat(settle(new Days(DAY, NEXT_DAY), Map.of()).totals())
                .filteredOn(total -> total.chargeType() == UNINSTRUCTED_ENERGY)
                .map(total -> total.quantity() + " × " + total.price() + " = " + total.amount()
                        + (total.estimated() ? ", estimated" : ""))
                .containsExactly(
                        "4.000000 × 25.00000 = 100.00, estimated",
                        "1.000000 × 10.00000 = 10.00",
                        "2.000000 × 0.33300 = 0.66");
    }

    @Test
    void theNumberOfThreadsChangesNothing() {
        SampleMarket busy = BusyMarket.create();
        Map<LocalDate, List<Line>> ofOne = new HashMap<>();

        Outcome byOne = new Engine(1).settle(busy.standing(), JULY, busy::results, Inquiry.none(), ofOne::put);
        Outcome byFour = new Engine(4).settle(busy.standing(), JULY, busy::results, Inquiry.none(), received::put);

        assertThat(byFour).isEqualTo(byOne);
        assertThat(received).isEqualTo(ofOne);
        assertThat(byOne.totals()).extracting(ChargeTotal::chargeType).contains(Charge.values());
        assertThatIllegalArgumentException().isThrownBy(() -> new Engine(0));
    }

    @Test
    void monthlyLinesStandAmongTheLastDaysOwn() {
        market.adjustment(LAST_DAY, Adjustment.Kind.PENALTY, "B", "25");

        settle(Days.of(JULY), Map.of());

        assertThat(received.get(LAST_DAY)).isSortedAccordingTo(Line.ORDER);
        assertThat(linesOn(LAST_DAY).amounts(PENALTY)).containsExactly("B 25.00");
        assertThat(linesOn(LAST_DAY).amounts(GMC_CONTROL_AREA)).containsExactly("A 744.00", "B 744.00", "C 744.00");
        assertThat(outcomes.get(LAST_DAY).totals())
                .extracting(ChargeTotal::chargeType)
                .containsExactly(PENALTY);
        assertThat(received.get(DAY)).isEmpty();
    }

    @Test
    void theBalanceSetsWhatTheIsoKeepsApartFromWhatPartiesPayEachOther() {
        market.settings().fercFeeRate(ALWAYS, "0.5");
        market.adjustment(DAY, Adjustment.Kind.PENALTY, "B", "25")
                .adjustment(DAY, Adjustment.Kind.REGULATION_ENERGY, "A", "-90");

        Outcome outcome = settle(Days.of(JULY), Map.of());

        // Three loads of 744 MWh, at $1 for the GMC and $0.50 for FERC.
        assertThat(outcome.balance())
                .isEqualTo(new Balance(
                        new Money(90_00), new Money(-90_00), new Money(2232_00), new Money(1116_00), new Money(25_00)));
        assertThat(outcome.rates()).extracting(RateChange::rate).contains("GMC_CONTROL_AREA", "FERC_FEE");
        assertThat(outcome.estimates().estimatedIntervals())
                .as("the hours of GA")
                .isEqualTo(744);
    }

    @Test
    void aMonthThatDoesNotBalanceHasNoOutcome() {
        Edition oneSided = Edition.first(
                "sample",
                new SampleCalculator(LEVY)
                        .atMonthEnd(month -> month.monthly(LEVY).postAmount(new PartyId("A"), Figure.ONE)));
        Plan plan = new Plan(Days.of(JULY), Map.of(), List::of);

        assertThatIllegalStateException()
                .isThrownBy(() -> new Engine(1)
                        .settle(
                                oneSided,
                                market.standing(),
                                plan,
                                date -> DayResults.NONE,
                                Inquiry.none(),
                                this::receive))
                .withMessage("2004-07 does not balance: its lines between parties come to 1.00");
    }

    @Test
    void aRunOfSomeDaysHasNoMonthlyLines() {
        market.adjustment(DAY, Adjustment.Kind.PENALTY, "B", "25")
                .adjustment(NEXT_DAY, Adjustment.Kind.PENALTY, "B", "5");

        Outcome outcome = settle(new Days(DAY, NEXT_DAY), Map.of());

        assertThat(received).containsOnlyKeys(DAY, NEXT_DAY);
        assertThat(outcome.totals())
                .extracting(ChargeTotal::chargeType, ChargeTotal::amount)
                .containsExactly(tuple(PENALTY, new Money(30_00)));
    }

    @Test
    void aRerunReadsNoKeptDayAndEndsAsAFreshRunWould() {
        market.adjustment(LAST_DAY, Adjustment.Kind.PENALTY, "B", "25");
        settle(Days.of(JULY), Map.of());
        Map<LocalDate, DayOutcome> kept = new HashMap<>(outcomes);
        kept.remove(DAY);
        List<Line> onLastDay = received.get(LAST_DAY);
        market.noon().meter("LB", "3").price("Z", "10");
        Outcome fresh = settle(Days.of(JULY), Map.of());
        List<Line> freshLastDay = received.get(LAST_DAY);
        received.clear();
        outcomes.clear();
        Set<LocalDate> read = ConcurrentHashMap.newKeySet();
        Function<LocalDate, DayResults> results = date -> {
            read.add(date);
            return market.results(date);
        };

        Outcome rerun = new Engine(2)
                .settle(
                        market.standing(),
                        new Plan(Days.of(JULY), kept, () -> onLastDay),
                        results,
                        Inquiry.none(),
                        this::receive);

        assertThat(read).containsExactly(DAY);
        assertThat(rerun).isEqualTo(fresh);
        assertThat(received).containsOnlyKeys(DAY, LAST_DAY).containsEntry(LAST_DAY, freshLastDay);
        assertThat(linesOn(LAST_DAY).amounts(GMC_CONTROL_AREA)).contains("B 746.00");
        assertThat(outcomes).containsOnlyKeys(DAY);
    }

    @Test
    void theLastDayEndsTheMonthFromDaysThatWereSettledOneByOne() {
        market.noon().asScheduled("LB", "7");
        JULY.atDay(1)
                .datesUntil(LAST_DAY)
                .forEach(date -> Engine.settleDay(market.standing(), date, market::results, this::receive));

        settle(Days.of(LAST_DAY), outcomes);

        assertThat(linesOn(LAST_DAY).amounts(GMC_CONTROL_AREA)).containsExactly("A 744.00", "B 750.00", "C 744.00");
    }

    @Test
    void aDayThatSharedByTheMonthsDemandSaysSo() {
        List.of("LA", "LB", "LC").forEach(load -> market.noon().asScheduled(load, "0"));
        market.noon().instruct("GA", BLACK_START, "1", "3");

        settle(new Days(DAY, NEXT_DAY), Map.of());

        assertThat(outcomes.get(DAY).usedMonthWeights()).isTrue();
        assertThat(outcomes.get(NEXT_DAY).usedMonthWeights()).isFalse();
    }

    @Test
    void aRefusalListsTheFaultsOfAllDaysAndNoDayAfterTheFirstOfThemIsHandedOver() {
        market.at(JULY.atDay(3), 1).meter("LA", "2");
        market.at(LAST_DAY, 1).meter("LC", "2");

        assertThatThrownBy(() -> settle(Days.of(JULY), Map.of()))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("no price for 2004-07-03T00:00", "no price for 2004-07-31T00:00");
        assertThat(received).containsOnlyKeys(JULY.atDay(1), JULY.atDay(2));
    }

    @Test
    void aRateThatCannotBeWorkedOutIsListedWithTheDaysFaults() {
        market.withoutBudget().noon().meter("LA", "2");

        assertThatThrownBy(() -> settle(Days.of(DAY), Map.of()))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("there is no GMC budget", "there is no price");
    }

    @Test
    void aRefusalStopsAtItsLimitAndSaysThatThereAreMore() {
        market.resource("GA").steady("1").lossFactor("0.5");

        assertThatThrownBy(() -> settle(Days.of(JULY), Map.of())).isInstanceOfSatisfying(Refusal.class, refusal -> {
            assertThat(refusal.faults()).hasSize(Faults.MOST_LISTED);
            assertThat(refusal.hasMore()).isTrue();
        });
    }

    @Test
    void aFailureOnAWorkersThreadReachesTheCallerAsItWas() {
        RuntimeException failure = new IllegalStateException("the store is closed");
        Function<LocalDate, DayResults> results = date -> {
            throw failure;
        };

        assertThatThrownBy(() -> new Engine(2).settle(market.standing(), JULY, results, Inquiry.none(), received::put))
                .isSameAs(failure);
    }

    private Outcome settle(Days days, Map<LocalDate, DayOutcome> kept) {
        return new Engine(2)
                .settle(
                        market.standing(),
                        new Plan(days, kept, List::of),
                        market::results,
                        Inquiry.none(),
                        this::receive);
    }

    private void receive(LocalDate date, List<Line> lines, @Nullable DayOutcome outcome) {
        received.put(date, lines);
        if (outcome != null) {
            outcomes.put(date, outcome);
        }
    }

    private SampleLines linesOn(LocalDate date) {
        return new SampleLines(received.get(date));
    }
}
