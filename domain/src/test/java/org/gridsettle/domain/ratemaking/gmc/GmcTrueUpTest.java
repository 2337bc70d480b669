package org.gridsettle.domain.ratemaking.gmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.gridsettle.domain.ratemaking.RateFigures.ASPEN;
import static org.gridsettle.domain.ratemaking.RateFigures.BIRCH;
import static org.gridsettle.domain.ratemaking.RateFigures.day;
import static org.gridsettle.domain.ratemaking.RateFigures.dollars;
import static org.gridsettle.domain.ratemaking.RateFigures.total;
import static org.gridsettle.domain.ratemaking.gmc.BudgetOf2004.COSTS;
import static org.gridsettle.domain.ratemaking.gmc.BudgetOf2004.MARKET;
import static org.gridsettle.domain.ratemaking.gmc.BudgetOf2004.carrying;
import static org.gridsettle.domain.ratemaking.gmc.BudgetOf2004.cost;
import static org.gridsettle.domain.ratemaking.gmc.BudgetOf2004.left;

import java.util.List;
import java.util.stream.Stream;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.Books;
import org.gridsettle.domain.ledger.Cause;
import org.gridsettle.domain.ledger.EntryKind;
import org.gridsettle.domain.market.BudgetEntry;
import org.gridsettle.domain.market.GmcService;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.payment.MemoryJournal;
import org.gridsettle.domain.payment.Reserves;
import org.gridsettle.domain.ratemaking.InvoicedInMemory;
import org.gridsettle.domain.refusal.Disallowed;
import org.junit.jupiter.api.Test;

class GmcTrueUpTest {
    private static final GmcYear YEAR = new GmcYear(MARKET, 2004);

    /** Exactly the budget: 600,000, 240,000 and 360,000 in the year. */
    private final InvoicedInMemory invoiced = new InvoicedInMemory()
            .bill(
                    "2004-01",
                    "2004-12",
                    List.of(
                            total(ASPEN, Charge.GMC_CONTROL_AREA, "", 50_000),
                            total(ASPEN, Charge.GMC_CONGESTION, "", 20_000),
                            total(BIRCH, Charge.GMC_ANCILLARY_ENERGY, "", 30_000)));

    private final Books books = new Books(new MemoryJournal(), day("2005-03-01")).because(Cause.Source.PROCEEDING, 1);

    @Test
    void correctionsAndBadDebtsAreSharedByWhatEachServiceBilled() {
        invoiced.bill("2004-05", "2004-05", List.of(total(BIRCH, Charge.GMC_CORRECTION, "", -1_000)));

        List<GmcOutturn> outturn = outturn(dollars(100), 610_000, 240_000, 350_000);

        assertThat(outturn.get(0))
                .isEqualTo(new GmcOutturn(
                        GmcService.CONTROL_AREA,
                        dollars(600_000),
                        dollars(610_000),
                        Money.ZERO,
                        new GmcRevenue(dollars(599_500), dollars(50))));
        assertThat(outturn)
                .extracting(GmcOutturn::deficiency)
                .containsExactly(dollars(10_550), dollars(220), dollars(-9_670));
    }

    @Test
    void whatTheRatesCarriedForEarlierYearsIsNoSurplus() {
        GmcYear carrying = new GmcYear(carrying(left(2003, GmcService.CONGESTION, 4_000)), 2004);

        assertThat(GmcOutturn.of(carrying, GmcRevenue.of(carrying, invoiced, Money.ZERO), COSTS, List.of()))
                .extracting(GmcOutturn::deficiency)
                .containsExactly(Money.ZERO, dollars(4_000), Money.ZERO);
    }

    @Test
    void aYearNeedsAllItsMonthsAndSomeRevenue() {
        assertThatThrownBy(() ->
                        GmcRevenue.of(YEAR, new InvoicedInMemory().bill("2004-01", "2004-11", List.of()), Money.ZERO))
                .hasMessage("2004-12 has not been invoiced yet.");
        assertThatThrownBy(() ->
                        GmcRevenue.of(YEAR, new InvoicedInMemory().bill("2004-01", "2004-12", List.of()), Money.ZERO))
                .hasMessage("No GMC was billed for 2004.");
    }

    @Test
    void yearsGoInOrder() {
        GmcTrueUp.requireNext(YEAR, List.of());
        GmcTrueUp.requireNext(YEAR, List.of(2002, 2003));

        assertThatThrownBy(() -> GmcTrueUp.requireNext(YEAR, List.of(2004, 2005)))
                .hasMessageContaining("The years through 2005");
        assertThatThrownBy(() -> GmcTrueUp.requireNext(YEAR, List.of(2002))).hasMessageContaining("True up 2003 first");
    }

