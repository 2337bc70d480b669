package org.gridsettle.application.proceeding;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Refusal;

/** Sorts the tables that come with a step into those that it reads, and those that it may pass over. It refuses any other. */
final class GivenTablesCheck {
    private GivenTablesCheck() {}

    /** A proceeding's own workbook also holds what other steps read, such as the hours that a decision is about. */
    static Map<String, List<GivenRow>> keep(Map<String, List<GivenRow>> given, Set<String> expected) {
        Map<String, List<GivenRow>> kept = new TreeMap<>(given);
        kept.keySet().retainAll(expected);
        Optional<GivenFile> read =
                kept.values().stream().flatMap(rows -> fileOf(rows).stream()).findFirst();
        new TreeMap<>(given).forEach((name, rows) -> {
            if (expected.contains(name)) {
                return;
            }
            if (read.isEmpty()
                    || fileOf(rows).filter(GivenFile::isOfOwnWorkbook).isEmpty()) {
                throw new Refusal(Fault.of("there is no table \"" + Fault.printable(name) + "\" here; expected "
                        + new TreeSet<>(expected)));
            }
            read.get().warn("\"" + Fault.printable(name) + "\" beside it is not for this step, so it was not read");
        });
        return kept;
    }

    private static Optional<GivenFile> fileOf(List<GivenRow> rows) {
        return rows.stream().findFirst().map(GivenRow::file);
    }
}
