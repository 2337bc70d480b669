package org.gridsettle.files.download;

import java.util.Map;
import org.gridsettle.application.table.Cells;
import org.gridsettle.application.table.Column;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Origin;

/** A row of a download of prices, with some of its cells replaced. Its faults quote the cells as they were written. */
public record DownloadedRow(Cells source, Map<Column, String> replaced) implements Cells {
    public static Cells of(Cells source) {
        return new DownloadedRow(source, Map.of());
    }

    @Override
    public Origin origin() {
        return source.origin();
    }

    @Override
    public String get(Column column) {
        String text = replaced.get(column);
        return text == null ? source.get(column) : text;
    }

    @Override
    public boolean isOfDownload() {
        return true;
    }

    @Override
    public Fault fault(Column column, String cause) {
        return source.fault(column, cause);
    }
}
