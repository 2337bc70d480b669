package org.gridsettle.application.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.Map;
import java.util.stream.Stream;
import org.gridsettle.application.fixture.MarketTables;
import org.gridsettle.application.fixture.SettlementSteps;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.market.Share;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RegisterTest extends SettlementSteps {
    @BeforeEach
    void importJuly() {
        imported(MarketTables.quiet(JULY));
    }

    @Test
    void aResourceChangesHandsFromADayAndKeepsItsOtherValues() {
        changeResource(CLERK, "LA", JULY.atDay(20), "party", "B");

        assertThat(service.register.list(AUDITOR, Table.RESOURCES, null, null).stream()
                        .map(Register.Listed::row)
                        .filter(row -> row.get(Column.RESOURCE).equals("LA")))
                .extracting(
                        row -> row.get(Column.PARTY),
                        row -> row.get(Column.VOLTAGE),
                        row -> row.get(Column.FROM),
                        row -> row.get(Column.TO))
                .containsExactly(tuple("A", "low", "", "2004-07-19"), tuple("B", "low", "2004-07-20", ""));
        assertThat(service.register.list(AUDITOR, Table.RESOURCES, B, DAY))
                .extracting(listed -> listed.row().get(Column.RESOURCE))
                .containsExactly("LB");
    }

    @Test
    void theSameChangeTwiceMakesOneVersion() {
        assertThat(Stream.generate(() ->
                                changeResource(CLERK, "LA", DAY, "party", "B").fate())
                        .limit(2))
                .containsExactly(Receipt.Fate.STORED, Receipt.Fate.UNCHANGED);
    }

    @Test
    void aTypedChangePassesTheChecksOfAFile() {
        assertThat(refused(() -> changeResource(CLERK, "LA", null, "party", "T")))
                .contains("the role SC");
        assertThat(refused(() -> changeResource(CLERK, "LA", null, "to", "2004-07-20")))
                .contains("stored results on 2004-07-21");
        assertThat(malformed(() -> changeResource(CLERK, "LA", null, "owner", "B")))
                .contains("\"owner\"");
        assertThat(refused(() -> service.register.changeShares(
                        CLERK, Share.Kind.PATH, "P", new Register.Edit(null, Map.of("A", "0.5"), "Built", false))))
                .contains("add up to 1");
    }

    @Test
    void anAdjustmentNeedsAReasonWhichBecomesItsNote() {
        Map<String, String> values =
                Map.of("trade_date", DAY.toString(), "kind", "gmc_correction", "party", "A", "amount", "-5");

        assertThat(malformed(() -> service.register.adjust(CLERK, "X1", new Register.Edit(null, values, null, false))))
                .contains("Give the reason");
        service.register.adjust(CLERK, "X1", new Register.Edit(null, values, "Wrong rate quoted", false));

        assertThat(service.register.list(CLERK, Table.ADJUSTMENTS, A, DAY))
                .extracting(listed -> listed.row().get(Column.NOTE))
                .containsExactly("Wrong rate quoted");
    }

    @Test
    void onlyAClerkChangesStandingDataAndOnlyStaffListIt() {
        assertThat(forbidden(() -> changeResource(APPROVER, "LA", DAY, "party", "B")))
                .contains("role clerk");
        assertThat(forbidden(() -> service.register.list(participant("A"), Table.RESOURCES, A, null)))
                .contains("clerk, approver or auditor");
    }
}
