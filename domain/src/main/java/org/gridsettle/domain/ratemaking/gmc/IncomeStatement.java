package org.gridsettle.domain.ratemaking.gmc;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gridsettle.domain.ledger.EntryKind;
import org.gridsettle.domain.market.BudgetEntry;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.payment.WriteOffs;
import org.gridsettle.domain.rate.IsoCosts;

/**
 * The ISO's income statement for a period (Schedule 1, Part D). Income is positive, and an expense or a loss negative.
 *
 * @param gmcInvoiced we count the Grid Management Charge when it is invoiced
 * @param gmcWrittenOff net of recoveries
 */
public record IncomeStatement(Money gmcInvoiced, Money gmcWrittenOff, List<IsoCosts.Cost> costs) {
    private static final List<BudgetEntry.Item> INCOME =
            List.of(BudgetEntry.Item.INTEREST_EARNINGS, BudgetEntry.Item.OTHER_REVENUES);
    private static final List<BudgetEntry.Item> EXPENSES = List.of(
            BudgetEntry.Item.OM_EXPENSES,
            BudgetEntry.Item.TAXES,
            BudgetEntry.Item.PENALTIES,
            BudgetEntry.Item.DEBT_SERVICE);

    public IncomeStatement {
        costs = List.copyOf(costs);
    }

    /** Takes what the period's entries of each kind credited to the GMC's accounts. */
    public static IncomeStatement of(Function<EntryKind, Money> creditedToGmc, List<IsoCosts.Cost> costs) {
        // Of all that touches the GMC's accounts, only a write-off and its recoveries can be reversed.
        return new IncomeStatement(
                creditedToGmc.apply(EntryKind.INVOICE),
                Money.sum(WriteOffs.KINDS, creditedToGmc).plus(creditedToGmc.apply(EntryKind.REVERSAL)),
                costs);
    }

    /** The other income, and then the expenses. Capital expenditures and reserve transfers are neither. */
    public Map<BudgetEntry.Item, Money> otherItems() {
        Map<BudgetEntry.Item, Money> items = new LinkedHashMap<>();
        INCOME.forEach(item -> items.put(item, totalOf(item)));
        EXPENSES.forEach(item -> items.put(item, totalOf(item).negate()));
        return items;
    }

    public Money netIncome() {
        return gmcInvoiced.plus(gmcWrittenOff).plus(Money.sum(otherItems().values()));
    }

    private Money totalOf(BudgetEntry.Item item) {
        return Money.sum(costs.stream().filter(cost -> cost.item() == item).toList(), IsoCosts.Cost::total);
    }
}
