package org.gridsettle.persistence.input;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a version has to store. */
final class VersionChanges {
    private VersionChanges() {}

    /** The keys that were added, changed or removed. */
    static <K> Set<K> between(Map<K, ?> before, Map<K, ?> after) {
        return Stream.concat(before.keySet().stream(), after.keySet().stream())
                .filter(key -> !Objects.equals(before.get(key), after.get(key)))
                .collect(Collectors.toSet());
    }
}
