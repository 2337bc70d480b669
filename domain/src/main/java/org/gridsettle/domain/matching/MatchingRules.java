package org.gridsettle.domain.matching;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.domain.bank.BankEntry;
import org.gridsettle.domain.bank.BankFile;
import org.gridsettle.domain.bank.LedgerEvidence;
import org.gridsettle.domain.bank.References;
import org.gridsettle.domain.bank.Sightings;
import org.gridsettle.domain.bank.Transaction;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.Books;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.payment.Debts;
import org.gridsettle.domain.payment.WriteOffs;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;
import org.jspecify.annotations.Nullable;

/** The rules that tell what a transaction is for. Each either is certain, or refuses with a reason for the clerk. */
final class MatchingRules {

    static final String NO_ORIGINAL = "It is a reversal, and does not say of which entry.";

    private final Debts debts;
    private final Books books;
    private final Payers payers;
    private final Set<Long> prepaymentsReceived;
    private final BankEntry entry;
    private final Transaction transaction;
    private final Uses uses;

    /** The transaction is the entry's own, or one part of it. */
    MatchingRules(Debts debts, Payers payers, Set<Long> prepaymentsReceived, BankEntry entry, Transaction transaction) {
        this.debts = debts;
        this.books = debts.books();
        this.payers = payers;
        this.prepaymentsReceived = prepaymentsReceived;
        this.entry = entry;
        this.transaction = transaction;
        this.uses = new Uses(debts, entry, transaction.money().abs());
    }

    /** {@code known} has the entries that this one might reverse. */
    void match(List<BankEntry> known, @Nullable PartyId namedSender) {
        Disallowed.unless(
                transaction.nature() != Transaction.Nature.FEE,
                "It is the bank's fee. Say which of the ISO's accounts bears it.");
        List<String> payouts = quoted(References.PAYOUT);
        boolean isReversal = transaction.nature() == Transaction.Nature.REVERSAL;
        if (payouts.size() == 1 && (transaction.isCredit() || !isReversal)) {
            uses.settlePayout(payouts.get(0));
        } else if (isReversal) {
            uses.undo(originalAmong(known));
        } else if (transaction.isCredit()) {
            matchReceipt(Optional.ofNullable(namedSender).or(() -> payers.senderOf(transaction)));
        } else {
            confirmBatch();
        }
    }

    private void matchReceipt(Optional<PartyId> sender) {
        PartyId accountHolder = payers.prepaymentAccounts().get(entry.account());
        List<String> draws = quoted(References.SECURITY);
        if (transaction.nature() == Transaction.Nature.INTEREST) {
            Disallowed.unless(accountHolder != null, "It is the bank's interest. Say whose it is.");
            uses.addInterest(requireNonNull(accountHolder));
        } else if (draws.size() == 1) {
            uses.collectDraw(draws.get(0));
        } else if (accountHolder != null || !quoted(References.PREPAYMENT).isEmpty()) {
            prepay(accountHolder == null ? sender : Optional.of(accountHolder), accountHolder != null);
        } else if (!payByReference(sender)) {
            payByAmount(sender.orElseThrow(() -> new Disallowed("It quotes no invoice, and its sender is not known.")));
        }
    }

    /** SABP 6.1.2(a) to (c). */
    private void prepay(Optional<PartyId> sender, boolean inOwnAccount) {
        Payers.Prepayment notice = awaited(sender)
                .filter(awaited ->
                        inOwnAccount || quoted(References.PREPAYMENT).contains(References.prepayment(awaited.notice())))
                .findFirst()
                .orElseThrow(() ->
                        new Disallowed("It is a prepayment, and no open notice of its sender gives this amount."));
        receive(notice);
    }

    private Stream<Payers.Prepayment> awaited(Optional<PartyId> sender) {
        return payers.awaited().stream()
                .filter(awaited -> !prepaymentsReceived.contains(awaited.notice())
                        && awaited.amount().equals(transaction.money()))
                .filter(awaited -> sender.map(awaited.party()::equals).orElse(true));
    }

    private void receive(Payers.Prepayment notice) {
        uses.book(AccountKind.PREPAYMENT.of(notice.party()));
        prepaymentsReceived.add(notice.notice());
    }

