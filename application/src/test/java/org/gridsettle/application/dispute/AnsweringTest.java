package org.gridsettle.application.dispute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.gridsettle.application.fixture.MarketTables;
import org.gridsettle.application.input.Register;
import org.gridsettle.application.market.StandingRow;
import org.gridsettle.application.notice.Notice;
import org.gridsettle.application.publication.Publishing;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.dispute.Action;
import org.gridsettle.domain.dispute.Dispute;
import org.gridsettle.domain.dispute.DisputeEvent;
import org.gridsettle.domain.dispute.DisputeStatus;
import org.gridsettle.domain.invoice.Invoice;
import org.gridsettle.domain.invoice.InvoiceKind;
import org.gridsettle.domain.market.Adjustment;
import org.gridsettle.domain.statement.Stage;
import org.gridsettle.domain.statement.Statement;
import org.junit.jupiter.api.Test;

class AnsweringTest extends DisputeSteps {

    @Test
    void thePartyHearsOfEachAnswerAndMayTakeAPartAcceptanceOn() {
        long id = energyDispute();
        answer(id, Action.REQUEST_INFORMATION);
        act(id, Action.REPLY);
        grant(id, Action.PARTLY_ACCEPT, "100");
        act(id, Action.ESCALATE);
        grant(id, Action.RECORD_RESOLUTION, "250");

        assertThat(found(id).status()).isEqualTo(DisputeStatus.RESOLVED);
        assertThat(noticesOf("A", Notice.Kind.DISPUTE))
                .map(text -> text.replace("Your dispute 1, of 2004-07-15: ", ""))
                .containsExactly(
                        "resolved, with 250.00 granted.",
                        "accepted in part, for 100.00.",
                        "the ISO asks for more information.");
    }

    @Test
    void anAnswerHasJustWhatItsActionNeeds() {
        long id = energyDispute();

        assertThat(malformed(() -> answer(id, Action.PARTLY_ACCEPT))).contains("needs an amount");
        assertThat(malformed(() -> grant(id, Action.REJECT, "300"))).contains("does not take an amount");
        assertThat(refused(() -> grant(id, Action.PARTLY_ACCEPT, "300"))).contains("between 0 and the 300.00");
    }

    @Test
    void aClerkWhoActsForThePartyNeitherAnswersNorAttachesForTheIso() {
        long id = energyDispute();
        Answering.Answer yes = new Answering.Answer(Action.ACCEPT, "Yes", null, null, null);

        assertThat(forbidden(() -> service.answering.answer(staffOf("A"), id, yes, null)))
                .contains("You act for A");
        assertThat(forbidden(
                        () -> service.disputing.attach(staffOf("A"), id, () -> List.of(upload("a.txt", "a")), null)))
                .contains("You act for A");
        service.answering.answer(staffOf("B"), id, yes, null);
        assertThat(found(id).granted()).isEqualTo(dollars("300"));
    }

    @Test
    void anUndecidedDisputeIsPassedOverByTheFinalStatementAndStaysOpen() {
        long id = energyDispute();
        long run = finalDraft();
        assertThat(review(run).cautions().undecided()).extracting(Dispute::id).containsExactly(id);

        publish(run);

        assertThat(found(id).events()).extracting(DisputeEvent::action).containsExactly(Action.FILE, Action.PASS_OVER);
        assertThat(found(id).status()).isEqualTo(DisputeStatus.OPEN);
    }

    @Test
    void correctedDataMustBeNewAndShutsOutAnAdjustment() {
        long id = gmcDispute();
        answer(id, Action.ACCEPT);

        assertThat(disallowed(() -> correctData(id, 1))).contains("Import the correction first");
        correctData(id, correctExcess());
        assertThat(disallowed(() -> adjust(id, Adjustment.Kind.GMC_CORRECTION, DAY)))
                .contains("already put right by corrected data");
        assertThat(adjustments()).isEmpty();
    }

    @Test
    void aDraftThatIsOlderThanARemedyIsHeldBackAndTheNextCarriesIt() {
        long id = energyDispute();
        answer(id, Action.ACCEPT);
        long older = finalDraft();
        correctData(id, correctExcess());

        assertThat(disallowed(() -> publish(older))).contains("put right after this run began");
        publish(finalDraft());
        assertThat(service.disputes.find(CLERK, id).carriedBy())
                .extracting(Statement::tradeDate, Statement::version)
                .containsExactly(DAY, 2);
        assertThat(service.disputes.unfinished()).isEmpty();
    }

    @Test
    void aSecondAdjustmentCreditsOnlyTheDifferenceAndNoneCanBeChangedFromOutside() {
        long id = gmcDispute();
        grant(id, Action.PARTLY_ACCEPT, "4");
        adjust(id, Adjustment.Kind.GMC_CORRECTION, DAY);
        publish(finalDraft());
        act(id, Action.ESCALATE);
        grant(id, Action.RECORD_RESOLUTION, "10");

        assertThat(disallowed(() -> adjust(id, Adjustment.Kind.GMC_CORRECTION, DAY)))
                .contains("2004-07-31 is already final");
        assertThat(disallowed(() -> adjust(id, Adjustment.Kind.GMC_CORRECTION, date("2014-08-01"))))
                .contains("up to today");
        adjust(id, Adjustment.Kind.GMC_CORRECTION, date("2004-08-01"));

        assertThat(adjustments()).extracting(row -> row.get(Column.AMOUNT)).containsExactly("-4.00", "-6.00");
        String first = Table.ADJUSTMENTS.columns().stream()
                .map(adjustments().get(0)::get)
                .collect(Collectors.joining(","));
        assertThat(refused(() -> withdraw(MarketTables.of(Table.ADJUSTMENTS, first))))
                .contains("belongs to a dispute");
        assertThat(refused(() -> imported(MarketTables.of(Table.ADJUSTMENTS, first.replace("-4.00", "-40.00")))))
                .contains("belongs to a dispute");
    }

    @Test
    void anErrorInTheGmcIsCreditedOnlyAsAGmcCorrection() {
        long id = gmcDispute();
        answer(id, Action.ACCEPT);

        assertThat(disallowed(() -> adjust(id, Adjustment.Kind.PENALTY, JULY.atEndOfMonth())))
                .contains("8.4.1");
        adjust(id, Adjustment.Kind.GMC_CORRECTION, DAY);
        publish(finalDraft());
        assertThat(invoicesOf(participant("A"), Stage.FINAL))
                .extracting(Invoice::kind, Invoice::total)
                .containsExactly(tuple(InvoiceKind.GMC, dollars("-10")));
    }

    @Test
    void aRunThatWouldCreditOneErrorTwiceNeedsTheApproversWord() {
        long id = gmcDispute();
        answer(id, Action.ACCEPT);
        adjust(id, Adjustment.Kind.GMC_CORRECTION, DAY);
        correctExcess();
        long run = finalDraft();

        assertThat(disallowed(() -> publish(run))).contains("One error is never credited by both");
        service.publishing.publish(
                APPROVER, run, new Publishing.Release("Another meter", false, new TreeSet<>(Set.of(id))), null);
        assertThat(found(id).count(Action.CONFIRM_DISTINCT)).isOne();
    }

    private List<StandingRow> adjustments() {
        return service.register.list(CLERK, Table.ADJUSTMENTS, null, null).stream()
                .map(Register.Listed::row)
                .toList();
    }
}
