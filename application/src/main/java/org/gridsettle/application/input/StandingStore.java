package org.gridsettle.application.input;

import java.util.List;

/** Standing data, version by version. */
public interface StandingStore {
    /** The newest entry for each key up to a version, withdrawn ones included, oldest first. */
    List<StandingEntry> entriesAt(long version);

    void add(List<StandingEntry> entries);
}
