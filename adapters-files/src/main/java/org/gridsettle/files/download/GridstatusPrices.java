package org.gridsettle.files.download;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.trading.AncillaryService;
import org.gridsettle.domain.trading.Auction;
import org.gridsettle.files.notation.Doubt;
import org.gridsettle.files.notation.Numeral;
import org.gridsettle.files.sheet.Line;
import org.gridsettle.files.sheet.Sheet;

/** Prices as the gridstatus library and its web service export them: of energy by location, or of reserves by region. */
final class GridstatusPrices extends Export {
    private static final Map<String, AncillaryService> SERVICES = new TreeMap<>(Map.of(
            "regulationup", AncillaryService.REG_UP,
            "regulationdown", AncillaryService.REG_DOWN,
            "spinningreserves", AncillaryService.SPIN,
            "nonspinningreserves", AncillaryService.NON_SPIN));
    private static final Pattern IGNORED = Pattern.compile(
            "time|interval(start|end)(local|utc)?|locationtype|energy|congestion|loss|ghg|regulationmileage(up|down)");
    private static final Pattern MINUTES = Pattern.compile("(?i).*_(5|15)_MIN.*");

    /** Only a row of a nodal day is refused for that. */
    private static final String NO_MARKET = "none";

    private final ExportHeader header;
    private final int start;
    private final int end;
    private final int subject;
    private final int market;
    private final boolean nodal;
    private final int congestion;

    /** The position of each price, with its service or, for energy, nothing. */
    private final Map<Integer, String> prices = new LinkedHashMap<>();

    private GridstatusPrices(ExportHeader header, boolean nodal) {
        this.header = header;
        this.nodal = nodal;
        congestion = nodal ? header.at("congestion") : -1;
        start = header.at("intervalstartutc", "intervalstart", "intervalstartlocal", "time");
        end = header.at("intervalendutc", "intervalend", "intervalendlocal");
        subject = header.at("location", "region");
        market = header.at("market");
        if (header.at("lmp", "spp") >= 0) {
            prices.put(header.at("lmp", "spp"), "");
        } else if (market >= 0) {
            SERVICES.forEach((heading, service) -> prices.put(header.at(heading), Keyword.of(service)));
            prices.remove(-1);
        }
    }

    static Optional<Export> of(ExportHeader header) {
        if (header.at("location", "region") < 0 || header.at("zone") >= 0) {
            return Optional.empty();
        }
        GridstatusPrices export = new GridstatusPrices(header, false);
        return export.start >= 0 && !export.prices.isEmpty() && (export.end >= 0 || export.market >= 0)
                ? Optional.of(export)
                : Optional.empty();
    }

    @Override
    public String name() {
        return "a gridstatus export";
    }

    @Override
    public Table table() {
        return nodal ? Table.LMPS : prices.containsValue("") ? Table.PRICES : Table.ANCILLARY_PRICES;
    }

    @Override
    public Export forNodes() {
        return new GridstatusPrices(header, prices.containsValue(""));
    }

    @Override
    void translate(Sheet sheet, ExportTranslation out) {
        List<Integer> ignored = header.all(IGNORED).stream()
                .filter(at -> at != start && at != end && at != congestion)
                .toList();
        ignored.forEach(at -> out.ignore(header.line(), at));
        List<Integer> carried =
                header.others(Stream.of(ignored, prices.keySet(), List.of(start, end, subject, market, congestion))
                        .flatMap(Collection::stream)
                        .toList());
        Function<String, List<String>> names = namesIn(out);
        int lastValue = Math.max(Math.max(subject, congestion), Collections.max(prices.keySet()));
        out.eachRow(sheet, header, start, () -> out.header(header.line(), headings(), carried), line -> {
            header.requireFit(sheet, line, lastValue);
            names.apply(line.get(subject))
                    .forEach(name ->
                            prices.forEach((at, service) -> out.row(rowOf(line, name, at, service), line, carried)));
        });
    }

    /** A location of energy prices keeps its name until its row's day, and so its table, is known. */
    private Function<String, List<String>> namesIn(ExportTranslation out) {
        if (table() != Table.ANCILLARY_PRICES) {
            PriceLocations locations = new PriceLocations(table(), out.around(), out.notes());
            return location -> locations.takes(location) ? List.of(location) : List.of();
        }
        DownloadNames names = new DownloadNames(out.around(), Column.ZONE, out.notes());
        return region -> {
            List<String> zones = names.of(region);
            if (zones.isEmpty()) {
                names.skip(region);
            }
            return zones;
        };
    }

    private List<String> headings() {
        List<String> headings = new ArrayList<>(List.of("price", nodal ? "node" : "zone"));
        headings.add(
                header.squashed(start).equals("time")
                        ? "interval_start"
                        : header.line().get(start));
        if (end >= 0) {
            headings.add(header.line().get(end));
        }
        if (table() == Table.ANCILLARY_PRICES) {
            headings.addAll(List.of("service", "market"));
        } else if (end < 0) {
            headings.add("minutes");
        }
        if (nodal) {
            headings.addAll(congestion < 0 ? List.of("market") : List.of("market", "congestion"));
        }
        return headings;
    }

    private Line rowOf(Line line, String zone, int priceAt, String service) {
        String run = line.get(market).toUpperCase(Locale.ROOT);
        Line row = Line.numbered(line.number()).with(line, priceAt).with(zone).with(line, start);
        if (end >= 0) {
            row.with(line, end);
        }
        if (!service.isEmpty()) {
            return row.with(service).with(auctionOf(run));
        }
        if (run.matches(".*(HASP|HOUR_AHEAD|RUC).*")) {
            throw Doubt.ofWholeFile(
                            "no energy is settled at this market's prices; export the day-ahead or real-time ones")
                    .at(market);
        }
        if (end < 0) {
            row.with(minutesOf(run));
        }
        if (nodal) {
            row.with(run.isEmpty() ? NO_MARKET : run);
        }
        if (congestion >= 0 && !Numeral.isMissing(line.get(congestion))) {
            return row.with(line, congestion);
        }
        return congestion >= 0 ? row.with("") : row;
    }

    private String auctionOf(String run) {
        return switch (run) {
            case "DAM", "DAY_AHEAD_HOURLY" -> Keyword.of(Auction.DAY_AHEAD);
            case "HASP" -> Keyword.of(Auction.HOUR_AHEAD);
            default ->
                throw Doubt.ofWholeFile("expected the market DAM or HASP").at(market);
        };
    }

    /** Early versions of the library give only a start, and the market's name has the length. */
    private String minutesOf(String run) {
        Matcher minutes = MINUTES.matcher(run);
        if (!minutes.matches() && !run.endsWith("_HOURLY")) {
            throw Doubt.ofWholeFile("expected a market such as DAY_AHEAD_HOURLY, or a column Interval End")
                    .at(market);
        }
        return minutes.matches() ? minutes.group(1) : "60";
    }
}
