package org.gridsettle.application.run;

import java.time.Clock;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.gridsettle.application.access.Actor;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Idempotency;
import org.gridsettle.application.input.InputVersions;
import org.gridsettle.application.input.ResultsStore;
import org.gridsettle.application.input.StandingEntry;
import org.gridsettle.application.input.StandingStore;
import org.gridsettle.application.invoice.InvoiceStore;
import org.gridsettle.application.market.SettingRows;
import org.gridsettle.application.statement.StatementStore;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.invoice.Billing;
import org.gridsettle.domain.invoice.Numbering;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.statement.Statement;
import org.jspecify.annotations.Nullable;

/**
 * An approver releases a draft. In one transaction that approves what the draft rests on, and makes each day's
 * preliminary statements and the month's preliminary invoices.
 */
public final class Publishing {
    /** One lock for all months, since invoice numbers run through them all without a gap. */
    static final String LOCK = "runs";

    private final RunStore runs;
    private final Approvals approvals;
    private final InputVersions versions;
    private final StandingStore standing;
    private final ResultsStore results;
    private final StatementStore statements;
    private final InvoiceStore invoices;
    private final Idempotency idempotency;
    private final Clock clock;

    public Publishing(
            RunStore runs,
            Approvals approvals,
            InputVersions versions,
            StandingStore standing,
            ResultsStore results,
            StatementStore statements,
            InvoiceStore invoices,
            Idempotency idempotency,
            Clock clock) {
        this.runs = runs;
        this.approvals = approvals;
        this.versions = versions;
        this.standing = standing;
        this.results = results;
        this.statements = statements;
        this.invoices = invoices;
        this.idempotency = idempotency;
        this.clock = clock;
    }

    public void publish(Caller caller, long id, @Nullable String idempotencyKey) {
        caller.require(Caller.Role.APPROVER);
        idempotency.once(caller, idempotencyKey, "PUBLISH " + id, LOCK, () -> {
            Run run = runs.find(id).orElseThrow(() -> Declined.notFound("run " + id));
            if (run.status() != Run.Status.DRAFT) {
                throw Declined.conflict(
                        "Run " + id + " is " + Keyword.of(run.status()) + ", and only a draft can be published.");
            }
            if (runs.underWay(run.month()).isPresent()) {
                throw Declined.conflict(run.month() + " is being closed again. Wait for that run to end.");
            }
            List<StandingEntry> entries = standing.entriesAt(run.inputVersion());
            List<StandingEntry> awaiting = awaitingApproval(entries);
            if (preparersOf(run, awaiting).anyMatch(caller.actor()::isSameAs)) {
                throw Declined.forbidden(
                        "Nobody approves their own work, and you started this run or imported some of its inputs.");
            }
            issue(run, StandingEntry.market(entries), new Run.Publication(caller.actor(), clock.instant()), awaiting);
            return id;
        });
    }

    /** The budgets, filings, adjustments, bank details and rate settings that publishing the run would approve. */
    List<StandingEntry> awaitingApproval(Run run) {
        return awaitingApproval(standing.entriesAt(run.inputVersion()));
    }

    private List<StandingEntry> awaitingApproval(List<StandingEntry> entries) {
        return approvals.unapproved(entries.stream()
                .filter(entry -> entry.sensitivity().isPresent())
                .toList());
    }

    /**
     * Whoever started the run, and whoever imported its month's results or anything that no approver has yet released.
     */
    private Stream<Actor> preparersOf(Run run, List<StandingEntry> awaiting) {
        Set<Long> prepared = new HashSet<>(results.versionsTouching(run.month(), run.inputVersion()));
        awaiting.forEach(entry -> prepared.add(entry.version()));
        LongStream.rangeClosed(approvals.latestPublishedVersion() + 1, run.inputVersion())
                .forEach(prepared::add);
        return Stream.concat(Stream.of(run.startedBy()), versions.importersOf(prepared).stream());
    }

    private void issue(Run run, Market market, Run.Publication publication, List<StandingEntry> awaiting) {
        if (market.settings().clearingAccount() == null) {
            throw Declined.conflict("An invoice must give wire details. Import "
                    + String.join(", ", SettingRows.BANK_DETAILS) + " in market.csv, and close the month again.");
        }
        approvals.publish(run, publication, awaiting);

        LocalDate today = market.settings().time().dateOf(publication.at());
        BiFunction<PartyId, LocalDate, Money> nets = statements.netsOf(run.id());
        statements.add(MarketTime.datesOf(run.month()).stream()
                .flatMap(date -> market.parties().stream()
                        .map(party -> Statement.preliminary(
                                market, party, date, run.id(), nets.apply(party.id(), date), today)))
                .toList());

        LocalDate issueDate =
                market.settings().calendar().preliminaryIssueDate(run.month().atEndOfMonth(), today);
        invoices.addBatch(
                run.id(),
                Billing.preliminary(market, runs.outcome(run.id()), issueDate, Numbering.after(invoices.lastNumber())));
    }
}
