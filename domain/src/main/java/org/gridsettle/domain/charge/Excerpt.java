package org.gridsettle.domain.charge;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.trading.DayResults;

/**
 * Settles only the part of a day that some lines rest on.
 *
 * @deprecated use {@link Calculation#excerpt}
 */
@Deprecated
public record Excerpt(
        Market market,
        LocalDate date,
        Function<Set<String>, DayResults> resultsOf,
        MonthWeights month,
        Inquiry inquiry) {
    /** Lines among which are the wanted ones of the party, or nothing if those rest on the whole day. */
    public Optional<List<Line>> lines(PartyId party, Set<LineKey> wanted) {
        return month.calculation(market).partOfDay(date, party, wanted, resultsOf, inquiry);
    }
}
