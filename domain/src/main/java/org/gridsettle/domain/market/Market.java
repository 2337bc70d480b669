package org.gridsettle.domain.market;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All the standing data, for all dates. It is immutable, and trusts that its rows were checked against each other. */
public final class Market {
    private final Settings settings;
    private final SortedMap<PartyId, List<Party>> parties;
    private final ResourceRegister resources;
    private final Map<Share.Kind, Map<String, List<Share>>> shares;
    private final List<TransmissionFiling> filings;
    private final List<BudgetEntry> budgets;
    private final List<GmcForecast> forecasts;
    private final List<Adjustment> adjustments;
    private final List<CongestionRevenueRight> rights;
    private final Set<String> nodes;

    private final Map<String, Market> atLocations = new ConcurrentHashMap<>();

    /** With no Congestion Revenue Rights. */
    public Market(
            Settings settings,
            List<Party> parties,
            List<Resource> resources,
            List<Share> shares,
            List<TransmissionFiling> filings,
            List<BudgetEntry> budgets,
            List<GmcForecast> forecasts,
            List<Adjustment> adjustments) {
        this(settings, parties, resources, shares, filings, budgets, forecasts, adjustments, List.of());
    }

    public Market(
            Settings settings,
            List<Party> parties,
            List<Resource> resources,
            List<Share> shares,
            List<TransmissionFiling> filings,
            List<BudgetEntry> budgets,
            List<GmcForecast> forecasts,
            List<Adjustment> adjustments,
            List<CongestionRevenueRight> rights) {
        this.settings = settings;
        this.parties = parties.stream()
                .sorted(Comparator.comparing(Party::from))
                .collect(Collectors.groupingBy(Party::id, TreeMap::new, Collectors.toUnmodifiableList()));
        this.resources = new ResourceRegister(resources);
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
        this.rights = rights.stream()
                .sorted(Comparator.comparing(CongestionRevenueRight::id, CodePoints.ORDER))
                .toList();
        this.nodes = Stream.concat(
                        resources.stream().flatMap(resource -> Stream.ofNullable(resource.node())),
                        rights.stream().flatMap(right -> Stream.of(right.source(), right.sink())))
                .collect(Collectors.toUnmodifiableSet());
    }

    public Settings settings() {
        return settings;
    }

    /** In the order of their identifiers. */
    public List<PartyId> parties() {
        return List.copyOf(parties.keySet());
    }

    public boolean hasParty(PartyId id) {
        return parties.containsKey(id);
    }

    /** The party's name on a day, or the nearest that it has to one. */
    public Optional<String> nameOf(PartyId id, LocalDate date) {
        return nearestRow(id, date).map(Party::name);
    }

    /** Its postal address in the same way, or an empty text. */
    public String addressOf(PartyId id, LocalDate date) {
        return nearestRow(id, date).map(Party::address).orElse("");
    }

    private Optional<Party> nearestRow(PartyId id, LocalDate date) {
        return rowsOf(id).reduce((earlier, later) -> later.from().isAfter(date) ? earlier : later);
    }

    public boolean isInForce(PartyId id, LocalDate date) {
        return rowsOf(id).anyMatch(party -> party.inForceDuring(date, date));
    }

    public boolean hasRole(PartyId id, Party.Role role) {
        return rowsOf(id).anyMatch(party -> party.is(role));
    }

    /** Whether the party has the role on any day of the month. */
    public boolean hasRole(PartyId id, Party.Role role, YearMonth month) {
        return rowsOf(id)
                .anyMatch(party -> party.is(role) && party.inForceDuring(month.atDay(1), month.atEndOfMonth()));
    }

    /** Of each party that is in force. */
    public Map<PartyId, Set<Party.Role>> rolesOn(LocalDate date) {
        return parties.values().stream()
                .flatMap(List::stream)
                .filter(party -> party.inForceDuring(date, date))
                .collect(Collectors.toMap(Party::id, Party::roles));
    }

    private Stream<Party> rowsOf(PartyId id) {
        return parties.getOrDefault(id, List.of()).stream();
    }

    /** The same market with only some of its resources. */
    public Market withResources(Predicate<Resource> kept) {
        return copy(kept, filings, budgets, forecasts, rights);
    }

    /** The same market with only the resources in a zone or at a scheduling point. Each is made once, since many explanations ask. */
    public Market at(String location) {
        return atLocations.computeIfAbsent(location, unused -> withResources(resource -> resource.isAt(location)));
    }

    /** The same market with only some of its Congestion Revenue Rights. */
    public Market withRights(Predicate<CongestionRevenueRight> kept) {
        return copy(
                resource -> true,
                filings,
                budgets,
                forecasts,
                rights.stream().filter(kept).toList());
    }

    /** The market as if it had no resources but this party's, on the days on which they are its own. */
    public Market withResourcesOf(PartyId party) {
        return new Market(
                settings,
                rowsOf(party).toList(),
                resources.only(resource -> resource.party().equals(party)),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of());
    }

