package org.gridsettle.domain.market;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A market's resources, of all dates. */
final class ResourceRegister {
    /** Those that are in force on each day from one to another. */
    private record InForce(LocalDate from, LocalDate to, List<Resource> dated, Map<String, Resource> undated) {}

    private final Map<String, List<Resource>> rowsById;
    private final List<Resource> inOrder;
    private final Set<String> zones;

    /** Resources seldom change, so the last day's are nearly always the next one's too. Threads may race for it. */
    private volatile @Nullable InForce last;

    ResourceRegister(List<Resource> rows) {
        rowsById = rows.stream().collect(Collectors.groupingBy(Resource::id, Collectors.toUnmodifiableList()));
        inOrder = rows.stream()
                .sorted(Comparator.comparing(Resource::id, CodePoints.ORDER))
                .toList();
        zones = rows.stream().map(Resource::zone).collect(Collectors.toUnmodifiableSet());
    }

    /** In the order of their identifiers. */
    List<Resource> only(Predicate<Resource> kept) {
        return inOrder.stream().filter(kept).toList();
    }

    Set<String> ids() {
        return Collections.unmodifiableSet(rowsById.keySet());
    }

    Set<String> zones() {
        return zones;
    }

    List<Resource> rowsOf(String id) {
        return rowsById.getOrDefault(id, List.of());
    }

    List<Resource> on(LocalDate date) {
        return inForceOn(date).dated();
    }

    Map<String, Resource> undatedOn(LocalDate date) {
        return inForceOn(date).undated();
    }

    private InForce inForceOn(LocalDate date) {
        InForce known = last;
        if (known == null || date.isBefore(known.from()) || date.isAfter(known.to())) {
            known = workOut(date);
            last = known;
        }
        return known;
    }

    private InForce workOut(LocalDate date) {
        LocalDate from = LocalDate.MIN;
        LocalDate to = LocalDate.MAX;
        for (Resource row : inOrder) {
            if (date.isBefore(row.from())) {
                to = earlier(to, row.from().minusDays(1));
            } else if (date.isAfter(row.to())) {
                from = later(from, row.to().plusDays(1));
            } else {
                from = later(from, row.from());
                to = earlier(to, row.to());
            }
        }
        List<Resource> dated = only(row -> row.inForceOn(date));
        Map<String, Resource> undated = new LinkedHashMap<>();
        dated.forEach(row -> undated.put(row.id(), row.undated()));
        return new InForce(from, to, dated, Collections.unmodifiableMap(undated));
    }

    private static LocalDate earlier(LocalDate one, LocalDate other) {
        return one.isBefore(other) ? one : other;
    }

    private static LocalDate later(LocalDate one, LocalDate other) {
        return one.isAfter(other) ? one : other;
    }
}
