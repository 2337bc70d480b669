package org.gridsettle.application.rerun;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.fixture.MarketTables;
import org.gridsettle.application.fixture.SettlementSteps;
import org.gridsettle.application.notice.Notice;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.invoice.Invoice;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.statement.Stage;
import org.gridsettle.domain.statement.Statement;
import org.junit.jupiter.api.Test;

class RerunTest extends SettlementSteps {

    @Test
    void aMonthThatIsRerunWithNothingChangedMakesNoDifferenceAndNoInvoice() {
        imported(MarketTables.quiet(JULY).atNoon("LA", DAY, "56", 1));
        // 55 MWh at $0.067 is $3.685, which rounds.
        preliminary(MarketTables.of(Table.PRICES, "Z," + NOON + ",60,0.067"));
        long run = rerunDraft();

        publish(run);

        assertThat(service.statements
                        .lines(CLERK, null, null, DAY, Charge.UNINSTRUCTED_ENERGY)
                        .all())
                .extracting(Line::amount)
                .containsExactly(dollars("3.69"));
        assertThat(review(run).recomputed()).isEmpty();
        assertThat(review(run).effects())
                .extracting(effect -> effect.after().minus(effect.before()))
                .containsOnly(Money.ZERO);
        assertThat(invoicesOf(CLERK, Stage.RERUN)).isEmpty();
        assertThat(service.statements
                        .list(CLERK, null, null, null, Stage.RERUN, ALL)
                        .items())
                .isEmpty();
    }

    @Test
    void aRerunSettlesOnlyTheDaysThatChangedAndTellsOnlyThoseWhoseLinesDid() {
        preliminary(julyWithExcess());
        correctExcess();
        long run = rerunDraft();
        assertThat(review(run).recomputed()).containsExactly(DAY);

        publish(run);

        assertThat(service.statements
                        .list(CLERK, null, null, null, Stage.RERUN, ALL)
                        .items())
                .extracting(statement ->
                        statement.party() + " " + statement.tradeDate().getDayOfMonth())
                .containsExactly("A 15", "B 15", "C 15", "A 31");
        assertThat(invoicesOf(participant("A"), Stage.RERUN))
                .extracting(Invoice::total)
                .containsExactly(dollars("-37.21"), dollars("-20"));
    }

    @Test
    void aChangeOfOwnerIsSettledAgainFromItsDay() {
        preliminary(julyWithExcess());
        changeResource(CLERK, "LA", JULY.atDay(30), "party", "B");

        assertThat(review(rerunDraft()).recomputed()).containsExactly(JULY.atDay(30), JULY.atDay(31));
    }

    @Test
    void aPartyThatIsWithdrawnIsGivenBackWhatItWasBilled() {
        imported(MarketTables.quiet(JULY));
        MarketTables ofD =
                MarketTables.of(Table.PARTIES, "D,D Example,OAP").add(Table.ADJUSTMENTS, DAY + ",penalty,D,7");
        preliminary(ofD);
        withdraw(ofD);

        publish(rerunDraft());

        assertThat(invoicesOf(participant("D"), null))
                .extracting(invoice -> invoice.partyName() + " " + invoice.total())
                .containsExactly("D Example 7.00", "D Example -7.00");
        assertThat(service.statements.heading(participant("D"), new PartyId("D"), DAY, null))
                .extracting(Statement::net, Statement::version)
                .containsExactly(Money.ZERO, 2);
    }

    @Test
    void aRerunNeedsTheBoardsWordAndEachWordIsGoodForOne() {
        preliminary(julyWithExcess());
        long id = service.rerunRequests
                .ask(participant("A"), null, JULY, "A doubt", null)
                .id();

        assertThat(malformed(() -> start(JULY, Stage.RERUN, null))).contains("rerunRequest");
        assertThat(disallowed(() -> startRerun(id))).contains("is pending");
        assertThat(forbidden(() -> decide(APPROVER, id, true))).contains("role board");
        decide(BOARD, id, true);
        assertThat(disallowed(() -> decide(BOARD, id, false))).contains("already decided");
        publish(asDraft(startRerun(id)));
        assertThat(disallowed(() -> startRerun(id))).contains("is carried_out");
    }

    @Test
    void aPartyHearsThatItsRequestIsDenied() {
        preliminary(MarketTables.quiet(JULY));
        long id = service.rerunRequests
                .ask(participant("A"), null, JULY, "A doubt", null)
                .id();

        decide(BOARD, id, false);

        assertThat(noticesOf("A", Notice.Kind.RERUN_REQUEST))
                .containsExactly("The Board has denied your request to re-run 2004-07.");
        assertThat(disallowed(() -> startRerun(id))).contains("is denied");
        assertThat(disallowed(() -> service.rerunRequests.ask(participant("A"), null, JULY.plusMonths(1), "x", null)))
                .contains("no published statement");
    }

    @Test
    void whoeverAsksForARerunNeitherDecidesNorPublishesIt() {
        preliminary(julyWithExcess());
        Caller asker = staff("asker", Caller.Role.APPROVER, Caller.Role.BOARD);
        long id = service.rerunRequests.propose(asker, JULY, "A doubt", null).id();

        assertThat(forbidden(() -> decide(asker, id, true))).contains("their own request");
        decide(BOARD, id, true);
        long run = asDraft(startRerun(id));
        assertThat(forbidden(() -> publishAs(asker, run))).contains("asked for it");
    }

    @Test
    void aRequestConcernsThePartyThatAsksOrElseAllThatHaveStatements() {
        preliminary(julyWithExcess().add(Table.PARTIES, "N,N Example,SC,2004-08-01"));

        assertThat(forbidden(() -> service.rerunRequests.propose(staffOf("A"), JULY, "For us", null)))
                .contains("You act for A");
        for (RerunRequest request : List.of(
                service.rerunRequests.propose(CLERK, JULY, "A doubt", null),
                service.rerunRequests.ask(participant("A"), null, JULY, "A doubt", null))) {
            assertThat(forbidden(() -> decide(staffOf("A"), request.id(), true)))
                    .contains("You act for A");
            assertThat(decide(staffOf("N"), request.id(), true).status()).isEqualTo(RerunRequest.Status.APPROVED);
        }
    }

    @Test
    void aPartySeesItsOwnRequestsAndTheBoardSeesAll() {
        preliminary(julyWithExcess());
        long ofStaff =
                service.rerunRequests.propose(CLERK, JULY, "A doubt", null).id();
        long ofA = service.rerunRequests
                .ask(participant("A"), null, JULY, "A doubt", null)
                .id();

        assertThat(service.rerunRequests.list(BOARD, null, null, null, ALL).items())
                .extracting(RerunRequest::id)
                .containsExactly(ofA, ofStaff);
        assertThat(service.rerunRequests
                        .list(participant("A"), null, null, null, ALL)
                        .items())
                .extracting(RerunRequest::id)
                .containsExactly(ofA);
        assertThat(notFound(() -> service.rerunRequests.find(participant("A"), ofStaff)))
                .contains("request 1");
        assertThat(notFound(() -> service.rerunRequests.find(participant("B"), ofA)))
                .contains("request 2");
    }

    private RerunRequest decide(Caller caller, long id, boolean approved) {
        return service.rerunRequests.decide(caller, id, approved, "On its merits", null);
    }
}
