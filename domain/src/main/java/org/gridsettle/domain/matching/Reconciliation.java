package org.gridsettle.domain.matching;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridsettle.domain.bank.BankEntry;
import org.gridsettle.domain.bank.BankFile;
import org.gridsettle.domain.bank.FiledReport;
import org.gridsettle.domain.bank.LedgerEvidence;
import org.gridsettle.domain.bank.ListedTransaction;
import org.gridsettle.domain.bank.ReportHistory;
import org.gridsettle.domain.bank.Sightings;
import org.gridsettle.domain.bank.Transaction;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.Books;
import org.gridsettle.domain.ledger.Cause;
import org.gridsettle.domain.ledger.EntryKind;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.payment.Debts;
import org.gridsettle.domain.payment.Reversals;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;
import org.jspecify.annotations.Nullable;

/** Takes in what the bank reports. Each new transaction goes to suspense, and on from there if it can be matched. */
public final class Reconciliation {
    /** How long before a reversal the entry that it reverses may be. */
    public static final int DAYS_OF_MEMORY = 90;

    private final Debts debts;
    private final Books books;
    private final Payers payers;
    private final LedgerEvidence evidence;
    private final List<BankEntry> known = new ArrayList<>();
    private final long lastId;
    private final AccountHistories histories;
    private final List<BankEntry> added = new ArrayList<>();
    private final List<FiledReport> filed = new ArrayList<>();
    private final ImportRemarks remarks = new ImportRemarks();
    private final Set<Long> prepaymentsReceived = new TreeSet<>();
    private int repeated;

    /** For entries whose reports are not at hand. */
    public Reconciliation(Debts debts, Payers payers, List<BankEntry> known, long lastId) {
        this(debts, payers, known, lastId, List.of());
    }

    /** The known entries and reports are all that are near in time to those which will be reported. */
    public Reconciliation(Debts debts, Payers payers, List<BankEntry> known, long lastId, List<FiledReport> reports) {
        this.debts = debts;
        this.books = debts.books();
        this.payers = payers;
        this.evidence = new BooksAsEvidence(books, payers);
        this.lastId = lastId;
        this.histories = new AccountHistories(reports);
        known.forEach(entry -> this.known.add(histories.of(entry.account()).inFull(entry)));
    }

    /** As a notification. */
    public void take(String account, BankFile.Channel channel, List<Transaction> reported) {
        if (!reported.isEmpty()) {
            take(FiledReport.notifying(0, filed.size(), account, channel, reported));
        }
    }

    public void take(FiledReport report) {
        Sightings.Findings findings =
                Sightings.of(report, histories.of(report.account()), knownOn(report.account()), evidence);
        findings.withdrawn().forEach(this::withdraw);
        Set<BankEntry> untouched = findings.transactions().stream()
                .flatMap(finding -> finding.same().stream())
                .filter(entry -> evidence.treatmentOf(entry).state() == LedgerEvidence.State.UNTOUCHED)
                .collect(Collectors.toSet());
        ListedTransaction[] listings =
                new ListedTransaction[findings.transactions().size()];
        // A file may list a reversal before what it reverses.
        IntStream.range(0, listings.length)
                .boxed()
                .sorted(Comparator.comparing(
                        i -> findings.transactions().get(i).transaction().nature() == Transaction.Nature.REVERSAL))
                .forEach(i -> listings[i] = post(report, findings.transactions().get(i), untouched));
        FiledReport posted = report.with(List.of(listings));
        histories.add(posted);
        filed.add(posted);
        findings.withdrawn().forEach(this::reopenDuplicatesOf);
        retryReversals(report.account());
    }

    /** A receipt that a clerk has been told of, before any file reports it. */
    public void takeByHand(String account, Transaction wire, @Nullable PartyId sender) {
        FiledReport told = FiledReport.notifying(0, -1, account, BankFile.Channel.HAND, List.of(wire));
        Sightings.Finding finding = Sightings.of(told, histories.of(account), knownOn(account), evidence)
                .transactions()
                .get(0);
        if (!finding.same().isEmpty()) {
            throw new Disallowed(
                    Obstacle.ALREADY_RECORDED,
                    "That wire is already in the ledger, as bank entry "
                            + finding.same().get(0).id() + ".");
        }
        enter(next(told, wire), EntryKind.WIRE_BY_HAND, finding.doubt(), sender);
    }

    public List<BankEntry> added() {
        return List.copyOf(added);
    }

    /** The reports that were taken, with the entries that stand for their transactions. */
    public List<FiledReport> filed() {
        return List.copyOf(filed);
    }

