package org.gridsettle.domain.ratemaking.gmc;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.number.Money;

/** The ISO's balance sheet at the end of a day (Schedule 1, Part D). It names no party. */
public record BalanceSheet(LocalDate day, List<Item> items) {
    /** What the ledger holds of the ISO's own, or only as a memorandum. All its other accounts are assets or liabilities. */
    private static final Set<AccountKind> NOT_OWED = Set.of(
            AccountKind.OPERATING,
            AccountKind.RESERVE,
            AccountKind.OPERATING_RESERVES,
            AccountKind.REVENUE_OFFSET,
            AccountKind.PLEDGE,
            AccountKind.PLEDGES_HELD);

    public enum Side {
        ASSET,
        LIABILITY
    }

    public record Item(Side side, String description, Money amount) {}

    public BalanceSheet {
        items = List.copyOf(items);
    }

    /** The ledger's debit balances, added up for each kind of account, and then the items that the ledger does not hold. */
    public static BalanceSheet of(LocalDate day, Map<Account, Money> debits, List<Item> outsideTheLedger) {
        Map<AccountKind, Money> byKind = new EnumMap<>(AccountKind.class);
        debits.forEach((account, debit) -> {
            if (isOwed(account)) {
                byKind.merge(account.kind(), debit, Money::plus);
            }
        });
        List<Item> items = new ArrayList<>();
        byKind.forEach((kind, debit) ->
                items.add(new Item(debit.signum() < 0 ? Side.LIABILITY : Side.ASSET, kind.title(), debit.abs())));
        items.addAll(outsideTheLedger);
        return new BalanceSheet(day, items);
    }

    public List<Item> itemsOf(Side side) {
        return items.stream().filter(item -> item.side() == side).toList();
    }

    public Money totalOf(Side side) {
        return Money.sum(itemsOf(side), Item::amount);
    }

    public Money netAssets() {
        return totalOf(Side.ASSET).minus(totalOf(Side.LIABILITY));
    }

    private static boolean isOwed(Account account) {
        boolean isIsosOwn = account.party() == null
                && account.purpose() != null
                && NOT_OWED.contains(account.purpose().fund().kind());
        return !NOT_OWED.contains(account.kind()) && !isIsosOwn;
    }
}
