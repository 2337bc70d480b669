package org.gridsettle.files.download;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Surroundings;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.files.notation.Notes;

/** Maps a download's areas, nodes and regions to the market's own names, and counts those that it has no use for. */
public final class DownloadNames {
    private final Surroundings around;
    private final Column subject;
    private final Notes notes;
    private final Map<String, String> suggestions = new HashMap<>();

    public DownloadNames(Surroundings around, Column subject, Notes notes) {
        this.around = around;
        this.subject = subject;
        this.notes = notes;
    }

    public List<String> of(String name) {
        List<String> aliased = around.aliased(subject, name);
        return aliased.isEmpty() && around.has(subject, name) ? List.of(name) : aliased;
    }

    public void skip(String name) {
        notes.count(
                "values skipped, since their names are neither in aliases.csv nor the market's own",
                () -> Fault.printable(name)
                        + suggestions.computeIfAbsent(
                                name,
                                unknown -> around.suggestion(subject, unknown).replace(";", ",")));
    }
}
