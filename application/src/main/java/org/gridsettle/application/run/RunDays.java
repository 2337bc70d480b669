package org.gridsettle.application.run;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.run.DayOutcome;
import org.gridsettle.domain.statement.MonthProgress;

/** The days of runs, and which of them are published. Publications are numbered in order. */
public interface RunDays {
    /** The newest publication's number, or 0. */
    long latestPublication();

    MonthProgress progress(YearMonth month);

    SortedMap<LocalDate, RunDay> of(long run);

    /** Each day's newest published version, up to a publication. */
    SortedMap<LocalDate, RunDay> published(YearMonth month, long upToPublication);

    /** Absent for a day that was stored without one. */
    Optional<DayOutcome> outcome(RunDay day);

    /** What the lines come to, for each party that has any. */
    Map<PartyId, Money> nets(RunDay day);

    /** The parties whose lines are not the same in two versions of a day. */
    Set<PartyId> partiesThatDiffer(RunDay one, RunDay other);

    default SortedMap<LocalDate, RunDay> published(YearMonth month) {
        return published(month, Long.MAX_VALUE);
    }

    /** The month as it was published when a run was ordered. */
    default SortedMap<LocalDate, RunDay> before(Run.Order order) {
        return published(order.days().month(), order.basis());
    }

    /** The month as a run leaves it: its own days, and the others as it found them. */
    default SortedMap<LocalDate, RunDay> after(Run run) {
        SortedMap<LocalDate, RunDay> month = new TreeMap<>(before(run.order()));
        month.putAll(of(run.id()));
        return month;
    }

    /** Whether a day that a run builds on has since been published with other lines, or one of its own at its stage or on newer inputs. */
    default boolean haveMovedUnder(Run.Order order) {
        if (progress(order.days().month())
                .waiting(order.stage())
                .filter(waiting -> waiting.first().equals(order.days().first()))
                .isEmpty()) {
            return true;
        }
        Map<LocalDate, RunDay> then = before(order);
        return published(order.days().month()).values().stream()
                .filter(now -> order.days().reach().include(now.date()))
                .anyMatch(now -> {
                    RunDay was = then.get(now.date());
                    return was == null
                            || was.linesIn() != now.linesIn()
                            || (order.days().include(now.date()) && now.inputVersion() > order.inputVersion());
                });
    }
}
