package org.gridsettle.domain.ratemaking.gmc;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.Books;
import org.gridsettle.domain.ledger.Entry;
import org.gridsettle.domain.ledger.EntryKind;
import org.gridsettle.domain.market.GmcService;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.payment.Reserves;

/**
 * Where a true-up's difference goes. A surplus of the ISO as a whole fills the Operating and Capital Reserves Account to
 * the Board's level (8.5). The rest of it, or a deficiency, goes to the memorandum account (Schedule 1, Part C).
 *
 * @param alreadyMoved the part of the surplus that orders put into each of the two accounts ahead of the true-up
 */
public record TrueUpDisposal(List<ServicePart> parts, List<EarlyTransfer> alreadyMoved) {
    private static final AccountKind RESERVES = AccountKind.OPERATING_RESERVES;
    private static final AccountKind OFFSET = AccountKind.REVENUE_OFFSET;

    /** One service's deficiency, or its surplus as a negative amount, and how much of a surplus the reserves keep. */
    public record ServicePart(GmcService service, Money deficiency, Money toReserves) {
        public Money toRates() {
            return deficiency.plus(toReserves);
        }
    }

    /** Surplus revenue that orders have put into one account. */
    public record EarlyTransfer(AccountKind account, Money amount) {}

    public TrueUpDisposal {
        parts = List.copyOf(parts);
        alreadyMoved = List.copyOf(alreadyMoved);
    }

    /**
     * The services that made a surplus give what the reserves keep, in proportion.
     *
     * @param boardsLevel is asked only in a year that has a surplus
     */
    public static TrueUpDisposal of(
            List<GmcTrueUp> trueUps, List<TrueUpDisposal> earlier, Books books, Supplier<Money> boardsLevel) {
        Money surplus = Money.sum(trueUps, GmcTrueUp::deficiency).negate();
        Money inReserves = uncounted(RESERVES, books, earlier).min(surplus).max(Money.ZERO);
        SortedMap<GmcService, Money> surpluses = new TreeMap<>();
        trueUps.forEach(each -> surpluses.put(
                each.outturn().service(), each.deficiency().negate().max(Money.ZERO)));
        Map<GmcService, Money> kept = surplus.isPositive()
                ? inReserves
                        .plus(Reserves.kept(books, surplus.minus(inReserves), boardsLevel.get()))
                        .shareBy(surpluses)
                : Map.of();
        Money inOffset = uncounted(OFFSET, books, earlier)
                .min(surplus.minus(Money.sum(kept.values())))
                .max(Money.ZERO);
        return new TrueUpDisposal(
                trueUps.stream()
                        .map(each -> new ServicePart(
                                each.outturn().service(),
                                each.deficiency(),
                                kept.getOrDefault(each.outturn().service(), Money.ZERO)))
                        .toList(),
                List.of(new EarlyTransfer(RESERVES, inReserves), new EarlyTransfer(OFFSET, inOffset)));
    }

    /** Negative in a year that has a deficiency. */
    public Money surplus() {
        return Money.sum(parts, ServicePart::deficiency).negate();
    }

    /** Moves the part of a surplus that orders have not, out of the operating account. */
    public void postSurplus(Books books) {
        Reserves.divide(
                books.entry(EntryKind.TRUE_UP),
                surplus().minus(Money.sum(alreadyMoved, EarlyTransfer::amount)),
                Money.sum(parts, ServicePart::toReserves).minus(movedInto(RESERVES)));
    }

    /** What it leaves in the memorandum account, as the true-up of a year. */
    public List<MemorandumAccount.Variance> variancesOf(int year) {
        return parts.stream()
                .map(part -> new MemorandumAccount.Variance(year, part.service(), part.toRates()))
                .toList();
    }

    Money deficiencyOf(GmcService service) {
        return Money.sum(
                parts.stream().filter(part -> part.service() == service).toList(), ServicePart::deficiency);
    }

    private Money movedInto(AccountKind account) {
        return Money.sum(
                alreadyMoved.stream().filter(each -> each.account() == account).toList(), EarlyTransfer::amount);
    }

    /** What orders have put in an account, and no true-up has counted yet. */
    private static Money uncounted(AccountKind kind, Books books, List<TrueUpDisposal> earlier) {
        List<Entry> transfers = books.standing(kind.account()).stream()
                .filter(entry -> entry.kind() == EntryKind.TRANSFER)
                .toList();
        return Money.sum(transfers, entry -> entry.adds(kind.account()).max(Money.ZERO))
                .minus(Money.sum(earlier, disposal -> disposal.movedInto(kind)));
    }
}
