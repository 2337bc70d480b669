package org.gridsettle.domain.run;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.gridsettle.domain.charge.Inquiry;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.rate.RateChange;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.refusal.Refusal;
import org.gridsettle.domain.tariff.Calculation;
import org.gridsettle.domain.tariff.Edition;
import org.gridsettle.domain.tariff.SettledDay;
import org.gridsettle.domain.tariff.catalogue.Tariffs;
import org.gridsettle.domain.trading.DayResults;
import org.jspecify.annotations.Nullable;

/**
 * Settles a month. Days are independent, so they run in parallel, and only a few are in memory at once. They are
 * handed over in order, so the number of threads changes nothing.
 */
public final class Engine {
    private final int threads;

    /** Gets the lines of each day that is settled, in order, and those of the month's last day even if it is kept. */
    public interface Receiver {
        /** The outcome is absent for a day that is kept. */
        void accept(LocalDate date, List<Line> lines, @Nullable DayOutcome outcome);

        /**
         * Is called on the thread that settled the day, so that work on its lines can be done side by side. What it returns is
         * run in order, on the calling thread.
         */
        default Runnable prepare(LocalDate date, List<Line> lines, @Nullable DayOutcome outcome) {
            return () -> accept(date, lines, outcome);
        }
    }

    public Engine(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads: " + threads);
        }
        this.threads = threads;
    }

    /**
     * Settles the month, or refuses with the faults of all its days.
     *
     * @param results called from several threads
     * @param receiver gets each day's lines on the calling thread, with the monthly lines among the last day's. They
     *     must be kept provisional until this method returns.
     */
    public Outcome settle(
            Market market,
            YearMonth month,
            Function<LocalDate, DayResults> results,
            Inquiry inquiry,
            BiConsumer<LocalDate, List<Line>> receiver) {
        return settle(
                market, Plan.afresh(month), results, inquiry, (date, lines, outcome) -> receiver.accept(date, lines));
    }

    /** The same as the next, under the newest edition of the month's tariff. */
    public Outcome settle(
            Market market, Plan plan, Function<LocalDate, DayResults> results, Inquiry inquiry, Receiver receiver) {
        return settle(Tariffs.newestEdition(market, plan.days().month()), market, plan, results, inquiry, receiver);
    }

    /** Settles the days that a plan does not keep and, if the plan ends the month, the monthly lines. */
    public Outcome settle(
            Edition edition,
            Market market,
            Plan plan,
            Function<LocalDate, DayResults> results,
            Inquiry inquiry,
            Receiver receiver) {
        YearMonth month = plan.days().month();
        Calculation calculation = new Calculation(edition, market, month, results);
        Faults faults = new Faults();
        List<RateChange> rates = new ArrayList<>();
        faults.attempt(() -> rates.addAll(calculation.rates()));

        MonthSoFar soFar = new MonthSoFar(calculation, plan, inquiry, receiver);
        eachDay(
                plan.toSettle(),
                faults,
                date -> soFar.prepare(date, calculation.day(date, inquiry)),
                inTurn -> Refusal.onOverflow(month, inTurn));
        faults.refuseIfAny();
        return Refusal.onOverflow(month, () -> soFar.finish(rates));
    }

    /** The same as the next, under the newest edition of the day's tariff. */
    public static void settleDay(
            Market market, LocalDate date, Function<LocalDate, DayResults> results, Receiver receiver) {
        settleDay(Tariffs.newestEdition(market, YearMonth.from(date)), market, date, results, receiver);
    }

    /** Settles one day that does not end its month, on the calling thread. */
    public static void settleDay(
            Edition edition,
            Market market,
            LocalDate date,
            Function<LocalDate, DayResults> results,
            Receiver receiver) {
        SettledDay day = Refusal.onOverflow(
                date, () -> new Calculation(edition, market, YearMonth.from(date), results).day(date, Inquiry.none()));
        receiver.accept(date, day.lines(), Refusal.onOverflow(date, () -> DayOutcome.of(day)));
    }

    /** Once there is a fault, the remaining days are settled only to find theirs. */
    private <T> void eachDay(List<LocalDate> dates, Faults faults, Function<LocalDate, T> work, Consumer<T> inOrder) {

        Iterator<LocalDate> toStart = dates.iterator();
        Deque<Future<T>> started = new ArrayDeque<>();
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            while (toStart.hasNext() || !started.isEmpty()) {
                while (toStart.hasNext() && started.size() <= threads) {
                    LocalDate next = toStart.next();
                    started.add(pool.submit(() -> Refusal.onOverflow(next, () -> work.apply(next))));
                }
                faults.attempt(() -> {
                    T day = Futures.join(started.remove());
                    if (faults.isEmpty()) {
                        inOrder.accept(day);
                    }
                });
                if (faults.isFull()) {
                    return;
                }
            }
        } finally {
            pool.shutdownNow();
        }
    }
}
