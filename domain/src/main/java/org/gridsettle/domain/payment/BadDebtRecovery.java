package org.gridsettle.domain.payment;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.Books;
import org.gridsettle.domain.ledger.Entry;
import org.gridsettle.domain.ledger.EntryKind;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;

/**
 * Sets what a party is credited against its debts that were written off. So much of the debt is reinstated, with the
 * claims of those who bore it, and is at once set off. The run then pays those claims as it pays any.
 */
final class BadDebtRecovery {
    private static final Account INTEREST = AccountKind.INTEREST.account();

    private final Debts debts;
    private final Books books;

    BadDebtRecovery(Debts debts) {
        this.debts = debts;
        this.books = debts.books();
    }

    /** The oldest debt first, and on one date the GMC first. */
    void takeCredits(LocalDate through) {
        for (Account debt : WriteOffs.debts(books)) {
            for (Account credit : creditsOf(debt.owner(), through)) {
                Money lost = WriteOffs.unrecovered(books, debt);
                if (lost.isPositive()) {
                    if (credit.kind() == AccountKind.CLAIM) {
                        debts.accrue(credit, books.today());
                    }
                    recover(debt, credit, lost.min(books.balance(credit)));
                }
            }
        }
    }

    /** Prepayments and security stay, since they back the party's new trade. Once refunded, they await payout. */
    private List<Account> creditsOf(PartyId party, LocalDate through) {
        return Stream.of(AccountKind.PAYABLE, AccountKind.OVERPAYMENT, AccountKind.AWAITING_PAYOUT, AccountKind.CLAIM)
                .flatMap(kind -> books.open(kind, party).stream())
                .filter(credit -> credit.kind() != AccountKind.PAYABLE || credit.isDueBy(through))
                .toList();
    }

    private void recover(Account debt, Account credit, Money amount) {
        Map<Account, Money> shares = sharesOf(debt, amount);
        Books.Draft reinstated = books.entry(EntryKind.WRITE_OFF_RECOVERY);
        shares.forEach((bearer, share) -> reinstated.move(debt, bearer, share));
        reinstated
                .move(debt, INTEREST, amount.minus(Money.sum(shares.values())))
                .post();

        Books.Draft setOff = books.entry(EntryKind.SET_OFF).move(credit, debt, amount);
        boolean isCash = credit.kind() == AccountKind.OVERPAYMENT || credit.kind() == AccountKind.AWAITING_PAYOUT;
        setOff.intoClearing(debt.due(), isCash ? amount : Money.ZERO).post();

        // What the operating account has already given back, it must claim again: that Payment Date is long cleared.
        shares.forEach((bearer, share) -> {
            if (bearer.kind() == AccountKind.ISO_DUE) {
                books.entry(EntryKind.SHORT_PAYMENT)
                        .move(
                                bearer,
                                bearer.as(AccountKind.CLAIM),
                                share.min(books.balance(bearer)).max(Money.ZERO))
                        .post();
            }
        });
    }

    /** By the ranks in which cash would have paid them. What they leave is interest that no claim bore. */
    private Map<Account, Money> sharesOf(Account debt, Money amount) {
        SortedMap<Account, Money> borne = new TreeMap<>();
        for (Entry entry : WriteOffs.entriesOf(books, debt)) {
            entry.legs().forEach((account, debit) -> borne.merge(account, debit, Money::plus));
        }
        borne.keySet().removeAll(List.of(debt, INTEREST));
        return CreditorPriority.of(books, List.copyOf(borne.keySet()))
                .share(amount, bearer -> borne.getOrDefault(bearer, Money.ZERO));
    }
}
