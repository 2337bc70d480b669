package org.gridsettle.application.dispute;

import java.time.LocalDate;
import java.util.List;
import org.gridsettle.application.fixture.SettlementSteps;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.charge.LineKey;
import org.gridsettle.domain.dispute.Action;
import org.gridsettle.domain.dispute.Claim;
import org.gridsettle.domain.dispute.Dispute;
import org.gridsettle.domain.market.Adjustment;
import org.junit.jupiter.api.BeforeEach;

/** A's load took 100 MWh too many at noon on 15 July, whose preliminary statement can be disputed through 20 September. */
abstract class DisputeSteps extends SettlementSteps {
    static final LineKey ENERGY = new LineKey(Charge.UNINSTRUCTED_ENERGY, 13, "Z");

    @BeforeEach
    void publishJuly() {
        preliminary(julyWithExcess().atNoon("LB", DAY.plusDays(1), "3", 1));
    }

    long dispute(String party, LocalDate day, String amount, LineKey line) {
        return service.disputing.file(
                participant(party),
                new Disputing.Filing(
                        null,
                        day,
                        null,
                        List.of(new Claim.Named(line, false)),
                        dollars(amount),
                        "Our meter says otherwise."),
                null);
    }

    long energyDispute() {
        return dispute("A", DAY, "300", ENERGY);
    }

    long gmcDispute() {
        return dispute("A", JULY.atEndOfMonth(), "10", new LineKey(Charge.GMC_CONTROL_AREA, null, ""));
    }

    void act(long id, Action action) {
        service.disputing.act(participant("A"), id, action, "As we said.", null);
    }

    void answer(long id, Action action) {
        answer(id, new Answering.Answer(action, "So noted.", null, null, null));
    }

    void answer(long id, Answering.Answer answer) {
        service.answering.answer(CLERK, id, answer, null);
    }

    void grant(long id, Action action, String amount) {
        answer(id, new Answering.Answer(action, "So noted.", dollars(amount), null, null));
    }

    void correctData(long id, long version) {
        answer(id, new Answering.Answer(Action.CORRECT_DATA, "So noted.", null, version, null));
    }

    void adjust(long id, Adjustment.Kind kind, LocalDate day) {
        answer(id, new Answering.Answer(Action.ADJUST, "So noted.", null, null, new Answering.Credit(kind, day, null)));
    }

    Dispute found(long id) {
        return service.disputes.find(participant("A"), id).dispute();
    }
}
