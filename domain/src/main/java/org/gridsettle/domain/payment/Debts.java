package org.gridsettle.domain.payment;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gridsettle.domain.interest.Accrual;
import org.gridsettle.domain.interest.PrimeRates;
import org.gridsettle.domain.interest.Quarter;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.Books;
import org.gridsettle.domain.ledger.Entry;
import org.gridsettle.domain.ledger.EntryKind;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;

/** Works out the interest on what parties owe, and applies payments to it. */
public final class Debts {

    private final Books books;
    private final Supplier<PrimeRates> rates;

    /** The rates are asked for only when something is late. */
    public Debts(Books books, Supplier<PrimeRates> rates) {
        this.books = books;
        this.rates = rates;
    }

    public Books books() {
        return books;
    }

    /** Oldest first, and on one date the GMC first. */
    public List<Account> of(PartyId party) {
        return books.open(AccountKind.RECEIVABLE, party);
    }

    public List<Account> dueBy(PartyId party, LocalDate day) {
        return of(party).stream().filter(debt -> debt.isDueBy(day)).toList();
    }

    /** How the interest on a debt or a claim comes about, until a day. */
    public List<Accrual> interest(Account late, LocalDate until) {
        return until.isAfter(late.due()) ? Accrual.of(late.due(), until, changes(late), rates) : List.of();
    }

    /** The day until which an account bears interest: today, or the day on which it was closed. */
    public LocalDate lateUntil(Account late) {
        return books.balance(late).isZero() ? lastChange(late) : books.today();
    }

    /** With the interest that is not yet posted. */
    public Money owedOn(Account late, LocalDate day) {
        if (!books.today().isAfter(late.due())) {
            return books.balance(late);
        }
        Money posted = postedInterest(late);
        Money earned = Money.sum(interest(late, day), Accrual::amount);
        if (late.kind() == AccountKind.CLAIM) {
            // Only the limit takes a claim's interest back. What it or a write-off has taken would otherwise go twice.
            earned = earned.max(posted).max(cutInterest(late));
        }
        return books.balance(late).plus(earned).minus(posted).max(Money.ZERO);
    }

    /** The part of a balance that is interest. Payments go to the principal first, so interest stays unpaid longest. */
    Money unpaidInterest(Account late) {
        return books.balance(late)
                .min(postedInterest(late).minus(cutInterest(late)))
                .max(Money.ZERO);
    }

    private Money postedInterest(Account late) {
        return addedBy(EntryKind.INTEREST, late);
    }

    private Money cutInterest(Account claim) {
        return addedBy(EntryKind.INTEREST_LIMIT, claim).negate();
    }

    private Money addedBy(EntryKind kind, Account late) {
        return Money.sum(
                books.history(late).stream()
                        .filter(entry -> entry.kind() == kind)
                        .toList(),
                entry -> entry.adds(late));
    }

    /** Posts what the interest should be, less what it has been. So a payment that is reported late gives some back. */
    void accrue(Account late, LocalDate until) {
        Money more = owedOn(late, until).minus(books.balance(late));
        books.entry(EntryKind.INTEREST)
                .valued(until)
                .move(
                        late,
                        AccountKind.INTEREST.account(),
                        late.kind() == AccountKind.RECEIVABLE ? more : more.negate())
                .post();
    }

    /** Pays debts in order, with at most some of the cash that an account holds. Returns what that leaves. */
    public Money pay(List<Account> debts, Account source, Money most, EntryKind kind, LocalDate valueDate) {
        Money left = most;
        for (Account debt : debts) {
            left = left.minus(discharge(
                    debt,
                    left,
                    valueDate,
                    paid -> books.entry(kind).move(source, debt, paid).intoClearing(debt.due(), paid)));
        }
        return left;
    }

    /** Pays debts with all that a party's accounts of a kind hold. They bear no interest for days when the money was there. */
    public void payFromHeld(List<Account> debts, List<Account> sources, EntryKind kind) {
        for (Account source : sources) {
            LocalDate heldSince = books.standing(source).stream()
                    .filter(entry -> entry.adds(source).isPositive() && entry.kind() != EntryKind.PREPAYMENT_INTEREST)
                    .map(Entry::valueDate)
                    .max(Comparator.naturalOrder())
                    .orElse(books.today());
            for (Account debt : debts) {
                LocalDate valueDate =
                        Collections.min(List.of(books.today(), Collections.max(List.of(heldSince, debt.due()))));
                pay(List.of(debt), source, books.balance(source), kind, valueDate);
            }
        }
    }

    /** Brings a debt's interest up to a day, and posts an entry that pays as much of it as it can. Returns how much. */
    Money discharge(Account debt, Money most, LocalDate valueDate, Function<Money, Books.Draft> entry) {
        if (!most.isPositive() || books.balance(debt).isZero()) {
            return Money.ZERO;
        }
        accrue(debt, valueDate);
        Money paid = most.min(books.balance(debt));
        entry.apply(paid).valued(valueDate).post();
        if (books.today().isAfter(debt.due())) {
            // Payments may be reported out of order, and a later one's days still count.
            accrue(debt, lastChange(debt));
        }
        return paid;
    }

    private NavigableMap<LocalDate, Money> changes(Account late) {
        NavigableMap<LocalDate, Money> changes = new TreeMap<>();
        movements(late).forEach(entry -> changes.merge(countsFrom(entry), entry.adds(late), Money::plus));
        return changes;
    }

    /** Interest joins the principal only as its quarter ends, so a cut in it lowers nothing before then. */
    private static LocalDate countsFrom(Entry entry) {
        return entry.kind() == EntryKind.INTEREST_LIMIT
                ? Quarter.of(entry.valueDate().minusDays(1)).next().start()
                : entry.valueDate();
    }

    private LocalDate lastChange(Account late) {
        return movements(late)
                .map(Entry::valueDate)
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    private Stream<Entry> movements(Account late) {
        return books.standing(late).stream().filter(entry -> entry.kind() != EntryKind.INTEREST);
    }
}
