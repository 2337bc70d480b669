package org.gridsettle.application.explanation;

import java.time.LocalDate;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gridsettle.application.input.ChangeReport;
import org.gridsettle.application.input.Differences;
import org.gridsettle.application.input.Snapshot;
import org.gridsettle.application.input.StandingEntry;
import org.gridsettle.application.input.StandingFilter;
import org.gridsettle.application.run.RunDay;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.tariff.Edition;
import org.gridsettle.domain.tariff.catalogue.Tariffs;
import org.gridsettle.domain.trading.DayResults;

/** Gathers what changed in the inputs twice over: all of it, and what one party may see. */
final class InputChanges {
    private static final int MOST_LISTED = 1000;

    private final PartyId party;
    private final LongFunction<Snapshot> snapshots;
    private final Differences all = new Differences(MOST_LISTED);
    private final Differences own = new Differences(MOST_LISTED);

    InputChanges(PartyId party, LongFunction<Snapshot> snapshots) {
        this.party = party;
        this.snapshots = snapshots;
    }

    void ofStanding(RunDay before, RunDay after) {
        Edition edition = Tariffs.edition(after.edition());
        Days day = Days.of(after.date());
        List<StandingEntry> was = StandingFilter.bearingOn(
                edition, day, snapshots.apply(before.inputVersion()).entries());
        List<StandingEntry> is = StandingFilter.bearingOn(
                edition, day, snapshots.apply(after.inputVersion()).entries());
        all.ofStanding(was, is);
        own.ofStanding(StandingFilter.seenBy(party, was), StandingFilter.seenBy(party, is));
    }

    void ofResults(LocalDate date, long before, long after) {
        Snapshot then = snapshots.apply(before);
        Snapshot now = snapshots.apply(after);
        TradingDay dayThen = then.market().settings().time().day(date);
        TradingDay day = now.market().settings().time().day(date);
        DayResults was = then.results().apply(date);
        DayResults is = now.results().apply(date);

        // A resource that is the party's in only one version shows as a change of standing data, and no reading does.
        Predicate<String> owned = id -> Stream.of(then, now)
                .map(inputs -> inputs.market().resourceOn(id, date))
                .allMatch(resource -> resource == null || resource.party().equals(party));
        if (dayThen.intervalMinutes() == day.intervalMinutes()) {
            note(day, was, is, owned);
        } else {
            // Two drafts under different tariffs have no interval in common.
            note(dayThen, was, DayResults.NONE, owned);
            note(day, DayResults.NONE, is, owned);
        }
    }

    private void note(TradingDay day, DayResults was, DayResults is, Predicate<String> owned) {
        all.ofResults(day, was, is);
        own.ofResults(day, was.seenBy(party, owned), is.seenBy(party, owned));
    }

    ChangeReport all() {
        return all.report();
    }

    ChangeReport own() {
        return own.report();
    }
}
