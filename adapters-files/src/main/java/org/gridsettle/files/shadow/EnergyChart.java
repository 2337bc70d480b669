package org.gridsettle.files.shadow;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gridsettle.application.shadow.HourlyProfile;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.trading.EnergyMarket;
import org.gridsettle.files.pdf.Print;

/** Bars of energy under lines of prices, as inline SVG. */
final class EnergyChart {
    private static final int WIDTH = 860;
    private static final int HEIGHT = 200;
    private static final int MARGIN = 60;
    private static final int STEPS = 4;
    private static final int MOST_LABELS = 12;
    private static final Map<EnergyMarket, String> MARKETS = new EnumMap<>(Map.of(
            EnergyMarket.DAY_AHEAD,
            "Day-ahead price",
            EnergyMarket.FIFTEEN_MINUTE,
            "15-minute price",
            EnergyMarket.FIVE_MINUTE,
            "5-minute price",
            EnergyMarket.HOURLY,
            "Hourly load price"));

    private final Html html;
    private final List<HourlyProfile.Point> points;
    private final ChartScale energy;
    private final ChartScale prices;

    private EnergyChart(Html html, List<HourlyProfile.Point> points) {
        this.html = html;
        this.points = points;
        List<BigDecimal> mwh = points.stream().map(HourlyProfile.Point::mwh).toList();
        List<BigDecimal> perMwh = points.stream()
                .flatMap(point -> point.prices().values().stream())
                .toList();
        int below = mwh.stream().anyMatch(value -> value.signum() < 0)
                ? STEPS
                : perMwh.stream().anyMatch(value -> value.signum() < 0) ? 1 : 0;
        energy = ChartScale.of(mwh, below, STEPS);
        prices = ChartScale.of(perMwh, below, STEPS);
    }

    static void ofEachHour(Html html, HourlyProfile profile) {
        List<HourlyProfile.Point> hours = profile.hours();
        int every = 1 + hours.size() / 24 / MOST_LABELS;
        new EnergyChart(html, hours)
                .draw(
                        "Each hour",
                        start -> start.getHour() == 0
                                        && (start.getDayOfMonth()
                                                                - hours.get(0)
                                                                        .start()
                                                                        .getDayOfMonth())
                                                        % every
                                                == 0
                                ? DateTimeFormatter.ofPattern("MMM d", Locale.US)
                                        .format(start)
                                : "");
    }

    static void ofAverageDay(Html html, HourlyProfile profile) {
        List<HourlyProfile.Point> means = profile.hours().stream()
                .collect(Collectors.groupingBy(point -> point.start().getHour(), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(EnergyChart::meanOf)
                .toList();
        new EnergyChart(html, means)
                .draw(
                        "The average day",
                        start -> start.getHour() % 2 == 0 ? start.toLocalTime().toString() : "");
    }

    private void draw(String title, Function<OffsetDateTime, String> label) {
        html.add(
                "<figure><figcaption><b>{}</b> <span class=\"key energy\">Energy for the grid (MWh, left)</span>",
                title);
        markets()
                .forEach(market -> html.add(
                        " <span class=\"key {}\">{} ($/MWh, right)</span>",
                        Keyword.of(market),
                        requireNonNull(MARKETS.get(market))));
        html.add(
                "</figcaption><svg role=\"img\" aria-label=\"{}: energy against prices\" viewBox=\"{} -10 {} {}\">",
                title,
                -MARGIN,
                WIDTH + 2 * MARGIN,
                HEIGHT + 36);
        axes();
        html.add("<path class=\"energy\" d=\"");
        for (int at = 0; at < points.size(); at++) {
            html.add(
                    "M{} {}V{}H{}V{}Z",
                    x(10 * at + 1),
                    energy.y(BigDecimal.ZERO, HEIGHT),
                    energy.y(points.get(at).mwh(), HEIGHT),
                    x(10 * at + 9),
                    energy.y(BigDecimal.ZERO, HEIGHT));
        }
        html.add("\"/>");
        markets().forEach(this::line);
        for (int at = 0; at < points.size(); at++) {
            String text = label.apply(points.get(at).start());
            if (!text.isEmpty()) {
                html.add("<text x=\"{}\" y=\"{}\" text-anchor=\"middle\">{}</text>", x(10 * at), HEIGHT + 18, text);
            }
        }
        html.add("</svg></figure>\n");
    }

    private void axes() {
        for (int step = -energy.stepsBelow(); step <= energy.stepsAbove(); step++) {
            BigDecimal y = energy.y(energy.valueAt(step), HEIGHT);
            html.add("<path class=\"{}\" d=\"M0 {}H{}\"/>", step == 0 ? "zero" : "grid", y, WIDTH)
                    .add(
                            "<text x=\"-8\" y=\"{}\" dy=\"4\" text-anchor=\"end\">{}</text>",
                            y,
                            Print.number(energy.valueAt(step).stripTrailingZeros()))
                    .add(
                            "<text x=\"{}\" y=\"{}\" dy=\"4\">{}</text>",
                            WIDTH + 8,
                            y,
                            Print.number(prices.valueAt(step).stripTrailingZeros()));
        }
    }

    /** An hour with no price breaks the line. */
    private void line(EnergyMarket market) {
        html.add("<path class=\"price {}\" d=\"", Keyword.of(market));
        boolean joined = false;
        for (int at = 0; at < points.size(); at++) {
            BigDecimal price = points.get(at).prices().get(market);
            if (price != null) {
                html.add(joined ? "L{} {}" : "M{} {}h0", x(10 * at + 5), prices.y(price, HEIGHT));
            }
            joined = price != null;
        }
        html.add("\"/>");
    }

    private List<EnergyMarket> markets() {
        return MARKETS.keySet().stream()
                .filter(market ->
                        points.stream().anyMatch(point -> point.prices().containsKey(market)))
                .toList();
    }

    private BigDecimal x(int tenthsOfPoints) {
        return BigDecimal.valueOf((long) tenthsOfPoints * WIDTH)
                .divide(BigDecimal.valueOf(10L * points.size()), 1, Decimals.ROUNDING);
    }

    private static HourlyProfile.Point meanOf(List<HourlyProfile.Point> alike) {
        Map<EnergyMarket, BigDecimal> means = alike.stream()
                .flatMap(point -> point.prices().entrySet().stream())
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey,
                        Collectors.mapping(
                                Map.Entry::getValue,
                                Collectors.collectingAndThen(Collectors.toList(), EnergyChart::mean))));
        return new HourlyProfile.Point(
                alike.get(0).start(),
                mean(alike.stream().map(HourlyProfile.Point::mwh).toList()),
                means);
    }

    private static BigDecimal mean(List<BigDecimal> values) {
        return values.stream()
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .divide(BigDecimal.valueOf(values.size()), Decimals.ENERGY, Decimals.ROUNDING);
    }
}
