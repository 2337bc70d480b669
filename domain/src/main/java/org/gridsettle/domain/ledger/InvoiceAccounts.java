package org.gridsettle.domain.ledger;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.domain.invoice.Invoice;
import org.gridsettle.domain.invoice.InvoiceBalance;
import org.gridsettle.domain.invoice.InvoiceStatus;
import org.gridsettle.domain.number.Money;
import org.jspecify.annotations.Nullable;

/** What the ledger holds on some invoices, and the one rule for their status and for what is left of them. */
public final class InvoiceAccounts {
    /** What one entry did to one account. The amount is positive for a debit. */
    public record Posting(
            long entry, EntryKind kind, @Nullable Long reverses, Account account, Money debit) {}

    private final Map<Account, Money> balances;
    private final Map<Account, List<Posting>> histories;
    private final Map<Account, Money> awaitingPayout = new HashMap<>();

    /**
     * Both arguments cover the accounts that {@link #of} names. An account of cash awaiting payout may be left out while it
     * is empty, and so may the postings of the invoices themselves.
     *
     * @param balances debits less credits, of each account that has ever been used, so also where that is zero
     */
    public InvoiceAccounts(Map<Account, Money> balances, List<Posting> postings) {
        this.balances = Map.copyOf(balances);
        this.histories = postings.stream()
                .sorted(Comparator.comparingLong(Posting::entry))
                .collect(Collectors.groupingBy(Posting::account));
        Map<Long, Account> paidBy = new HashMap<>();
        postings.stream()
                .filter(posting -> posting.kind() == EntryKind.PAYMENT || posting.kind() == EntryKind.RECOVERY)
                .filter(posting -> posting.debit().isPositive())
                .forEach(
                        posting -> paidBy.put(posting.entry(), posting.account().as(AccountKind.PAYABLE)));
        histories.forEach((account, history) -> {
            if (account.kind() == AccountKind.AWAITING_PAYOUT) {
                UnsentCash.byEntry(history).forEach((entry, cash) -> {
                    Account invoice = paidBy.get(entry);
                    if (invoice != null) {
                        awaitingPayout.merge(invoice, cash, Money::plus);
                    }
                });
            }
        });
    }

    /** The accounts that tell how these invoices stand. */
    public static List<Account> of(List<Invoice> invoices) {
        return invoices.stream()
                .map(InvoiceEntries::accountOf)
                .flatMap(own -> own.kind() == AccountKind.RECEIVABLE
                        ? Stream.of(own)
                        : Stream.of(own, own.as(AccountKind.CLAIM), AccountKind.AWAITING_PAYOUT.of(own.owner())))
                .distinct()
                .toList();
    }

    /** Reads each account's whole history, which suits a journal in memory. */
    public static InvoiceAccounts in(Journal journal, List<Invoice> invoices) {
        List<Posting> postings = of(invoices).stream()
                .flatMap(account -> journal.touching(account).stream()
                        .map(entry -> new Posting(
                                entry.number(),
                                entry.kind(),
                                entry.reverses(),
                                account,
                                entry.legs().getOrDefault(account, Money.ZERO))))
                .toList();
        return new InvoiceAccounts(
                postings.stream().collect(Collectors.toMap(Posting::account, Posting::debit, Money::plus)), postings);
    }

    public InvoiceBalance balanceOf(Invoice invoice, LocalDate today) {
        Account own = InvoiceEntries.accountOf(invoice);
        // One from before there was a ledger has no account until the scheduler posts it, and is not paid for that.
        Money left = balances.getOrDefault(own, invoice.total());
        return own.kind() == AccountKind.RECEIVABLE
                ? new InvoiceBalance(invoice, debtorsStatus(invoice, own, left, today), left)
                : creditorsBalance(invoice, own, left);
    }

    private InvoiceStatus debtorsStatus(Invoice invoice, Account debt, Money left, LocalDate today) {
        if (left.isZero()) {
            return isWrittenOff(debt) ? InvoiceStatus.WRITTEN_OFF : InvoiceStatus.PAID;
        }
        if (today.isAfter(invoice.paymentDate())) {
            return InvoiceStatus.OVERDUE;
        }
        return left.cents() < invoice.total().cents() ? InvoiceStatus.PART_PAID : InvoiceStatus.DUE;
    }

    private InvoiceBalance creditorsBalance(Invoice invoice, Account payable, Money uncleared) {
        Account claim = payable.as(AccountKind.CLAIM);
        Money claimed = balances.getOrDefault(claim, Money.ZERO);
        Money unsent = awaitingPayout.getOrDefault(payable, Money.ZERO);
        InvoiceStatus status;
        if (!claimed.isZero() || isWrittenOff(claim)) {
            status = InvoiceStatus.PAID_SHORT;
        } else if (!uncleared.isZero()) {
            status = InvoiceStatus.DUE;
        } else {
            status = unsent.isZero() ? InvoiceStatus.PAID : InvoiceStatus.AWAITING_PAYOUT;
        }
        return new InvoiceBalance(invoice, status, uncleared.plus(claimed).minus(unsent));
    }

    /** Whether a write-off took something that has been neither recovered nor reversed. */
    private boolean isWrittenOff(Account account) {
        List<Posting> history = histories.getOrDefault(account, List.of());
        Set<Long> reversed = history.stream()
                .flatMap(posting -> Stream.ofNullable(posting.reverses()))
                .collect(Collectors.toSet());
        List<Posting> standing = history.stream()
                .filter(posting ->
                        posting.kind() == EntryKind.WRITE_OFF || posting.kind() == EntryKind.WRITE_OFF_RECOVERY)
                .filter(posting -> !reversed.contains(posting.entry()))
                .toList();
        return !Money.sum(standing, Posting::debit).isZero();
    }
}
