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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.trading.AncillaryService;
import org.gridsettle.domain.trading.Auction;
import org.gridsettle.files.notation.Doubt;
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

    private final ExportHeader header;
    private final int start;
    private final int end;
    private final int subject;
    private final int market;

    /** The position of each price, with its service or, for energy, nothing. */
    private final Map<Integer, String> prices = new LinkedHashMap<>();

    private GridstatusPrices(ExportHeader header) {
        this.header = header;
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
        GridstatusPrices export = new GridstatusPrices(header);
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
        return prices.containsValue("") ? Table.PRICES : Table.ANCILLARY_PRICES;
    }

    @Override
    void translate(Sheet sheet, ExportTranslation out) {
        List<Integer> ignored = header.all(IGNORED).stream()
                .filter(at -> at != start && at != end)
                .toList();
        ignored.forEach(at -> out.ignore(header.line(), at));
        List<Integer> carried = header.others(Stream.of(ignored, prices.keySet(), List.of(start, end, subject, market))
                .flatMap(Collection::stream)
                .toList());
        DownloadNames names = new DownloadNames(out.around(), Column.ZONE, out.notes());
        out.eachRow(sheet, header, start, () -> out.header(header.line(), headings(), carried), line -> {
            header.requireFit(sheet, line, Math.max(subject, Collections.max(prices.keySet())));
            List<String> zones = names.of(line.get(subject));
            if (zones.isEmpty()) {
                names.skip(line.get(subject));
            }
            zones.forEach(
                    zone -> prices.forEach((at, service) -> out.row(rowOf(line, zone, at, service), line, carried)));
        });
    }

    private List<String> headings() {
        List<String> headings = new ArrayList<>(List.of("price", "zone"));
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
        return end >= 0 ? row : row.with(minutesOf(run));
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
