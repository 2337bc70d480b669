package org.gridsettle.files.layout;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Spelling;
import org.gridsettle.application.table.Table;
import org.gridsettle.files.notation.Doubt;
import org.gridsettle.files.notation.Notes;
import org.gridsettle.files.notation.Numbers;
import org.gridsettle.files.notation.Quantity;
import org.gridsettle.files.notation.Unit;
import org.gridsettle.files.remark.ColumnUnit;
import org.gridsettle.files.remark.TableRemarks;
import org.gridsettle.files.sheet.Line;
import org.jspecify.annotations.Nullable;

/** Cleans a table's numbers, each in the unit that its heading, its row, its format or a remark gives. */
final class UnitConversions {
    private final SheetLayout layout;
    private final Numbers numbers;
    private final TableRemarks remarks;
    private final Notes notes;
    private final Map<Column, ColumnUnit> units = new EnumMap<>(Column.class);
    private final int unitAt;

    /** In a wide table where only some headings have a unit, a remark is about the other columns. */
    private final boolean isException;

    private BigDecimal multiplier = BigDecimal.ONE;

    UnitConversions(
            SheetLayout layout,
            List<WideColumns.NamedColumn> wide,
            Numbers numbers,
            TableRemarks remarks,
            Notes notes) {
        this.layout = layout;
        this.numbers = numbers;
        this.remarks = remarks;
        this.notes = notes;
        unitAt = layout.positionOf(AuxiliaryColumn.UNIT);
        isException = unitAt < 0 && wide.stream().anyMatch(column -> column.unit() == null);
    }

    /** Whether the table has just one kind of value, so that a multiplier can only be for that. */
    static boolean canMultiply(Table table) {
        return WideValueColumns.valueOf(table).isPresent() && table != Table.INSTRUCTIONS;
    }

    /** Whether any of its numbers is energy, a price or money. */
    static boolean hasAny(Table table) {
        return table.columns().stream()
                .map(CellCleaner::quantityOf)
                .anyMatch(quantity -> quantity != null && quantity != Quantity.COUNT && quantity != Quantity.FRACTION);
    }

    /** For the values of the row that is being read. */
    void multiplyBy(BigDecimal factor) {
        multiplier = factor;
    }

    /** For any number but the table's one value. */
    CellCleaner.ColumnCleaning wayOf(Column column) {
        Quantity quantity = requireNonNull(CellCleaner.quantityOf(column));
        Unit headed = layout.unitOf(column);
        if (quantity == Quantity.COUNT || column == Column.GAS_PRICE || column == Column.AVOIDED_COST) {
            Unit unit = Objects.requireNonNullElse(headed, Unit.OWN);
            return (line, at) -> numbers.clean(line, at, quantity, unit, 0);
        }
        if (column == Column.DEC_PRICE || column == Column.CONGESTION) {
            return (line, at) -> line.get(at).isEmpty() ? "" : value(column, line, at, headed, "60");
        }
        ColumnUnit unit = unitOf(column);
        Stream.ofNullable(headed).filter(Unit::converts).forEach(from -> tell(column, from));
        return (line, at) -> {
            String text = line.get(at);
            Unit in = text.isEmpty() || text.endsWith("%") ? Unit.OWN : unit.of(line, at, headed, false);
            if (in.average()) {
                throw Doubt.ofWholeFile("average power is read only in a table whose rows have minutes; give energy");
            }
            return numbers.clean(line, at, quantity, in, 0);
        };
    }

    /** A setting that is a price. */
    String rate(Line line, int at) {
        Unit unit = units.computeIfAbsent(Column.VALUE, column -> remarks.unitOf("a rate", Quantity.PRICE))
                .of(line, at, null, true);
        return numbers.clean(line, at, Quantity.PRICE, unit, 0);
    }

    /** The energy or the price of a row of so many minutes. */
    String value(Column column, Line line, int at, @Nullable Unit headed, String minutes) {
        Quantity quantity = column == Column.MWH ? Quantity.ENERGY : Quantity.PRICE;
        Unit given = unitAt < 0 ? headed : unitIn(line, quantity, headed);
        Unit unit = given != null && isException
                ? given
                : unitOf(column).of(line, at, given, minutes.isEmpty() || minutes.equals("60"));
        if (unit.converts() && unit.equals(given)) {
            tell(column, unit);
        }
        int length = unit.average() && minutes.matches("[0-9]{1,4}") ? Integer.parseInt(minutes) : 60;
        return numbers.clean(line, at, quantity, unit, length, multiplier);
    }

    private ColumnUnit unitOf(Column column) {
        ColumnUnit known = units.get(column);
        if (known != null) {
            return known;
        }
        Quantity quantity = requireNonNull(CellCleaner.quantityOf(column));
        Map<String, Unit> neighbours = new LinkedHashMap<>();
        for (Column other : layout.table().columns()) {
            Unit headed = layout.unitOf(other);
            if (headed != null
                    && headed.converts()
                    && quantity != Quantity.FRACTION
                    && CellCleaner.quantityOf(other) == quantity) {
                neighbours.put(layout.header().get(layout.positionOf(other)), headed);
            }
        }
        ColumnUnit unit = remarks.unitOf(column.header(), quantity, neighbours);
        if (column == Column.MWH && layout.spread() == null) {
            unit.requireStatedUnit();
        }
        units.put(column, unit);
        return unit;
    }

    private Unit unitIn(Line line, Quantity quantity, @Nullable Unit headed) {
        Unit own = Unit.of(quantity, Spelling.squash(line.get(unitAt)));
        if (own == null) {
            throw new Doubt("expected a unit such as " + (quantity == Quantity.ENERGY ? "MWh, kWh or MW" : "$/MWh"))
                    .at(unitAt);
        }
        if (headed != null && !own.equals(headed)) {
            throw new Doubt("the heading of the values gives another unit; make the two agree").at(unitAt);
        }
        return own;
    }

    private void tell(Column column, Unit from) {
        notes.fact("Units", column.header() + " from " + from.name());
    }
}
