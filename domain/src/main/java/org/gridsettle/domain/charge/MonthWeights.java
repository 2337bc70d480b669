package org.gridsettle.domain.charge;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.function.Function;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.tariff.Calculation;
import org.gridsettle.domain.tariff.catalogue.Tariffs;
import org.gridsettle.domain.trading.DayResults;

/**
 * The month whose Demand a day falls back on in a blackout.
 *
 * @deprecated use {@link Calculation}, which has its own
 */
@Deprecated
public final class MonthWeights {
    private final YearMonth month;
    private final Function<LocalDate, DayResults> results;

    /** The market is taken from each call that uses these weights. */
    public MonthWeights(Market market, YearMonth month, Function<LocalDate, DayResults> results) {

        this.month = month;
        this.results = results;
    }

    Calculation calculation(Market market) {
        return new Calculation(Tariffs.newestEdition(market, month), market, month, results);
    }
}
