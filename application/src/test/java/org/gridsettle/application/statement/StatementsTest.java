package org.gridsettle.application.statement;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.fixture.SettlementSteps;
import org.gridsettle.application.table.Conventions;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.charge.LineKey;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.statement.Discrepancy;
import org.gridsettle.domain.statement.Stage;
import org.gridsettle.domain.statement.Statement;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StatementsTest extends SettlementSteps {
    @BeforeEach
    void publishJuly() {
        preliminary(julyWithExcess());
    }

    @Test
    void aStatementHasItsCalendarsDatesAndLinesThatAddUpToItsNet() {
        Statements.Detail detail = service.statements.find(participant("A"), A, DAY, null);

        assertThat(detail.statement())
                .extracting(Statement::issueDate, Statement::disputeBy, Statement::net)
                .containsExactly(date("2004-09-08"), date("2004-09-20"), dollars("837.21"));
        assertThat(detail.lines()).extracting(Line::amount).containsExactly(dollars("3000"), dollars("-2162.79"));
    }

    @Test
    void aCorrectionIsANewVersionAndTheOldOneStillReadsTheSame() {
        Statements.Detail first = service.statements.find(participant("A"), A, DAY, null);
        correctExcess();
        publish(finalDraft());

        assertThat(service.statements.heading(participant("A"), A, DAY, null))
                .extracting(Statement::version, Statement::stage, Statement::net)
                .containsExactly(2, Stage.FINAL, dollars("800"));
        assertThat(service.statements.find(participant("A"), A, DAY, 1)).isEqualTo(first);
        assertThat(notFound(() -> service.statements.find(participant("A"), A, DAY, 3)))
                .contains("version 3");
    }

    @Test
    void aParticipantsListsHoldOnlyItsOwn() {
        Caller b = participant("B");

        assertThat(service.statements.list(b, null, null, null, null, ALL).items())
                .hasSize(31)
                .extracting(Statement::party)
                .containsOnly(B);
        assertThat(service.statements.lines(b, null, JULY, null, null).all())
                .extracting(Line::party)
                .containsOnly(B);
    }

    @Test
    void anotherPartysStatementLooksLikeThatOfAPartyThatDoesNotExist() {
        assertThat(notFound(() -> service.statements.find(participant("B"), A, DAY, null)))
                .isEqualTo("There is no party A.");
        assertThat(notFound(() -> service.statements.find(participant("B"), new PartyId("X"), DAY, null)))
                .isEqualTo("There is no party X.");
        assertThat(forbidden(() -> service.statements.find(BOARD, A, DAY, null)))
                .contains("role participant");
    }

    @Test
    void linesAreAskedForByAMonthOrADayInIt() {
        assertThat(malformed(() -> service.statements.lines(CLERK, null, null, null, null)))
                .contains("Give a month or a tradeDate");
        assertThat(malformed(() -> service.statements.lines(CLERK, null, JULY.plusMonths(1), DAY, null)))
                .contains("is not in 2004-08");
    }

    @Test
    void aPartysOwnCalculationIsComparedInItsOwnChargesAndDays() {
        LineKey energy = new LineKey(Charge.UNINSTRUCTED_ENERGY, 13, "Z");
        LocalDate later = date("2004-08-01");
        ShadowSettlement shadow = new ShadowSettlement(
                service.statements,
                (upload, conventions, most) -> List.of(
                        new Discrepancy.Amount(A, DAY, energy, dollars("2700")),
                        new Discrepancy.Amount(A, later, energy, dollars("1"))));
        Function<String, ShadowSettlement.Result> within = tolerance -> shadow.compare(
                participant("A"), null, () -> upload("own.csv", ""), Conventions.NONE, dollars(tolerance));

        assertThat(within.apply("299.99").days())
                .flatExtracting(ShadowSettlement.Day::discrepancies)
                .extracting(Discrepancy::difference)
                .containsExactly(dollars("300"));
        assertThat(within.apply("300").days()).isEmpty();
        assertThat(within.apply("0").unpublished()).containsExactly(later);
    }
}
