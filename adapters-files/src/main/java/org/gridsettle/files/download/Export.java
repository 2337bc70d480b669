package org.gridsettle.files.download;

import java.util.List;
import java.util.Optional;
import org.gridsettle.application.table.Table;
import org.gridsettle.files.sheet.Line;
import org.gridsettle.files.sheet.Sheet;

/** A sheet in some other system's own layout. */
public abstract class Export {
    Export() {}

    /** By the first line that is the header of one. */
    public static Optional<Export> of(List<Line> head) {
        for (Line line : head) {
            if (line.filled() >= 2) {
                ExportHeader header = new ExportHeader(line);
                Optional<Export> export = GreenButtonExport.of(header)
                        .or(() -> CaisoMeterUpload.of(header))
                        .or(() -> GridstatusPrices.of(header))
                        .or(() -> UtilityExport.of(header, head));
                if (export.isPresent()) {
                    return export;
                }
            }
        }
        return Optional.empty();
    }

    /** As a message names it. */
    public abstract String name();

    public abstract Table table();

    /** An export of energy prices, as rows of {@code lmps}. Any other is as it was. */
    public Export forNodes() {
        return this;
    }

    /** Reads the sheet once, and hands over a header and rows for as long as they are wanted. */
    abstract void translate(Sheet sheet, ExportTranslation out);
}
