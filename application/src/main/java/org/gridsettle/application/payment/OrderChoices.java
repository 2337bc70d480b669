package org.gridsettle.application.payment;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.bank.BankStore;
import org.gridsettle.application.bank.Banking;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.application.ledger.Accounts;
import org.gridsettle.application.ledger.Bookkeeper;
import org.gridsettle.application.ledger.LedgerStore;
import org.gridsettle.application.ledger.Leg;
import org.gridsettle.application.ledger.LegFilter;
import org.gridsettle.application.wording.Prose;
import org.gridsettle.domain.bank.BankEntry;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.Books;
import org.gridsettle.domain.ledger.EntryKind;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.matching.Reconciliation;
import org.gridsettle.domain.number.Money;

/**
 * What a clerk can choose among in an order, so that nobody has to type an identifier. Each map gives the terms' values with
 * their descriptions, in the order in which to offer them, and has at most {@link #MOST_CHOICES}.
 */
public record OrderChoices(
        Bookkeeper bookkeeper, LedgerStore ledger, Accounts accounts, Banking banking, BankStore bank, Inputs inputs) {
    public static final int MOST_CHOICES = 1000;

    /** How many days of ledger entries are offered for reversal at a time. */
    public static final int DAYS_OF_ENTRIES = 31;

    /** All of them, however many there are. */
    public Map<String, String> parties(Caller caller) {
        Books books = books(caller);
        Market market = inputs.outline();
        Map<String, String> parties = new LinkedHashMap<>();
        accounts.parties(books)
                .forEach(party -> parties.put(
                        party.value(),
                        party
                                + market.nameOf(party, books.today())
                                        .map(name -> ", " + name)
                                        .orElse("")));
        return parties;
    }

    public Map<String, String> bankAccounts(Caller caller) {
        caller.require(Caller.Role.CLERK);
        Map<String, PartyId> holders = banking.payers().prepaymentAccounts();
        return choices(
                banking.ownAccounts().stream(),
                number -> number,
                number -> number
                        + (holders.containsKey(number)
                                ? ", for prepayments of " + holders.get(number)
                                : ", Clearing Account"));
    }

    /** The open letters of credit and guarantees, or the draws on them that are awaited, by their references. */
    public Map<String, String> security(Caller caller, boolean drawn) {
        Books books = books(caller);
        return choices(
                books.open(drawn ? AccountKind.DRAWN_SECURITY : AccountKind.PLEDGE).stream(),
                Account::reference,
                account -> account.owner() + ": " + Prose.dollars(books.balance(account)) + ", through "
                        + Prose.of(account.due()) + " (" + account.reference() + ")");
    }

    /** Those that the bank has yet to debit, and the recent ones that it may return. Newest first. */
    public Map<String, String> payouts(Caller caller) {
        Books books = books(caller);
        LegFilter recent = new LegFilter(
                books.today().minusDays(Reconciliation.DAYS_OF_MEMORY),
                null,
                null,
                AccountKind.PAYOUT,
                EntryKind.PAYOUT,
                null);
        Stream<Leg> open = books.open(AccountKind.PAYOUT).stream()
                .flatMap(payout -> Leg.of(books.history(payout).subList(0, 1)).stream()
                        .filter(leg -> leg.account().equals(payout)));
        return choices(
                Stream.concat(open, Page.all(paging -> ledger.legs(recent, paging)))
                        .sorted(Comparator.comparing(Leg::entry).reversed()),
                leg -> leg.account().reference(),
                leg -> leg.account().owner() + ": " + Prose.dollars(leg.debit()) + ", released "
                        + Prose.of(leg.booked()) + " (" + leg.account().reference() + ")");
    }

    /** The entries that can be reversed, of those booked in the days up to one. Newest first. */
    public Map<String, String> reversible(Caller caller, LocalDate through) {
        Books books = books(caller);
        Set<Long> reversed = books.entries(EntryKind.REVERSAL).stream()
                .flatMap(entry -> Stream.ofNullable(entry.reverses()))
                .collect(Collectors.toSet());
        LegFilter days = new LegFilter(through.minusDays(DAYS_OF_ENTRIES - 1L), through, null, null, null, null);
        NavigableMap<Long, List<Leg>> entries = Page.all(paging -> ledger.legs(days, paging))
                .filter(leg -> leg.kind().isReversible() && !reversed.contains(leg.entry()))
                .collect(Collectors.groupingBy(Leg::entry, TreeMap::new, Collectors.toList()));
        return choices(
                entries.descendingMap().values().stream().map(Leg::entryOf),
                entry -> Long.toString(entry.number()),
                entry -> "Ledger " + OrderSentence.describe(entry));
    }

    /** The bank entries of the opposite amount that one may reverse, within the days that the matching rules remember. */
    public Map<String, String> opposites(Caller caller, BankEntry reversal) {
        caller.require(Caller.Role.CLERK);
        LocalDate day = reversal.transaction().booked();
        return choices(
                bank
                        .bookedBetween(
                                day.minusDays(Reconciliation.DAYS_OF_MEMORY),
                                day.plusDays(Reconciliation.DAYS_OF_MEMORY))
                        .stream()
                        .filter(other -> other.transaction()
                                .money()
                                .equals(reversal.transaction().money().negate())),
                other -> Long.toString(other.id()),
                other -> (Prose.of(other.transaction().valueDate()) + ", "
                                + Prose.dollars(other.transaction().money()) + " "
                                + other.transaction().counterparty() + " "
                                + other.transaction().remittance())
                        .strip());
    }

    /** The ISO's accounts that can take a receipt, or bear a debit. */
    public static List<AccountKind> ownAccountsFor(BankEntry entry) {
        return ManualBankOrders.ownAccounts(entry);
    }

    /** The ISO's accounts that a transfer can come from. */
    public static List<AccountKind> ownFunds() {
        return Rehearsal.OWN_FUNDS;
    }

    /** What the Board could be asked to write off, with each debt's balance. Oldest first. */
    public Map<Account, Money> overdue(Caller caller) {
        Books books = books(caller);
        return books.open(AccountKind.RECEIVABLE, debt -> debt.hasExpired(books.today())).stream()
                .collect(Collectors.toMap(debt -> debt, books::balance, Money::plus, TreeMap::new));
    }

    private Books books(Caller caller) {
        caller.require(Caller.Role.CLERK);
        return bookkeeper.open().books();
    }

    private static <T> Map<String, String> choices(
            Stream<T> items, Function<T, String> value, Function<T, String> description) {
        return items.limit(MOST_CHOICES)
                .collect(Collectors.toMap(value, description, (first, same) -> first, LinkedHashMap::new));
    }
}
