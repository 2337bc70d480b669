package org.gridsettle.domain.payment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.gridsettle.domain.bank.BankFile;
import org.gridsettle.domain.bank.Transaction;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.ledger.AccountKind;
import org.junit.jupiter.api.Test;

/** Claims earn no more than debtors were charged, and never lose principal by it. $10,000 earns $2 a day. */
class InterestLimitTest {
    private static final Charge ENERGY = Charge.UNINSTRUCTED_ENERGY;

    private final Desk desk = new Desk();

    /** A wire of today, which the bank reports only later. */
    private Transaction sent(String amount, String... invoices) {
        return desk.wire(Desk.dollars(amount), String.join(" ", invoices));
    }

    private void reportAndRun(Transaction wire) {
        desk.report(BankFile.Channel.CAMT, wire);
        desk.run();
    }

    private String paid(String party) {
        return desk.balance(AccountKind.AWAITING_PAYOUT, party);
    }

    @Test
    void aWireThatCameInTimeLeavesEveryRankItsPrincipalAndNoInterest() {
        Transaction wire = sent(
                "40000",
                desk.owes("A", "B", "10000"),
                desk.bill("A", Charge.GMC_CONGESTION, "20000"),
                desk.bill("A", Charge.FERC_FEE, "10000"));
        desk.run();
        desk.pass(10);

        reportAndRun(wire);

        assertThat(paid("B")).isEqualTo("10000.00");
        assertThat(Stream.of(AccountKind.OPERATING, AccountKind.FERC, AccountKind.CLAIM, AccountKind.SURPLUS)
                        .map(desk::balance))
                .containsExactly("20000.00", "10000.00", "0.00", "0.00");
    }

    @Test
    void theClaimsOfALaterPaymentDateDoNotPayTheInterestOfAnEarlierOnes() {
        Transaction wire = sent("10000", desk.owes("A", "B", "10000"));
        desk.run();
        desk.pass(10);
        desk.owes("C", "D", "10000");
        desk.run();

        reportAndRun(wire);

        assertThat(paid("B")).isEqualTo("10000.00");
        assertThat(desk.balance(AccountKind.CLAIM, "D")).isEqualTo("10000.00");
    }

    @Test
    void theOperatingAccountMakesGoodInterestThatWasPaidOnBeforeItWasGivenBack() {
        desk.deposit(AccountKind.OPERATING.account(), Desk.dollars("100"));
        Transaction inTime = sent("10000", desk.owes("A", "B", "10000"));
        desk.run();
        desk.pass(10);
        String second = desk.owes("C", "D", "10020");
        desk.run();
        reportAndRun(sent("10020", second));
        assertThat(paid("B")).isEqualTo("10020.00");

        reportAndRun(inTime);

        assertThat(paid("D")).isEqualTo("10020.00");
        assertThat(desk.balance(AccountKind.OPERATING)).isEqualTo("80.00");
    }

    @Test
    void aClaimWhoseInterestWasCutGoesOnEarningOnItsWholePrincipal() {
        Transaction half = sent("1000000", desk.owes("A", "B", "1000000"));
        String other = desk.owes("C", "B", "1000000");
        desk.run();
        desk.pass(10);
        reportAndRun(half);
        desk.pass(10);

        reportAndRun(sent("1004000", other));

        assertThat(paid("B")).isEqualTo("2004000.00");
        assertThat(desk.balance(AccountKind.SURPLUS)).isEqualTo("0.00");
    }

    @Test
    void interestThatWasCutIsNotTakenAgainAfterAWriteOff() {
        desk.bill("B", ENERGY, "-30000");
        Transaction inTime = sent("10000", desk.bill("A", ENERGY, "10000"));
        desk.bill("C", ENERGY, "10000");
        Transaction alsoInTime = sent("10000", desk.bill("D", ENERGY, "10000"));
        desk.run();
        desk.pass(10);
        reportAndRun(inTime);
        desk.writeOff("C");

        reportAndRun(alsoInTime);

        assertThat(paid("B")).isEqualTo("20000.00");
        assertThat(desk.balance(AccountKind.SURPLUS)).isEqualTo("0.00");
    }
}
