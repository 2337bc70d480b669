package org.gridsettle.application.publication;

import java.util.List;
import org.gridsettle.application.input.StandingEntry;
import org.gridsettle.application.run.Run;

/** What approvers have released. */
public interface Approvals {
    /** Those of the entries that no publication has approved. */
    List<StandingEntry> unapproved(List<StandingEntry> entries);

    /** The newest input version that a published run used, or 0. */
    long latestPublishedVersion();

    /** Records that a run is published, and that this approved the entries. */
    void publish(Run run, Run.Publication publication, List<StandingEntry> entries);
}
