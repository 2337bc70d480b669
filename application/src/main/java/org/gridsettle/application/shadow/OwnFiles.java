package org.gridsettle.application.shadow;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gridsettle.application.table.Cells;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.EnergyRows;
import org.gridsettle.application.table.MarketSource;
import org.gridsettle.application.table.Surroundings;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.refusal.Origin;

/** A participant's folder, seen without all that only the ISO's whole market needs: owners, filings, budgets and other zones' prices. */
record OwnFiles(MarketSource source) implements MarketSource {
    private static final Set<Table> NOT_NEEDED =
            Set.of(Table.SHARES, Table.TRANSMISSION, Table.GMC_BUDGET, Table.GMC_SERVICES, Table.ADJUSTMENTS);

    @Override
    public Set<Table> tables() {
        return source.tables();
    }

    @Override
    public boolean read(Table table, Surroundings around, Faults faults, Consumer<Cells> rows) {
        return NOT_NEEDED.contains(table)
                || source.read(table, around, faults, cells -> {
                    if (table == Table.RESOURCES) {
                        rows.accept(new WithoutAccess(cells));
                    } else if (table != Table.ANCILLARY_PRICES || around.has(Column.ZONE, cells.get(Column.ZONE))) {
                        rows.accept(cells);
                    }
                });
    }

    @Override
    public List<Predicate<EnergyRows>> cleanParts(Table table, int most) {
        return source.cleanParts(table, most);
    }

    @Override
    public List<String> warnings() {
        return Stream.concat(
                        source.warnings().stream(),
                        source.tables().stream()
                                .filter(NOT_NEEDED::contains)
                                .sorted()
                                .map(table ->
                                        table.fileName() + ": no charge of this estimate needs it, so it was not read"))
                .toList();
    }

    /** Its owner closes the source. */
    @Override
    public void close() {}

    /** A resource that owes no access or wheeling charge, and so names no Transmission Owner. */
    private record WithoutAccess(Cells row) implements Cells {
        @Override
        public Origin origin() {
            return row.origin();
        }

        @Override
        public String get(Column column) {
            return switch (column) {
                case SERVICE_AREA, ACCESS_PAYER, POINT -> "";
                case ACCESS_EXEMPT -> "yes";
                default -> row.get(column);
            };
        }

        @Override
        public Fault fault(Column column, String cause) {
            return row.fault(column, cause);
        }
    }
}
