package org.gridsettle.domain.tariff;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gridsettle.domain.market.Adjustment;
import org.gridsettle.domain.market.BudgetEntry;
import org.gridsettle.domain.market.CongestionRevenueRight;
import org.gridsettle.domain.market.GmcForecast;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.Party;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.Resource;
import org.gridsettle.domain.market.Settings;
import org.gridsettle.domain.market.Share;
import org.gridsettle.domain.market.TransmissionFiling;
import org.jspecify.annotations.Nullable;

/**
 * One part of the standing data, as it stands on a trading day. The value that a calculator is handed is the value that
 * a re-run compares, so no day is kept when something that it read has changed.
 */
public final class StandingInput<T> implements Input {
    private static final String SETTINGS = "market";

    /** Those in force, in the order of their identifiers. Their dates are left out, and so is their place in the file when they are compared. */
    public static final StandingInput<Map<String, Resource>> RESOURCES = new StandingInput<>(
            "resources",
            "",
            Market::undatedResourcesOn,
            resources ->
                    resources.values().stream().map(Resource::withoutOrigin).toList());

    /** Those in force, in the order of their identifiers. */
    public static final StandingInput<List<CongestionRevenueRight>> RIGHTS = of(
            "crrs",
            "",
            (market, date) -> market.rightsOn(date).stream()
                    .map(CongestionRevenueRight::undated)
                    .toList());

    public static final StandingInput<Map<PartyId, Set<Party.Role>>> ROLES = of("parties", "", Market::rolesOn);
    public static final StandingInput<List<TransmissionFiling>> FILINGS = of("transmission", "", Market::filingsOn);

    /** When each Participating TO that has no filing yet will have one. */
    public static final StandingInput<Map<PartyId, LocalDate>> FIRST_FILINGS =
            of("transmission", "from", Market::firstFilingsAfter);

    public static final StandingInput<List<BudgetEntry>> GMC_BUDGET =
            of("gmc_budget", "", (market, date) -> market.budget(date.getYear()));

    /** From 1 January up to the day. */
    public static final StandingInput<List<GmcForecast>> GMC_FORECASTS = of("gmc_services", "", Market::forecastsUpTo);

    public static final StandingInput<Integer> TRANSITION_YEAR =
            setting("transition_year", (settings, date) -> settings.transitionYear());
    public static final StandingInput<Boolean> BILL_LOW_VOLTAGE_ACCESS =
            setting("bill_low_voltage_access", (settings, date) -> settings.billLowVoltageAccess());
    public static final StandingInput<BigDecimal> FERC_FEE_RATE =
            setting("ferc_fee_rate", (settings, date) -> settings.fercFeeRate().on(date));
    public static final StandingInput<BigDecimal> MIN_LOAD_OM_RATE = setting(
            "min_load_om_rate", (settings, date) -> settings.minLoadOmRate().on(date));

    private final String table;
    private final String item;
    private final BiFunction<Market, LocalDate, T> view;
    private final Function<T, Object> comparable;

    private StandingInput(
            String table, String item, BiFunction<Market, LocalDate, T> view, Function<T, Object> comparable) {
        this.table = table;
        this.item = item;
        this.view = view;
        this.comparable = comparable;
    }

    /** A tariff's own rate in $/MWh, which may change on the first of a month. Declaring it makes it a setting of {@code market.csv}. */
    public static StandingInput<Optional<BigDecimal>> monthlyRate(String setting) {
        return setting(setting, (settings, date) -> settings.tariffs().rate(setting, date));
    }

    /** Each subject's owners, with their fractions. */
    public static StandingInput<Map<String, Map<PartyId, BigDecimal>>> shares(Share.Kind kind) {
        return of(
                "shares",
                Keyword.of(kind),
                (market, date) -> market.sharesOn(date).stream()
                        .filter(share -> share.kind() == kind)
                        .collect(Collectors.groupingBy(
                                Share::subject, Collectors.toMap(Share::party, Share::fraction))));
    }

    /** Those dated on the day. Their order does not count. */
    public static StandingInput<List<Adjustment>> adjustments(Adjustment.Kind kind) {
        return new StandingInput<>(
                "adjustments",
                Keyword.of(kind),
                (market, date) -> market.adjustments(kind, date, date),
                rows -> rows.stream().collect(Collectors.groupingBy(Function.identity(), Collectors.counting())));
    }

    /** The file that it comes from, without {@code .csv}. */
    public String table() {
        return table;
    }

    /** The setting, or the kind of share or adjustment. It is empty for a whole table. */
    public String item() {
        return item;
    }

    public boolean isSetting() {
        return table.equals(SETTINGS);
    }

    T on(Market market, LocalDate date) {
        return view.apply(market, date);
    }

    boolean isSameIn(Market before, Market after, LocalDate date) {
        return comparable.apply(on(before, date)).equals(comparable.apply(on(after, date)));
    }

    private static <T> StandingInput<T> of(String table, String item, BiFunction<Market, LocalDate, T> view) {
        return new StandingInput<>(table, item, view, value -> value);
    }

    private static <T> StandingInput<T> setting(String name, BiFunction<Settings, LocalDate, T> view) {
        return of(SETTINGS, name, (market, date) -> view.apply(market.settings(), date));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StandingInput<?> input && table.equals(input.table) && item.equals(input.item);
    }

    @Override
    public int hashCode() {
        return table.hashCode() * 31 + item.hashCode();
    }

    @Override
    public String toString() {
        return (table + ".csv " + item).strip();
    }
}