    /** The same market, with other filings. */
    public Market withFilings(List<TransmissionFiling> others) {
        return copy(resource -> true, others, budgets, forecasts, rights);
    }

    /** The same market, with some forecasts added or replaced, and any budget entries in place of their years' own. */
    public Market withGmc(List<BudgetEntry> entries, List<GmcForecast> rows) {
        Set<Integer> years = entries.stream().map(BudgetEntry::year).collect(Collectors.toSet());
        Stream<GmcForecast> kept = forecasts.stream()
                .filter(old -> !years.contains(old.from().getYear()))
                .filter(old -> rows.stream()
                        .noneMatch(row ->
                                row.service() == old.service() && row.from().equals(old.from())));
        return copy(
                resource -> true,
                filings,
                Stream.concat(budgets.stream().filter(old -> !years.contains(old.year())), entries.stream())
                        .toList(),
                Stream.concat(kept, rows.stream()).toList(),
                rights);
    }

    private Market copy(
            Predicate<Resource> kept,
            List<TransmissionFiling> otherFilings,
            List<BudgetEntry> otherBudgets,
            List<GmcForecast> otherForecasts,
            List<CongestionRevenueRight> otherRights) {
        return new Market(
                settings,
                parties.values().stream().flatMap(List::stream).toList(),
                resources.only(kept),
                shares.values().stream()
                        .flatMap(subjects -> subjects.values().stream())
                        .flatMap(List::stream)
                        .toList(),
                otherFilings,
                otherBudgets,
                otherForecasts,
                adjustments,
                otherRights);
    }

    /** Of all dates, oldest first. */
    public List<TransmissionFiling> filings() {
        return filings;
    }

    public boolean hasZone(String zone) {
        return zones().contains(zone);
    }

    public boolean hasResource(String id) {
        return !resources.rowsOf(id).isEmpty();
    }

    public Set<String> resourceIds() {
        return resources.ids();
    }

    public Set<String> zones() {
        return resources.zones();
    }

    /** Empty if there is no such resource, or if its rows differ in whether it supplies energy. */
    public Optional<ResourceType> typeOf(String id) {
        List<Resource> rows = resources.rowsOf(id);
        return rows.stream()
                .map(Resource::type)
                .findFirst()
                .filter(first -> rows.stream().allMatch(row -> row.type().supplies() == first.supplies()));
    }

    public @Nullable Resource resourceOn(String id, LocalDate date) {
        for (Resource resource : resources.rowsOf(id)) {
            if (resource.inForceOn(date)) {
                return resource;
            }
        }
        return null;
    }

    /** In the order of their identifiers. */
    public List<Resource> resourcesOn(LocalDate date) {
        return resources.on(date);
    }

    /** The same, by their identifiers and without their dates. */
    public Map<String, Resource> undatedResourcesOn(LocalDate date) {
        return resources.undatedOn(date);
    }

    /** In the order of their identifiers. */
    public List<CongestionRevenueRight> rightsOn(LocalDate date) {
        return rights.stream().filter(right -> right.inForceOn(date)).toList();
    }

    /** Those that any resource or right names, on any date. */
    public Set<String> nodes() {
        return nodes;
    }

    public List<Share> sharesOn(Share.Kind kind, String subject, LocalDate date) {
        return inForce(shares.getOrDefault(kind, Map.of()).getOrDefault(subject, List.of()), date);
    }

    public List<Share> sharesOn(LocalDate date) {
        return shares.values().stream()
                .flatMap(subjects -> subjects.values().stream())
                .flatMap(ofSubject -> inForce(ofSubject, date).stream())
                .toList();
    }

    private static List<Share> inForce(List<Share> ofSubject, LocalDate date) {
        LocalDate latest = ofSubject.stream()
                .map(Share::from)
                .filter(from -> !from.isAfter(date))
                .max(Comparator.naturalOrder())
                .orElse(date);
        return ofSubject.stream().filter(share -> share.from().equals(latest)).toList();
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

    /** The first filing's date, of each Participating TO that has none in force yet. */
    public Map<PartyId, LocalDate> firstFilingsAfter(LocalDate date) {
        Map<PartyId, LocalDate> firsts = new HashMap<>();
        filings.forEach(filing -> firsts.putIfAbsent(filing.pto(), filing.from()));
        firsts.values().removeIf(first -> !first.isAfter(date));
        return firsts;
    }

    public List<BudgetEntry> budget(int year) {
        return budgets.stream().filter(entry -> entry.year() == year).toList();
    }

    /** A service's forecasts from 1 January up to the date, oldest first. */
    public List<GmcForecast> forecastsUpTo(GmcService service, LocalDate date) {
        return forecastsUpTo(date).stream()
                .filter(forecast -> forecast.service() == service)
                .toList();
    }

    /** The same, of all services. */
    public List<GmcForecast> forecastsUpTo(LocalDate date) {
        return forecasts.stream()
                .filter(forecast -> forecast.from().getYear() == date.getYear()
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
