package org.gridsettle.application.proceeding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Form;
import org.gridsettle.application.audit.Act;
import org.gridsettle.application.fixture.MarketTables;
import org.gridsettle.application.fixture.SettlementSteps;
import org.gridsettle.application.notice.Notice;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.proceeding.Move;
import org.gridsettle.domain.proceeding.Procedure;
import org.gridsettle.domain.proceeding.Standing;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.report.Sheet;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The workflow that all kinds share. What each kind works out is tested with that kind. */
class ProceedingsTest extends SettlementSteps {
    private final List<Long> enacted = new ArrayList<>();

    /** Its figures are a row for the party that opens it, or else one for A and one for B. */
    private final class TwoRows implements Matter {
        @Override
        public Form form(Move move) {
            return Form.of("", "note");
        }

        @Override
        public Opening open(Request request) {
            Sheet.Draft figures = Sheet.named("figures", "Figures", "party amount");
            (request.party() == null ? List.of(A, B) : List.of(request.party()))
                    .forEach(party -> figures.row(party, dollars("5")));
            return new Opening("2005", request.party(), List.of(figures.done()));
        }

        @Override
        public List<Sheet> enact(Proceeding proceeding) {
            Disallowed.unless(!proceeding.terms().has("note"), "It cannot be put in force.");
            enacted.add(proceeding.id());
            return List.of();
        }
    }

    @BeforeEach
    void importParties() {
        imported(MarketTables.quiet(JULY).only(Table.MARKET, Table.PARTIES).add(Table.PARTIES, "U,U Example,PTO"));
        Arrays.stream(Procedure.values()).forEach(procedure -> service.matters.put(procedure, new TwoRows()));
    }

    @Test
    void aBudgetIsPostedDiscussedApprovedFiledAndOnlyThenInForce() {
        long id = open(CLERK, Procedure.BUDGET);
        assertThat(disallowed(() -> move(APPROVER, id, Move.ENACT)))
                .contains("is draft, so its next step is one of [revise, post, withdraw, reject]");
        move(CLERK, id, Move.POST);
        move(CLERK, id, Move.HOLD_WORKSHOP);
        assertThat(forbidden(() -> move(APPROVER, id, Move.APPROVE))).isEqualTo("This step is for: board.");
        move(BOARD, id, Move.APPROVE);
        move(CLERK, id, Move.FILE);
        assertThat(enacted).isEmpty();

        move(APPROVER, id, Move.ENACT);

        assertThat(enacted).containsExactly(id);
        assertThat(standing(id)).isEqualTo(Standing.IN_FORCE);
        assertThat(audited(Act.HANDLE_PROCEEDING)).hasSize(6);
    }

    @Test
    void aPartyOpensFilingsAndClaimsAndAClerkTheRest() {
        assertThat(forbidden(() -> open(participant("T"), Procedure.BUDGET))).contains("role clerk");
        assertThat(forbidden(() -> open(CLERK, Procedure.ISO_FILING))).contains("role participant");
    }

    @Test
    void participantsSeeABudgetAndHearOfItOnceItIsPosted() {
        long id = open(CLERK, Procedure.BUDGET);
        assertThat(notFound(() -> service.docket.find(participant("C"), id))).contains("proceeding 1");

        move(CLERK, id, Move.POST);

        assertThat(service.docket.list(participant("C"), null, null, null))
                .extracting(Docket.Entry::standing)
                .containsExactly(Standing.POSTED);
        assertThat(noticesOf("C", Notice.Kind.PROCEEDING))
                .containsExactly("Grid Management Charge filing, 2005: now posted.");
    }

    @Test
    void aRefundIsShownOnlyToItsPartiesAndEachSeesItsOwnRow() {
        long id = open(CLERK, Procedure.REFUND);
        move(APPROVER, id, Move.ENACT);

        assertThat(service.docket.report(participant("B"), id).sheets().get(0).rows())
                .extracting(row -> row.text("party"))
                .containsExactly("B");
        assertThat(notFound(() -> service.docket.report(participant("C"), id))).contains("proceeding 1");
        assertThat(noticesOf("C", Notice.Kind.PROCEEDING)).isEmpty();
    }

