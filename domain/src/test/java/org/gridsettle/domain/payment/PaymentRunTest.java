package org.gridsettle.domain.payment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.stream.Stream;
import org.gridsettle.domain.bank.BankEntry;
import org.gridsettle.domain.bank.BankFile;
import org.gridsettle.domain.bank.Transaction;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.EntryKind;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** At 7.3% a year, $10,000 earns $2 a day. */
class PaymentRunTest {

    private static final Charge ENERGY = Charge.UNINSTRUCTED_ENERGY;
    private static final PartyId A = new PartyId("A");

    private final Desk desk = new Desk();

    @ParameterizedTest
    @CsvSource({"60, 60, 0, 0, 0", "110, 100, 10, 0, 0", "620, 100, 20, 500, 0", "1123, 100, 20, 1000, 3"})
    void cashPaysTheGmcThenFercThenCreditorsAndPenaltiesLast(
            String paid, String gmc, String ferc, String creditor, String penalty) {
        String invoices = String.join(
                " ",
                desk.owes("A", "B", "1000"),
                desk.bill("A", Charge.PENALTY, "5"),
                desk.bill("A", Charge.FERC_FEE, "20"),
                desk.bill("A", Charge.GMC_CONGESTION, "100"));
        desk.receive(paid, invoices);
        desk.run();

        assertThat(Stream.of(
                                AccountKind.OPERATING,
                                AccountKind.FERC,
                                AccountKind.AWAITING_PAYOUT,
                                AccountKind.SURPLUS,
                                AccountKind.CLEARING)
                        .map(desk::balance))
                .containsExactly(gmc + ".00", ferc + ".00", creditor + ".00", penalty + ".00", "0.00");
    }

    @Test
    void theReserveIsNotDrawnToPayPenalties() {
        desk.deposit(AccountKind.RESERVE.account(), Desk.dollars("5000"));
        desk.owes("A", "B", "1000");
        desk.bill("A", Charge.PENALTY, "300");
        desk.run();

        assertThat(desk.balance(AccountKind.RESERVE)).isEqualTo("4000.00");
        assertThat(desk.balance(AccountKind.SURPLUS)).isEqualTo("0.00");
    }

    @Test
    void setOffComesBeforeSecurityAndExpiredSecurityIsNotDrawn() {
        desk.post(debts -> new Security(debts).record(A, "SECURITY1", Desk.dollars("900"), desk.today));
        desk.post(debts -> new Security(debts).record(A, "SECURITY2", Desk.dollars("900"), desk.today.plusDays(1)));
        desk.pass(1);
        desk.bill("A", Charge.GMC_CONGESTION, "100");
        desk.bill("A", ENERGY, "-70");
        desk.receive("70", desk.bill("C", ENERGY, "70"));

        assertThat(desk.run()).containsExactly(new DefaultAmount(A, desk.today, Desk.dollars("100")));
        assertThat(desk.open().books().open(AccountKind.DRAWN_SECURITY))
                .extracting(Account::reference)
                .containsExactly("SECURITY2");
        assertThat(desk.balance(AccountKind.DRAWN_SECURITY)).isEqualTo("30.00");
        assertThat(desk.balance(AccountKind.OPERATING)).isEqualTo("100.00");
    }

    @Test
    void aRecoveryPaysTheOldestClaimWhoeverItComesFrom() {
        desk.owes("A", "B", "10000");
        desk.run();
        desk.pass(10);
        desk.bill("D", ENERGY, "-10000");
        String later = desk.bill("C", ENERGY, "10000");
        desk.run();
        desk.pass(10);
        desk.receive("10020", later);
        desk.run();

        assertThat(desk.balance(AccountKind.AWAITING_PAYOUT, "B")).isEqualTo("10020.00");
        assertThat(desk.balance(AccountKind.CLAIM, "B")).isEqualTo("20.00");
        assertThat(desk.balance(AccountKind.CLAIM, "D")).isEqualTo("10020.00");
        assertThat(desk.balance(AccountKind.RECEIVABLE, "A")).isEqualTo("10040.00");
    }

    @Test
    void creditorsGetNoMoreInterestThanTheDebtorPaidHoweverLateTheRun() {
        String invoice = desk.owes("A", "B", "10000");
        desk.run();
        desk.pass(10);
        desk.receive("10020", invoice);
        desk.pass(5);
        desk.run();

        assertThat(desk.balance(AccountKind.AWAITING_PAYOUT, "B")).isEqualTo("10020.00");
        assertThat(desk.balance(AccountKind.CLAIM)).isEqualTo("0.00");
    }

    @Test
    void aPaymentThatIsReportedLateGetsItsInterestBack() {
        String invoice = desk.owes("A", "B", "10000");
        desk.run();
        desk.pass(10);
        Transaction earlier = desk.wire(Desk.dollars("5000"), invoice);
        desk.pass(10);
        desk.receive("5000", invoice);
        desk.report(BankFile.Channel.CAMT, earlier);

        // Ten days on $10,000, and ten on $5,000.
        assertThat(desk.balance(AccountKind.RECEIVABLE)).isEqualTo("30.00");
    }

