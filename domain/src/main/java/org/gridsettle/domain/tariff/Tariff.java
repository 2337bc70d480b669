package org.gridsettle.domain.tariff;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridsettle.domain.charge.ChargeType;

/**
 * A market design. To add one from outside, implement this and list the class in {@code META-INF/services}. A market
 * chooses it by its name, with the setting {@code tariff}.
 */
public interface Tariff {
    /** It is stored with each run, so it never changes. */
    String name();

    /** Oldest first. An edition that a published run names is never changed or removed. */
    List<Edition> editions();

    /** The length of its intervals, if the market's setting {@code interval_minutes} has no say. */
    default OptionalInt intervalMinutes() {
        return OptionalInt.empty();
    }

    default Edition newestEdition() {
        return editions().get(editions().size() - 1);
    }

    /** Of all its editions, in the order in which they are shown. */
    default List<ChargeType> charges() {
        return editions().stream()
                .flatMap(edition -> edition.charges().stream())
                .distinct()
                .sorted(ChargeType.ORDER)
                .toList();
    }

    /** Absent for a charge whose lines are told by its title alone. */
    default Optional<LinePhrase> phraseOf(ChargeType charge) {
        return Optional.empty();
    }

    /** The tables of market results that its months may have rows in. */
    default Set<ResultTable> tables() {
        return editions().stream()
                .flatMap(edition -> edition.tables().stream())
                .collect(Collectors.toUnmodifiableSet());
    }
}