    @Test
    void nobodyEnactsWhatTheyHadAHandInOrWhatNamesTheirParty() {
        assertThat(forbidden(() -> open(staffOf("B"), Procedure.REFUND))).contains("You act for B");
        long id = open(CLERK, Procedure.REFUND);

        assertThat(forbidden(() -> move(staff("clerk", Caller.Role.APPROVER), id, Move.ENACT)))
                .contains("took part in preparing this");
        assertThat(forbidden(() -> move(staffOf("B"), id, Move.ENACT))).contains("You act for B");
    }

    @Test
    void anEnactmentThatItsKindRefusesLeavesNoStep() {
        long id = service.proceedings.open(
                CLERK,
                Procedure.REFUND,
                new Proceedings.Given(null, Map.of("note", "Unfit"), Map::of, null, null),
                null);

        assertThat(disallowed(() -> move(APPROVER, id, Move.ENACT))).isEqualTo("It cannot be put in force.");
        assertThat(standing(id)).isEqualTo(Standing.DRAFT);
    }

    @Test
    void figuresThatChangedWhileTheyAwaitedApprovalMustBeReadAgain() {
        long id = open(participant("A"), Procedure.CLAIM);
        move(CLERK, id, Move.DECIDE);
        move(CLERK, id, Move.DECIDE);

        assertThat(disallowed(() -> move(APPROVER, id, Move.ENACT))).contains("now has 3 steps");
        assertThat(disallowed(() -> service.proceedings.moveAsIso(APPROVER, id, Move.ENACT, given(2), null)))
                .contains("now has 3 steps");
        service.proceedings.moveAsIso(APPROVER, id, Move.ENACT, given(3), null);
        assertThat(enacted).containsExactly(id);
    }

    @Test
    void aPublishedSubmissionIsAcceptedAfterSixtyDaysWithoutObjection() {
        long id = open(participant("T"), Procedure.ISO_FILING);
        move(CLERK, id, Move.PUBLISH);

        at("2004-10-19", "23:59");
        assertThat(standing(id)).isEqualTo(Standing.PUBLISHED);
        at("2004-10-20", "00:00");
        assertThat(standing(id)).isEqualTo(Standing.ACCEPTED);
        assertThat(disallowed(() -> moveAs("A", id, Move.OBJECT)))
                .contains("The last day for objections is 2004-10-19");
    }

    @Test
    void anObjectionIsBetweenItsAuthorThePtoAndTheIso() {
        long id = open(participant("T"), Procedure.FERC_FILING);

        moveAs("A", id, Move.OBJECT);

        assertThat(Stream.of(participant("A"), participant("T"), AUDITOR, participant("U"))
                        .map(reader -> service.docket
                                .find(reader, id)
                                .proceeding()
                                .last()
                                .text()))
                .containsExactly("For good reasons", "For good reasons", "For good reasons", "");
        assertThat(forbidden(() -> move(staffOf("A"), id, Move.REJECT))).contains("You act for A");
    }

    @Test
    void onlyItsOwnerWithdrawsAFilingAndNotOnceItIsAccepted() {
        long id = open(participant("T"), Procedure.FERC_FILING);

        assertThat(forbidden(() -> moveAs("U", id, Move.WITHDRAW))).isEqualTo("This step is for: owner.");
        move(CLERK, id, Move.RECORD_ORDER);
        assertThat(disallowed(() -> moveAs("T", id, Move.WITHDRAW))).contains("is accepted");
    }

    private static Proceedings.Given given(@Nullable Integer reviewed) {
        return new Proceedings.Given(null, Map.of(), Map::of, "For good reasons", reviewed);
    }

    private long open(Caller caller, Procedure procedure) {
        return service.proceedings.open(caller, procedure, given(null), null);
    }

    private void move(Caller caller, long id, Move move) {
        service.proceedings.moveAsIso(caller, id, move, given(null), null);
    }

    private void moveAs(String party, long id, Move move) {
        service.proceedings.moveAsParty(participant(party), id, move, given(null), null);
    }

    private Standing standing(long id) {
        return service.docket.find(CLERK, id).standing();
    }
}
