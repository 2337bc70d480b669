package org.gridsettle.application.input;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.application.table.Column;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.Resource;
import org.gridsettle.domain.trading.DayResults;

/** The parties that a change to the inputs concerns. Prices, budgets and settings are the whole market's, and concern none. */
public final class InputConcerns {
    private static final List<Column> PARTY_COLUMNS =
            List.of(Column.PARTY, Column.PTO, Column.ACCESS_PAYER, Column.SERVICE_AREA);

    private InputConcerns() {}

    /** Those that the changed entries name, or named before. */
    public static Stream<PartyId> ofStanding(Collection<StandingEntry> before, Collection<StandingEntry> changes) {
        Set<List<Object>> keys = changes.stream().map(InputConcerns::keyOf).collect(Collectors.toSet());
        return Stream.concat(changes.stream(), before.stream().filter(entry -> keys.contains(keyOf(entry))))
                .flatMap(entry -> entry.rows().stream())
                .flatMap(row -> PARTY_COLUMNS.stream().map(row::get))
                .filter(id -> !id.isEmpty())
                .map(PartyId::new);
    }

    /** Whether the results of a party's own resources and flows differ between two versions of a day. */
    static boolean changesResultsOf(PartyId party, Market market, LocalDate date, DayResults before, DayResults after) {
        Predicate<String> owns = id -> {
            Resource resource = market.resourceOn(id, date);
            return resource != null && resource.party().equals(party);
        };
        return !before.ownedBy(party, owns).equals(after.ownedBy(party, owns));
    }

    private static List<Object> keyOf(StandingEntry entry) {
        return List.of(entry.table(), entry.key());
    }
}
