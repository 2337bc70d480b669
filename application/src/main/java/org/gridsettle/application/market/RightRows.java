package org.gridsettle.application.market;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Measure;
import org.gridsettle.application.table.Row;
import org.gridsettle.domain.market.CongestionRevenueRight;
import org.gridsettle.domain.refusal.Origin;

/** Reads {@code crrs.csv}. */
final class RightRows {
    private RightRows() {}

    static List<CongestionRevenueRight> read(PartyRows parties, List<Row> rows) {
        Map<String, List<Map.Entry<CongestionRevenueRight, Origin>>> byId = new HashMap<>();
        List<CongestionRevenueRight> rights = new ArrayList<>();
        for (Row row : rows) {
            CongestionRevenueRight right = right(parties, row);
            List<Map.Entry<CongestionRevenueRight, Origin>> sameId =
                    byId.computeIfAbsent(right.id(), unused -> new ArrayList<>());
            sameId.stream()
                    .filter(other -> row.isSound()
                            && !right.from().isAfter(other.getKey().to())
                            && !other.getKey().from().isAfter(right.to()))
                    .findFirst()
                    .ifPresent(other -> row.reject(
                            Column.CRR, "its dates overlap those of " + Duplicates.placeOf(other.getValue(), row)));
            sameId.add(Map.entry(right, row.origin()));
            rights.add(right);
        }
        return rights;
    }

    private static CongestionRevenueRight right(PartyRows parties, Row row) {
        CongestionRevenueRight right = new CongestionRevenueRight(
                row.identifier(Column.CRR),
                parties.known(row, Column.PARTY),
                row.identifier(Column.SOURCE),
                row.identifier(Column.SINK),
                row.positive(Column.MW, Measure.ENERGY),
                row.has(Column.HOURS)
                        ? row.keyword(Column.HOURS, CongestionRevenueRight.Hours.class)
                        : CongestionRevenueRight.Hours.ALL,
                row.flag(Column.OPTION),
                row.dateOr(Column.FROM, LocalDate.MIN),
                row.dateOr(Column.TO, LocalDate.MAX));
        row.require(!right.source().equals(right.sink()), Column.SINK, "expected another node than the source");
        row.require(!right.to().isBefore(right.from()), Column.TO, "expected a day that is not before from");
        return right;
    }
}
