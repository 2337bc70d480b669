package org.gridsettle.application.proceeding;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gridsettle.application.access.Actor;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Terms;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.Party;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.proceeding.Move;
import org.gridsettle.domain.proceeding.Procedure;
import org.gridsettle.domain.report.Sheet;
import org.jspecify.annotations.Nullable;

/** What a participant or the Board may see of a proceeding. Staff see all. */
final class ProceedingVisibility {

    private static final Set<Procedure> OF_THE_GMC = Set.of(
            Procedure.BUDGET,
            Procedure.GMC_ADJUSTMENT,
            Procedure.QUARTERLY_ADJUSTMENT,
            Procedure.FINANCIAL_REPORT,
            Procedure.GMC_TRUE_UP);

    private final Caller caller;
    private final ProceedingStore store;
    private final boolean isPto;

    ProceedingVisibility(Caller caller, ProceedingStore store, Market market) {
        caller.require(Caller.Role.values());
        this.caller = caller;
        this.store = store;
        this.isPto = caller.parties().stream().anyMatch(party -> market.hasRole(party, Party.Role.PTO));
    }

    /** Whether all participants may see it now. A filing with FERC is public from the start. */
    static boolean isPublic(Proceeding proceeding) {
        return switch (proceeding.procedure()) {
            case BUDGET -> proceeding.has(Move.POST);
            case GMC_ADJUSTMENT -> proceeding.has(Move.APPROVE);
            case QUARTERLY_ADJUSTMENT, FERC_ORDER, FINANCIAL_REPORT, GMC_TRUE_UP -> proceeding.has(Move.ENACT);
            case FERC_FILING, FEDERAL_FILING -> true;
            case ISO_FILING -> proceeding.has(Move.PUBLISH);
            case ACCESS_TRUE_UP, TRBA_REVISION, REFUND, CLAIM -> false;
        };
    }

    /** The party that a row is about, if it has one. */
    static Optional<PartyId> partyOf(Sheet.Row row) {
        return Stream.of("party", "pto")
                .filter(row.values()::containsKey)
                .findFirst()
                .map(column -> new PartyId(row.text(column)));
    }

    static Stream<PartyId> partiesIn(List<Sheet> sheets) {
        return sheets.stream().flatMap(sheet -> sheet.rows().stream()).flatMap(row -> partyOf(row).stream());
    }

    boolean sees(Proceeding proceeding) {
        if (caller.isStaff()
                || (caller.roles().contains(Caller.Role.BOARD) && OF_THE_GMC.contains(proceeding.procedure()))) {
            return true;
        }
        if (!caller.roles().contains(Caller.Role.PARTICIPANT)) {
            return false;
        }
        if (proceeding.procedure().isPartys()) {
            return isPublic(proceeding)
                    || isOwn(proceeding.party())
                    || (isPto && proceeding.procedure().isFiling());
        }
        return (OF_THE_GMC.contains(proceeding.procedure())
                        || proceeding.procedure().isFiling())
                ? isPublic(proceeding)
                : proceeding.has(Move.ENACT)
                        && store.sheets(proceeding.id()).stream()
                                .flatMap(sheet -> sheet.rows().stream())
                                .anyMatch(this::isOwn);
    }

    /** Without other parties' rows. */
    List<Sheet> sheets(Proceeding proceeding) {
        List<Sheet> sheets = store.sheets(proceeding.id());
        if (caller.isStaff()) {
            return sheets;
        }
        // A clerk's decision on a claim is a draft until it is enacted.
        return sheets.stream()
                .filter(sheet -> proceeding.procedure() != Procedure.CLAIM
                        || proceeding.has(Move.ENACT)
                        || !sheet.name().equals("eligible"))
                .map(sheet -> sheet.only(row -> partyOf(row).isEmpty() || isOwn(row)))
                .toList();
    }

    /** An objection is between its author, the PTO and the ISO (9.2). */
    Proceeding steps(Proceeding proceeding) {
        return proceeding.with(proceeding.steps().stream()
                .map(step -> caller.isStaff()
                                || step.move() != Move.OBJECT
                                || isOwn(step.party())
                                || isOwn(proceeding.party())
                        ? step
                        : new Step(
                                step.move(),
                                step.leaves(),
                                new Actor("", ""),
                                null,
                                step.at(),
                                step.on(),
                                Terms.NONE,
                                ""))
                .toList());
    }

    private boolean isOwn(Sheet.Row row) {
        return partyOf(row).filter(this::isOwn).isPresent();
    }

    private boolean isOwn(@Nullable PartyId party) {
        return party != null && caller.parties().contains(party);
    }
}
