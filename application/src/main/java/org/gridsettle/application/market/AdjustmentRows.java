package org.gridsettle.application.market;

import java.util.ArrayList;
import java.util.List;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Row;
import org.gridsettle.domain.market.Adjustment;

/** Reads {@code adjustments.csv}. */
final class AdjustmentRows {
    private AdjustmentRows() {}

    static List<Adjustment> read(PartyRows parties, ResourceRows resources, List<Row> rows) {
        List<Adjustment> adjustments = new ArrayList<>();
        for (Row row : rows) {
            Adjustment adjustment = new Adjustment(
                    row.date(Column.TRADE_DATE),
                    row.keyword(Column.KIND, Adjustment.Kind.class),
                    parties.known(row, Column.PARTY),
                    row.money(Column.AMOUNT),
                    row.optionalIdentifier(Column.ZONE),
                    row.note(Column.NOTE));
            row.optionalIdentifier(Column.ID);
            String zone = adjustment.zone();
            if (zone == null) {
                row.require(
                        adjustment.kind() != Adjustment.Kind.LONG_TERM_VOLTAGE,
                        Column.ZONE,
                        "an adjustment of kind long_term_voltage needs a zone");
            } else {
                row.requireAmong(resources.zones(), Column.ZONE, "expected a zone that some resource has");
            }
            adjustments.add(adjustment);
        }
        return adjustments;
    }
}
