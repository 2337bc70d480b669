package org.gridsettle.domain.ratemaking.gmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.gridsettle.domain.ratemaking.RateFigures.ASPEN;
import static org.gridsettle.domain.ratemaking.RateFigures.BIRCH;
import static org.gridsettle.domain.ratemaking.RateFigures.NORTH;
import static org.gridsettle.domain.ratemaking.RateFigures.day;
import static org.gridsettle.domain.ratemaking.RateFigures.dollars;
import static org.gridsettle.domain.ratemaking.gmc.BudgetOf2004.cost;

import java.util.List;
import java.util.Map;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.EntryKind;
import org.gridsettle.domain.ledger.Purpose;
import org.gridsettle.domain.market.BudgetEntry;
import org.gridsettle.domain.number.Money;
import org.junit.jupiter.api.Test;

class FinancialStatementsTest {
    @Test
    void netIncomeLeavesOutCapitalExpenditures() {
        Map<EntryKind, Money> credited = Map.of(
                EntryKind.INVOICE, dollars(1_000), EntryKind.WRITE_OFF, dollars(-80), EntryKind.REVERSAL, dollars(30));

        IncomeStatement income = IncomeStatement.of(
                kind -> credited.getOrDefault(kind, Money.ZERO),
                List.of(
                        cost(BudgetEntry.Item.OM_EXPENSES, 400, 100, 100),
                        cost(BudgetEntry.Item.INTEREST_EARNINGS, 5, 0, 0),
                        cost(BudgetEntry.Item.CASH_FUNDED_CAPEX, 999, 0, 0)));

        assertThat(income.gmcWrittenOff()).isEqualTo(dollars(-50));
        assertThat(income.netIncome()).isEqualTo(dollars(355));
    }

    @Test
    void theIsosOwnAccountsAreItsNetAssetsAndNoPartyIsNamed() {
        BalanceSheet sheet = BalanceSheet.of(
                day("2004-03-31"),
                Map.of(
                        AccountKind.RECEIVABLE.of(ASPEN),
                        dollars(70),
                        AccountKind.RECEIVABLE.of(BIRCH),
                        dollars(30),
                        AccountKind.PAYABLE.of(NORTH),
                        dollars(-60),
                        AccountKind.OPERATING.account(),
                        dollars(-25),
                        Account.isoDue(Purpose.GMC, day("2004-04-07")),
                        dollars(-15)),
                List.of(new BalanceSheet.Item(BalanceSheet.Side.ASSET, "101 Plant", dollars(500))));

        assertThat(sheet.items())
                .extracting(BalanceSheet.Item::description, BalanceSheet.Item::amount)
                .containsExactly(
                        tuple("Receivable", dollars(100)),
                        tuple("Payable", dollars(60)),
                        tuple("101 Plant", dollars(500)));
        assertThat(sheet.netAssets()).isEqualTo(dollars(540));
    }

    @Test
    void aReserveRisesWithItsCredits() {
        ReserveMovement reserve = ReserveMovement.of(
                AccountKind.RESERVE, dollars(-100), List.of(dollars(-40), dollars(15), dollars(-2)), null);

        assertThat(List.of(reserve.opening(), reserve.added(), reserve.withdrawn(), reserve.closing()))
                .containsExactly(dollars(100), dollars(42), dollars(15), dollars(127));
    }
}
