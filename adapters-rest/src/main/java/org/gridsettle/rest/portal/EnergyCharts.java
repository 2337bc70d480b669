package org.gridsettle.rest.portal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridsettle.application.overview.EnergyProfiles;
import org.gridsettle.domain.trading.EnergyMarket;
import org.gridsettle.rest.page.Cell;
import org.gridsettle.rest.page.Chart;
import org.gridsettle.rest.page.Listing;
import org.jspecify.annotations.Nullable;

/** Draws a resource's day: its energy against its price, each market's price at its node, and the same as a table. */
record EnergyCharts(EnergyProfiles.Profile profile) {
    Chart energy() {
        List<Chart.Series> series = new ArrayList<>(List.of(
                seriesOf("Metered", Chart.Look.STEPS, valuesOf(EnergyProfiles.Interval::metered)),
                seriesOf("Scheduled", Chart.Look.DASHED, valuesOf(EnergyProfiles.Interval::scheduled))));
        curves(false).forEach(curve -> series.add(seriesOf(nameOf(curve), Chart.Look.DASHED, curve.values())));
        series.add(seriesOf(
                hasMarketPrices() ? "5-minute price" : "Price",
                Chart.Look.PRICE,
                valuesOf(EnergyProfiles.Interval::price)));
        return new Chart("Metered against scheduled energy", "MWh in an interval", labels(), series);
    }

    boolean hasMarketPrices() {
        return curves(true).findAny().isPresent();
    }

    Chart marketPrices() {
        return new Chart(
                "Prices at " + profile.location(),
                "$/MWh",
                labels(),
                curves(true)
                        .map(curve -> seriesOf(nameOf(curve), Chart.Look.STEPS, curve.values()))
                        .toList());
    }

    Listing<Integer> table() {
        List<EnergyProfiles.Interval> all = profile.intervals();
        Listing<Integer> table = Listing.of(
                        "intervals",
                        "Intervals",
                        IntStream.range(0, all.size()).boxed().toList())
                .column(
                        "From",
                        at -> Cell.of(all.get(at).start().toInstant())
                                .saying(SharedTables.clock(all.get(at).start())))
                .column("Metered (MWh)", at -> meteredIn(all.get(at)))
                .column("Scheduled (MWh)", at -> all.get(at).scheduled())
                .columnIf(!hasMarketPrices(), "Price ($/MWh)", at -> all.get(at).price());
        profile.curves()
                .forEach(curve -> table.column(
                        nameOf(curve) + (curve.kind().isPrice() ? " ($/MWh)" : " (MWh)"),
                        at -> curve.values().get(at)));
        return table;
    }

    private static Cell meteredIn(EnergyProfiles.Interval interval) {
        return (interval.metered() == null ? Cell.of("no reading") : Cell.of(interval.metered()))
                .estimatedIf(interval.estimated());
    }

    private Stream<EnergyProfiles.Curve> curves(boolean prices) {
        return profile.curves().stream().filter(curve -> curve.kind().isPrice() == prices);
    }

    private static String nameOf(EnergyProfiles.Curve curve) {
        EnergyMarket market = Arrays.stream(EnergyMarket.values())
                .filter(each -> each.price() == curve.kind() || each.dispatch().equals(Optional.of(curve.kind())))
                .findFirst()
                .orElseThrow();
        return Cell.words(market.title()) + (curve.kind().isPrice() ? " price" : " dispatch");
    }

    private List<@Nullable BigDecimal> valuesOf(Function<EnergyProfiles.Interval, @Nullable BigDecimal> value) {
        return profile.intervals().stream().<@Nullable BigDecimal>map(value).toList();
    }

    private List<String> labels() {
        return Stream.concat(
                        profile.intervals().stream().map(each -> SharedTables.clock(each.start())), Stream.of("24:00"))
                .toList();
    }

    /** A step is drawn up to the next point, so the day's end needs one too. */
    private static Chart.Series seriesOf(String name, Chart.Look look, List<@Nullable BigDecimal> values) {
        List<@Nullable BigDecimal> drawn = new ArrayList<>(values);
        drawn.add(values.get(values.size() - 1));
        return new Chart.Series(name, look, drawn);
    }
}
