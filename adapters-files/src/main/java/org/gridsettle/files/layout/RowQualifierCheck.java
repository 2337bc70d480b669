package org.gridsettle.files.layout;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gridsettle.application.table.Cells;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Surroundings;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.market.ResourceType;
import org.gridsettle.files.remark.Caveat;
import org.gridsettle.files.remark.SpareCells;
import org.gridsettle.files.remark.SpareColumns;
import org.gridsettle.files.remark.SplitNumbers;
import org.gridsettle.files.remark.TableRemarks;
import org.gridsettle.files.sheet.Line;
import org.gridsettle.files.sheet.Sheet;

/** Checks each row against what the remarks and the spare columns say of multipliers, directions and periods. */
final class RowQualifierCheck {
    private final Table table;
    private final TableRemarks remarks;
    private final SpareColumns spare;
    private final SplitNumbers splits;
    private final Surroundings around;
    private final BigDecimal ofRemarks;
    private final boolean measured;
    private final boolean directed;

    /** Throws a doubt if the remarks put the whole table in one. */
    RowQualifierCheck(
            Sheet sheet,
            SheetLayout layout,
            SpareCells cells,
            List<Integer> unread,
            TableRemarks remarks,
            ReadingContext context) {
        table = layout.table();
        this.remarks = remarks;
        around = context.around();
        measured = UnitConversions.hasAny(table);
        Line header = layout.header();
        spare = new SpareColumns(header, unread, UnitConversions.canMultiply(table), context.told(), context.notes());
        splits = new SplitNumbers(
                sheet,
                header,
                layout.numbers().stream()
                        .filter(at -> at != layout.positionOf(Column.MINUTES) && !unread.contains(at))
                        .toList(),
                Stream.concat(unread.stream(), Stream.of(layout.positionOf(Column.NOTE)))
                        .filter(at -> !cells.hasOnlyNumbers(at) || SpareColumns.isOfComments(header.get(at)))
                        .toList());
        directed = NetFlows.suits(table) && !layout.has(AuxiliaryColumn.DIRECTION);
        remarks.requireNone(caveatsOf(layout));
        ofRemarks = measured ? remarks.multiplier(UnitConversions.canMultiply(table)) : BigDecimal.ONE;
    }

    /** Returns what the row's values are to be multiplied by. */
    BigDecimal check(Line line) {
        splits.requireNone(line);
        if (!measured || spare.isEmpty()) {
            return ofRemarks;
        }
        BigDecimal own = spare.multiplierOf(line);
        // A title may repeat the column's multiplier.
        return own.compareTo(ofRemarks) == 0 ? own : own.multiply(ofRemarks);
    }

    void requireOwnDirection(Line line, Cells row) {
        if (directed && (remarks.speaksOfDirection() || !spare.isEmpty())) {
            Optional<ResourceType> type = around.typeOf(row.get(Column.RESOURCE));
            remarks.requireOwnDirection(type);
            spare.requireOwnDirection(line, row.get(Column.RESOURCE), type);
        }
    }

    private Set<Caveat> caveatsOf(SheetLayout layout) {
        Set<Caveat> caveats = EnumSet.noneOf(Caveat.class);
        if (measured) {
            caveats.add(Caveat.SIGNS_REVERSED);
        }
        switch (table) {
            case METER, SCHEDULES, DISPATCH, FLOWS, INSTRUCTIONS -> caveats.add(Caveat.CUMULATIVE);
            case ADJUSTMENTS -> caveats.add(Caveat.CREDITS_POSITIVE);
            case GMC_BUDGET, GMC_SERVICES, TRANSMISSION -> caveats.add(Caveat.NOT_YEARLY);
            case MUST_OFFER -> caveats.add(Caveat.OTHER_FUEL_UNIT);
            default -> {}
        }
        if (table.isTimed() && !(layout.has(AuxiliaryColumn.START) && layout.has(AuxiliaryColumn.END))) {
            caveats.add(RowTimes.givesStarts(layout) ? Caveat.TIMES_ARE_ENDS : Caveat.TIMES_ARE_STARTS);
            if (layout.positionOf(Column.MINUTES) < 0 && !layout.isByClock()) {
                caveats.add(Caveat.SHORTER_THAN_AN_HOUR);
            }
        }
        return caveats;
    }
}
