package org.gridsettle.application.table;

import org.gridsettle.domain.refusal.Origin;

/** One row's text. */
public interface Cells {
    Origin origin();

    /** Without surrounding space, and empty if the table does not have the column. */
    String get(Column column);
}
