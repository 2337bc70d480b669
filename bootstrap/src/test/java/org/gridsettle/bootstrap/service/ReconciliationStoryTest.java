package org.gridsettle.bootstrap.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gridsettle.application.verification.Verification;
import org.gridsettle.bootstrap.fixture.BankStatement;
import org.gridsettle.bootstrap.fixture.Disk;
import org.gridsettle.bootstrap.fixture.Project;
import org.gridsettle.bootstrap.fixture.TestMarket;
import org.junit.jupiter.api.Test;

/** The reconciliation through the service. The rules themselves are tested beside the readers. */
@QuarkusTest
class ReconciliationStoryTest extends PaymentSteps {
    @Inject
    Verification verification;

    @Test
    void aGapIsARemarkATaskAndAMetricUntilItIsFilled() {
        preliminary(roundMarket());
        on("2004-08-26");
        bank(day("2004-08-23")
                .credit("6000", "W1", invoice("A", "market"))
                .opening("0")
                .bai2());

        assertThat(bank(day("2004-08-25").opening("6500").bai2()).getString("remarks"))
                .contains("the statement of 2004-08-25 opens at 6500.00, but that of 2004-08-23 closed at 6000.00");
        assertThat(tasks()).containsExactly("bank_statement", "bank_statement", "reconciliation");
        assertThat(text(as("prometheus", "monitor"), "/q/metrics"))
                .contains(
                        "gridsettle_reconciliation_open_items 1.0",
                        "gridsettle_reconciliation_open_dollars 500.0",
                        "gridsettle_reconciliation_missing_statements 2.0");
        assertThat(text(auditor(), ADMIN + "/reconciliation?format=csv").lines())
                .containsExactly(
                        "account,day,status,opening,opening_derived,closing,closing_derived,ledger_cash,difference,in_suspense",
                        "12,2004-08-23,reconciled,0.00,no,6000.00,no,6000.00,0.00,0.00",
                        "12,2004-08-24,statement_missing,,no,,no,6000.00,,0.00",
                        "12,2004-08-25,open_items,6500.00,no,6500.00,no,6000.00,500.00,0.00");
        assertThat(read(clerk(), "/admin/reconciliation?account=0012&from=2004-08-25")
                        .getList("items.newItems.kind"))
                .containsExactly(List.of("balance_gap"));

        bank(day("2004-08-24")
                .credit("500", "W2", invoice("A", "market"))
                .opening("6000")
                .bai2());

        assertThat(tasks()).isEmpty();
        assertThat(rows(clerk(), "/admin/reconciliation/items")).isEmpty();
    }

    @Test
    void aMoveBetweenTheIsosAccountsCountsInEachAndADuplicateInNone() {
        preliminary(roundMarket());
        order("prepayment_account", "party", "A", "accountNumber", "900");
        bank(statement().credit("70", "W0", "").camt054());
        bank(statement().credit("70", "S1", "").opening("0").bai2());
        match("duplicate");
        on("2004-08-23");
        bank(statement().debit("50", "T1", "").opening("70").bai2());
        match("own_transfer");
        bank(statement().of("900").credit("50", "T1", "").opening("0").bai2());
        order("match", "bankEntry", 4, "as", "own_transfer");

        assertThat(rows(clerk(), "/admin/reconciliation?from=2004-08-23"))
                .extracting("account", "ledger_cash", "status")
                .containsExactly(tuple("12", "20.00", "reconciled"), tuple("900", "50.00", "reconciled"));
        assertThat(books()).containsEntry("cash", "70.00");
    }

    @Test
    void aCorrectionIsStoredWithWhatItWithdrew() {
        preliminary(roundMarket());
        bank(statement()
                .credit("3000", "W1", invoice("A", "market"))
                .opening("0")
                .bai2());

        assertThat(bank(statement()
                                .credit("300", "W1", invoice("A", "market"))
                                .opening("0")
                                .bai2()
                                .replace("BANK,1,", "BANK,3,"))
                        .getString("remarks"))
                .contains("withdrawn bank entry 1, of 3000.00");
        assertThat(books()).containsEntry("clearing", "300.00").doesNotContainKeys("cash", "suspense");
        assertThat(rows(clerk(), "/admin/reconciliation")).extracting("status").containsExactly("reconciled");
        assertThat(refused(
                        sendFile(
                                clerk(),
                                "/bank-files",
                                day("2004-08-28").opening("300").bai2()),
                        422))
                .contains("2004-08-28", "more than a week ahead");
    }

