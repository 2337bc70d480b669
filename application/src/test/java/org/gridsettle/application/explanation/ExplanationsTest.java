package org.gridsettle.application.explanation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.fixture.MarketTables;
import org.gridsettle.application.fixture.SettlementSteps;
import org.gridsettle.application.input.ChangeReport;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.number.Fraction;
import org.gridsettle.domain.statement.LineChange;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ExplanationsTest extends SettlementSteps {
    private long run;

    @BeforeEach
    void publishJuly() {
        run = preliminary(julyWithExcess());
    }

    @Test
    void eachDailyAndMonthlyLineHasAWorkingThatComesToItsAmount() {
        // Energy and Neutrality, and then the three parts of the GMC.
        assertThat(Stream.of(DAY, JULY.atEndOfMonth()).flatMap(day -> explain(AUDITOR, day, null, null).stream()))
                .hasSize(5)
                .allSatisfy(explained -> assertThat(explained.working().value())
                        .isEqualTo(Fraction.of(explained.line().amount().dollars())));
    }

    @Test
    void anOldVersionIsExplainedFromItsOwnInputs() {
        List<Explanations.Explained> before = explain(participant("A"), DAY, Charge.UNINSTRUCTED_ENERGY, null);
        correctExcess();
        publish(finalDraft());

        assertThat(explain(participant("A"), DAY, Charge.UNINSTRUCTED_ENERGY, 1))
                .isEqualTo(before);
        assertThat(explain(participant("A"), DAY, Charge.UNINSTRUCTED_ENERGY, 2))
                .extracting(explained -> explained.line().amount())
                .containsExactly(dollars("2700"));
    }

    @Test
    void aParticipantIsNotShownAMarketTotalThatFewPartiesMakeUp() {
        Function<Caller, Boolean> withheld = caller -> service.explanations
                .ofStatement(caller, new Explanations.Question(B, DAY, Charge.NEUTRALITY, null, null, null), null, ALL)
                .items()
                .get(0)
                .working()
                .withholdsAny();
        sendMeterData("B", "LB," + NOON + ",60,2");
        withdraw(MarketTables.of(Table.METER, "LC,2004-07-15T00:00-07:00,1440,24")
                .add(Table.SCHEDULES, "LC,2004-07-15T00:00-07:00,1440,24"));
        imported(MarketTables.of(Table.METER, "LC,2004-07-15T00:00-07:00,1440,0"));
        publish(finalDraft());

        assertThat(withheld.apply(participant("B"))).isTrue();
        assertThat(withheld.apply(AUDITOR)).isFalse();
    }

    @Test
    void aParticipantAsksNeitherAboutAnotherPartyNorAboutARun() {
        Explanations.Question question = new Explanations.Question(A, DAY, null, null, null, null);

        assertThat(notFound(() -> explain(participant("B"), DAY, null, null))).contains("party A");
        assertThat(forbidden(() -> service.explanations.ofRun(participant("A"), run, question, ALL)))
                .contains("clerk, approver or auditor");
    }

    @Test
    void aComparisonGivesTheLinesThatChangedAndThePartysOwnInputsThatDidIt() {
        correctExcess();
        publish(finalDraft());

        Comparisons.Comparison comparison = service.comparisons
                .ofStatements(participant("A"), A, DAY, null, null)
                .comparison();

        assertThat(comparison.lines())
                .extracting(LineChange::difference)
                .containsExactly(dollars("-300"), dollars("262.79"));
        assertThat(comparison.inputs().listed())
                .extracting(ChangeReport.Change::subject, ChangeReport.Change::before, ChangeReport.Change::after)
                .containsExactly(tuple("LA", "101.000000", "91.000000"));
        assertThat(comparison.othersInputs()).isFalse();
    }

    @Test
    void aPartyLearnsOnlyThatAnothersInputsChanged() {
        correctExcess();
        publish(finalDraft());

        Comparisons.Comparison comparison = service.comparisons
                .ofStatements(participant("B"), B, DAY, null, null)
                .comparison();

        assertThat(comparison.after().minus(comparison.before())).isEqualTo(dollars("18.61"));
        assertThat(comparison.inputs().listed()).isEmpty();
        assertThat(comparison.othersInputs()).isTrue();
    }

    private List<Explanations.Explained> explain(
            Caller caller, LocalDate day, @Nullable Charge charge, @Nullable Integer version) {
        return service.explanations
                .ofStatement(caller, new Explanations.Question(A, day, charge, null, null, null), version, ALL)
                .items();
    }
}
