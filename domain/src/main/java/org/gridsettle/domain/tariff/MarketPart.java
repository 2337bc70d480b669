package org.gridsettle.domain.tariff;

import java.time.LocalDate;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gridsettle.domain.charge.LineKey;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.Resource;
import org.gridsettle.domain.trading.DayResults;

/**
 * The resources that some lines of one party rest on, by their rules' scopes.
 *
 * @param locations of the lines
 */
record MarketPart(Predicate<Resource> resources, PartyId party, Set<String> locations) {
    /** Absent if any of the lines rests on the whole market. */
    static Optional<MarketPart> behind(Edition edition, Selection needed, PartyId party, Set<LineKey> wanted) {
        Set<String> shared = new HashSet<>();
        boolean own = false;
        for (LineKey line : wanted) {
            Rule.Scope scope =
                    edition.ruleOf(line.chargeType()).map(Rule::scope).orElse(Rule.Scope.MARKET);
            if (scope == Rule.Scope.MARKET || !needed.inFull().isEmpty()) {
                return Optional.empty();
            }
            own |= scope == Rule.Scope.PARTY;
            if (scope == Rule.Scope.LOCATION) {
                shared.add(line.location());
            }
        }
        Predicate<Resource> ofParty = own ? resource -> resource.party().equals(party) : resource -> false;
        Predicate<Resource> there = resource -> shared.contains(resource.zone()) || shared.contains(resource.point());
        return Optional.of(new MarketPart(
                needed.reads(StandingInput.RESOURCES) ? ofParty.or(there) : resource -> false,
                party,
                wanted.stream().map(LineKey::location).collect(Collectors.toSet())));
    }

    Market of(Market market, LocalDate date) {
        Market narrowed = market.withResources(resources);
        // Each copy sorts a zone's resources again.
        return market.rightsOn(date).isEmpty()
                ? narrowed
                : narrowed.withRights(right -> right.party().equals(party));
    }

    /** Each table is fetched when it is first read. Most lines need few: schedules, for one, only where a reading is missing. */
    Function<ResultTable, DayResults> results(Market narrowed, LocalDate date, Calculation.Source source) {
        Set<String> subjects = new HashSet<>(locations);
        narrowed.resourcesOn(date)
                .forEach(resource -> Collections.addAll(
                        subjects,
                        resource.id(),
                        resource.zone(),
                        Objects.requireNonNullElse(resource.node(), resource.zone())));
        narrowed.rightsOn(date).forEach(right -> Collections.addAll(subjects, right.source(), right.sink()));
        Map<ResultTable, DayResults> fetched = new EnumMap<>(ResultTable.class);
        // A zone or a path may have the name of a resource that is not wanted.
        return table -> fetched.computeIfAbsent(
                table,
                unused -> source.fetch(table, subjects).withResources(id -> narrowed.resourceOn(id, date) != null));
    }
}
