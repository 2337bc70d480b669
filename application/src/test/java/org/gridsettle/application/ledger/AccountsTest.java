package org.gridsettle.application.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.fixture.PaymentSteps;
import org.gridsettle.application.order.OrderKind;
import org.gridsettle.domain.interest.Accrual;
import org.gridsettle.domain.invoice.InvoiceKind;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.Ageing;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.payment.Exposure;
import org.gridsettle.domain.statement.Stage;
import org.junit.jupiter.api.Test;

class AccountsTest extends PaymentSteps {

    @Test
    void exposureCountsWhatIsSettledAndNotYetBilledAgainstSecurityThatHasNotExpired() {
        imported(roundMarket());
        publish(draft(Stage.PRELIMINARY, DAY));
        guarantee("A", "90000", "2004-08-21");
        assertThat(service.accounts.exposures(participant("A"), null))
                .containsExactly(new Exposure(A, Money.ZERO, dollars("30000"), dollars("90000")));

        publish(draft(Stage.PRELIMINARY));
        on("2004-08-22");

        assertThat(service.accounts.exposures(participant("A"), null))
                .containsExactly(new Exposure(A, dollars("32744"), Money.ZERO, Money.ZERO));
    }

    @Test
    void aLateInvoiceShowsWhatWouldCloseItOnceThePrimeRatesAreKnown() {
        clearJuly("A");
        on("2004-10-01");
        assertThat(service.accounts.position(participant("A"), A).items())
                .extracting(Accounts.Item::withInterest)
                .containsOnlyNulls();

        primeRates();

        assertThat(service.accounts.position(participant("A"), A).items())
                .extracting(Accounts.Item::withInterest)
                .containsExactly(dollars("2744.55"), dollars("30006"));
        assertThat(service.accounts.interest(participant("A"), A, invoice("A", InvoiceKind.MARKET)))
                .extracting(Accrual::amount)
                .containsExactly(dollars("6"));
    }

    @Test
    void aStatementOfAccountOpensWithTheBalanceBeforeItsFirstDay() {
        preliminary(roundMarket());
        on("2004-09-01");
        receive(wire("100", "W1", invoice("A", InvoiceKind.MARKET)));

        assertThat(service.accounts.statement(participant("A"), A, date("2004-09-01"), null))
                .extracting(Accounts.Movement::balance)
                .containsExactly(dollars("32744"), dollars("32644"));
    }

    @Test
    void anotherPartysAccountAndInvoiceLookLikeNone() {
        preliminary(roundMarket());
        Caller b = participant("B");
        String ofA = invoice("A", InvoiceKind.MARKET);

        assertThat(notFound(() -> service.accounts.position(b, A))).contains("party A");
        assertThat(notFound(() -> service.accounts.statement(b, A, null, null))).contains("party A");
        assertThat(notFound(() -> service.accounts.interest(b, B, ofA))).contains("invoice " + ofA);
    }

    @Test
    void theTrialBalanceBalancesAndCanBeHadForAnEarlierDay() {
        clearJuly("A");

        assertThat(Money.sum(
                        service.ledgerReports.trialBalance(AUDITOR, null),
                        row -> row.debit().minus(row.credit())))
                .isEqualTo(Money.ZERO);
        assertThat(service.ledgerReports.trialBalance(AUDITOR, date("2004-09-29")))
                .contains(new LedgerReports.Balance(AccountKind.RECEIVABLE, B, dollars("13544"), Money.ZERO));
        assertThat(books()).doesNotContainKey("receivable B");
    }

    @Test
    void aDebtAgesFromItsPaymentDate() {
        clearJuly("A");

        assertThat(Stream.of("2004-09-30", "2004-10-30", "2004-10-31")
                        .map(day -> service.ledgerReports
                                .ageing(AUDITOR, date(day))
                                .get(0)
                                .bands()))
                .containsExactly(
                        Map.of(Ageing.Band.NOT_OVERDUE, dollars("32744")),
                        Map.of(Ageing.Band.UP_TO_30, dollars("32744")),
                        Map.of(Ageing.Band.UP_TO_60, dollars("32744")));
    }

    @Test
    void theBoardReadsTheFundsWithTheGmcThatWasWrittenOffAndNoJournal() {
        clearJuly("A");
        on("2004-12-15");
        order(OrderKind.WRITE_OFF, "party", "A");

        assertThat(service.ledgerReports.funds(BOARD).gmcWrittenOff()).isEqualTo(Map.of(2004, dollars("2744")));
        assertThat(forbidden(() ->
                        service.ledgerReports.journal(BOARD, new LegFilter(null, null, null, null, null, null), ALL)))
                .contains("clerk, approver or auditor");
        assertThat(forbidden(() -> service.ledgerReports.funds(participant("A"))))
                .contains("board");
    }
}
