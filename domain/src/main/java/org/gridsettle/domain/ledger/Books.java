package org.gridsettle.domain.ledger;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;
import org.jspecify.annotations.Nullable;

/**
 * The ledger, open for one piece of work on one day. New entries stay in it until its user stores them, so work can be
 * tried to see what it would do. It is for one thread.
 */
public final class Books {

    private final Journal journal;
    private final LocalDate today;
    private final SortedMap<Account, Money> balances;
    private final List<Entry> added = new ArrayList<>();
    private final Map<Account, List<Entry>> histories = new HashMap<>();
    private final Map<EntryKind, List<Entry>> ofKinds = new EnumMap<>(EntryKind.class);
    private @Nullable Cause cause;

    public Books(Journal journal, LocalDate today) {
        this.journal = journal;
        this.today = today;
        this.balances = new TreeMap<>(journal.balances());
    }

    public LocalDate today() {
        return today;
    }

    /** Names the cause of the entries that follow. */
    public Books because(Cause.Source source, long id) {
        cause = new Cause(source, id);
        return this;
    }

    public List<Entry> added() {
        return List.copyOf(added);
    }

    /** On the account's own side. Where it may have either, a credit is positive, but for cash. */
    public Money balance(Account account) {
        return onOwnSide(account, balances.getOrDefault(account, Money.ZERO));
    }

    public Money total(Collection<Account> accounts) {
        return Money.sum(accounts, this::balance);
    }

    public Money total(AccountKind... kinds) {
        return total(Arrays.stream(kinds).flatMap(kind -> open(kind).stream()).toList());
    }

    /** The accounts of a kind that have a balance, oldest first. */
    public List<Account> open(AccountKind kind) {
        return open(kind, account -> true);
    }

    public List<Account> open(AccountKind kind, PartyId party) {
        return open(kind, account -> party.equals(account.party()));
    }

    public List<Account> open(AccountKind kind, Predicate<Account> wanted) {
        return balances.keySet().stream()
                .filter(account -> account.kind() == kind && wanted.test(account))
                .toList();
    }

    /** Open or not. */
    public List<Account> accounts(AccountKind kind, @Nullable String reference) {
        Stream<Account> fresh = added.stream()
                .flatMap(entry -> entry.legs().keySet().stream())
                .filter(account -> account.kind() == kind)
                .filter(account -> reference == null || account.reference().equals(reference));
        return Stream.concat(journal.accounts(kind, reference).stream(), fresh)
                .distinct()
                .sorted()
                .toList();
    }

    /** Oldest first. */
    public List<Entry> history(Account account) {
        return Stream.concat(
                        histories.computeIfAbsent(account, journal::touching).stream(),
                        added.stream().filter(entry -> entry.legs().containsKey(account)))
                .toList();
    }

    /** Oldest first, whether reversed or not. */
    public List<Entry> entries(EntryKind kind) {
        return Stream.concat(
                        ofKinds.computeIfAbsent(kind, journal::entries).stream(),
                        added.stream().filter(entry -> entry.kind() == kind))
                .toList();
    }

    /** An account's history, without reversals or what they reversed. */
    public List<Entry> standing(Account account) {
        List<Entry> history = history(account);
        Set<Long> reversed =
                history.stream().map(Entry::reverses).filter(Objects::nonNull).collect(Collectors.toSet());
        return history.stream()
                .filter(entry -> entry.reverses() == null && !reversed.contains(entry.number()))
                .toList();
    }

    public Optional<Entry> find(long number) {
        return added.stream()
                .filter(entry -> entry.number() == number)
                .findAny()
                .or(() -> journal.find(number));
    }

    /** Does some work whole or, if it is not allowed, not at all. Returns why not. */
    public Optional<String> attempt(Runnable work) {
        int mark = added.size();
        try {
            work.run();
            return Optional.empty();
        } catch (Disallowed disallowed) {
            while (added.size() > mark) {
                added.remove(added.size() - 1).legs().forEach((account, amount) -> change(account, amount.negate()));
            }
            return Optional.of(disallowed.reason());
        }
    }

    public Draft entry(EntryKind kind) {
        return new Draft(kind);
    }

    /** Posts an entry's opposite, with its value date, so that for interest it is as if it had never been. */
    public void mirror(Entry original) {
        Draft draft = entry(EntryKind.REVERSAL).valued(original.valueDate());
        original.legs().forEach((account, amount) -> draft.credit(account, amount));
        draft.post(original.number());
    }

    static Money onOwnSide(Account account, Money debit) {
        return account.kind().side() == AccountKind.Side.DEBIT || account.kind() == AccountKind.CASH
                ? debit
                : debit.negate();
    }

    private void change(Account account, Money debit) {
        balances.merge(account, debit, Money::plus);
        balances.remove(account, Money.ZERO);
    }

    /** An entry that is being written. One that comes to nothing is not posted. */
    public final class Draft {

        private final EntryKind kind;
        private final SortedMap<Account, Money> legs = new TreeMap<>();
        private LocalDate valueDate = today;

        private Draft(EntryKind kind) {
            this.kind = kind;
        }

        public Draft valued(LocalDate date) {
            valueDate = date;
            return this;
        }

        public Draft debit(Account account, Money amount) {
            legs.merge(account, amount, Money::plus);
            legs.remove(account, Money.ZERO);
            return this;
        }

        public Draft credit(Account account, Money amount) {
            return debit(account, amount.negate());
        }

        public Draft move(Account debited, Account credited, Money amount) {
            return debit(debited, amount).credit(credited, amount);
        }

        /** Moves cash into the Clearing Account, for a Payment Date. */
        public Draft intoClearing(LocalDate paymentDate, Money amount) {
            return move(Account.clearing(paymentDate), AccountKind.CASH.account(), amount);
        }

        public Draft outOfClearing(LocalDate paymentDate, Money amount) {
            return intoClearing(paymentDate, amount.negate());
        }

        public void post() {
            post(null);
        }

        private void post(@Nullable Long reverses) {
            if (legs.isEmpty()) {
                return;
            }
            Entry entry = new Entry(
                    journal.length() + added.size() + 1,
                    today,
                    valueDate,
                    kind,
                    requireNonNull(cause, "no cause"),
                    reverses,
                    legs);
            for (Account account : legs.keySet()) {
                if (account.kind().side() != AccountKind.Side.EITHER
                        && balance(account).plus(entry.adds(account)).signum() < 0) {
                    throw new Disallowed(
                            Obstacle.INSUFFICIENT_FUNDS,
                            "This would overdraw \"" + account + "\": it holds " + balance(account) + ", and "
                                    + entry.adds(account).abs() + " is needed.");
                }
            }
            legs.forEach(Books.this::change);
            added.add(entry);
        }
    }
}
