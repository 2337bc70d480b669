package org.gridsettle.domain.tariff;

import java.util.List;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.rate.Rate;

/**
 * The formulas of one family of charges, with what they read. It keeps no state, since days are settled side by side.
 * What a re-run may keep, and how much an explanation must settle again, follow from what it declares.
 */
public interface ChargeCalculator {
    /** One for each charge that it posts. */
    List<Rule> rules();

    default List<ChargeType> charges() {
        return rules().stream().map(Rule::charge).toList();
    }

    default List<Input> readsEachDay() {
        return List.of();
    }

    /** What it leaves in each day's summary, for the monthly charges. */
    default List<Determinant> addsUp() {
        return List.of();
    }

    /** Posts the hourly and daily lines, and adds to the day's summary. */
    default void settleDay(Day day) {}

    /** Determinants and standing data. A month's results are not at hand. */
    default List<Input> readsAtMonthEnd() {
        return List.of();
    }

    default void settleMonth(Month month) {}

    /** The rates that a run lists beside its lines. They are worked out from what it reads at the month's end. */
    default List<Rate> rates(DayInputs day) {
        return List.of();
    }
}
