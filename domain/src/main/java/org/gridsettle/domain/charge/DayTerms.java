package org.gridsettle.domain.charge;

import java.time.LocalDate;
import java.time.YearMonth;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.tariff.Edition;
import org.gridsettle.domain.tariff.catalogue.Tariffs;

/**
 * Tells whether a day's standing data has changed.
 *
 * @deprecated use {@link Edition#settlesAlike}
 */
@Deprecated
public final class DayTerms {
    private DayTerms() {}

    public static boolean areSame(Market before, Market after, LocalDate date) {
        Edition edition = Tariffs.newestEdition(after, YearMonth.from(date));
        return edition.equals(Tariffs.newestEdition(before, YearMonth.from(date)))
                && edition.settlesAlike(before, after, date);
    }
}
