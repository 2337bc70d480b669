package org.gridsettle.domain.ratemaking.gmc;

import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.Books;
import org.gridsettle.domain.ledger.EntryKind;
import org.gridsettle.domain.market.GmcService;
import org.gridsettle.domain.number.Money;

/** The memorandum account (Schedule 1, Part C): what true-ups have found, and no rate has yet taken up. */
public record MemorandumAccount(List<Variance> variances) {

    /** What one year left for a service's later rates. A deficiency is positive, and a surplus negative. */
    public record Variance(int year, GmcService service, Money amount) {}

    public MemorandumAccount {
        variances = List.copyOf(variances);
    }

    /** What a year's rates may take up: the variances of earlier years, less the years that other rates have taken. */
    public MemorandumAccount waitingFor(int year, MemorandumAccount taken) {
        Set<Integer> takenYears = taken.byYear().keySet();
        return new MemorandumAccount(variances.stream()
                .filter(each -> each.year() < year && !takenYears.contains(each.year()))
                .toList());
    }

    public Money balanceOf(GmcService service) {
        return Money.sum(
                variances.stream().filter(each -> each.service() == service).toList(), Variance::amount);
    }

    public SortedMap<Integer, Money> byYear() {
        return variances.stream()
                .collect(Collectors.toMap(Variance::year, Variance::amount, Money::plus, TreeMap::new));
    }

    /** A year's surplus that lowers the rates goes back to the operating account, to be spent in place of that revenue (8.5). */
    public void release(int year, Books books) {
        Account offset = AccountKind.REVENUE_OFFSET.account();
        Money surplus = byYear().getOrDefault(year, Money.ZERO).negate().max(Money.ZERO);
        books.entry(EntryKind.TRUE_UP)
                .move(offset, AccountKind.OPERATING.account(), surplus.min(books.balance(offset)))
                .post();
    }
}
