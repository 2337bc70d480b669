package org.gridsettle.files.table;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Measure;
import org.gridsettle.application.table.Row;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.market.CodePoints;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.trading.EnergyMarket;

/** The rows' count, period and totals. */
final class TableSums {
    private static final int MOST_NAMES = 100_000;
    private static final int NAMES_TOLD = 50;
    private static final Map<Column, Measure> MEASURES = Map.of(
            Column.MWH,
            Measure.ENERGY,
            Column.PRICE,
            Measure.PRICE,
            Column.CONGESTION,
            Measure.PRICE,
            Column.MW,
            Measure.ENERGY,
            Column.AWARDED_MW,
            Measure.ENERGY,
            Column.SELF_PROVIDED_MW,
            Measure.ENERGY,
            Column.MIN_LOAD_MW,
            Measure.ENERGY);

    private final Table table;
    private final ZoneId zone;
    private final Map<Column, Measure> summed = new LinkedHashMap<>();
    private final Map<Column, BigDecimal> totals = new EnumMap<>(Column.class);
    private final SortedMap<String, BigDecimal> byName = new TreeMap<>(CodePoints.ORDER);
    private final Map<EnergyMarket, BigDecimal> byMarket = new EnumMap<>(EnergyMarket.class);
    private final Set<String> starts = new HashSet<>();
    private long rows;
    private long estimated;
    private Instant first = Instant.MAX;
    private Instant last = Instant.MIN;

    TableSums(Table table, ZoneId zone) {
        this.table = table;
        this.zone = zone;
        table.columns().stream()
                .filter(MEASURES::containsKey)
                .forEach(column -> summed.put(column, requireNonNull(MEASURES.get(column))));
        if (table == Table.ADJUSTMENTS || table == Table.GMC_BUDGET) {
            summed.put(Column.AMOUNT, Measure.MONEY);
        }
    }

    void add(Row row) {
        rows++;
        estimated += row.isSecondOf(Column.QUALITY, "actual", "estimated") ? 1 : 0;
        BigDecimal main = null;
        for (Map.Entry<Column, Measure> column : summed.entrySet()) {
            BigDecimal number =
                    counts(row, column.getKey()) ? row.number(column.getKey(), column.getValue()) : BigDecimal.ZERO;
            totals.merge(column.getKey(), number, BigDecimal::add);
            main = main == null ? number : main;
        }
        if (table == Table.LMPS || table == Table.DISPATCH) {
            byMarket.merge(row.keyword(Column.MARKET, EnergyMarket.class), requireNonNull(main), BigDecimal::add);
        }
        if (byName.size() == MOST_NAMES) {
            throw Declined.tooLarge(
                    "The file has " + MOST_NAMES + " names or more, which is the limit for inspecting one.");
        }
        byName.merge(
                row.identifier(
                        table == Table.ADJUSTMENTS ? Column.PARTY : table.key().get(0)),
                main == null ? BigDecimal.ZERO : main,
                BigDecimal::add);
        if (table.isTimed()
                && (starts.size() == MOST_NAMES
                        || starts.add(row.raw(Column.INTERVAL_START) + row.raw(Column.MINUTES)))) {
            period(row);
        }
    }

    /** A reading may be missing, and a download's congestion part has a row with no price. */
    private boolean counts(Row row, Column column) {
        boolean needed = table != Table.METER
                && table.required().contains(column)
                && !(row.isOfDownload() && row.has(Column.CONGESTION));
        // The coverage requirement is a fraction among the budget's dollars.
        return (needed || row.has(column)) && !row.raw(Column.ITEM).equals("coverage_requirement");
    }

    private void period(Row row) {
        try {
            Instant start = OffsetDateTime.parse(row.raw(Column.INTERVAL_START)).toInstant();
            Instant end = start.plus(Duration.ofMinutes(row.has(Column.MINUTES) ? row.count(Column.MINUTES) : 60));
            first = start.isBefore(first) ? start : first;
            last = end.isAfter(last) ? end : last;
        } catch (DateTimeParseException bad) {
            row.reject(Column.INTERVAL_START, "expected a time such as 2004-07-31T13:00-07:00");
        }
    }

    void tell(Map<String, String> facts) {
        facts.put("Rows", String.format(Locale.US, "%,d", rows));
        if (estimated > 0) {
            facts.put("Estimated", String.format(Locale.US, "%,d of the rows", estimated));
        }
        if (first.isBefore(last)) {
            facts.put(
                    "Period",
                    first.atZone(zone).toOffsetDateTime() + " to "
                            + last.atZone(zone).toOffsetDateTime());
        }
        facts.put(
                "Names",
                byName.size()
                        + byName.entrySet().stream()
                                .limit(NAMES_TOLD)
                                .map(name -> "\n" + Fault.printable(name.getKey())
                                        + (summed.isEmpty() ? "" : "  " + plain(name.getValue())))
                                .collect(Collectors.joining())
                        + (byName.size() > NAMES_TOLD ? "\nand " + (byName.size() - NAMES_TOLD) + " more" : ""));
        tellMarkets(facts);
        totals.forEach((column, total) -> facts.put("Total " + column.header(), plain(total)));
    }

    /** For a download that was told as zonal prices, what it gives in a nodal month. */
    void tellAsLmps(Map<String, String> facts) {
        facts.put("If nodal", "it fills lmps, and any congestion parts are read too");
        tellMarkets(facts);
        facts.put("Total congestion", plain(totals.getOrDefault(Column.CONGESTION, BigDecimal.ZERO)));
    }

    private void tellMarkets(Map<String, String> facts) {
        if (!byMarket.isEmpty()) {
            facts.put(
                    "Markets",
                    byMarket.entrySet().stream()
                            .map(market -> Keyword.of(market.getKey()) + "  " + plain(market.getValue()))
                            .collect(Collectors.joining("\n")));
        }
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
