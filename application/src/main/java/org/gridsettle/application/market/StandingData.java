package org.gridsettle.application.market;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.table.Aliases;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Limits;
import org.gridsettle.application.table.MarketSource;
import org.gridsettle.application.table.Row;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.Settings;
import org.gridsettle.domain.refusal.Faults;

/** The rows of every table of standing data. */
public record StandingData(Map<Table, List<StandingRow>> tables) {

    /**
     * Refuses at once if a file's form kept rows back, since whatever refers to those rows would then look wrong too.
     */
    public static StandingData read(MarketSource source, Faults faults) {
        Map<Table, List<StandingRow>> tables = new EnumMap<>(Table.class);
        boolean referable = true;
        for (Table table : Table.values()) {
            if (!table.isTimed()) {
                List<StandingRow> rows = new ArrayList<>();
                boolean whole = source.read(table, faults, cells -> {
                    if (rows.size() == Limits.STANDING_ROWS) {
                        throw Declined.tooLarge(table.fileName() + " has more than " + Limits.STANDING_ROWS
                                + " rows, which is the limit.");
                    }
                    rows.add(StandingRow.copyOf(table, cells));
                });
                referable &= whole
                        || !Set.of(Table.MARKET, Table.PARTIES, Table.RESOURCES, Table.SHARES)
                                .contains(table);
                tables.put(table, rows);
            }
        }
        if (!referable) {
            faults.refuseIfAny();
        }
        return new StandingData(tables);
    }

    public List<StandingRow> rows(Table table) {
        return tables.getOrDefault(table, List.of());
    }

    /** Builds the market, or refuses. */
    public Market market() {
        Faults faults = new Faults();
        Market market = market(faults);
        faults.refuseIfAny();
        return market;
    }

    /** Builds the market. If that adds to {@code faults}, it is fit only for checking more rows. */
    public Market market(Faults faults) {
        Function<Table, List<Row>> rows = table ->
                rows(table).stream().map(cells -> new Row(cells, faults)).toList();
        Settings settings = SettingRows.read(rows.apply(Table.MARKET), rows.apply(Table.HOLIDAYS));
        PartyRows parties = new PartyRows(rows.apply(Table.PARTIES));
        ResourceRows resources = new ResourceRows(parties, rows.apply(Table.RESOURCES), rows.apply(Table.SHARES));
        Market market = new Market(
                settings,
                parties.all(),
                resources.all(),
                resources.shares(),
                RateRows.filings(parties, rows.apply(Table.TRANSMISSION)),
                RateRows.budgets(rows.apply(Table.GMC_BUDGET)),
                RateRows.forecasts(rows.apply(Table.GMC_SERVICES)),
                AdjustmentRows.read(parties, resources, rows.apply(Table.ADJUSTMENTS)),
                RightRows.read(parties, rows.apply(Table.CRRS)));
        AliasRows.check(resources, market.nodes(), rows.apply(Table.ALIASES));
        return market;
    }

    public Aliases aliases() {
        return new Aliases(rows(Table.ALIASES).stream()
                .collect(Collectors.groupingBy(
                        row -> row.get(Column.ALIAS),
                        Collectors.mapping(row -> row.get(Column.NAME), Collectors.toList()))));
    }
}
