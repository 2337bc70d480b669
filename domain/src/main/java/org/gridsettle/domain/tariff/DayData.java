package org.gridsettle.domain.tariff;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.gridsettle.domain.calendar.Hour;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.explanation.Tally;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.refusal.Refusal;
import org.gridsettle.domain.trading.DayResults;
import org.gridsettle.domain.trading.SeriesKey;
import org.jspecify.annotations.Nullable;

/** All that there is to read on one trading day, and what has been worked out from it so far. It is for one thread. */
final class DayData {
    /** Thrown when a line that was thought to rest on part of the market turns out to need the rest. */
    static final class WholeMarketNeeded extends RuntimeException {
        private static final long serialVersionUID = 1L;

        WholeMarketNeeded() {
            super(null, null, false, false);
        }
    }

    private final Market market;
    private final TradingDay time;
    private final DayResults results;
    private final @Nullable PartOfDay part;
    private final MonthTotals month;
    private final Map<Input, Object> values = new HashMap<>();
    private final MissingPrices missingPrices = new MissingPrices();
    private boolean usedOtherDays;

    DayData(Market market, LocalDate date, DayResults results, MonthTotals month) {
        this(market, date, results, null, month);
    }

    DayData(PartOfDay part, LocalDate date, MonthTotals month) {
        this(part.market(), date, DayResults.NONE, part, month);
    }

    private DayData(Market market, LocalDate date, DayResults results, @Nullable PartOfDay part, MonthTotals month) {
        this.market = market;
        this.time = market.settings().time().day(date);
        this.results = results;
        this.part = part;
        this.month = month;
    }

    TradingDay time() {
        return time;
    }

    /** Results that include those of the table. */
    DayResults results(ResultTable table) {
        return part == null ? results : part.results(table);
    }

    DayResults resultsWith(SeriesKey key) {
        return part == null ? results : part.resultsWith(key);
    }

    Function<Hour, Tally<PartyId>> energyIn(String zone, String name, DayInputs.EnergyOfParties energy) {
        return part == null ? energy.of(party -> true) : part.energyIn(zone, name, time.hours(), energy);
    }

    MissingPrices missingPrices() {
        return missingPrices;
    }

    boolean usedOtherDays() {
        return usedOtherDays;
    }

    <T> T value(StandingInput<T> input) {
        return once(input, () -> input.on(market, time.date()));
    }

    <T> T value(DerivedInput<T> input) {
        return once(input, () -> input.workOut(this));
    }

    Tally<PartyId> sumOverMonth(DerivedInput<Tally<PartyId>> ofEachDay) {
        requireWholeMarket();
        usedOtherDays = true;
        return month.of(ofEachDay);
    }

    boolean hasWholeMarket() {
        return part == null;
    }

    void requireWholeMarket() {
        if (part != null) {
            throw new WholeMarketNeeded();
        }
    }

    /** A refusal is remembered too, since each calculator will ask. */
    @SuppressWarnings("unchecked") // Each input is the key of its own value.
    private <T> T once(Input input, Supplier<T> workOut) {
        Object value = values.get(input);
        if (value == null) {
            try {
                value = workOut.get();
            } catch (Refusal refusal) {
                value = refusal;
            }
            values.put(input, value);
        }
        if (value instanceof Refusal refusal) {
            throw refusal;
        }
        return (T) value;
    }
}
