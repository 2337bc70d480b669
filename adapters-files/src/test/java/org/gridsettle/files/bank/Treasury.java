package org.gridsettle.files.bank;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridsettle.domain.bank.BankEntry;
import org.gridsettle.domain.bank.BankFile;
import org.gridsettle.domain.bank.FiledReport;
import org.gridsettle.domain.bank.Transaction;
import org.gridsettle.domain.calendar.BusinessDays;
import org.gridsettle.domain.interest.PrimeRates;
import org.gridsettle.domain.invoice.Numbering;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.Books;
import org.gridsettle.domain.ledger.Cause;
import org.gridsettle.domain.ledger.Entry;
import org.gridsettle.domain.ledger.EntryKind;
import org.gridsettle.domain.ledger.Journal;
import org.gridsettle.domain.ledger.Purpose;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.matching.Payers;
import org.gridsettle.domain.matching.Reconciliation;
import org.gridsettle.domain.matching.Uses;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.payment.Debts;
import org.gridsettle.domain.reconciliation.AccountReconciliation;
import org.gridsettle.domain.reconciliation.PostedEntry;
import org.jspecify.annotations.Nullable;

/** A ledger in memory that takes in bank files. Its bank account is 12, its parties are A to D, and the prime rate is 7.3%. */
final class Treasury {
    static final String ACCOUNT = "12";
    static final List<PartyId> PARTIES =
            Stream.of("A", "B", "C", "D").map(PartyId::new).toList();
    static final BusinessDays BUSINESS_DAYS = new BusinessDays(Set.of());

    private static final PrimeRates RATES =
            new PrimeRates(Stream.iterate(YearMonth.of(2002, 1), month -> month.plusMonths(1))
                    .limit(240)
                    .collect(Collectors.toMap(
                            month -> month, month -> new BigDecimal("7.3"), (one, other) -> one, TreeMap::new)));
    private static final Payers PAYERS = new Payers(
            PARTIES.stream().collect(Collectors.toMap(party -> party, Treasury::nameOf)),
            Map.of(),
            Map.of(),
            List.of());

    final List<Entry> journal = new ArrayList<>();
    final List<BankEntry> entries = new ArrayList<>();
    final List<FiledReport> reports = new ArrayList<>();
    LocalDate today;
    private final Map<Account, Money> balances = new HashMap<>();
    private final Map<Account, List<Entry>> histories = new HashMap<>();
    private final Map<String, List<Account>> byReference = new HashMap<>();
    private long files;

    Treasury(LocalDate today) {
        this.today = today;
    }

    static String nameOf(PartyId party) {
        return party + " Example Power";
    }

    static Money dollars(String amount) {
        return Money.of(new BigDecimal(amount));
    }

    Debts open() {
        return new Debts(new Books(new Stored(), today).because(Cause.Source.ORDER, 1), () -> RATES);
    }

    void post(Consumer<Debts> work) {
        Debts debts = open();
        work.accept(debts);
        debts.books().added().forEach(this::store);
    }

    /** All of it is owed on to the creditor. */
    void invoice(long number, PartyId debtor, PartyId creditor, Money amount, LocalDate due) {
        post(debts -> debts.books()
                .entry(EntryKind.INVOICE)
                .valued(due.isBefore(today) ? due : today)
                .move(
                        new Account(AccountKind.RECEIVABLE, debtor, due, Purpose.MARKET, Numbering.serial(number)),
                        new Account(AccountKind.PAYABLE, creditor, due, Purpose.MARKET, Numbering.serial(number + 1)),
                        amount)
                .post());
    }

    Reconciliation take(String text) {
        BankFile file = Samples.read(text);
        assertThat(file.disagreements()).as(text).isEmpty();
        Debts debts = open();
        LocalDate since = file.reports().get(0).date().minusDays(Reconciliation.DAYS_OF_MEMORY);
        Reconciliation taken = new Reconciliation(
                debts,
                PAYERS,
                entries.stream()
                        .filter(entry -> entry.transaction().booked().isAfter(since))
                        .toList(),
                entries.size(),
                reports.stream().filter(report -> report.date().isAfter(since)).toList());
        files++;
        IntStream.range(0, file.reports().size())
                .forEach(i -> taken.take(
                        FiledReport.of(files, i, file.channel(), file.reports().get(i))));
        keep(taken, debts);
        return taken;
    }

    void enterByHand(String amount, LocalDate day, String reference, String text) {
        Debts debts = open();
        Reconciliation taken = new Reconciliation(debts, PAYERS, entries, entries.size(), reports);
        BigDecimal dollars = dollars(amount).dollars();
        taken.takeByHand(
                ACCOUNT,
                new Transaction(
                        0,
                        "USD",
                        dollars,
                        dollars,
                        day,
                        day,
                        Transaction.Nature.ORDINARY,
                        List.of(reference),
                        "",
                        "",
                        "",
                        text),
                null);
        keep(taken, debts);
    }

    /** What a clerk does with all of an entry that is still in suspense. */
    void use(long entry, Consumer<Uses> use) {
        BankEntry waiting = entries.get((int) entry - 1);
        post(debts -> use.accept(new Uses(debts, waiting, debts.books().balance(waiting.suspense()))));
    }

    AccountReconciliation reconcile() {
        Books books = open().books();
        return AccountReconciliation.of(
                ACCOUNT,
                reports,
                entries.stream()
                        .map(entry -> PostedEntry.of(entry, cashOf(entry), books))
                        .toList(),
                BUSINESS_DAYS,
                today);
    }

    Money cashOf(BankEntry entry) {
        return Money.sum(
                historyOf(entry.suspense()),
                posting -> Money.sum(
                        posting.legs().keySet().stream()
                                .filter(account ->
                                        account.kind() == AccountKind.CASH || account.kind() == AccountKind.CLEARING)
                                .toList(),
                        posting::adds));
    }

    Money cash() {
        return open().books().total(AccountKind.CASH, AccountKind.CLEARING);
    }

    Money balance(Account account) {
        Money debit = balances.getOrDefault(account, Money.ZERO);
        return account.kind().side() == AccountKind.Side.CREDIT ? debit.negate() : debit;
    }

    List<Entry> historyOf(Account account) {
        return histories.getOrDefault(account, List.of());
    }

    private void keep(Reconciliation taken, Debts debts) {
        debts.books().added().forEach(this::store);
        entries.addAll(taken.added());
        reports.addAll(taken.filed());
    }

    private void store(Entry entry) {
        journal.add(entry);
        entry.legs().forEach((account, debit) -> {
            if (!histories.containsKey(account)) {
                byReference
                        .computeIfAbsent(account.reference(), unused -> new ArrayList<>())
                        .add(account);
            }
            histories.computeIfAbsent(account, unused -> new ArrayList<>()).add(entry);
            balances.merge(account, debit, Money::plus);
            balances.remove(account, Money.ZERO);
        });
    }

    private final class Stored implements Journal {
        @Override
        public long length() {
            return journal.size();
        }

        @Override
        public Map<Account, Money> balances() {
            return balances;
        }

        @Override
        public List<Entry> touching(Account account) {
            return historyOf(account);
        }

        @Override
        public Optional<Entry> find(long number) {
            return Optional.of(journal.get((int) number - 1));
        }

        @Override
        public List<Account> accounts(AccountKind kind, @Nullable String reference) {
            return (reference == null ? histories.keySet() : byReference.getOrDefault(reference, List.<Account>of()))
                    .stream().filter(account -> account.kind() == kind).toList();
        }
    }
}
