package org.gridsettle.application.dispute;

import static java.util.Objects.requireNonNull;

import java.io.OutputStream;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.access.Parties;
import org.gridsettle.application.input.ResultsStore;
import org.gridsettle.application.run.RunDay;
import org.gridsettle.application.run.RunDays;
import org.gridsettle.application.run.RunStore;
import org.gridsettle.application.statement.StatementStore;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.dispute.Action;
import org.gridsettle.domain.dispute.Claim;
import org.gridsettle.domain.dispute.Dispute;
import org.gridsettle.domain.dispute.DisputeEvent;
import org.gridsettle.domain.dispute.DisputeStatus;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.statement.Statement;
import org.jspecify.annotations.Nullable;

/** Shows a participant its own disputes, and staff everybody's. Both see the same thread. */
public final class Disputes {
    public static final int LARGEST_ATTACHMENT = 10 << 20;

    /** A dispute, with the first statement that carries its remedy, once one does. */
    public record Detail(Dispute dispute, @Nullable Statement carriedBy) {}

    public record Attachment(String name, Consumer<OutputStream> content) {}

    private final DisputeStore store;
    private final StatementStore statements;
    private final RunStore runs;
    private final RunDays days;
    private final ResultsStore results;

    public Disputes(DisputeStore store, StatementStore statements, RunStore runs, RunDays days, ResultsStore results) {
        this.store = store;
        this.statements = statements;
        this.runs = runs;
        this.days = days;
        this.results = results;
    }

    public Page<Dispute> list(
            Caller caller,
            @Nullable PartyId party,
            @Nullable YearMonth month,
            @Nullable DisputeStatus status,
            Paging paging) {
        return store.list(caller.scope(party), month, status, paging);
    }

    public Detail find(Caller caller, long id) {
        Dispute dispute = within(caller.scope(null), id);
        return new Detail(
                dispute,
                dispute.remedy()
                        .flatMap(event -> carrier(dispute, requireNonNull(event.remedy())))
                        .orElse(null));
    }

    /** The position is that of its event in the thread, from 0. */
    public Attachment attachment(Caller caller, long id, int position) {
        List<DisputeEvent> thread = within(caller.scope(null), id).events();
        if (position < 0 || position >= thread.size() || thread.get(position).action() != Action.ATTACH) {
            throw Declined.notFound("attachment " + position + " of dispute " + id);
        }
        return new Attachment(thread.get(position).text(), out -> store.copyAttachment(id, position, out));
    }

    Dispute within(Parties scope, long id) {
        return store.find(id)
                .filter(dispute -> scope.include(dispute.claim().party()))
                .orElseThrow(() -> Declined.notFound("dispute " + id));
    }

    /** Whether a statement rests on an input version. Monthly lines do only once each day that it corrected does. */
    boolean restsOn(Statement statement, long inputVersion, Claim claim) {
        Map<LocalDate, RunDay> month = days.after(runs.find(statement.run()).orElseThrow());
        Set<LocalDate> needed = new HashSet<>(Set.of(statement.tradeDate()));
        if (Days.endsMonth(statement.tradeDate())
                && claim.lines().stream().anyMatch(line -> line.key().charge().period() == Charge.Period.MONTH)) {
            needed.addAll(results.daysChanged(YearMonth.from(statement.tradeDate()), inputVersion - 1, inputVersion));
        }
        return needed.stream().allMatch(date -> requireNonNull(month.get(date)).inputVersion() >= inputVersion);
    }

    Statement statementOf(Claim claim) {
        return statements.versions(claim.party(), claim.tradeDate()).get(claim.statementVersion() - 1);
    }

    private Optional<Statement> carrier(Dispute dispute, DisputeEvent.Remedy remedy) {
        return statements.versions(dispute.claim().party(), remedy.tradeDate()).stream()
                .filter(statement -> restsOn(statement, remedy.inputVersion(), dispute.claim()))
                .findFirst();
    }
}
