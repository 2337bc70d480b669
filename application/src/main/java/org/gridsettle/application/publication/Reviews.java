package org.gridsettle.application.publication;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.application.input.Snapshot;
import org.gridsettle.application.input.StandingEntry;
import org.gridsettle.application.run.Run;
import org.gridsettle.application.run.RunDay;
import org.gridsettle.application.run.RunDays;
import org.gridsettle.application.run.RunStore;
import org.gridsettle.application.run.Runs;
import org.gridsettle.domain.invoice.Invoice;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.run.Outcome;
import org.jspecify.annotations.Nullable;

/** Shows staff how a run stands, and what publishing it would do. */
public final class Reviews {
    /**
     * What a run does to one party.
     *
     * @param before what its statements for the run's days showed when the run was ordered
     * @param toInvoice what it would be billed, for a draft that ends its month
     */
    public record Effect(
            PartyId party,
            Money before,
            Money after,
            @Nullable Money toInvoice) {}

    /**
     * A run, with what an approver needs in order to judge it.
     *
     * @param latestInputVersion above the run's own if something has been imported since
     * @param recomputed the days that it settled, and did not keep as they were
     * @param reproduced for a repetition, whether every line came out the same
     * @param unitWarnings for a draft, the readings and prices that are probably in another unit
     */
    public record Review(
            Run run,
            long latestInputVersion,
            @Nullable Outcome outcome,
            List<LocalDate> recomputed,
            List<Effect> effects,
            List<StandingEntry> awaitingApproval,
            Cautions cautions,
            @Nullable Boolean reproduced,
            List<String> unitWarnings) {

        public Review(
                Run run,
                long latestInputVersion,
                @Nullable Outcome outcome,
                List<LocalDate> recomputed,
                List<Effect> effects,
                List<StandingEntry> awaitingApproval,
                Cautions cautions,
                @Nullable Boolean reproduced) {
            this(
                    run,
                    latestInputVersion,
                    outcome,
                    recomputed,
                    effects,
                    awaitingApproval,
                    cautions,
                    reproduced,
                    List.of());
        }
    }

    private final Runs runs;
    private final RunStore store;
    private final RunDays days;
    private final Inputs inputs;
    private final FourEyes fourEyes;
    private final Documents documents;
    private final DisputeCheck disputes;
    private final DraftUnitWarnings units = new DraftUnitWarnings();

    public Reviews(
            Runs runs,
            RunStore store,
            RunDays days,
            Inputs inputs,
            FourEyes fourEyes,
            Documents documents,
            DisputeCheck disputes) {
        this.runs = runs;
        this.store = store;
        this.days = days;
        this.inputs = inputs;
        this.fourEyes = fourEyes;
        this.documents = documents;
        this.disputes = disputes;
    }

    public Review of(Caller caller, long id) {
        Run run = runs.find(caller, id);
        long latest = inputs.versions().latest();
        if (!run.status().hasOutcome()) {
            return new Review(run, latest, null, List.of(), List.of(), List.of(), Cautions.NONE, null);
        }
        Collection<RunDay> own = days.of(id).values();
        List<LocalDate> recomputed = own.stream()
                .filter(day -> day.settledBy() == id)
                .map(RunDay::date)
                .toList();
        if (run.status() != Run.Status.DRAFT) {
            Long repeats = run.order().repeats();
            return new Review(
                    run,
                    latest,
                    store.outcome(id),
                    recomputed,
                    effects(run, own, null),
                    List.of(),
                    Cautions.NONE,
                    repeats == null ? null : areSame(own, days.of(repeats)));
        }
        Snapshot snapshot = inputs.at(run.order().inputVersion());
        LocalDate today = inputs.today(snapshot.market().settings());
        List<Invoice> invoices =
                run.order().days().endMonth() ? documents.invoicesOf(run, snapshot.market(), today) : null;
        return new Review(
                run,
                latest,
                store.outcome(id),
                recomputed,
                effects(run, own, invoices),
                fourEyes.awaitingApproval(snapshot),
                disputes.of(run, today),
                null,
                units.of(run, snapshot));
    }

    private boolean areSame(Collection<RunDay> again, Map<LocalDate, RunDay> first) {
        return again.stream()
                .allMatch(day -> days.partiesThatDiffer(day, requireNonNull(first.get(day.date())))
                        .isEmpty());
    }

    private List<Effect> effects(Run run, Collection<RunDay> own, @Nullable List<Invoice> invoices) {
        Map<PartyId, Money> before = sum(days.before(run.order()).values().stream()
                .filter(day -> run.order().days().include(day.date())));
        Map<PartyId, Money> after = sum(own.stream());
        Map<PartyId, Money> billed = Stream.ofNullable(invoices)
                .flatMap(List::stream)
                .collect(Collectors.toMap(Invoice::party, Invoice::total, Money::plus));
        return Stream.of(before, after, billed)
                .flatMap(sums -> sums.keySet().stream())
                .distinct()
                .sorted()
                .map(party -> new Effect(
                        party,
                        before.getOrDefault(party, Money.ZERO),
                        after.getOrDefault(party, Money.ZERO),
                        invoices == null ? null : billed.getOrDefault(party, Money.ZERO)))
                .toList();
    }

    private Map<PartyId, Money> sum(Stream<RunDay> some) {
        return some.flatMap(day -> days.nets(day).entrySet().stream())
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, Money::plus));
    }
}
