package org.gridsettle.application.input;

import java.util.List;
import java.util.Set;
import org.gridsettle.application.table.Table;

/** Standing data, version by version. */
public interface StandingStore {
    /** The newest entry for each key up to a version, withdrawn ones included, oldest first. */
    List<StandingEntry> entriesAt(long version);

    /** The same, of some tables only. */
    List<StandingEntry> entriesAt(long version, Set<Table> tables);

    void add(List<StandingEntry> entries);
}
