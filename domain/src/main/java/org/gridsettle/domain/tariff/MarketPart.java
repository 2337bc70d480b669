package org.gridsettle.domain.tariff;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridsettle.domain.charge.LineKey;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.Resource;

/**
 * The resources that some lines of one party rest on, by their rules' scopes.
 *
 * @param withOwn whether it has all the party's own resources
 * @param locations of the lines
 * @param wholeLocations those of them of which it has every resource
 */
record MarketPart(
        PartyId party, boolean withOwn, Set<String> locations, Set<String> wholeLocations, boolean readsResources) {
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
        return Optional.of(new MarketPart(
                party,
                own,
                wanted.stream().map(LineKey::location).collect(Collectors.toSet()),
                shared,
                needed.reads(StandingInput.RESOURCES)));
    }

    Market of(Market market, LocalDate date) {
        Market narrowed = readsResources && !withOwn && wholeLocations.size() == 1
                ? market.at(wholeLocations.iterator().next())
                : market.withResources(this::has);
        // Each copy sorts a zone's resources again.
        return market.rightsOn(date).isEmpty()
                ? narrowed
                : narrowed.withRights(right -> right.party().equals(party));
    }

    private boolean has(Resource resource) {
        return readsResources
                && ((withOwn && resource.party().equals(party))
                        || (!wholeLocations.isEmpty() && wholeLocations.stream().anyMatch(resource::isAt)));
    }
}
