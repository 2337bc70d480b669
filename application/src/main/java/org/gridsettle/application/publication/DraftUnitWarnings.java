package org.gridsettle.application.publication;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.gridsettle.application.input.Snapshot;
import org.gridsettle.application.run.Run;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.estimate.UnitCheck;

/** The readings and prices of a draft that are probably in another unit. Stored inputs never change, so it remembers. */
final class DraftUnitWarnings {
    private static final int MOST_REMEMBERED = 64;

    private final Map<List<Object>, List<String>> remembered = new ConcurrentHashMap<>();

    List<String> of(Run run, Snapshot inputs) {
        if (remembered.size() > MOST_REMEMBERED) {
            remembered.clear();
        }
        Days days = run.order().days();
        return remembered.computeIfAbsent(
                List.of(run.id(), run.startedAt(), inputs.version()),
                unused -> UnitCheck.of(inputs.market(), inputs.results(), days.first(), days.last()));
    }
}