    @Test
    void aPrepaymentThatWasThereInTimeBearsNoInterestIfTheRunIsLate() {
        desk.deposit(AccountKind.PREPAYMENT.of(A), Desk.dollars("10000"));
        desk.owes("A", "B", "10000");
        desk.pass(3);

        assertThat(desk.run()).isEmpty();
        assertThat(desk.balance(AccountKind.RECEIVABLE)).isEqualTo("0.00");
    }

    @Test
    void theOperatingAccountStandsInForAnEmptyRoundingAccountUntilItIsFunded() {
        desk.receive("100", desk.bill("A", Charge.GMC_CONGESTION, "100"));
        desk.bill("B", ENERGY, "-50.40");
        desk.receive(
                "50",
                desk.invoice(A, desk.today, Desk.dollars("-0.40"), Map.of(ENERGY, Desk.dollars("50.40")))
                        .number());
        desk.run();

        assertThat(desk.balance(AccountKind.AWAITING_PAYOUT, "B")).isEqualTo("50.40");
        assertThat(desk.balance(AccountKind.OPERATING)).isEqualTo("99.60");

        desk.deposit(AccountKind.ROUNDING.account(), Desk.dollars("0.40"));
        desk.run();
        assertThat(desk.balance(AccountKind.OPERATING)).isEqualTo("100.00");
    }

    @Test
    void aReceiptThatIsTakenBackAfterItWasPaidOnIsOwedAgainAndStopsPayouts() {
        String invoice = desk.owes("A", "B", "10000");
        BankEntry receipt = desk.receive("10000", invoice);
        desk.run();
        desk.pass(1);
        desk.report(
                BankFile.Channel.CAMT,
                desk.wire(
                        Desk.dollars("-10000"),
                        Transaction.Nature.REVERSAL,
                        receipt.transaction().bankReferences().get(0),
                        "",
                        ""));

        assertThat(desk.balance(AccountKind.RECEIVABLE, "A")).isEqualTo("10000.00");
        assertThatThrownBy(() -> Payouts.send(desk.open(), 1, party -> true, desk.details))
                .hasMessageContaining("10000.00 was taken back");

        desk.receive("10002", invoice);
        desk.run();
        assertThat(desk.balance(AccountKind.SHORTFALL)).isEqualTo("0.00");
        assertThat(desk.balance(AccountKind.SURPLUS)).isEqualTo("2.00");
    }

    @Test
    void theOperatingAccountGivesBackTheGmcOfABadDebtAndCreditorsBearTheRest() {
        desk.owes("A", "B", "1000");
        desk.bill("A", Charge.GMC_CONGESTION, "100");
        desk.receive("500", desk.owes("C", "B", "500"));
        desk.run();
        assertThat(desk.balance(AccountKind.CLAIM, "B")).isEqualTo("1100.00");
        assertThatThrownBy(() -> desk.writeOff("A")).hasMessageContaining("past and cleared");

        desk.pass(1);
        desk.writeOff("A");
        assertThat(Money.sum(
                        desk.journal.entries.stream()
                                .filter(entry -> entry.kind() == EntryKind.WRITE_OFF)
                                .toList(),
                        WriteOffs::gmcPart))
                .isEqualTo(Desk.dollars("100"));
        desk.run();

        assertThat(desk.balance(AccountKind.AWAITING_PAYOUT, "B")).isEqualTo("500.00");
        assertThat(Stream.of(AccountKind.OPERATING, AccountKind.CLAIM, AccountKind.RECEIVABLE)
                        .map(desk::balance))
                .containsOnly("0.00");
    }

    @Test
    void aWriteOffCanBeReversedOnceAndAnInvoiceNever() {
        String invoice = desk.owes("A", "B", "1000");
        desk.run();
        desk.pass(1);
        desk.writeOff("A");
        assertThat(desk.receive("1000", invoice).remark()).contains("has been written off");

        desk.reverse(EntryKind.WRITE_OFF);
        assertThat(desk.balance(AccountKind.CLAIM, "B")).isEqualTo("1000.00");
        assertThatThrownBy(() -> desk.reverse(EntryKind.WRITE_OFF)).hasMessageContaining("already been reversed");
        assertThatThrownBy(() -> desk.reverse(EntryKind.INVOICE)).hasMessageContaining("corrected by a re-run");
    }

    @Test
    void aReversalCannotOverdrawAnAccount() {
        desk.deposit(AccountKind.OPERATING.account(), Desk.dollars("100"));
        desk.post(debts -> Reserves.fill(debts.books(), Desk.dollars("1"), Desk.dollars("1")));

        assertThatThrownBy(() -> desk.reverse(EntryKind.MATCH))
                .hasMessageContaining("it holds 99.00, and 100.00 is needed");
    }

    @ParameterizedTest
    @CsvSource({"899.99, COVERED", "900, CLOSE", "1000, CLOSE", "1000.01, EXCEEDED", "-5, COVERED"})
    void exposureComesCloseAtNinetyPercentOfSecurity(String exposure, Exposure.Level level) {
        assertThat(new Exposure(A, Desk.dollars(exposure).minus(new Money(1)), new Money(1), Desk.dollars("1000"))
                        .level())
                .isEqualTo(level);
    }
}
