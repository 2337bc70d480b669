package org.gridsettle.application.dispute;

import java.io.OutputStream;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.access.Parties;
import org.gridsettle.application.access.SeparationOfDuties;
import org.gridsettle.application.input.ResultsStore;
import org.gridsettle.application.run.RunDay;
import org.gridsettle.application.run.RunDays;
import org.gridsettle.application.run.RunStore;
import org.gridsettle.application.statement.StatementStore;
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
                dispute.remedy().flatMap(remedy -> carrier(dispute, remedy)).orElse(null));
    }

    /** The position is that of its event in the thread, from 0. */
    public Attachment attachment(Caller caller, long id, int position) {
        List<DisputeEvent> thread = within(caller.scope(null), id).events();
        if (position < 0 || position >= thread.size() || thread.get(position).action() != Action.ATTACH) {
            throw Declined.notFound("attachment " + position + " of dispute " + id);
        }
        return new Attachment(thread.get(position).text(), out -> store.copyAttachment(id, position, out));
    }

    static void requireImpartial(Caller clerk, Dispute dispute) {
        SeparationOfDuties.of(
                        clerk, "this dispute", () -> Stream.of(dispute.claim().party()))
                .requireImpartial();
    }

    Dispute within(Parties scope, long id) {
        return store.find(id)
                .filter(dispute -> scope.include(dispute.claim().party()))
                .orElseThrow(() -> Declined.notFound("dispute " + id));
    }

    /** Whether a statement rests on an input version. Monthly lines do only once each day that it corrected does. */
    boolean restsOn(Statement statement, long inputVersion, Claim claim) {
        return daysWithout(
                        inputVersion,
                        statement.tradeDate(),
                        claim,
                        days.after(runs.find(statement.run()).orElseThrow()))
                .findAny()
                .isEmpty();
    }

    /** Whether its remedy is for a day whose final statement has gone out without it. */
    public boolean needsRerun(Dispute dispute) {
        return dispute.remedy()
                .filter(remedy -> {
                    YearMonth month = YearMonth.from(remedy.tradeDate());
                    return daysWithout(
                                    remedy.inputVersion(), remedy.tradeDate(), dispute.claim(), days.published(month))
                            .anyMatch(days.progress(month)::isFinal);
                })
                .isPresent();
    }

    private Stream<LocalDate> daysWithout(
            long inputVersion, LocalDate shownOn, Claim claim, Map<LocalDate, RunDay> month) {
        Stream<LocalDate> corrected =
                results.daysChanged(YearMonth.from(shownOn), inputVersion - 1, inputVersion).stream()
                        .filter(claim.days()::include);
        return Stream.concat(Stream.of(shownOn), corrected)
                .filter(date -> !month.containsKey(date) || month.get(date).inputVersion() < inputVersion);
    }

    /** Those that the ISO has yet to answer, to put right, or to re-run. It checks no caller. */
    public List<Dispute> unfinished() {
        return store.perhapsUnfinished().stream()
                .filter(dispute -> dispute.status().isUndecided() || dispute.awaitsRemedy() || needsRerun(dispute))
                .toList();
    }

    public Statement statementOf(Claim claim) {
        return statements.versions(claim.party(), claim.tradeDate()).get(claim.statementVersion() - 1);
    }

    private Optional<Statement> carrier(Dispute dispute, DisputeEvent.Remedy remedy) {
        return statements.versions(dispute.claim().party(), remedy.tradeDate()).stream()
                .filter(statement -> restsOn(statement, remedy.inputVersion(), dispute.claim()))
                .findFirst();
    }
}
