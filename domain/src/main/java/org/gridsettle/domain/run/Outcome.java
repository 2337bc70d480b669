package org.gridsettle.domain.run;

import java.time.YearMonth;
import java.util.List;
import org.gridsettle.domain.charge.Estimates;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.rate.RateChange;

/**
 * What is left of a month once its lines have been handed over. One cannot be made of a month that does not balance.
 */
public record Outcome(YearMonth month, List<RateChange> rates, List<ChargeTotal> totals, Estimates estimates) {
    public Outcome {
        rates = List.copyOf(rates);
        totals = List.copyOf(totals);
        Money difference = Balance.of(totals).difference();
        if (!difference.isZero()) {
            throw new IllegalStateException(
                    month + " does not balance: its lines between parties come to " + difference);
        }
    }

    public Balance balance() {
        return Balance.of(totals);
    }
}
