package org.gridsettle.files.download;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.gridsettle.application.table.Cells;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Surroundings;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.trading.EnergyMarket;
import org.gridsettle.files.notation.Doubt;
import org.gridsettle.files.notation.MarketNames;
import org.gridsettle.files.notation.Notes;
import org.jspecify.annotations.Nullable;

/**
 * Sends each row of a download of energy prices to {@code prices} or to {@code lmps}, by the tariff of the row's day.
 *
 * <p>A market that changes its tariff reads the download once for each table. Both passes judge every row and differ
 * only in which they hand over, so they find the same faults and warnings, and those are told once.
 */
public final class EnergyPriceRouter implements Consumer<Cells> {
    public static final String OTHER_ITEMS = "rows of other items that were skipped";

    /** The topic of the fact that names the tables as which the download was read. */
    public static final String FILLS = "Fills";

    private static final int MOST_STARTS_REMEMBERED = 200_000;

    private final Table asked;
    private final Surroundings around;
    private final Notes notes;
    private final PriceLocations locations;
    private final Consumer<Cells> rows;
    private final BiConsumer<Doubt, Fault> refuse;
    private final Map<String, Table> byStart = new HashMap<>();
    private boolean anyTaken;

    public EnergyPriceRouter(
            Table asked, Surroundings around, Notes notes, Consumer<Cells> rows, BiConsumer<Doubt, Fault> refuse) {
        this.asked = asked;
        this.around = around;
        this.notes = notes;
        this.rows = rows;
        this.refuse = refuse;
        locations = new PriceLocations(asked, around, notes);
    }

    public PriceLocations locations() {
        return locations;
    }

    /** Takes a row with a price, and perhaps its congestion part. Its zone or its node is the download's own name. */
    @Override
    public void accept(Cells row) {
        route(row, true);
    }

    /** Takes a row that has only the congestion part of a price. */
    public void acceptCongestion(Cells row) {
        if (tableOf(row) == Table.LMPS) {
            route(row, false);
        } else {
            notes.count(OTHER_ITEMS, () -> "congestion parts in a zonal month");
        }
    }

    /** For the end of a pass that found no fault. */
    public void warnIfNothingWasTaken() {
        if (!anyTaken) {
            if (around.knowsMarket()) {
                locations.tables().forEach(table -> notes.fact(FILLS, Keyword.of(table)));
            }
            notes.warn("nothing was taken from it, since it has no price for "
                    + (locations.areNodes()
                            ? "a node of this market; give a resource its node, or add a row to aliases.csv"
                            : "a zone of this market; add a row to aliases.csv, or set the tariff to nodal"));
        }
    }

    private void route(Cells row, boolean priced) {
        Table table = tableOf(row);
        String location = row.get(row.get(Column.NODE).isEmpty() ? Column.ZONE : Column.NODE);
        List<String> names = locations.in(table).of(location);
        if (names.isEmpty()) {
            locations.in(table).skip(location);
            return;
        }
        String market = table == Table.LMPS ? marketOf(row) : "";
        if (market == null) {
            return;
        }
        anyTaken = true;
        if (around.knowsMarket()) {
            notes.fact(FILLS, Keyword.of(table));
        }
        for (String name : table == asked ? names : List.<String>of()) {
            hand(row, priced, name, market);
        }
    }

    /** The two parts go in rows of their own, so that each may repeat another download's. */
    private void hand(Cells row, boolean priced, String name, String market) {
        Column subject = asked.key().get(0);
        if (priced) {
            rows.accept(new DownloadedRow(row, Map.of(subject, name, Column.MARKET, market, Column.CONGESTION, "")));
        }
        if (asked == Table.LMPS && (!priced || !row.get(Column.CONGESTION).isEmpty())) {
            rows.accept(new DownloadedRow(row, Map.of(subject, name, Column.MARKET, market, Column.PRICE, "")));
        }
    }

    /** Null after refusing the row. */
    private @Nullable String marketOf(Cells row) {
        String run = row.get(Column.MARKET);
        EnergyMarket market = MarketNames.ofDownload(run).orElse(null);
        if (market != null && row.get(Column.MINUTES).equals(Integer.toString(market.minutes()))) {
            return Keyword.of(market);
        }
        Doubt doubt = Doubt.ofWholeFile(
                market != null
                        ? "the " + Keyword.of(market) + " market's prices are for " + market.minutes()
                                + " minutes, and this row is for " + Fault.printable(row.get(Column.MINUTES))
                                + "; download the report again"
                        : "under the nodal tariff a price needs its market;"
                                + " expected a column Market with DAY_AHEAD_HOURLY, REAL_TIME_15_MIN or REAL_TIME_5_MIN");
        refuse.accept(doubt, row.fault(Column.MARKET, doubt.cause()));
        return null;
    }

    private Table tableOf(Cells row) {
        if (locations.tables().size() == 1) {
            return locations.tables().get(0);
        }
        if (byStart.size() == MOST_STARTS_REMEMBERED) {
            byStart.clear();
        }
        return byStart.computeIfAbsent(row.get(Column.INTERVAL_START), start -> {
            LocalDate date = dateOf(start, row);
            return date == null || around.uses(Table.LMPS, date) ? Table.LMPS : Table.PRICES;
        });
    }

    /** Null after refusing the row. */
    private @Nullable LocalDate dateOf(String start, Cells row) {
        try {
            return OffsetDateTime.parse(start).atZoneSameInstant(around.zone()).toLocalDate();
        } catch (DateTimeException bad) {
            Doubt doubt =
                    new Doubt("expected a time with its offset, such as 2004-07-31T13:00-07:00 or 2004-07-31T20:00Z");
            refuse.accept(doubt, row.fault(Column.INTERVAL_START, doubt.cause()));
            return null;
        }
    }
}
