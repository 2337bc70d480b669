package org.gridsettle.application.verification;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.gridsettle.application.fixture.SettlementSteps;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.statement.Stage;
import org.junit.jupiter.api.Test;

class VerificationTest extends SettlementSteps {
    private final List<String> checked = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();

    @Test
    void eachPublishedRunIsSettledAgainAndNothingIsStored() {
        imported(julyWithExcess());
        publish(draft(Stage.PRELIMINARY, DAY));
        publish(draft(Stage.PRELIMINARY));
        correctExcess();
        publish(rerunDraft());
        finalDraft();
        int rows = service.transactions.rows();

        service.verification.run(checked::add, faults::add);

        assertThat(faults).isEmpty();
        assertThat(checked).singleElement().asString().startsWith("Runs: 3 published");
        assertThat(service.transactions.rows()).isEqualTo(rows);
    }

    @Test
    void aLineThatIsNotWhatItsInputsGiveIsNamed() {
        long run = preliminary(julyWithExcess());
        Line forged = new Line(A, Charge.UNINSTRUCTED_ENERGY, DAY, 13, "Z", null, null, dollars("2999"), false);
        service.runStore.tamperWith(run, DAY, line -> line.key().equals(forged.key()) ? forged : line);

        service.verification.run(checked::add, faults::add);

        assertThat(faults)
                .singleElement()
                .asString()
                .contains("2004-07-15, A", "is stored as 2999.00, and its inputs give 3000.00");
    }
}