    @Test
    void aLaterChangeToAnEarlierYearIsTakenIn() {
        TrueUpDisposal found = dispose(603_000, 240_000, 360_000, List.of());

        assertThat(GmcTrueUp.of(
                                outturn(Money.ZERO, 600_500, 240_000, 360_000),
                                outturn(Money.ZERO, 605_000, 240_000, 360_000),
                                List.of(found))
                        .get(0))
                .extracting(GmcTrueUp::earlierYears, GmcTrueUp::deficiency)
                .containsExactly(dollars(2_000), dollars(2_500));
    }

    @Test
    void aDeficiencyNeedsNoLevelAndAllGoesToTheRates() {
        List<GmcTrueUp> trueUps = GmcTrueUp.of(outturn(Money.ZERO, 603_000, 239_000, 360_000), List.of(), List.of());

        TrueUpDisposal disposal = TrueUpDisposal.of(trueUps, List.of(), books, () -> {
            throw new Disallowed("no level");
        });

        assertThat(disposal.surplus()).isEqualTo(dollars(-2_000));
        assertThat(disposal.variancesOf(2004))
                .extracting(MemorandumAccount.Variance::amount)
                .containsExactly(dollars(3_000), dollars(-1_000), Money.ZERO);
    }

    @Test
    void aSurplusFillsTheReservesToTheLevelAndTheRestLowersLaterRates() {
        // Surpluses of 9,000 and 3,000, less a deficiency of 2,000. The two that made it give the 4,000 as 3 to 1.
        earn(10_000);
        TrueUpDisposal disposal = dispose(591_000, 237_000, 362_000, List.of());
        disposal.postSurplus(books);

        assertThat(disposal.parts())
                .extracting(TrueUpDisposal.ServicePart::toReserves, TrueUpDisposal.ServicePart::toRates)
                .containsExactly(
                        tuple(dollars(3_000), dollars(-6_000)),
                        tuple(dollars(1_000), dollars(-2_000)),
                        tuple(Money.ZERO, dollars(2_000)));
        assertThat(balances()).containsExactly(Money.ZERO, dollars(4_000), dollars(6_000));

        new MemorandumAccount(disposal.variancesOf(2004)).release(2004, books);
        assertThat(balances()).containsExactly(dollars(6_000), dollars(4_000), Money.ZERO);
    }

    @Test
    void whatOrdersMovedAheadIsCountedOnceAndNotMovedAgain() {
        earn(10_000);
        Reserves.fill(books, dollars(5_000), dollars(4_000));
        TrueUpDisposal disposal = dispose(590_000, 240_000, 360_000, List.of());
        disposal.postSurplus(books);

        assertThat(disposal.alreadyMoved())
                .extracting(TrueUpDisposal.EarlyTransfer::amount)
                .containsExactly(dollars(4_000), dollars(1_000));
        assertThat(balances()).containsExactly(Money.ZERO, dollars(4_000), dollars(6_000));
        assertThat(dispose(590_000, 240_000, 360_000, List.of(disposal)).alreadyMoved())
                .allMatch(moved -> moved.amount().isZero());
    }

    private List<GmcOutturn> outturn(Money writtenOff, long controlArea, long congestion, long ancillary) {
        return GmcOutturn.of(
                YEAR,
                GmcRevenue.of(YEAR, invoiced, writtenOff),
                List.of(cost(BudgetEntry.Item.OM_EXPENSES, controlArea, congestion, ancillary)),
                List.of());
    }

    /** Of a year with these actual costs. The Board's level is $4,000. */
    private TrueUpDisposal dispose(long controlArea, long congestion, long ancillary, List<TrueUpDisposal> earlier) {
        return TrueUpDisposal.of(
                GmcTrueUp.of(outturn(Money.ZERO, controlArea, congestion, ancillary), List.of(), List.of()),
                earlier,
                books,
                () -> dollars(4_000));
    }

    private void earn(long amount) {
        books.entry(EntryKind.TRANSFER)
                .move(AccountKind.CASH.account(), AccountKind.OPERATING.account(), dollars(amount))
                .post();
    }

    private List<Money> balances() {
        return Stream.of(AccountKind.OPERATING, AccountKind.OPERATING_RESERVES, AccountKind.REVENUE_OFFSET)
                .map(kind -> books.balance(kind.account()))
                .toList();
    }
}
