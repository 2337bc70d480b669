package org.gridsettle.application.ledger;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.application.order.Arrangements;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.Ageing;
import org.gridsettle.domain.ledger.Books;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.payment.Reserves;
import org.gridsettle.domain.payment.WriteOffs;
import org.jspecify.annotations.Nullable;

/** The whole ledger, for staff. */
public final class LedgerReports {

    /** Each open item is folded into its party's account, or the ISO's. */
    public record Balance(AccountKind account, @Nullable PartyId party, Money debit, Money credit) {}

    /** {@code gmcWrittenOff} is by the year of the write-off, for the next year's rates (8.4). */
    public record Funds(
            Map<AccountKind, Money> balances,
            Map<AccountKind, Money> levels,
            @Nullable Money distributable,
            SortedMap<Integer, Money> gmcWrittenOff) {}

    private static final List<AccountKind> FUNDS = List.of(
            AccountKind.CLEARING,
            AccountKind.RESERVE,
            AccountKind.SURPLUS,
            AccountKind.OPERATING_RESERVES,
            AccountKind.REVENUE_OFFSET,
            AccountKind.OPERATING,
            AccountKind.FERC,
            AccountKind.ROUNDING);

    private final LedgerStore store;
    private final Bookkeeper bookkeeper;
    private final Arrangements arrangements;
    private final Inputs inputs;

    public LedgerReports(LedgerStore store, Bookkeeper bookkeeper, Arrangements arrangements, Inputs inputs) {
        this.store = store;
        this.bookkeeper = bookkeeper;
        this.arrangements = arrangements;
        this.inputs = inputs;
    }

    /** At the end of a day, which is today unless given. */
    public List<Balance> trialBalance(Caller caller, @Nullable LocalDate day) {
        caller.requireStaff();
        SortedMap<Account, Money> folded = new TreeMap<>();
        store.balancesOn(day == null ? inputs.today() : day)
                .forEach((account, debit) ->
                        folded.merge(new Account(account.kind(), account.party(), null, null, ""), debit, Money::plus));
        folded.values().removeIf(Money::isZero);
        return folded.entrySet().stream()
                .map(row -> new Balance(
                        row.getKey().kind(),
                        row.getKey().party(),
                        row.getValue().max(Money.ZERO),
                        row.getValue().negate().max(Money.ZERO)))
                .toList();
    }

    public List<Ageing> ageing(Caller caller, @Nullable LocalDate given) {
        caller.requireStaff();
        LocalDate day = given == null ? inputs.today() : given;
        return Ageing.of(store.balancesOn(day), day);
    }

    public Page<Leg> journal(Caller caller, LegFilter filter, Paging paging) {
        caller.requireStaff();
        return store.legs(filter, paging);
    }

    /** The Board sets the levels, so it reads this too. */
    public Funds funds(Caller caller) {
        caller.require(Caller.Role.CLERK, Caller.Role.APPROVER, Caller.Role.AUDITOR, Caller.Role.BOARD);
        Books books = bookkeeper.open().books();
        Map<AccountKind, Money> balances = new EnumMap<>(AccountKind.class);
        FUNDS.forEach(kind -> balances.put(kind, books.total(kind)));
        Map<AccountKind, Money> levels = new EnumMap<>(AccountKind.class);
        Arrangements.WITH_LEVELS.forEach(kind -> arrangements.level(kind).ifPresent(level -> levels.put(kind, level)));
        Money surplusLevel = levels.get(AccountKind.SURPLUS);
        return new Funds(
                balances,
                levels,
                surplusLevel == null ? null : Reserves.distributable(books, surplusLevel),
                gmcWrittenOff(books));
    }

    /** Less what was recovered in the year. A write-off that has been reversed does not count. */
    public SortedMap<Integer, Money> gmcWrittenOff(Books books) {
        SortedMap<Integer, Money> byYear = new TreeMap<>();
        WriteOffs.KINDS.stream()
                .flatMap(kind -> Page.all(paging ->
                        store.legs(new LegFilter(null, null, null, AccountKind.RECEIVABLE, kind, null), paging)))
                .flatMap(leg -> books.standing(leg.account()).stream().filter(entry -> entry.number() == leg.entry()))
                .forEach(entry -> byYear.merge(entry.booked().getYear(), WriteOffs.gmcPart(entry), Money::plus));
        byYear.values().removeIf(Money::isZero);
        return byYear;
    }
}
