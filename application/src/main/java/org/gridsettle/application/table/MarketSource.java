package org.gridsettle.application.table;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.refusal.Faults;

/** A market's tables, or some of them. Tables may be read more than once, and from several threads. */
public interface MarketSource extends AutoCloseable {
    Set<Table> tables();

    /**
     * Hands over a table's rows in order, and stops early if {@code faults} fills up. The cells are good only during
     * the call. A table that is absent has no rows.
     *
     * @return false if a fault in the file's form kept some rows back
     */
    boolean read(Table table, Surroundings around, Faults faults, Consumer<Cells> rows);

    /** Hands over all the readings, schedules, dispatch or nodal prices, if they are in the clean form throughout. Otherwise it may have handed over some. */
    default boolean readClean(Table table, EnergyRows rows) {
        return false;
    }

    /**
     * The same work in up to so many parts, which may be done side by side, each with rows of its own. The table was clean
     * if each part answers true.
     */
    default List<Predicate<EnergyRows>> cleanParts(Table table, int most) {
        return List.of(rows -> readClean(table, rows));
    }

    /** For standing data, which needs no market to be read. */
    default boolean read(Table table, Faults faults, Consumer<Cells> rows) {
        return read(table, Surroundings.open(MarketTime.DEFAULT.zone()), faults, rows);
    }

    /** Files and columns that were passed over. It is complete once the tables have been read. */
    List<String> warnings();

    /** For each file that has been read, what was taken from where. */
    default List<String> howRead() {
        return List.of();
    }

    @Override
    void close();
}