    /** How many transactions were in the ledger already. */
    public int repeated() {
        return repeated;
    }

    /** What was not posted or was taken back, and where a statement does not join its neighbours. */
    public List<String> remarks() {
        return remarks.with(filed, histories);
    }

    /** The notices whose prepayments came. */
    public Set<Long> prepaymentsReceived() {
        return Set.copyOf(prepaymentsReceived);
    }

    private List<BankEntry> knownOn(String account) {
        return known.stream().filter(entry -> entry.account().equals(account)).toList();
    }

    private void withdraw(BankEntry entry) {
        books.because(Cause.Source.BANK_ENTRY, entry.id());
        remarks.withdrawn(
                entry,
                books.attempt(
                        () -> new Uses(debts, entry, entry.transaction().money().abs()).withdraw()));
    }

    /** What a clerk took for its duplicate may now be the only record of the money, so it goes back to suspense. */
    private void reopenDuplicatesOf(BankEntry withdrawn) {
        ReportHistory history = histories.of(withdrawn.account());
        for (BankEntry entry : knownOn(withdrawn.account())) {
            boolean namedIt = Objects.equals(entry.lookalike(), withdrawn.id());
            if ((namedIt
                            || entry.transaction()
                                    .booked()
                                    .equals(withdrawn.transaction().booked()))
                    && history.mentionsOf(entry.id()).stream().anyMatch(history::stands)) {
                books.standing(entry.suspense()).stream()
                        .filter(use -> Uses.isDiscount(use)
                                && (namedIt
                                        || use.adds(AccountKind.CASH.account())
                                                .negate()
                                                .equals(withdrawn.transaction().money())))
                        .forEach(discount -> {
                            Reversals.reverse(books.because(Cause.Source.BANK_ENTRY, withdrawn.id()), discount);
                            remarks.reopened(entry, withdrawn);
                        });
            }
        }
    }

    private ListedTransaction post(FiledReport report, Sightings.Finding finding, Set<BankEntry> untouched) {
        Transaction transaction = finding.transaction();
        if (finding.replacedIn() != null) {
            remarks.replaced(transaction, finding.replacedIn());
            return new ListedTransaction(transaction, List.of());
        }
        if (finding.same().isEmpty()) {
            BankEntry entry = next(report, transaction);
            books.because(Cause.Source.BANK_ENTRY, entry.id());
            enter(entry, EntryKind.BANK_ENTRY, finding.doubt(), null);
            return new ListedTransaction(transaction, List.of(entry.id()));
        }
        repeated++;
        remarks.repeated(transaction, finding.same());
        // A later report may say what a bare entry was for, or end a doubt. One that a person has handled is left
        // alone.
        BankEntry earlier = finding.same().get(0);
        if (finding.same().size() == 1
                && finding.doubt() == null
                && untouched.contains(earlier)
                && transaction.isCredit() == earlier.transaction().isCredit()) {
            books.because(Cause.Source.BANK_ENTRY, earlier.id());
            match(earlier, transaction, null);
        }
        return new ListedTransaction(
                transaction, finding.same().stream().map(BankEntry::id).toList());
    }

    /** A return may be reported before the payment that it returns. */
    private void retryReversals(String account) {
        for (BankEntry entry : knownOn(account)) {
            if (entry.remark().equals(MatchingRules.NO_ORIGINAL)
                    && !books.balance(entry.suspense()).isZero()
                    && evidence.treatmentOf(entry).state() == LedgerEvidence.State.UNTOUCHED) {
                books.because(Cause.Source.BANK_ENTRY, entry.id());
                match(entry, entry.transaction(), null);
            }
        }
    }

    private BankEntry next(FiledReport report, Transaction transaction) {
        return new BankEntry(lastId + added.size() + 1, report.account(), report.channel(), transaction, null, "");
    }

    private void enter(BankEntry entry, EntryKind kind, Sightings.@Nullable Doubt doubt, @Nullable PartyId sender) {
        Transaction transaction = entry.transaction();
        books.entry(kind)
                .valued(transaction.valueDate())
                .move(AccountKind.CASH.account(), entry.suspense(), transaction.money())
                .post();
        BankEntry entered = doubt == null
                ? match(entry, transaction, sender).map(entry::remarking).orElse(entry)
                : entry.inDoubt(doubt);
        added.add(entered);
        known.add(entered);
    }

    private Optional<String> match(BankEntry entry, Transaction transaction, @Nullable PartyId sender) {
        return books.attempt(
                () -> new MatchingRules(debts, payers, prepaymentsReceived, entry, transaction).match(known, sender));
    }
}
