package org.gridsettle.application.market;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Measure;
import org.gridsettle.application.table.Row;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.Party.Role;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.Resource;
import org.gridsettle.domain.market.ResourceType;
import org.gridsettle.domain.market.Share;
import org.gridsettle.domain.refusal.Fault;

/** Reads {@code resources.csv} and {@code shares.csv}, which refer to each other. */
final class ResourceRows {
    private final PartyRows parties;
    private final Map<String, List<Resource>> resources = new LinkedHashMap<>();
    private final Set<String> zones = new HashSet<>();
    private final List<Share> shares;

    ResourceRows(PartyRows parties, List<Row> resourceRows, List<Row> shareRows) {
        this.parties = parties;
        Set<String> ownedPoints = shareRows.stream()
                .filter(row -> row.raw(Column.KIND).equals(Keyword.of(Share.Kind.POINT)))
                .map(row -> row.raw(Column.SUBJECT))
                .collect(Collectors.toSet());
        for (Row row : resourceRows) {
            Resource resource = resource(row);
            row.require(
                    !resource.isGrossLoad() || resource.serviceArea() != null || !row.isSound(),
                    Column.SERVICE_AREA,
                    "a load that counts in Gross Load needs a service_area; or give it a point, or mark it access_exempt");
            row.require(
                    !resource.isWheeled() || ownedPoints.contains(resource.point()),
                    Column.POINT,
                    "expected a point whose owners are in shares.csv");
            add(row, resource);
        }
        Duplicates.reject(shareRows, List.of(Column.PARTY, Column.KIND, Column.SUBJECT, Column.FROM));
        shares = shareRows.stream().map(this::share).toList();
        shareRows.stream()
                .collect(Collectors.groupingBy(
                        row -> List.of(row.raw(Column.KIND), row.raw(Column.SUBJECT), row.raw(Column.FROM)),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((subject, rows) -> Fractions.requireWhole(
                        rows,
                        Column.SHARE,
                        "the shares of "
                                + Fault.printable(String.join(" ", subject).strip())));
    }

    List<Resource> all() {
        return resources.values().stream().flatMap(List::stream).toList();
    }

    List<Share> shares() {
        return shares;
    }

    boolean hasResource(String id) {
        return resources.containsKey(id);
    }

    Set<String> zones() {
        return zones;
    }

    /** The ids of all resources and zones. */
    List<String> names() {
        return Stream.concat(resources.keySet().stream(), zones.stream()).toList();
    }

    private Resource resource(Row row) {
        String id = row.identifier(Column.RESOURCE);
        ResourceType type = row.keyword(Column.TYPE, ResourceType.class);
        boolean needsCoordinator = type == ResourceType.LOAD || type == ResourceType.EXPORT;
        PartyId party = needsCoordinator ? parties.coordinatorThroughout(row) : parties.known(row, Column.PARTY);
        boolean othersPay =
                row.has(Column.ACCESS_PAYER) && !row.raw(Column.ACCESS_PAYER).equals(party.value());
        return new Resource(
                id,
                type,
                party,
                row.identifier(Column.ZONE),
                row.has(Column.SERVICE_AREA) ? parties.withRole(row, Column.SERVICE_AREA, Role.PTO) : null,
                othersPay ? parties.withRole(row, Column.ACCESS_PAYER, Role.UDC, Role.MSS, Role.PTO) : party,
                row.isSecondOf(Column.VOLTAGE, "high", "low"),
                row.optionalIdentifier(Column.POINT),
                row.flag(Column.ACCESS_EXEMPT),
                row.flag(Column.IN_STATE),
                row.has(Column.LOSS_FACTOR) ? row.positive(Column.LOSS_FACTOR, Measure.FACTOR) : BigDecimal.ONE,
                row.dateOr(Column.FROM, LocalDate.MIN),
                row.dateOr(Column.TO, LocalDate.MAX),
                row.origin(),
                row.optionalIdentifier(Column.NODE));
    }

    private void add(Row row, Resource resource) {
        row.require(!resource.to().isBefore(resource.from()), Column.TO, "expected a day that is not before from");
        List<Resource> sameId = resources.computeIfAbsent(resource.id(), unused -> new ArrayList<>());
        for (Resource other : sameId) {
            if (!resource.from().isAfter(other.to())
                    && !other.from().isAfter(resource.to())
                    && row.isSound(Column.FROM)
                    && row.isSound(Column.TO)) {
                row.reject(Column.RESOURCE, "its dates overlap those of " + Duplicates.placeOf(other.origin(), row));
            }
        }
        sameId.add(resource);
        zones.add(resource.zone());
    }

    private Share share(Row row) {
        Share.Kind kind = row.keyword(Column.KIND, Share.Kind.class);
        String subject = row.identifier(Column.SUBJECT);
        if (kind == Share.Kind.UNIT) {
            row.requireAmong(resources.keySet(), Column.SUBJECT, "expected a resource of resources.csv");
        }
        PartyId party = kind == Share.Kind.PATH
                ? parties.known(row, Column.PARTY)
                : parties.withRole(row, Column.PARTY, Role.PTO);
        return new Share(kind, subject, party, row.fraction(Column.SHARE), row.dateOr(Column.FROM, LocalDate.MIN));
    }
}
