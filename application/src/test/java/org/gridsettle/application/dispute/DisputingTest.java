package org.gridsettle.application.dispute;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.input.InputVersion;
import org.gridsettle.application.input.Upload;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.charge.LineKey;
import org.gridsettle.domain.dispute.Action;
import org.gridsettle.domain.dispute.Claim;
import org.gridsettle.domain.dispute.Dispute;
import org.gridsettle.domain.dispute.DisputeEvent;
import org.gridsettle.domain.dispute.DisputeStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class DisputingTest extends DisputeSteps {

    @Test
    void aDisputeOpensWithTheAmountThatItsStatementShows() {
        Dispute dispute = found(energyDispute());

        assertThat(dispute.status()).isEqualTo(DisputeStatus.OPEN);
        assertThat(dispute.claim())
                .isEqualTo(
                        new Claim(A, DAY, 1, List.of(new Claim.DisputedLine(ENERGY, dollars("3000"))), dollars("300")));
    }

    @Test
    void theWindowClosesAtMidnightInTheMarket() {
        service.clock.set(Instant.parse("2004-09-21T06:59:59Z"));
        energyDispute();
        service.clock.set(Instant.parse("2004-09-21T07:00:00Z"));

        assertThat(disallowed(() -> dispute("A", DAY, "1", new LineKey(Charge.NEUTRALITY, null, ""))))
                .contains("The last day to dispute this statement was 2004-09-20", "re-run of 2004-07");
    }

    @Test
    void aDisputeNamesARealLineThatNoOtherDoesAndAnAmount() {
        assertThat(refused(() -> dispute("A", DAY, "300", new LineKey(Charge.UNINSTRUCTED_ENERGY, 12, "Z"))))
                .contains("no line UNINSTRUCTED_ENERGY in hour 12 at Z");
        assertThat(malformed(() -> dispute("A", DAY, "0", ENERGY))).contains("not zero");
        energyDispute();
        assertThat(disallowed(this::energyDispute)).contains("Dispute 1 is already about the line");
    }

    @Test
    void onAFinalStatementOnlyWhatChangedCanBeDisputed() {
        correctExcess();
        publish(finalDraft());

        assertThat(found(dispute("A", DAY, "30", ENERGY)).claim().statementVersion())
                .isEqualTo(2);
        assertThat(refused(() -> dispute("B", DAY.plusDays(1), "60", ENERGY))).contains("is as it was in version 1");
    }

    @Test
    void aWithdrawnDisputeTakesNoAnswerAndFreesItsLines() {
        long id = energyDispute();
        act(id, Action.WITHDRAW);

        assertThat(disallowed(() -> answer(id, Action.ACCEPT))).contains("is withdrawn");
        assertThat(dispute("A", DAY, "200", ENERGY)).isEqualTo(id + 1);
    }

    @Test
    void anotherPartyNeitherSeesADisputeNorAddsToIt() {
        long id = energyDispute();
        Caller b = participant("B");

        assertThat(service.disputes.list(b, null, null, null, ALL).items()).isEmpty();
        assertThat(List.<Executable>of(
                        () -> service.disputes.find(b, id),
                        () -> service.disputing.act(b, id, Action.WITHDRAW, "No", null),
                        () -> service.disputing.attach(b, id, List::of, null)))
                .allSatisfy(attempt -> assertThat(notFound(attempt)).isEqualTo("There is no dispute 1."));
    }

    @Test
    void aPartyCannotDecideItsOwnDisputeNorAClerkWithdrawIt() {
        long id = energyDispute();

        assertThat(forbidden(() -> act(id, Action.ACCEPT))).isEqualTo("Only the ISO can accept.");
        assertThat(forbidden(() -> answer(id, Action.WITHDRAW))).isEqualTo("A clerk cannot withdraw.");
    }

    @Test
    void anAttachmentIsInTheThreadForBothSidesUpToItsLimit() {
        long id = energyDispute();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        service.disputing.attach(participant("A"), id, () -> List.of(upload("meter.txt", "91 MWh")), null);

        service.disputes.attachment(CLERK, id, 1).content().accept(out);

        assertThat(out.toString(UTF_8)).isEqualTo("91 MWh");
        assertThat(notFound(() -> service.disputes.attachment(CLERK, id, 0))).contains("attachment 0");
        assertThat(tooLarge(() -> service.disputing.attach(
                        CLERK,
                        id,
                        () -> List.of(upload("large.txt", "x".repeat(Disputes.LARGEST_ATTACHMENT + 1))),
                        null)))
                .contains("large.txt");
    }

    @Test
    void aDisputeIsFiledWithItsAttachmentsOrNotAtAll() {
        Disputing.Filing filing = new Disputing.Filing(
                null, DAY, null, List.of(new Claim.Named(ENERGY, false)), dollars("300"), "See the log.");
        List<Upload> tooMany = Collections.nCopies(Dispute.MOST_ATTACHMENTS + 1, upload("log.txt", "12:00"));

        assertThat(disallowed(() -> service.disputing.file(participant("A"), filing, tooMany, null)))
                .contains("at most 20 attachments");

        long id = service.disputing.file(participant("A"), filing, tooMany.subList(0, 1), null);
        assertThat(found(id).events()).extracting(DisputeEvent::action).containsExactly(Action.FILE, Action.ATTACH);
    }

    @Test
    void onlyAnImportThatBringsSomethingNewToTheDayIsOfferedAsItsCorrection() {
        long id = energyDispute();
        long correction = correctExcess();
        sendMeterData("A", "LA,2004-07-20T12:00-07:00,60,5");

        assertThat(service.answering.corrections(CLERK, id))
                .extracting(InputVersion::number)
                .containsExactly(correction);
    }
}
