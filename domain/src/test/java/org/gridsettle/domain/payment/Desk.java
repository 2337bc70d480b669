package org.gridsettle.domain.payment;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gridsettle.domain.bank.BankDetails;
import org.gridsettle.domain.bank.BankEntry;
import org.gridsettle.domain.bank.BankFile;
import org.gridsettle.domain.bank.Transaction;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.interest.PrimeRates;
import org.gridsettle.domain.invoice.Invoice;
import org.gridsettle.domain.invoice.InvoiceItem;
import org.gridsettle.domain.invoice.InvoiceKind;
import org.gridsettle.domain.invoice.Issuer;
import org.gridsettle.domain.invoice.Numbering;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.Books;
import org.gridsettle.domain.ledger.Cause;
import org.gridsettle.domain.ledger.EntryKind;
import org.gridsettle.domain.ledger.InvoiceEntries;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.matching.Payers;
import org.gridsettle.domain.matching.Reconciliation;
import org.gridsettle.domain.matching.Uses;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.run.ChargeTotal;
import org.gridsettle.domain.statement.Stage;

/** The domain's rules for money, over a journal in memory. Parties are named by one letter, and the prime rate is 7.3%. */
final class Desk {

    static final String BANK_ACCOUNT = "12";

    final MemoryJournal journal = new MemoryJournal();
    final List<BankEntry> bankEntries = new ArrayList<>();
    final List<Payers.Prepayment> awaited = new ArrayList<>();
    final Map<PartyId, BankDetails> details = new TreeMap<>();
    LocalDate today = LocalDate.of(2003, 1, 6);

    private final Map<PartyId, String> names = new TreeMap<>();
    private final PrimeRates rates;
    private long serial;

    Desk() {
        NavigableMap<YearMonth, BigDecimal> prime = new TreeMap<>();
        Stream.iterate(YearMonth.of(2002, 1), month -> month.plusMonths(1))
                .limit(600)
                .forEach(month -> prime.put(month, new BigDecimal("7.3")));
        rates = new PrimeRates(prime);
        for (PartyId party :
                Stream.of("A", "B", "C", "D", "E", "F").map(PartyId::new).toList()) {
            names.put(party, party + " Example Power");
            details.put(party, new BankDetails(names.get(party), "999999992", "77" + party));
        }
    }

    static Money dollars(String amount) {
        return Money.of(new BigDecimal(amount));
    }

    long next() {
        return ++serial;
    }

    Debts open() {
        return new Debts(new Books(journal, today).because(Cause.Source.ORDER, next()), () -> rates);
    }

    /** Stores what the work posts, unless it throws. */
    void post(Consumer<Debts> work) {
        Debts debts = open();
        work.accept(debts);
        debts.books().added().forEach(journal::add);
    }

    Invoice invoice(PartyId party, LocalDate paymentDate, Money rounding, Map<Charge, Money> amounts) {
        List<InvoiceItem> items = new TreeMap<>(amounts)
                .entrySet().stream()
                        .map(item -> new InvoiceItem(
                                new ChargeTotal(party, item.getKey(), "", null, null, item.getValue(), false),
                                Money.ZERO))
                        .toList();
        Invoice invoice = new Invoice(
                Numbering.serial(next()),
                InvoiceKind.of(items.get(0).settled().chargeType()),
                Stage.PRELIMINARY,
                YearMonth.from(today),
                party,
                names.get(party),
                new Issuer("ISO", MarketTime.DEFAULT.zone(), null),
                today,
                paymentDate,
                items,
                Money.ZERO,
                rounding);
        post(debts -> InvoiceEntries.post(debts.books(), invoice));
        return invoice;
    }

    /** An invoice of one charge that is payable today. Returns its number. */
    String bill(String party, Charge charge, String amount) {
        return invoice(new PartyId(party), today, Money.ZERO, Map.of(charge, dollars(amount)))
                .number();
    }

    /** An invoice for energy that is payable today, and its creditor's. Returns the debtor's number. */
    String owes(String debtor, String creditor, String amount) {
        bill(creditor, Charge.UNINSTRUCTED_ENERGY, "-" + amount);
        return bill(debtor, Charge.UNINSTRUCTED_ENERGY, amount);
    }

    void writeOff(String party) {
        post(debts -> debts.of(new PartyId(party)).forEach(debt -> WriteOffs.writeOff(debts, debt)));
    }

    /** The first entry of a kind. */
    void reverse(EntryKind kind) {
        post(debts -> Reversals.reverse(debts.books(), journal.entries(kind).get(0)));
    }

    Transaction wire(Money amount, Transaction.Nature nature, String bankReference, String sender, String text) {
        return new Transaction(
                1,
                "USD",
                amount.dollars(),
                amount.dollars(),
                today,
                today,
                nature,
                List.of(bankReference),
                "",
                sender,
                "",
                text);
    }

    Transaction wire(Money amount, String text) {
        return wire(amount, Transaction.Nature.ORDINARY, "R" + next(), "", text);
    }

    /** Returns the entries that were new. */
    List<BankEntry> report(BankFile.Channel channel, Transaction... transactions) {
        Debts debts = open();
        List<BankEntry> recent = bankEntries.subList(Math.max(0, bankEntries.size() - 300), bankEntries.size());
        Reconciliation reconciliation =
                new Reconciliation(debts, new Payers(names, details, Map.of(), awaited), recent, bankEntries.size());
        reconciliation.take(BANK_ACCOUNT, channel, List.of(transactions));
        debts.books().added().forEach(journal::add);
        bankEntries.addAll(reconciliation.added());
        awaited.removeIf(notice -> reconciliation.prepaymentsReceived().contains(notice.notice()));
        return reconciliation.added();
    }

    BankEntry receive(String amount, String text) {
        return report(BankFile.Channel.CAMT, wire(dollars(amount), text)).get(0);
    }

    void deposit(Account account, Money amount) {
        BankEntry entry = report(BankFile.Channel.CAMT, wire(amount, "")).get(0);
        post(debts -> new Uses(debts, entry, amount).book(account));
    }

    List<DefaultAmount> run() {
        List<DefaultAmount> defaults = new ArrayList<>();
        post(debts -> defaults.addAll(new PaymentRun(debts, today).carryOut()));
        return defaults;
    }

    String balance(AccountKind kind) {
        return open().books().total(kind).toString();
    }

    String balance(AccountKind kind, String party) {
        Books books = open().books();
        return books.total(books.open(kind, new PartyId(party))).toString();
    }

    void pass(int days) {
        today = today.plusDays(days);
    }
}
