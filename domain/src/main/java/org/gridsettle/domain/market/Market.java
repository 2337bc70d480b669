package org.gridsettle.domain.market;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** All the standing data, for all dates. It is immutable, and trusts that its rows were checked against each other. */
public final class Market {
    private final Settings settings;
    private final SortedMap<PartyId, Party> parties = new TreeMap<>();
    private final Map<String, List<Resource>> resources;
    private final Set<String> zones;
    private final Map<Share.Kind, Map<String, List<Share>>> shares;
    private final List<TransmissionFiling> filings;
    private final List<BudgetEntry> budgets;
    private final List<GmcForecast> forecasts;
    private final List<Adjustment> adjustments;

    public Market(
            Settings settings,
            List<Party> parties,
            List<Resource> resources,
            List<Share> shares,
            List<TransmissionFiling> filings,
            List<BudgetEntry> budgets,
            List<GmcForecast> forecasts,
            List<Adjustment> adjustments) {
        this.settings = settings;
        parties.forEach(party -> this.parties.put(party.id(), party));
        this.resources =
                resources.stream().collect(Collectors.groupingBy(Resource::id, Collectors.toUnmodifiableList()));
        this.zones = resources.stream().map(Resource::zone).collect(Collectors.toUnmodifiableSet());
        this.shares = shares.stream()
                .collect(Collectors.groupingBy(
                        Share::kind, Collectors.groupingBy(Share::subject, Collectors.toUnmodifiableList())));
        this.filings = filings.stream()
                .sorted(Comparator.comparing(TransmissionFiling::from))
                .toList();
        this.budgets = List.copyOf(budgets);
        this.forecasts = forecasts.stream()
                .sorted(Comparator.comparing(GmcForecast::from))
                .toList();
        this.adjustments = List.copyOf(adjustments);
    }

    public Settings settings() {
        return settings;
    }

    /** In the order of their identifiers. */
    public Collection<Party> parties() {
        return Collections.unmodifiableCollection(parties.values());
    }

    public boolean hasParty(PartyId id) {
        return parties.containsKey(id);
    }

    public Party party(PartyId id) {
        return requireNonNull(parties.get(id), id::value);
    }

    public boolean hasZone(String zone) {
        return zones.contains(zone);
    }

    public boolean hasResource(String id) {
        return resources.containsKey(id);
    }

    public @Nullable Resource resourceOn(String id, LocalDate date) {
        for (Resource resource : resources.getOrDefault(id, List.of())) {
            if (resource.inForceOn(date)) {
                return resource;
            }
        }
        return null;
    }

    /** In the order of their identifiers. */
    public List<Resource> resourcesOn(LocalDate date) {
        return resources.values().stream()
                .flatMap(List::stream)
                .filter(resource -> resource.inForceOn(date))
                .sorted(Comparator.comparing(Resource::id, CodePoints.ORDER))
                .toList();
    }

    public List<Share> shares(Share.Kind kind, String subject) {
        return shares.getOrDefault(kind, Map.of()).getOrDefault(subject, List.of());
    }

    /** The filing in force of each Participating TO that has one, in the order of their identifiers. */
    public List<TransmissionFiling> filingsOn(LocalDate date) {
        Map<PartyId, TransmissionFiling> latest = new TreeMap<>();
        filings.stream()
                .filter(filing -> !filing.from().isAfter(date))
                .forEach(filing -> latest.put(filing.pto(), filing));
        return List.copyOf(latest.values());
    }

    public Optional<LocalDate> firstFilingOf(PartyId pto) {
        return filings.stream()
                .filter(filing -> filing.pto().equals(pto))
                .map(TransmissionFiling::from)
                .findFirst();
    }

    public List<BudgetEntry> budget(int year) {
        return budgets.stream().filter(entry -> entry.year() == year).toList();
    }

    /** A service's forecasts from 1 January up to the date, oldest first. */
    public List<GmcForecast> forecastsUpTo(GmcService service, LocalDate date) {
        return forecasts.stream()
                .filter(forecast -> forecast.service() == service
                        && forecast.from().getYear() == date.getYear()
                        && !forecast.from().isAfter(date))
                .toList();
    }

    public List<Adjustment> adjustments(Adjustment.Kind kind, LocalDate first, LocalDate last) {
        return adjustments.stream()
                .filter(adjustment -> adjustment.kind() == kind
                        && !adjustment.tradeDate().isBefore(first)
                        && !adjustment.tradeDate().isAfter(last))
                .toList();
    }
}
