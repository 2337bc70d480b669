package org.gridsettle.application.table;

import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Origin;

/** One row's text. */
public interface Cells {
    Origin origin();

    /** Without surrounding space, and empty if the table does not have the column. */
    String get(Column column);

    /** Whether it comes from an ISO's own download. Downloads may repeat each other, and give a price's parts in rows of their own. */
    default boolean isOfDownload() {
        return false;
    }

    /** A fault of one cell, which names its column and its value as they were written. */
    default Fault fault(Column column, String cause) {
        return origin().fault(column.header(), get(column), cause);
    }
}
