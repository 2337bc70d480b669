package org.gridsettle.files.bank;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.EntryKind;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.matching.Uses;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.reconciliation.ReconciledDay;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One wire is one receipt, however it is reported. A position is what A owes, what B owes, suspense, and cash. */
class SameTransactionTest extends TreasurySteps {
    private static final ReportedLine FROM_A = ReportedLine.of("100000", "W1", "INVOICE 00000001");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            twice-054.xml twice-053.xml                   | 0 100000 0 100000
            twice-053.xml twice-054.xml                   | 0 100000 0 100000
            sameref-1.bai2 sameref-2.bai2                 | 50000 50000 0 100000
            sameref-1.bai2 sameref-2.bai2 sameref-3.bai2  | 50000 50000 0 100000
            sameref-1.bai2 sameref-3.bai2 sameref-2.bai2  | 50000 50000 0 100000
            page-1.xml page-2.xml                         | 0 100000 0 100000
            page-2.xml page-1.xml page-2.xml              | 0 100000 0 100000
            breakdown-054.xml breakdown-053.xml           | 0 0 0 200000
            breakdown-053.xml breakdown-054.xml           | 0 0 0 200000
            correction-1.bai2 correction-2.bai2           | 90000 100000 0 10000
            check-number.bai2                             | 100000 100000 100000 100000
            reversal-258.bai2                             | 100000 100000 100000 100000
            receipt.bai2 return-558.bai2                  | 100000 100000 0 0
            return-558.bai2 receipt.bai2                  | 100000 100000 0 0
            details-left-out.bai2                         | 0 100000 0 100000
            two-on-a-line.bai2                            | 0 0 0 200000
            fixed-80-no-line-ends.bai2                    | 0 100000 0 100000
            status-proprietary.xml                        | 0 100000 0 100000
            """)
    void eachKnownFaultHasItsRightResult(String files, String position) {
        takeFiles(files.split(" ", -1));

        assertThat(position()).isEqualTo(position);
    }

    @Test
    void withNoReferenceInCommonTheStatementsEntryWaitsAndNamesItsTwin() {
        take(file("twice-054.xml"), file("twice-053.xml").replace("<NtryRef>E77</NtryRef>", ""));

        assertThat(position()).isEqualTo("0 100000 100000 200000");
        assertThat(lastRemark()).contains("may be bank entry 1 again");
        assertThat(openItems()).containsExactly("6 NOT_ON_STATEMENT -100000.00");

        treasury.use(2, Uses::discount);
        take(press.bai2Statement(DUE, Money.ZERO, List.of(ReportedLine.of("100000", "S900", ""))));

        assertThat(position()).isEqualTo("0 100000 0 100000");
        assertThat(openItems()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1, 60000 100000 40000 80000", "2, 20000 100000 0 80000"})
    void ofTwoEqualWiresWithNoReferenceTheSecondWaitsUntilAStatementListsBoth(int listed, String position) {
        ReportedLine wire = ReportedLine.of("40000", "", "INVOICE 00000001");
        take(press.notification(DUE, List.of(wire)), press.notification(DUE, List.of(wire)));

        assertThat(position()).isEqualTo("60000 100000 40000 80000");
        assertThat(lastRemark()).contains("may be bank entry 1 again");

        take(press.camtStatement(DUE, Money.ZERO, Collections.nCopies(listed, wire)));

        assertThat(position()).isEqualTo(position);
    }

    @Test
    void aRepeatIsNamedInTheImportsRemarks() {
        assertThat(takeFiles("twice-054.xml", "twice-053.xml"))
                .contains("in the ledger already: line 6 is bank entry 1");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void equalPaymentsWithNoReferenceOnTwoPagesStayTwo(boolean interimBalances) {
        List<ReportedLine> page = List.of(ReportedLine.of("30000", "", "INVOICE 00000001"));
        List<String> pages = press.camtPages(DUE, Money.ZERO, List.of(page, page, page), interimBalances);
        take(pages.get(2), pages.get(0));

        assertThat(treasury.reconcile().missing().get(0).first()).isEqualTo(DUE);

        take(pages.get(1), pages.get(0), press.bai2Statement(DUE, Money.ZERO, Collections.nCopies(3, page.get(0))));

        assertThat(position()).isEqualTo("10000 100000 0 90000");
        assertThat(treasury.reconcile().days().get(0).status()).isEqualTo(ReconciledDay.Status.RECONCILED);
    }

    @Test
    void pagesOfAMessageAreOneStatementToo() {
        take(Stream.of("page-1.xml", "page-2.xml")
                .map(name -> file(name)
                        .replaceAll("<NtryRef>\\w+</NtryRef>|<TxId>\\w+</TxId>", "")
                        .replaceAll(
                                "(?s)</GrpHdr>(.*)<StmtPgntn>(.*)</StmtPgntn>", "<MsgPgntn>$2</MsgPgntn></GrpHdr>$1"))
                .toArray(String[]::new));

        assertThat(position()).isEqualTo("0 100000 0 100000");
    }

    @Test
    void twoStatementsOfOneDayThatFollowEachOtherShareNothing() {
        List<ReportedLine> wire = List.of(ReportedLine.of("50000", "", "INVOICE 00000001"));
        take(press.camtStatement(DUE, Money.ZERO, wire), press.camtStatement(DUE, Treasury.dollars("50000"), wire));

        assertThat(position()).isEqualTo("0 100000 0 100000");
        assertThat(openItems()).isEmpty();
    }

    @Test
    void aLumpSumThatNamesNoDetailsNamesItsPossibleTwin() {
        take(file("breakdown-054.xml"), file("breakdown-053.xml").replaceAll("<AddtlInfInd>.*</AddtlInfInd>", ""));

        assertThat(lastRemark()).contains("bank entry 1 again, as part of a lump sum");

        treasury.use(3, Uses::discount);

        assertThat(position()).isEqualTo("0 0 0 200000");
        assertThat(openItems()).isEmpty();
    }

    @Test
    void aCorrectionWinsEvenIfItComesFirst() {
        String wrong = press.intraday(DUE, List.of(FROM_A));

        assertThat(take(
                        press.correction(DUE, null, List.of(ReportedLine.of("10000", "W1", "INVOICE 00000001"))),
                        wrong))
                .contains("not posted, since bank file 1 has corrected or deleted their day: line 4, of 100000.00");
        assertThat(position()).isEqualTo("90000 100000 0 10000");
    }

    @Test
    void whatMayBeOlderThanACorrectionWaits() {
        takeFiles("correction-2.bai2", "correction-1.bai2");

        assertThat(position()).isEqualTo("90000 100000 100000 110000");
    }

    @Test
    void aCorrectionKeepsWhatItListsAgainAndMovesWhatWasAnothers() {
        ReportedLine kept = ReportedLine.of("500", "", "INVOICE 00000003");
        take(press.bai2Statement(DUE, Money.ZERO, List.of(kept, ReportedLine.of("70000", "W1", "INVOICE 00000001"))));

        assertThat(take(press.correction(
                        DUE, Money.ZERO, List.of(kept, ReportedLine.of("70000", "W1", "INVOICE 00000003")))))
                .contains("withdrawn bank entry 2, of 70000.00", "line 4 is bank entry 1");
        assertThat(position()).isEqualTo("100000 29500 0 70500");
        assertThat(openItems()).isEmpty();
    }

    @Test
    void aCorrectionKeepsTheWireWithItsReferenceAndNotAMistakeWithItsWords() {
        ReportedLine real = ReportedLine.of("100", "W1", "INVOICE 00000003");
        ReportedLine bare = ReportedLine.of("100", "", "");
        take(
                press.intraday(DUE, List.of(ReportedLine.of("100", "W1", ""))),
                press.intraday(DUE, List.of(real, ReportedLine.of("100", "M2", "INVOICE 00000003"))));
        assertThat(position()).isEqualTo("100000 99800 0 200");

        assertThat(take(press.correction(DUE, Money.ZERO, List.of(bare, real))))
                .contains("withdrawn bank entry 2", "line 5 is bank entry 1");
        assertThat(position()).isEqualTo("100000 99900 100 200");
    }

    @Test
    void wordsAloneKeepNoEntryWhileABareLineKeepsAnotherThatWentToTheSamePayer() {
        take(
                press.intraday(DUE, List.of(ReportedLine.of("100", "W1", ""))),
                press.intraday(
                        DUE,
                        List.of(
                                ReportedLine.of("100", "W1", "INVOICE 00000003"),
                                ReportedLine.of("100", "M2", "INVOICE 00000003"))),
                press.correction(
                        DUE,
                        Money.ZERO,
                        List.of(ReportedLine.of("100", "", ""), ReportedLine.of("100", "", "INVOICE 00000003"))));

        assertThat(position()).isEqualTo("100000 99900 100 200");
        assertThat(lastRemark()).contains("may be bank entry 1 again");
    }

    @Test
    void aCorrectionThatComesAfterALaterStatementKeepsNoMistakeThatIsWordedLikeItsWire() {
        ReportedLine real = ReportedLine.of("100", "W1", "INVOICE 00000003");
        String wrong = press.intraday(DUE, List.of(ReportedLine.of("100", "M2", "INVOICE 00000003"), real));
        String correction = press.correction(DUE, Money.ZERO, List.of(ReportedLine.of("100", "", "INVOICE 00000003")));

        take(wrong, press.camtStatement(DUE, Money.ZERO, List.of(real)), correction);

        assertThat(position()).isEqualTo("100000 99900 0 100");
        assertThat(openItems()).isEmpty();
    }

    @Test
    void aDeletionTakesBackItsDayAndTheBankMayReportItAgain() {
        take(press.intraday(DUE, List.of(FROM_A)), press.deletion(DUE));

        assertThat(position()).isEqualTo("100000 100000 0 0");

        take(press.intraday(DUE, List.of(FROM_A)));

        assertThat(position()).isEqualTo("0 100000 0 100000");
    }

    @Test
    void theDuplicateOfAWithdrawnEntryGoesBackToSuspense() {
        take(
                press.intraday(DUE, List.of(FROM_A)),
                press.camtStatement(DUE, Money.ZERO, List.of(ReportedLine.of("100000", "S1", ""))));
        treasury.use(2, Uses::discount);

        assertThat(take(press.deletion(DUE))).contains("bank entry 2 is in suspense again");
        assertThat(position()).isEqualTo("100000 100000 100000 100000");
    }

    @Test
    void aCamtStatementThatIsIssuedAgainReplacesTheFirst() {
        take(
                press.camtStatement(DUE, Money.ZERO, List.of(FROM_A)),
                press.camtStatement(DUE, Money.ZERO, List.of(ReportedLine.of("10000", "W1", "INVOICE 00000001"))));

        assertThat(position()).isEqualTo("90000 100000 0 10000");
    }

    @Test
    void anAmountThatTheStatementChangesIsNotCreditedTwice() {
        take(
                press.notification(DUE, List.of(FROM_A)),
                press.camtStatement(DUE, Money.ZERO, List.of(ReportedLine.of("99975", "S1", "INVOICE 00000001"))));

        assertThat(position()).isEqualTo("0 100000 99975 199975");
        assertThat(lastRemark()).contains("bank entry 1 again, which was reported differently");
    }

    @Test
    void aNotificationThatItsDaysStatementDoesNotListWaits() {
        take(press.camtStatement(DUE, Money.ZERO, List.of()), press.notification(DUE, List.of(FROM_A)));

        assertThat(position()).isEqualTo("100000 100000 100000 100000");
        assertThat(lastRemark()).contains("The statement of 2003-01-06, in bank file 1, does not list it");
    }

    @Test
    void aWireThatTheBankBooksADayAfterItsNotificationIsOne() {
        take(
                press.notification(DUE, List.of(FROM_A)),
                press.camtStatement(DUE, Money.ZERO, List.of()),
                press.camtStatement(DUE.plusDays(1), Money.ZERO, List.of(FROM_A)));

        assertThat(position()).isEqualTo("0 100000 0 100000");
        assertThat(openItems()).isEmpty();
    }

    @Test
    void aReferenceThatEachDaysStatementUsesAgainDropsNothing() {
        List<ReportedLine> wire = List.of(ReportedLine.of("10", "1001", "INVOICE 00000003"));
        take(
                press.bai2Statement(DUE.minusDays(4), Money.ZERO, wire),
                press.bai2Statement(DUE.minusDays(3), Treasury.dollars("10"), wire));

        assertThat(position()).isEqualTo("100000 99980 0 20");
    }

    @Test
    void aReturnUnderASharedReferenceUndoesOnlyItsOwnPayersWire() {
        takeFiles("sameref-2.bai2");
        take(press.intraday(
                DUE,
                List.of(ReportedLine.of("-50000", "BATCH7", "INVOICE 00000001").returning())));

        assertThat(position()).isEqualTo("100000 50000 -50000 0");

        takeFiles("sameref-1.bai2");

        assertThat(position()).isEqualTo("100000 50000 0 50000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            00000003 |          | ORG A EXMPL PWR 00000003
            W1       | 00000003 | DEPOSIT 00000003
            W1       |          | CHECK NO. 00000003
            W1       |          | TRN:00000003 ORG:SOMEBODY
            W1       |          | SND=00000003 OBI=JANUARY MARKET BBI=00000003
            """)
    void aReferenceOfTheBanksOrTheSendersNamesNoInvoice(String bank, @Nullable String customer, String text) {
        take(file("receipt.bai2")
                .replace("W1,,INVOICE 00000001", bank + "," + Objects.toString(customer, "") + "," + text));

        assertThat(position()).isEqualTo("100000 100000 100000 100000");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<Refs><EndToEndId>00000003</EndToEndId></Refs>",
                "<Refs><InstrId>INV 3</InstrId></Refs>",
                "<AddtlTxInf>00000003</AddtlTxInf>"
            })
    void norDoesAnythingInCamtButRemittanceInformation(String details) {
        take(file("twice-054.xml").replaceAll("<TxDtls>.*</TxDtls>", "<TxDtls>" + details + "</TxDtls>"));

        assertThat(position()).isEqualTo("100000 100000 100000 100000");
    }

    @Test
    void aNumberThatTwoRecordsShareIsReadWhole() {
        takeFiles("length-65.bai2");

        assertThat(treasury.open().of(new PartyId("C")))
                .extracting(Account::reference)
                .containsExactly("00000005", "00000007", "00000009", "00000011");
        assertThat(position()).isEqualTo("100000 100000 0 50000");
    }

    @Test
    void aValueDateBeforeTheAsOfDateSavesNoInterest() {
        takeFiles("backvalue.bai2");

        assertThat(treasury.open().books().total(AccountKind.INTEREST)).hasToString("600.00");
    }

    @Test
    void aFeeInsideADebitIsAnEntryOfItsOwn() {
        Account payout = new Account(AccountKind.PAYOUT, new PartyId("D"), null, null, "PAYOUT7N2");
        treasury.post(debts -> debts.books()
                .entry(EntryKind.PAYOUT)
                .move(AccountKind.MARKET.account(), payout, Treasury.dollars("1000"))
                .post());
        takeFiles("fee-inside-debit.xml");

        assertThat(treasury.balance(payout)).isEqualTo(Money.ZERO);
        assertThat(position()).isEqualTo("100000 100000 -25 -1025");
        assertThat(lastRemark()).contains("the bank's fee");

        take(press.bai2Statement(DUE, Treasury.dollars("2000"), List.of(ReportedLine.of("-1025", "", "PAYOUT7N2"))));

        assertThat(position()).isEqualTo("100000 100000 -25 -1025");
    }
}
