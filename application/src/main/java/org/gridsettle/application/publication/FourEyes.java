package org.gridsettle.application.publication;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.gridsettle.application.access.Actor;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.SeparationOfDuties;
import org.gridsettle.application.input.InputConcerns;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.application.input.Snapshot;
import org.gridsettle.application.input.StandingEntry;
import org.gridsettle.application.rerun.RerunRequest;
import org.gridsettle.application.rerun.RerunStore;
import org.gridsettle.application.run.Run;
import org.gridsettle.application.run.RunDay;
import org.gridsettle.application.run.RunDays;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.PartyId;

/** What a draft needs a second person for, and who cannot be that person. */
public final class FourEyes {
    private static final Set<Table> WHO_IS_SETTLED = Set.of(Table.PARTIES, Table.RESOURCES, Table.SHARES, Table.CRRS);

    private final Approvals approvals;
    private final Inputs inputs;
    private final RunDays days;
    private final RerunStore reruns;

    public FourEyes(Approvals approvals, Inputs inputs, RunDays days, RerunStore reruns) {
        this.approvals = approvals;
        this.inputs = inputs;
        this.days = days;
        this.reruns = reruns;
    }

    /** The budgets, filings, adjustments, bank details and rate settings that no approver has yet released. */
    List<StandingEntry> awaitingApproval(Snapshot snapshot) {
        return approvals.unapproved(snapshot.entries().stream()
                .filter(entry -> entry.sensitivity().isPresent())
                .toList());
    }

    /** Records the publication and what it approves, unless the approver had a hand in any of it, or acts for a party in it. */
    List<StandingEntry> release(Caller approver, Run run, Snapshot snapshot, Run.Publication publication) {
        List<StandingEntry> awaiting = awaitingApproval(snapshot);
        SeparationOfDuties.of(approver, "this run", () -> partiesIn(run, snapshot, awaiting))
                .requireSecondPerson(
                        preparersOf(run, snapshot, awaiting),
                        "started this run, asked for it, or entered some of its inputs");
        approvals.publish(run, publication, awaiting);
        return awaiting;
    }

    void requireImpartial(Caller approver, Run run) {
        Snapshot snapshot = inputs.at(run.order().inputVersion());
        SeparationOfDuties.of(approver, "this run", () -> partiesIn(run, snapshot, awaitingApproval(snapshot)))
                .requireImpartial();
    }

    /** Those that its month settles or has settled, and those whose adjustments and filings publishing it approves. */
    private Stream<PartyId> partiesIn(Run run, Snapshot snapshot, List<StandingEntry> awaiting) {
        Market market = snapshot.market();
        Stream<PartyId> inForce = market.parties().stream()
                .filter(party -> run.order().days().dates().stream().anyMatch(date -> market.isInForce(party, date)));
        Stream<PartyId> withLines = Stream.of(days.before(run.order()), days.of(run.id()))
                .flatMap(month -> month.values().stream())
                .flatMap(day -> days.nets(day).keySet().stream());
        Stream<PartyId> approvedFor =
                awaiting.stream().collect(Collectors.groupingBy(StandingEntry::version)).entrySet().stream()
                        .flatMap(changes -> InputConcerns.ofStanding(
                                inputs.at(changes.getKey() - 1).entries(), changes.getValue()));
        return Stream.of(inForce, withLines, approvedFor).flatMap(Function.identity());
    }

    /** Whoever started or asked for the run, and whoever entered its month's results or anything that is new to it. */
    private Stream<Actor> preparersOf(Run run, Snapshot snapshot, List<StandingEntry> awaiting) {
        Set<Long> prepared = new HashSet<>(inputs.results().versionsTouching(run.month(), snapshot.version()));
        awaiting.forEach(entry -> prepared.add(entry.version()));
        LongStream.rangeClosed(approvals.latestPublishedVersion() + 1, snapshot.version())
                .forEach(prepared::add);
        // A change that went out with other days has still not been approved for these.
        Map<LocalDate, RunDay> before = days.before(run.order());
        long published = run.order().days().dates().stream()
                .map(before::get)
                .mapToLong(day -> day == null ? 0 : day.inputVersion())
                .min()
                .orElseThrow();
        snapshot.entries().stream()
                .filter(entry -> entry.version() > published && WHO_IS_SETTLED.contains(entry.table()))
                .forEach(entry -> prepared.add(entry.version()));
        Stream<Actor> asker = Stream.ofNullable(run.order().rerunRequest())
                .flatMap(request -> reruns.find(request).stream())
                .map(RerunRequest::by);
        return Stream.of(Stream.of(run.startedBy()), asker, inputs.versions().importersOf(prepared).stream())
                .flatMap(Function.identity());
    }
}
