package org.gridsettle.domain.matching;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.domain.bank.BankEntry;
import org.gridsettle.domain.bank.LedgerEvidence;
import org.gridsettle.domain.bank.References;
import org.gridsettle.domain.bank.Transaction;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.Books;
import org.gridsettle.domain.ledger.Entry;
import org.gridsettle.domain.ledger.EntryKind;
import org.gridsettle.domain.market.PartyId;

/** Reads from the books who a transaction is from, and what has become of a bank entry. */
record BooksAsEvidence(Books books, Payers payers) implements LedgerEvidence {
    @Override
    public Optional<PartyId> senderOf(Transaction transaction) {
        return payers.senderOf(transaction);
    }

    @Override
    public Optional<PartyId> payerOf(Transaction transaction) {
        return senderOf(transaction)
                .or(() -> Stream.concat(
                                transaction.quotedInvoices().stream()
                                        .flatMap(number -> books.accounts(AccountKind.RECEIVABLE, number).stream()),
                                References.in(transaction.remittance(), References.SECURITY).stream()
                                        .flatMap(pledge -> books.accounts(AccountKind.DRAWN_SECURITY, pledge).stream()))
                        .map(Account::owner)
                        .findFirst());
    }

    @Override
    public Treatment treatmentOf(BankEntry entry) {
        Account suspense = entry.suspense();
        List<Entry> standing = books.standing(suspense);
        if (standing.isEmpty() || standing.stream().anyMatch(use -> use.kind() == EntryKind.BANK_WITHDRAWAL)) {
            return new Treatment(State.REMOVED, Set.of());
        }
        if (books.history(suspense).size() == 1) {
            return new Treatment(State.UNTOUCHED, Set.of());
        }
        boolean backToCash =
                books.balance(suspense).isZero() && standing.stream().skip(1).allMatch(Uses::isDiscount);
        return new Treatment(
                backToCash ? State.DISCOUNTED : State.USED,
                standing.stream()
                        .flatMap(use -> use.legs().keySet().stream())
                        .filter(account -> account.party() != null)
                        .map(Account::owner)
                        .collect(Collectors.toSet()));
    }
}
