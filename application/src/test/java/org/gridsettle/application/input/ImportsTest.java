package org.gridsettle.application.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.audit.Act;
import org.gridsettle.application.audit.AuditEvent;
import org.gridsettle.application.fixture.MarketTables;
import org.gridsettle.application.fixture.SettlementSteps;
import org.gridsettle.application.table.Conventions;
import org.gridsettle.application.table.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class ImportsTest extends SettlementSteps {
    @BeforeEach
    void importJuly() {
        imported(MarketTables.quiet(JULY));
    }

    @Test
    void anImportBecomesTheNextVersionAndSaysWhatItChanged() {
        Receipt receipt = imported(MarketTables.of(Table.METER, "LA," + NOON + ",120,5", "LB," + NOON + ",60,1"));

        assertThat(receipt.fate()).isEqualTo(Receipt.Fate.STORED);
        assertThat(receipt.version().number()).isEqualTo(2);
        assertThat(receipt.version().report().summary()).isEqualTo("meter: 0 added, 2 changed, 0 removed");
        assertThat(audited(Act.CHANGE_INPUTS))
                .extracting(AuditEvent::subject)
                .containsExactly("input version 1", "input version 2");
    }

    @Test
    void aDryRunReportsTheSameAndStoresNothing() {
        MarketTables tables =
                MarketTables.of(Table.METER, "LA," + NOON + ",60,5").add(Table.GMC_BUDGET, "2004,taxes,5");
        int rows = service.transactions.rows();

        Receipt dry = service.imports.submit(
                CLERK, false, files(tables), new Imports.Options(null, true, null, Conventions.NONE, null));

        assertThat(dry.fate()).isEqualTo(Receipt.Fate.DRY_RUN);
        assertThat(service.transactions.rows()).isEqualTo(rows);
        assertThat(dry.version().report()).isEqualTo(imported(tables).version().report());
    }

    @Test
    void theSameFilesTwiceChangeNothing() {
        Receipt again = imported(MarketTables.quiet(JULY));

        assertThat(again.fate()).isEqualTo(Receipt.Fate.UNCHANGED);
        assertThat(again.version())
                .extracting(InputVersion::number, InputVersion::changes)
                .containsExactly(1L, 0L);
        assertThat(service.imports.list(AUDITOR, ALL).total()).isOne();
    }

    @Test
    void filesThatUndoACorrectionAreTakenWithAWarning() {
        correctExcess();

        assertThat(imported(MarketTables.quiet(JULY)).version().warnings())
                .anyMatch(warning -> warning.contains("taken as version 1") && warning.contains("undoes"));
    }

    @Test
    void oneBadRowRefusesTheWholeImportAndEveryFaultIsNamed() {
        MarketTables tables = MarketTables.of(
                        Table.METER, "LA," + NOON + ",60,5", "LX," + NOON + ",60,1", "LB," + NOON + ",60,much")
                .add(Table.GMC_BUDGET, "2004,taxes,5");

        assertThat(refused(() -> imported(tables))).contains("line 3", "LX", "line 4", "much");
    }

    @Test
    void onlyAClerkImportsAndNobodyElsesFilesAreOpened() {
        for (Caller other : List.of(APPROVER, AUDITOR, BOARD, participant("A"))) {
            assertThat(forbidden(() -> service.imports.submit(
                            other,
                            false,
                            () -> {
                                throw new AssertionError("the files were asked for");
                            },
                            NO_OPTIONS)))
                    .isEqualTo("This needs the role clerk.");
        }
    }

    @Test
    void aWithdrawalTakesAwayWhatItNamesAndRefusesWhatIsNotThere() {
        MarketTables noon = MarketTables.of(Table.METER, "LA," + NOON + ",60,1");

        assertThat(withdraw(noon).version().report().summary()).isEqualTo("meter: 0 added, 0 changed, 1 removed");
        assertThat(refused(() -> withdraw(noon))).contains("to withdraw at the given times of 2004-07-15");
    }

    @Test
    void aCoordinatorSendsReadingsOnlyForItsOwnResourcesOnItsOwnDays() {
        changeResource(CLERK, "LA", JULY.atDay(20), "party", "B");

        assertThat(refused(() -> sendMeterData("A", "LB," + NOON + ",60,9")).replace("LB", "LX"))
                .isEqualTo(refused(() -> sendMeterData("A", "LX," + NOON + ",60,9")))
                .contains("expected a resource with A as its party");
        assertThat(refused(() -> sendMeterData("A", "LA,2004-07-20T12:00-07:00,60,9")))
                .contains("outside the dates of LA");
        assertThat(forbidden(() -> sendMeterData("T", "LA," + NOON + ",60,9")))
                .contains("Only a Scheduling Coordinator");
        assertThat(sendMeterData("B", "LA,2004-07-20T12:00-07:00,60,9")).isEqualTo(3);
    }

    @Test
    void aParticipantListsItsOwnMeterDataAndNoImports() {
        correctExcess();
        sendMeterData("B", "LB," + NOON + ",60,2");

        assertThat(service.imports.listMeterData(participant("A"), null, ALL).items())
                .extracting(InputVersion::number)
                .containsExactly(2L);
        assertThat(notFound(() -> service.imports.listMeterData(participant("A"), B, ALL)))
                .contains("party B");
        assertThat(forbidden(() -> service.imports.find(participant("A"), 2))).contains("clerk, approver or auditor");
    }

    @Test
    void staffGetAnOriginalFileBackByteForByte() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        service.imports.original(AUDITOR, 1, "gmc_budget.csv").accept(out);

        assertThat(out.toString(UTF_8)).isEqualTo("year,item,amount\n2004,om_expenses,1000");
        assertThat(notFound(() -> service.imports.original(AUDITOR, 1, "other.csv")))
                .contains("other.csv in version 1");
    }

    @Test
    void aKeyMakesAnImportTakeEffectOnceAndServesNoOther() {
        Imports.Options keyed = new Imports.Options(null, false, "k", Conventions.NONE, null);
        Function<String, Receipt> send = mwh -> service.imports.submit(
                CLERK, false, files(MarketTables.of(Table.METER, "LA," + NOON + ",60," + mwh)), keyed);
        long first = send.apply("5").version().number();
        correctExcess();

        assertThat(send.apply("5").version().number()).isEqualTo(first);
        assertThat(service.versions.latest()).isEqualTo(3);
        assertThat(disallowed(() -> send.apply("6"))).contains("different request");
    }

    @Test
    void aClerkWhoActsForAPartyChangesNoRowsOfThatParty() {
        imported(MarketTables.of(Table.ADJUSTMENTS, DAY + ",penalty,A,10,,Late,P1"));
        Caller ofA = staffOf("A");
        Function<Map<String, String>, Register.Edit> edit = values -> new Register.Edit(null, values, "Agreed", false);

        assertThat(List.<Executable>of(
                        () -> service.register.adjust(
                                ofA,
                                "P2",
                                edit.apply(Map.of(
                                        "trade_date",
                                        DAY.toString(),
                                        "kind",
                                        "penalty",
                                        "party",
                                        "A",
                                        "amount",
                                        "-10"))),
                        () -> service.register.adjust(
                                ofA,
                                "P1",
                                edit.apply(Map.of(
                                        "trade_date",
                                        DAY.toString(),
                                        "kind",
                                        "penalty",
                                        "party",
                                        "B",
                                        "amount",
                                        "10"))),
                        () -> changeResource(ofA, "LA", null, "party", "B"),
                        () -> importAs(ofA, MarketTables.of(Table.ADJUSTMENTS, DAY + ",regulation_energy,A,-5")),
                        () -> service.imports.submit(
                                ofA,
                                true,
                                files(MarketTables.of(Table.ADJUSTMENTS, DAY + ",penalty,A,10,,Late,P1")),
                                NO_OPTIONS),
                        () -> importAs(
                                ofA,
                                MarketTables.of(Table.SCHEDULES, "LB," + NOON + ",60,2", "LA," + NOON + ",60,1001"))))
                .allSatisfy(attempt -> assertThat(forbidden(attempt)).contains("You act for A"));
        assertThat(forbidden(() ->
                        importAs(staffOf("T"), MarketTables.of(Table.TRANSMISSION, "T,2000-01-01,N,yes,120000,12000"))))
                .contains("You act for T");
    }

    @Test
    void aClerkWhoActsForAPartyStillImportsWhatLeavesItsRowsAlone() {
        imported(MarketTables.of(Table.ADJUSTMENTS, DAY + ",penalty,A,10,,Late,P1"));

        assertThat(Stream.of(
                                MarketTables.of(
                                        Table.ADJUSTMENTS,
                                        DAY + ",penalty,A,10,,Late,P1",
                                        DAY + ",penalty,B,5,,Late,P3"),
                                MarketTables.of(Table.SCHEDULES, "LB," + NOON + ",60,2"),
                                MarketTables.of(Table.PRICES, "Z," + NOON + ",60,31"))
                        .map(tables -> importAs(staffOf("A"), tables).fate()))
                .containsOnly(Receipt.Fate.STORED);
    }
}
