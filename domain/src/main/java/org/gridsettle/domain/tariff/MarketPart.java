package org.gridsettle.domain.tariff;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gridsettle.domain.charge.LineKey;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.Resource;

/**
 * The resources that some lines of one party rest on, by their rules' scopes.
 *
 * @param locations of the lines
 * @param wholeLocations those of them of which it has every resource
 */
record MarketPart(Predicate<Resource> resources, PartyId party, Set<String> locations, Set<String> wholeLocations) {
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
                wanted.stream().map(LineKey::location).collect(Collectors.toSet()),
                shared));
    }

    Market of(Market market, LocalDate date) {
        Market narrowed = market.withResources(resources);
        // Each copy sorts a zone's resources again.
        return market.rightsOn(date).isEmpty()
                ? narrowed
                : narrowed.withRights(right -> right.party().equals(party));
    }
}
