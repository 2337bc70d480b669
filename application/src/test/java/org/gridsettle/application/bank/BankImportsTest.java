package org.gridsettle.application.bank;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.audit.Act;
import org.gridsettle.application.fixture.PaymentSteps;
import org.gridsettle.application.order.OrderKind;
import org.gridsettle.application.schedule.Agenda;
import org.gridsettle.domain.bank.AccountReport;
import org.gridsettle.domain.bank.Transaction;
import org.gridsettle.domain.invoice.InvoiceKind;
import org.gridsettle.domain.reconciliation.AccountReconciliation;
import org.gridsettle.domain.reconciliation.ReconciledDay;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class BankImportsTest extends PaymentSteps {
    private String ofA;

    @BeforeEach
    void invoiceJuly() {
        preliminary(roundMarket());
        ofA = invoice("A", InvoiceKind.MARKET);
    }

    @Test
    void aWireThatQuotesAnInvoicePaysItAndAnyOtherWaits() {
        BankImport file = receive(wire("100", "W1", ofA), wire("70", "W2", "JULY"));

        assertThat(file).extracting(BankImport::posted, BankImport::unmatched).containsExactly(2, 1);
        assertThat(books()).containsEntry("receivable A", "32644.00").containsEntry("suspense", "-70.00");
        assertThat(service.bankImports.entries(AUDITOR, null, true, ALL).items())
                .extracting(BankImports.Standing::unmatched)
                .containsExactly(dollars("70"));
    }

    @Test
    void theSameFileAgainIsAnsweredWithItsFirstImport() {
        AccountReport report = notification(CLEARING_ACCOUNT, wire("100", "W1", ofA));
        BankImport first = bank(report);

        assertThat(sendAs(CLERK, report)).isEqualTo(new BankImports.Imported(first, false));
        assertThat(audited(Act.IMPORT_BANK_FILE)).hasSize(1);
    }

    @Test
    void aStatementPostsOnlyWhatNoClerkOrNotificationHasBrought() {
        order(OrderKind.WIRE, "amount", "100", "valueDate", "2004-08-20", "bankReference", "W1", "text", ofA);
        receive(wire("200", "W2", ofA));

        BankImport file = bank(statement("0", wire("100", "W1", ofA), wire("200", "W2", ofA), wire("400", "W3", ofA)));

        assertThat(file).extracting(BankImport::posted, BankImport::repeated).containsExactly(1, 2);
        assertThat(service.reconciliations.of(AUDITOR, CLEARING_ACCOUNT))
                .flatExtracting(AccountReconciliation::days)
                .extracting(ReconciledDay::status)
                .containsExactly(ReconciledDay.Status.RECONCILED);
    }

    @Test
    void aFileThatCannotBeTakenWholeLeavesNothing() {
        Transaction good = wire("100", "W1", ofA);
        on("2004-08-28");
        AccountReport ahead = notification(CLEARING_ACCOUNT, wire("100", "W1", ofA));
        on("2004-08-20");

        assertThat(refused(() -> receive(good, wire("0.001", "W2", ofA)))).contains("whole cents");
        assertThat(refused(() -> bank(notification("77", good)))).contains("none of its accounts is the ISO's");
        assertThat(refused(() -> bank(ahead))).contains("more than a week ahead");
        assertThat(tooLarge(() -> receive(Collections.nCopies(BankImports.MOST_TRANSACTIONS + 1, good)
                        .toArray(Transaction[]::new))))
                .contains("10001 transactions");
    }

    @Test
    void anAccountThatBecomesTheIsosIsReadFromAFileThatPassedItOver() {
        AccountReport[] both = {
            notification(CLEARING_ACCOUNT, wire("1", "W0", ofA)), notification("900", wire("5000", "W1", ""))
        };
        assertThat(bank(both).remarks()).containsExactly("account 900 is not one of the ISO's, and is passed over");
        order(OrderKind.PREPAYMENT_ACCOUNT, "party", "A", "accountNumber", "900");
        service.paymentNotices.ofPrepayment(participant("A"), null, dollars("5000"), null);

        assertThat(bank(both))
                .extracting(BankImport::posted, BankImport::repeated)
                .containsExactly(1, 1);
        assertThat(books()).containsEntry("prepayment A", "-5000.00");
    }

    @Test
    void aGapBetweenStatementsIsARemarkAndATaskUntilItIsFilled() {
        bank(statement("0"));
        on("2004-08-23");
        AccountReport monday = statement("0", wire("100", "W1", ofA));
        on("2004-08-24");
        String gap = "account 12, the statement of 2004-08-24 opens at 100.00, but that of 2004-08-20 closed at 0.00";

        assertThat(bank(statement("100")).remarks()).containsExactly("in " + gap);
        assertThat(agenda())
                .extracting(Agenda.Task::next)
                .contains("In " + gap + ". Import the statement that is between them, or the bank's correction.");
        bank(monday);
        assertThat(agenda())
                .extracting(Agenda.Task::kind)
                .doesNotContain(Agenda.Kind.BANK_STATEMENT, Agenda.Kind.RECONCILIATION);
    }

    @Test
    void onlyAClerkImportsAndOnlyStaffRead() {
        long id = receive(wire("100", "W1", ofA)).id();
        Caller a = participant("A");

        assertThat(forbidden(() -> sendAs(APPROVER, notification(CLEARING_ACCOUNT))))
                .contains("role clerk");
        assertThat(List.<Executable>of(
                        () -> service.bankImports.content(a, id),
                        () -> service.bankImports.entries(a, null, false, ALL),
                        () -> service.reconciliations.of(a, null)))
                .allSatisfy(attempt -> assertThat(forbidden(attempt)).contains("clerk, approver or auditor"));
    }
}
