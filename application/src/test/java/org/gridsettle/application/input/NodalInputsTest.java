package org.gridsettle.application.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.explanation.Comparisons;
import org.gridsettle.application.fixture.MarketTables;
import org.gridsettle.application.fixture.SettlementSteps;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.statement.Stage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class NodalInputsTest extends SettlementSteps {
    private static final String DISPATCH = "GA,fifteen_minute," + NOON + ",15,9";

    @BeforeEach
    void july() {
        imported(MarketTables.nodal(JULY));
    }

    @Test
    void eachNewTableIsReportedByItsOwnPeriodsAndCanBeWithdrawn() {
        MarketTables rows = MarketTables.of(Table.DISPATCH, DISPATCH)
                .add(Table.LMPS, "CITY,hourly," + NOON + ",60,41,4")
                .add(Table.CRRS, "RA,A,CITY,HILL,5");

        assertThat(imported(rows).version().report().summary())
                .isEqualTo(
                        "lmps: 2 added, 0 changed, 0 removed; dispatch: 3 added, 0 changed, 0 removed; crrs: 1 added, 0 changed, 0 removed");
        assertThat(withdraw(rows).version().report().counts())
                .extracting(ChangeReport.Count::removed)
                .containsExactly(2L, 3L, 1L);
        assertThat(refused(() -> withdraw(rows.only(Table.LMPS))))
                .contains("there is no hourly price at CITY to withdraw");
    }

    @Test
    void aPriceThatIsCorrectedWithoutItsCongestionPartLosesTheOldOne() {
        assertThat(imported(MarketTables.of(Table.LMPS, "HILL,fifteen_minute,2004-07-15T12:15-07:00,15,31"))
                        .version()
                        .report()
                        .listed())
                .extracting(
                        ChangeReport.Change::item, change -> String.valueOf(change.start()), ChangeReport.Change::after)
                .containsExactly(
                        tuple("fifteen_minute_lmp", "2004-07-15T12:15-07:00", "31.00000"),
                        tuple("fifteen_minute_congestion", "2004-07-15T12:15-07:00", null));
    }

    @Test
    void aCoordinatorsReadingsGoIntoFiveMinuteIntervalsAndItSendsNoDispatch() {
        long version = sendMeterData("A", "LA," + NOON + ",5,3", "GA," + NOON + ",10,5");

        assertThat(service.imports.find(CLERK, version).report().listed())
                .extracting(ChangeReport.Change::subject, ChangeReport.Change::after)
                .containsExactly(tuple("GA", "2.500000"), tuple("GA", "2.500000"), tuple("LA", "3.000000"));
        assertThat(refused(() -> service.imports.submitMeterData(
                        participant("A"), null, files(MarketTables.of(Table.DISPATCH, DISPATCH)), NO_OPTIONS)))
                .contains("submits meter.csv only");
    }

    @Test
    void aResourceThatIsSoldKeepsItsNode() {
        changeResource(CLERK, "GA", DAY, "party", "C");

        assertThat(service.register.list(CLERK, Table.RESOURCES, new PartyId("C"), DAY))
                .extracting(
                        listed -> listed.row().get(Column.RESOURCE),
                        listed -> listed.row().get(Column.NODE))
                .containsExactly(tuple("GA", "HILL"), tuple("LC", "CITY"));
    }

    @Test
    void eachHolderOfARightSeesOnlyItsOwnDays() {
        sellRight(CLERK);

        assertThat(rightsSeenBy(participant("A"))).containsExactly("A 2004-07-15..");
        assertThat(rightsSeenBy(participant("B"))).containsExactly("B ..2004-07-14");
        assertThat(rightsSeenBy(participant("C"))).isEmpty();
        assertThat(rightsSeenBy(AUDITOR)).hasSize(2);
        assertThat(notFound(() -> service.register.rights(participant("C"), B, null)))
                .contains("party B");
        assertThat(forbidden(() -> service.register.list(participant("B"), Table.CRRS, B, null)))
                .contains("clerk");
    }

    @Test
    void staffDoNotEnterTheirOwnPartysRightsOrDispatch() {
        assertThat(forbidden(() -> sellRight(staffOf("A")))).contains("You act for A");
        assertThat(forbidden(() -> sellRight(staffOf("B")))).contains("You act for B");
        assertThat(forbidden(() -> importAs(staffOf("A"), MarketTables.of(Table.DISPATCH, DISPATCH))))
                .contains("You act for A");
    }

    @Test
    void theTariffAndItsRatesAwaitApproval() {
        assertThat(review(draft(Stage.PRELIMINARY, JULY.atDay(1))).awaitingApproval())
                .filteredOn(entry -> entry.sensitivity().equals(Optional.of(StandingEntry.Sensitive.RATE_SETTING)))
                .extracting(entry -> entry.keyParts().get(0))
                .containsExactlyInAnyOrder(
                        "tariff", "gmc_market_services_rate", "gmc_system_operations_rate", "gmc_crr_services_rate");
    }

    @Test
    void whoeverEnteredARightPublishesNoDayThatItIsNewTo() {
        Caller both = staff("both", Caller.Role.CLERK, Caller.Role.APPROVER);
        sellRight(both);
        publish(draft(Stage.PRELIMINARY, JULY.atDay(1)));

        long later = draft(Stage.PRELIMINARY, DAY);

        assertThat(forbidden(() -> publishAs(both, later))).contains("entered some of its inputs");
    }

    @Test
    void aDraftIsNotPublishedOnceItsMonthHasAnotherTariff() {
        long nodal = draft(Stage.PRELIMINARY, JULY.atDay(1));
        withdraw(MarketTables.nodal(JULY).only(Table.METER, Table.SCHEDULES, Table.LMPS));
        imported(MarketTables.quiet(JULY).add(Table.MARKET, "tariff,zonal,2004-07-01"));

        assertThat(disallowed(() -> publish(nodal))).contains("2004-07 has since been put under the zonal tariff");

        Comparisons.Comparison both =
                service.comparisons.ofRuns(CLERK, draft(Stage.PRELIMINARY, JULY.atDay(1)), nodal, A);
        assertThat(both.inputs().counts()).contains(new ChangeReport.Count(Table.METER, 4 * 24, 0, 5 * 288));
        assertThat(both.rules().get(0).sentence()).contains("nodal", "zonal");
    }

    private void sellRight(Caller caller) {
        service.register.change(caller, Table.CRRS, "RB", new Register.Edit(DAY, Map.of("party", "A"), "Sold", false));
    }

    private List<String> rightsSeenBy(Caller caller) {
        return service.register.rights(caller, null, null).stream()
                .map(Register.Listed::row)
                .map(row -> row.get(Column.PARTY) + " " + row.get(Column.FROM) + ".." + row.get(Column.TO))
                .toList();
    }
}
