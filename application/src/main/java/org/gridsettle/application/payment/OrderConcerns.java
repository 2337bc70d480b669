package org.gridsettle.application.payment;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.application.access.Terms;
import org.gridsettle.application.bank.Banking;
import org.gridsettle.application.order.Arrangements;
import org.gridsettle.application.order.OrderKind;
import org.gridsettle.domain.bank.BankDetails;
import org.gridsettle.domain.bank.BankEntry;
import org.gridsettle.domain.bank.References;
import org.gridsettle.domain.bank.Transaction;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.Books;
import org.gridsettle.domain.ledger.Entry;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.PartyId;

/**
 * The parties that an order concerns: those that it names, those whose accounts it moves, and those whose wire it is
 * about. It errs towards too many, since all that follows is that a colleague handles the order.
 *
 * @param books as they stand, without the order's entries
 */
record OrderConcerns(Books books, Market market, Banking banking, Arrangements arrangements) {
    private static final String ANY_REFERENCE = String.join("|", References.PAYOUT, References.SECURITY);

    /** The entries are those that the order would make, or none if it cannot be carried out. */
    Stream<PartyId> of(OrderKind kind, Terms terms, List<Entry> entries) {
        List<PartyId> known = Stream.of(
                        terms.has("party") ? Stream.of(terms.party()) : Stream.<PartyId>empty(),
                        ownersIn(entries),
                        behind(kind, terms, entries))
                .flatMap(Function.identity())
                .toList();
        // A wire that nothing ties to a party could be anybody's, and so could a run that cannot be worked out now.
        boolean mayBeAnybodys = isAboutAWire(kind, terms) || (kind.isWorkedOut() && entries.isEmpty());
        return known.isEmpty() && mayBeAnybodys ? market.parties().stream() : known.stream();
    }

    private Stream<PartyId> behind(OrderKind kind, Terms terms, List<Entry> entries) {
        return switch (kind) {
            case PAYMENT_RUN -> invoicedOnDatesOf(entries);
            case WIRE -> Stream.concat(namedIn(terms.textOr("text", "")), holderOf(terms.textOr("accountNumber", "")));
            case MATCH ->
                Stream.of("bankEntry", "original")
                        .filter(terms::has)
                        .flatMap(term -> behindBankEntry(terms.number(term)));
            case REVERSAL ->
                Stream.concat(
                        ownersIn(books.find(terms.number("entry")).stream().toList()),
                        bankEntriesReversed(terms).flatMap(this::behindBankEntry));
            case SECURITY_RELEASE -> ownersOf(books.accounts(AccountKind.PLEDGE, terms.text("reference")).stream());
            default -> Stream.empty();
        };
    }

    private boolean isAboutAWire(OrderKind kind, Terms terms) {
        return kind == OrderKind.WIRE
                || kind == OrderKind.MATCH
                || (kind == OrderKind.REVERSAL
                        && bankEntriesReversed(terms).findAny().isPresent());
    }

    /** A debtor that has paid in full is in the run too, although no entry of it names that debtor. */
    private Stream<PartyId> invoicedOnDatesOf(List<Entry> entries) {
        Set<LocalDate> dates =
                accountsIn(entries).map(Account::date).filter(Objects::nonNull).collect(Collectors.toSet());
        return ownersOf(Stream.of(AccountKind.RECEIVABLE, AccountKind.PAYABLE)
                .flatMap(kind -> books.accounts(kind, null).stream())
                .filter(invoice -> dates.contains(invoice.due())));
    }

    private Stream<Long> bankEntriesReversed(Terms terms) {
        return accountsIn(books.find(terms.number("entry")).stream().toList())
                .filter(account ->
                        account.kind() == AccountKind.SUSPENSE || account.kind() == AccountKind.UNMATCHED_DEBIT)
                .map(suspense -> Long.valueOf(suspense.reference()));
    }

    /** By what it says, and by what has been done with it or with its possible twin. */
    private Stream<PartyId> behindBankEntry(long id) {
        BankEntry entry = banking.entry(id);
        Transaction wire = entry.transaction();
        String sendersAccount = BankDetails.plain(wire.counterpartyAccount());
        return Stream.of(
                        namedIn(wire.counterparty() + " " + wire.remittance()),
                        holderOf(entry.account()),
                        arrangements.bankDetails().entrySet().stream()
                                .filter(details -> BankDetails.plain(
                                                details.getValue().account())
                                        .equals(sendersAccount))
                                .map(Map.Entry::getKey),
                        Stream.concat(
                                        Stream.of(entry),
                                        Stream.ofNullable(entry.lookalike()).map(banking::entry))
                                .flatMap(each -> ownersIn(books.history(each.suspense()))))
                .flatMap(Function.identity());
    }

    /** By its name, or by one of its invoices, payouts or securities. */
    private Stream<PartyId> namedIn(String text) {
        Stream<Account> quoted = Stream.concat(
                        References.invoicesIn(text).stream(), References.in(text, ANY_REFERENCE).stream())
                .flatMap(reference -> Stream.of(
                                AccountKind.RECEIVABLE, AccountKind.PAYABLE, AccountKind.PAYOUT, AccountKind.PLEDGE)
                        .flatMap(kind -> books.accounts(kind, reference).stream()));
        return Stream.concat(
                ownersOf(quoted),
                market.parties().stream()
                        .filter(party -> market.nameOf(party, books.today())
                                .filter(name -> lettersOf(text).contains(lettersOf(name)))
                                .isPresent()));
    }

    private Stream<PartyId> holderOf(String prepaymentAccount) {
        return Stream.ofNullable(arrangements.prepaymentAccounts().get(BankDetails.plain(prepaymentAccount)));
    }

    private static String lettersOf(String text) {
        return text.toUpperCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    private static Stream<PartyId> ownersIn(List<Entry> entries) {
        return ownersOf(accountsIn(entries));
    }

    private static Stream<Account> accountsIn(List<Entry> entries) {
        return entries.stream().flatMap(entry -> entry.legs().keySet().stream());
    }

    private static Stream<PartyId> ownersOf(Stream<Account> accounts) {
        return accounts.flatMap(account -> Stream.ofNullable(account.party()));
    }
}
