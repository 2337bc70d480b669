package org.gridsettle.application.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridsettle.application.fixture.PaymentSteps;
import org.gridsettle.application.order.OrderKind;
import org.gridsettle.application.payment.Orders;
import org.gridsettle.domain.invoice.Invoice;
import org.gridsettle.domain.invoice.InvoiceBalance;
import org.gridsettle.domain.invoice.InvoiceKind;
import org.gridsettle.domain.invoice.InvoiceStatus;
import org.gridsettle.domain.ledger.InvoiceAccounts;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class InvoiceBalancesTest extends PaymentSteps {
    private String standing(String party, InvoiceKind kind) {
        InvoiceBalance balance = service.invoiceBalances.find(participant(party), invoice(party, kind));
        return Keyword.of(balance.status()) + " " + balance.outstanding();
    }

    private String market(String party) {
        return standing(party, InvoiceKind.MARKET);
    }

    /** Whatever has happened, the open items and the statement of account tell the same balance. */
    @AfterEach
    void openItemsAddUpToTheLastBalance() {
        assertThat(Stream.of("A", "B", "D", "E").map(PartyId::new)).allSatisfy(party -> {
            List<AccountLine> lines =
                    service.accountStatements.history(CLERK, party).owed();
            assertThat(Money.sum(service.accountStatements.open(CLERK, party), OpenAmount::amount))
                    .isEqualTo(lines.get(lines.size() - 1).balance());
        });
    }

    @Test
    void aDebtIsOverdueOnlyFromTheDayAfterItsPaymentDate() {
        preliminary(roundMarket());
        primeRates();
        assertThat(market("A")).isEqualTo("due 30000.00");
        at(PAYMENT_DATE, "23:59");
        receive(wire("10000.00", "W1", invoice("A", InvoiceKind.MARKET)));
        assertThat(market("A")).isEqualTo("part_paid 20000.00");
        at("2004-10-01", "00:00");
        assertThat(market("A")).isEqualTo("overdue 20000.00");
        receive(wire("20000.00", "W2", invoice("A", InvoiceKind.MARKET)));
        assertThat(market("A")).as("a day's interest").isEqualTo("overdue 4.00");
        receive(wire("4.00", "W3", invoice("A", InvoiceKind.MARKET)));
        assertThat(market("A")).isEqualTo("paid 0.00");
    }

    @Test
    void aCreditorIsPaidOnlyOnceItsPayoutIsReleasedAndStands() {
        preliminary(roundMarket());
        assertThat(market("D")).isEqualTo("due -31500.00");
        at(PAYMENT_DATE, "10:00");
        allPayBut();
        order(OrderKind.PAYMENT_RUN);
        assertThat(market("D")).isEqualTo("awaiting_payout -31500.00");
        bankDetails("D", "77");
        Orders.View payout = order(OrderKind.PAYOUT);
        assertThat(List.of(market("D"), market("E"))).containsExactly("paid 0.00", "awaiting_payout -10500.00");
        order(OrderKind.REVERSAL, "entry", payout.steps().get(0).entry());
        assertThat(market("D")).isEqualTo("awaiting_payout -31500.00");
    }

    @Test
    void aWriteOffLeavesTheDebtorWrittenOffAndItsCreditorsPaidShortUntilItIsReversed() {
        clearJuly("B");
        primeRates();
        bankDetails("D", "77");
        order(OrderKind.PAYOUT);
        // Creditors lack B's 12,000 and its GMC of 1,544, and D bears three quarters.
        assertThat(market("D")).isEqualTo("paid_short -10158.00");
        on("2004-10-01");
        Orders.View writeOff = order(OrderKind.WRITE_OFF, "party", "B", "invoices", invoice("B", InvoiceKind.MARKET));
        assertThat(List.of(market("B"), standing("B", InvoiceKind.GMC), market("D")))
                .containsExactly("written_off 0.00", "overdue 1544.00", "paid_short -1158.00");
        order(OrderKind.REVERSAL, "entry", writeOff.steps().get(0).entry());
        assertThat(market("B")).isEqualTo("overdue 12000.00");
    }

    @Test
    void anInvoiceThatTheLedgerLacksIsNotTakenForPaid() {
        preliminary(roundMarket());
        Invoice invoice = service.invoices.find(CLERK, invoice("A", InvoiceKind.MARKET));
        assertThat(new InvoiceAccounts(Map.of(), List.of()).balanceOf(invoice, invoice.paymentDate()))
                .isEqualTo(new InvoiceBalance(invoice, InvoiceStatus.DUE, dollars("30000")));
    }

    @Test
    void theAccountDatesAnInvoiceAsItIsDatedAndAPaymentAsItCame() {
        preliminary(roundMarket());
        on("2004-09-27");
        receive(wire("30100.00", "W1", "no reference"));
        on("2004-09-29");
        order(OrderKind.MATCH, "bankEntry", 1, "as", "payment", "party", "A", "invoices", "1");
        guarantee("A", "5000", "2005-01-01");
        AccountStatements.History history = service.accountStatements.history(participant("A"), A);
        assertThat(history.owed().stream()
                        .map(line -> line.date() + " " + line.description() + " " + line.charge() + " " + line.payment()
                                + " " + line.balance()))
                .containsExactly(
                        "2004-09-23 Invoice 00000001 30000.00 0.00 30000.00",
                        "2004-09-23 Invoice 00000002 2744.00 0.00 32744.00",
                        "2004-09-27 Payment received, invoice 00000001 0.00 30000.00 2744.00",
                        "2004-09-27 Overpayment received 0.00 100.00 2644.00");
        assertThat(history.security()).extracting(AccountLine::payment).containsExactly(dollars("5000"));
        notFound(() -> service.accountStatements.history(participant("B"), A));
        notFound(() -> service.accountStatements.open(participant("B"), A));
    }
}