    private boolean payByReference(Optional<PartyId> sender) {
        List<Account> quoted = Stream.concat(
                        transaction.quotedInvoices().stream(),
                        References.reversalsIn(transaction.particulars().payersRemittance()).stream())
                .flatMap(reference -> books.accounts(AccountKind.RECEIVABLE, reference).stream())
                .sorted()
                .toList();
        if (quoted.isEmpty()) {
            return false;
        }
        PartyId party = sender.orElse(quoted.get(0).owner());
        for (Account debt : quoted) {
            Disallowed.unless(
                    debt.owner().equals(party),
                    "It seems to be from " + party + ", and quotes invoice " + debt.reference() + " of " + debt.owner()
                            + ".");
            Disallowed.unless(
                    !WriteOffs.covers(books, debt),
                    Obstacle.WRITTEN_OFF,
                    "Invoice " + debt.reference()
                            + " has been written off. Have the Board reverse that, and then match this.");
        }
        uses.pay(party, quoted);
        return true;
    }

    /** The amount of one debt, or of one Payment Date's, or of all; or else that of a prepayment which is awaited. */
    private void payByAmount(PartyId party) {
        List<Account> all = debts.of(party);
        Optional<List<Account>> paid = Stream.of(
                        all.stream().map(List::of),
                        all.stream()
                                .collect(Collectors.groupingBy(Account::due, TreeMap::new, Collectors.toList()))
                                .values()
                                .stream(),
                        Stream.of(all))
                .flatMap(Function.identity())
                .filter(some -> books.total(some).equals(transaction.money())
                        || Money.sum(some, debt -> debts.owedOn(debt, uses.valueDate()))
                                .equals(transaction.money()))
                .findFirst();
        if (paid.isPresent()) {
            uses.pay(party, paid.get());
        } else {
            receive(awaited(Optional.of(party))
                    .findFirst()
                    .orElseThrow(() -> new Disallowed(
                            "It seems to be from " + party + ", but quotes no invoice, and none has this amount.")));
        }
    }

    /** Some banks debit a whole payment file as one sum. */
    private void confirmBatch() {
        List<String> batches = quoted(References.PAYOUT_BATCH);
        List<Account> payouts = books.open(
                AccountKind.PAYOUT,
                payout -> batches.stream().anyMatch(batch -> payout.reference().startsWith(batch + "N")));
        Disallowed.unless(
                books.total(payouts).equals(transaction.money().abs()), "It is a debit that no payout accounts for.");
        payouts.forEach(payout -> new Uses(debts, entry, books.balance(payout)).book(payout));
    }

    /**
     * The earlier entry of the opposite amount that has one of its references or, failing that, quotes the same invoices.
     * References may be shared, so it must not name another party or invoice.
     */
    private BankEntry originalAmong(List<BankEntry> known) {
        LedgerEvidence ledger = new BooksAsEvidence(books, payers);
        List<BankEntry> opposite = known.stream()
                .filter(other -> other.account().equals(entry.account())
                        && other.transaction()
                                .money()
                                .equals(transaction.money().negate())
                        && (other.channel() == BankFile.Channel.HAND
                                || !other.transaction().booked().isAfter(transaction.booked())))
                .filter(other -> !Sightings.contradict(transaction, other.transaction(), ledger)
                        && ledger.treatmentOf(other).state() != LedgerEvidence.State.REMOVED)
                .toList();
        List<String> invoices = transaction.quotedInvoices();
        return Stream.<Predicate<Transaction>>of(
                        transaction::sharesBankReference,
                        other -> other.bankReferences().stream().anyMatch(transaction::quotes),
                        transaction::sharesPayersReference,
                        other -> !invoices.isEmpty() && invoices.equals(other.quotedInvoices()))
                .map(sign -> opposite.stream()
                        .filter(other -> sign.test(other.transaction()))
                        .toList())
                .filter(found -> found.size() == 1)
                .map(found -> found.get(0))
                .findFirst()
                // Until it is matched it may stand for another, and then that is the one to undo.
                .filter(original ->
                        !original.isDoubtful() || ledger.treatmentOf(original).state() == LedgerEvidence.State.USED)
                .orElseThrow(() -> new Disallowed(NO_ORIGINAL));
    }

    private List<String> quoted(String form) {
        return References.in(transaction.remittance(), form);
    }
}