    @Test
    void whoeverReleasesADefaultIsFirstShownWhatIsUnmatchedOrUnexplained() {
        published(TestMarket.small());
        at("2002-10-01", "10:30");
        bank(statement()
                .of("1234567")
                .credit("37764.67", "W9", "JULY SETTLEMENT")
                .camt054());
        bank(day("2002-09-30").of("1234567").opening("5").bai2());

        assertThat(read(
                                approver(),
                                "/admin/orders/" + done(propose("payment_run")).getLong("id"))
                        .getList("remarks", String.class))
                .satisfies(remarks ->
                        assertThat(remarks.get(0)).contains("A receipt of 37764.67 is unmatched", "JULY SETTLEMENT"))
                .satisfies(remarks -> assertThat(remarks.get(1)).contains("cash is not the bank's", "5.00"))
                .anyMatch(remark -> remark.contains("The Default Amount of BIRCH for 2002-10-01 is 37764.67"));
    }

    @Test
    void aRealMonthGoesFromImportToAReconciledPaymentDate() {
        Path scenario = Project.ROOT.resolve("../shared/scenarios/real-november-2019");
        assumeTrue(Files.exists(scenario), "the public data is not beside the project");
        on("2020-01-28");
        published(TestMarket.scenario(scenario.toString(), "2019-11"));
        List<Map<String, String>> invoices = rows(clerk(), "/invoices");
        assertThat(invoices.stream().map(row -> row.get("party") + " " + row.get("total")))
                .containsExactlyInAnyOrderElementsOf(
                        Disk.rows(Disk.read(scenario.resolve("then/invoices.csv"))).stream()
                                .map(row -> row.get("party") + " " + row.get("total"))
                                .toList());
        invoices.stream().map(row -> row.get("party")).distinct().forEach(party -> bankDetails(party, "7" + party));

        at("2020-02-04", "10:30");
        BankStatement day = statement().of("0001234567");
        invoices.stream()
                .filter(row -> !row.get("total").startsWith("-"))
                .forEach(row -> day.credit(row.get("total"), "W" + row.get("invoice"), row.get("invoice")));
        assertThat(bank(day.camt054()).getInt("unmatched")).isZero();
        assertThat(order("payment_run").getList("remarks")).isEmpty();
        JsonPath payout = order("payout");
        payout.<Map<String, String>>getList("steps").stream()
                .filter(leg -> leg.get("account").equals("payout"))
                .forEach(leg -> day.debit(leg.get("credit"), "F" + leg.get("reference"), leg.get("reference")));
        on("2020-02-05");
        assertThat(bank(day.opening("0").bai2()).getMap(""))
                .containsEntry("repeated", 11)
                .containsEntry("posted", 7)
                .containsEntry("unmatched", 0);

        // The invoices of the scenario come to this, which is the ISO's own.
        assertThat(rows(auditor(), "/admin/reconciliation"))
                .extracting("day", "status", "closing", "ledger_cash")
                .containsExactly(tuple("2020-02-04", "reconciled", "10320867.78", "10320867.78"));
        assertThat(books()).containsOnlyKeys("cash", "operating", "ferc", "surplus");
        List<String> faults = new ArrayList<>();
        verification.run(checked -> {}, faults::add);
        assertThat(faults).isEmpty();
    }

    private static BankStatement day(String date) {
        return BankStatement.on(LocalDate.parse(date));
    }

    private static List<String> tasks() {
        return read(clerk(), "/admin/agenda").getList("items.kind", String.class).stream()
                .filter(kind -> kind.matches("bank_statement|reconciliation"))
                .toList();
    }
}
