package org.gridsettle.application.table;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.ResourceType;

/** What a reader must know of the market, to place a file's local times and to tell whose its columns are. */
public interface Surroundings {

    ZoneId zone();

    /** Whether the market has this resource or zone. It keeps no list of paths. */
    boolean has(Column subject, String name);

    /** The resources or zones that an alias stands for, and none if there is no such alias. */
    List<String> aliased(Column subject, String alias);

    /** False if any name is taken as known. */
    default boolean knowsMarket() {
        return true;
    }

    /** Whether the tariff in force on a trading day uses a table. An ISO's download of prices fills whichever does. */
    default boolean uses(Table table, LocalDate date) {
        return true;
    }

    /** Whether any of the market's tariffs uses a table. */
    default boolean usesInAnyMonth(Table table) {
        return true;
    }

    /** What a resource does with energy, if that is known. */
    default Optional<ResourceType> typeOf(String resource) {
        return Optional.empty();
    }

    /** The end of a message about an unknown name: the known one that was probably meant, or nothing. */
    default String suggestion(Column subject, String name) {
        return "";
    }

    /** For a file with no market around it. Any name is its own, but for a total. */
    static Surroundings open(ZoneId zone) {
        return new Surroundings() {
            @Override
            public ZoneId zone() {
                return zone;
            }

            @Override
            public boolean has(Column subject, String name) {
                return !Spelling.isTotal(name);
            }

            @Override
            public List<String> aliased(Column subject, String alias) {
                return List.of(alias);
            }

            @Override
            public boolean knowsMarket() {
                return false;
            }
        };
    }

    static Surroundings of(Market market, Aliases aliases) {
        TablesInUse inUse = new TablesInUse(market.settings());
        return new Surroundings() {
            @Override
            public ZoneId zone() {
                return market.settings().time().zone();
            }

            @Override
            public boolean has(Column subject, String name) {
                return switch (subject) {
                    case RESOURCE -> market.hasResource(name);
                    case ZONE -> market.hasZone(name);
                    case NODE -> market.nodes().contains(name);
                    case PARTY -> !name.isEmpty() && market.hasParty(new PartyId(name));
                    default -> !Spelling.isTotal(name);
                };
            }

            @Override
            public List<String> aliased(Column subject, String alias) {
                return aliases.names().getOrDefault(alias, List.of()).stream()
                        .filter(name -> has(subject, name))
                        .toList();
            }

            @Override
            public boolean uses(Table table, LocalDate date) {
                return inUse.on(date).contains(table);
            }

            @Override
            public boolean usesInAnyMonth(Table table) {
                return inUse.inAnyMonth(table);
            }

            @Override
            public Optional<ResourceType> typeOf(String resource) {
                return market.typeOf(resource);
            }

            @Override
            public String suggestion(Column subject, String name) {
                return switch (subject) {
                    case RESOURCE -> Spelling.suggestedId(name, market.resourceIds());
                    case ZONE -> Spelling.suggestedId(name, market.zones());
                    case NODE -> Spelling.suggestedId(name, market.nodes());
                    case PARTY -> Spelling.suggestedId(name, market.parties());
                    default -> "";
                };
            }
        };
    }
}
