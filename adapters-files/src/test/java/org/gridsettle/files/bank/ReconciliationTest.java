package org.gridsettle.files.bank;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.gridsettle.domain.matching.Uses;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.reconciliation.MissingStatements;
import org.gridsettle.domain.reconciliation.ReconciledDay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReconciliationTest extends TreasurySteps {
    /** Each day of January that has a statement, with its balances. A derived one has a star. */
    private String balances() {
        return treasury.reconcile().days().stream()
                .filter(day -> day.closing() != null)
                .map(day -> day.day().getDayOfMonth() + ": " + day.opening() + (day.openingDerived() ? "*" : "") + " "
                        + day.closing() + (day.closingDerived() ? "*" : ""))
                .collect(Collectors.joining(", "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            downloaded-later.xml         | 6: 1000.00 1700.00, 7: 1700.00 1900.00
            several-days-in-one.xml      | 6: 1000.00 1700.00*, 7: 1700.00* 1700.00*, 8: 1700.00* 1900.00
            closing-only.bai2            | 6: 1000.00* 1700.00
            no-entries.xml               | 6: 1000.00 1000.00
            overdrawn-with-available.xml | 6: -20.00 680.00
            sameref-3.bai2               | ''
            page-1.xml                   | ''
            """)
    void onlyABookedClosingBalanceClosesADay(String file, String balances) {
        takeFiles(file);

        assertThat(balances()).isEqualTo(balances);
    }

    @Test
    void anInterimReportClosesNoDayWhateverItsBalances() {
        take(file("closing-only.bai2").replace("USD,2/", "USD,3/"));

        assertThat(balances()).isEmpty();
        assertThat(treasury.reconcile().missing()).isEmpty();
    }

    @Test
    void theOpeningBalanceIsAnItemUntilItIsEntered() {
        takeFiles("downloaded-later.xml");

        assertThat(openItems()).containsExactly("6 OPENING_BALANCE 1000.00");
        assertThat(treasury.reconcile().days().get(1))
                .extracting(ReconciledDay::ledgerCash, ReconciledDay::difference, ReconciledDay::inSuspense)
                .containsExactly(Treasury.dollars("900"), Treasury.dollars("1000"), Treasury.dollars("200"));

        treasury.enterByHand("1000", treasury.today, "OPENING", "");

        assertThat(openItems()).isEmpty();
        assertThat(treasury.reconcile().days().get(0).status()).isEqualTo(ReconciledDay.Status.RECONCILED);
    }

    @Test
    void whatHasNoDetailIsAnItemUntilAReportOrAClerkGivesIt() {
        takeFiles("details-left-out.bai2");

        assertThat(Samples.read(file("details-left-out.bai2")).remarks())
                .anyMatch(remark -> remark.contains("5.00 has no detail"));
        assertThat(openItems()).containsExactly("6 NO_DETAIL 5.00");

        take(press.notification(DUE, List.of(ReportedLine.of("5", "N1", "INVOICE 00000003"))));

        assertThat(openItems()).isEmpty();
        assertThat(position()).isEqualTo("0 99995 0 100005");
    }

    @Test
    void aGapBetweenBalancesLastsUntilItsStatementComes() {
        String first = press.camtStatement(DUE, Money.ZERO, List.of(ReportedLine.of("6000", "W1", "")));
        String second = press.camtStatement(
                DUE.plusDays(1), Treasury.dollars("6000"), List.of(ReportedLine.of("500", "W2", "")));
        String third = press.camtStatement(DUE.plusDays(2), Treasury.dollars("6500"), List.of());

        assertThat(take(first, third))
                .contains("the statement of 2003-01-08 opens at 6500.00, but that of 2003-01-06 closed at 6000.00");
        assertThat(openItems()).containsExactly("8 BALANCE_GAP 500.00");
        assertThat(treasury.reconcile().gaps()).hasSize(1);
        assertThat(treasury.reconcile().missing())
                .extracting(MissingStatements::inWords)
                .containsExactly(
                        "Account 12 has no whole statement for 2003-01-07.",
                        "Account 12 has no whole statement for the Business Days from 2003-01-09 to 2003-02-04.");

        assertThat(take(second)).isEmpty();
        assertThat(openItems()).isEmpty();
        assertThat(treasury.reconcile().gaps()).isEmpty();
    }

    @Test
    void aDerivedOpeningBalanceIsComparedWithTheLastClosingOne() {
        take(press.bai2Statement(DUE.minusDays(3), Money.ZERO, List.of(ReportedLine.of("900", "W0", ""))));

        assertThat(takeFiles("closing-only.bai2"))
                .contains("opens at 1000.00, but that of 2003-01-03 closed at 900.00");
    }

    @Test
    void weekendsAndHolidaysNeedNoStatement() {
        treasury.today = LocalDate.of(2003, 1, 22);
        take(
                press.camtStatement(LocalDate.of(2003, 1, 17), Money.ZERO, List.of()),
                press.camtStatement(LocalDate.of(2003, 1, 21), Money.ZERO, List.of()));

        assertThat(treasury.reconcile().missing()).isEmpty();
    }

    @Test
    void aWeeklyStatementAgreesWithTheDailyOnesThatItRepeats() {
        take(
                press.camtStatement(DUE, Treasury.dollars("1000"), List.of(ReportedLine.of("700", "", ""))),
                file("several-days-in-one.xml"));

        assertThat(treasury.cash()).hasToString("900.00");
        assertThat(openItems()).containsExactly("6 OPENING_BALANCE 1000.00");
    }

    @Test
    void aPaymentThatIsWronglyMarkedAsADuplicateShows() {
        takeFiles("breakdown-053.xml");
        treasury.use(1, Uses::discount);

        assertThat(openItems()).containsExactly("6 NOT_IN_LEDGER 200000.00");
    }

    @Test
    void twoEqualWiresWhoseReportsWereCrossedLeaveNoItemOnceTheThirdEntryIsADuplicate() {
        String first = press.bai2Statement(
                DUE,
                Money.ZERO,
                List.of(ReportedLine.of("400", "BATCH1", ""), ReportedLine.of("400", "", "INVOICE 00000001")));
        List<String> pages = press.camtPages(
                DUE,
                Money.ZERO,
                List.of(
                        List.of(ReportedLine.of("400", "BATCH1", "")),
                        List.of(ReportedLine.of("400", "BATCH1", "INVOICE 00000003")),
                        List.of()),
                true);
        take(first, pages.get(0), pages.get(1), pages.get(2));
        assertThat(openItems()).containsExactly("6 NOT_ON_STATEMENT -400.00");

        treasury.use(3, Uses::discount);

        assertThat(treasury.cash()).hasToString("800.00");
        assertThat(openItems()).isEmpty();
    }

    @Test
    void aWireByHandThatNoStatementListsShows() {
        treasury.enterByHand("100000", DUE, "BY PHONE", "INVOICE 00000001");
        take(press.camtStatement(DUE, Money.ZERO, List.of()));

        assertThat(openItems()).containsExactly("6 NOT_ON_STATEMENT -100000.00");
    }
}
