package org.gridsettle.domain.payment;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.gridsettle.domain.bank.BankEntry;
import org.gridsettle.domain.bank.BankFile;
import org.gridsettle.domain.bank.Transaction;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.matching.Uses;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatchingTest {

    private static final BankFile.Channel CAMT = BankFile.Channel.CAMT;

    private final Desk desk = new Desk();
    private final String market = desk.bill("A", Charge.UNINSTRUCTED_ENERGY, "100");
    private final String gmc = desk.bill("A", Charge.GMC_CONGESTION, "30");
    private final String others = desk.bill("C", Charge.GMC_CONGESTION, "100");

    private Transaction wire(String amount, String reference, String sender, String text) {
        return desk.wire(Desk.dollars(amount), Transaction.Nature.ORDINARY, reference, sender, text);
    }

    private Transaction part(String amount, String reference, String text) {
        return new Transaction(
                1,
                "USD",
                new BigDecimal(amount),
                new BigDecimal("200.00"),
                desk.today,
                desk.today,
                Transaction.Nature.ORDINARY,
                List.of(reference, "BATCH"),
                "",
                "",
                "",
                text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            100    |                 | 00000001              | 30.00  | 0.00
            100    |                 | Payment of inv. no. 1 | 30.00  | 0.00
            100    |                 | OBI=INV00000001/JULY  | 30.00  | 0.00
            40     |                 | 00000001              | 90.00  | 0.00
            145    |                 | 00000001,00000003     | 0.00   | 15.00
            130    |                 | 00000001              | 30.00  | 30.00
            100    | A EXAMPLE POWER |                       | 30.00  | 0.00
            130    |                 | ORIG:A Example Power. | 0.00   | 0.00
            """)
    void aReceiptIsMatchedByReferenceAndThenByPartyAndAmount(
            String amount, @Nullable String sender, @Nullable String text, String left, String held) {
        assertThat(List.of(market, gmc)).containsExactly("00000001", "00000003");
        desk.report(CAMT, wire(amount, "R", Objects.toString(sender, ""), Objects.toString(text, "")));

        assertThat(desk.balance(AccountKind.RECEIVABLE, "A")).isEqualTo(left);
        assertThat(desk.balance(AccountKind.OVERPAYMENT, "A")).isEqualTo(held);
        assertThat(desk.balance(AccountKind.SUSPENSE)).isEqualTo("0.00");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            100 |                 | July              | sender is not known
            100 |                 | 100000001         | sender is not known
            99  | A Example Power | July              | none has this amount
            100 | C Example Power | 00000001          | from C, and quotes invoice 00000001 of A
            200 |                 | 00000001 00000005 | of C
            100 | A Example Power | PREPAY7           | no open notice
            -15 |                 | 00000001          | no payout accounts for
            """)
    void whatIsNotCertainWaitsInSuspense(String amount, @Nullable String sender, String text, String why) {
        assertThat(desk.report(CAMT, wire(amount, "R", Objects.toString(sender, ""), text))
                        .get(0)
                        .remark())
                .contains(why);
        assertThat(desk.balance(AccountKind.RECEIVABLE)).isEqualTo("230.00");
    }

    @Test
    void twoEqualPaymentsStayTwoHoweverOftenTheyAreReported() {
        Transaction batched = wire("10", "BATCH", "", market);
        assertThat(desk.report(CAMT, batched)).hasSize(1);
        assertThat(desk.report(CAMT, batched, batched)).hasSize(1);
        assertThat(desk.report(CAMT, batched, batched)).isEmpty();
        assertThat(desk.report(CAMT, wire("11", "R1", "", market))).hasSize(1);
        assertThat(desk.report(CAMT, wire("11", "R1", "", market), wire("11", "R2", "", market)))
                .hasSize(1);

        assertThat(desk.balance(AccountKind.RECEIVABLE, "A")).isEqualTo("88.00");
    }

    @Test
    void anEntryThatMayRepeatAnotherFormatsWaitsForAClerk() {
        desk.report(CAMT, wire("40", "R1", "", market));
        Transaction again = wire("40", "OTHER", "", market);

        assertThat(desk.report(BankFile.Channel.BAI2, again).get(0).remark()).contains("may be bank entry 1 again");
        assertThat(desk.report(BankFile.Channel.BAI2, again)).isEmpty();
        assertThat(desk.balance(AccountKind.RECEIVABLE, "A")).isEqualTo("90.00");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aBatchPostsOnceWhetherItsLumpSumOrItsPartsComeFirst(boolean lumpFirst) {
        List<Transaction[]> reports = List.of(
                new Transaction[] {wire("200", "BATCH", "", "")},
                new Transaction[] {part("100.00", "P1", market), part("100.00", "P2", others)});
        IntStream.range(0, 4).forEach(i -> desk.report(CAMT, reports.get((i + (lumpFirst ? 0 : 1)) % 2)));

        assertThat(desk.balance(AccountKind.CLEARING)).isEqualTo("200.00");
        assertThat(desk.balance(AccountKind.CASH)).isEqualTo("0.00");
        assertThat(desk.balance(AccountKind.RECEIVABLE)).isEqualTo("30.00");
    }

    @Test
    void aReceiptIsReversedOnce() {
        desk.report(
                CAMT,
                desk.wire(Desk.dollars("-100"), Transaction.Nature.REVERSAL, "R2", "", "Reversal of R1"),
                wire("100", "R1", "", market));
        assertThat(desk.balance(AccountKind.RECEIVABLE)).isEqualTo("230.00");
        assertThat(desk.balance(AccountKind.UNMATCHED_DEBIT)).isEqualTo("0.00");

        assertThat(desk.report(
                                CAMT,
                                desk.wire(Desk.dollars("-100"), Transaction.Nature.REVERSAL, "R3", "", "Return of R1"))
                        .get(0)
                        .remark())
                .contains("already been reversed");
    }

    @Test
    void theSameWordsUnderAnotherReferenceInALaterReportWaitForAClerk() {
        desk.report(CAMT, wire("40", "CLEARING-SYSTEM", "", market));

        assertThat(desk.report(CAMT, wire("40", "SERVICER", "", market)).get(0).remark())
                .contains("may be bank entry 1 again");
        assertThat(desk.balance(AccountKind.RECEIVABLE, "A")).isEqualTo("90.00");
    }

    @Test
    void aReturnThatHasOnlyTheBanksReferenceIsOwedAgain() {
        payOutAThousand();
        desk.report(CAMT, desk.wire(Desk.dollars("1000"), Transaction.Nature.REVERSAL, "FW1", "", "ACCOUNT CLOSED"));

        assertThat(desk.balance(AccountKind.AWAITING_PAYOUT, "B")).isEqualTo("1000.00");
        assertThat(desk.balance(AccountKind.PAYOUT)).isEqualTo("0.00");
    }

    @Test
    void aPayoutThatComesBackLessChargesWaitsForAClerkAndIsThenOwedInFull() {
        payOutAThousand();
        desk.deposit(AccountKind.OPERATING.account(), Desk.dollars("100"));
        BankEntry back = desk.receive("975", "PAYOUT7N1");
        assertThat(back.remark()).contains("was for 1000.00");

        desk.post(debts -> new Uses(debts, back, Desk.dollars("975")).settlePayoutLessCharges("PAYOUT7N1"));

        assertThat(desk.balance(AccountKind.AWAITING_PAYOUT, "B")).isEqualTo("1000.00");
        assertThat(desk.balance(AccountKind.OPERATING)).isEqualTo("75.00");
    }

    private void payOutAThousand() {
        desk.deposit(AccountKind.AWAITING_PAYOUT.of(new PartyId("B")), Desk.dollars("1000"));
        desk.post(debts -> Payouts.send(debts, 7, party -> true, desk.details));
        desk.report(CAMT, wire("-1000", "FW1", "", "PAYOUT7N1"));
    }
}
