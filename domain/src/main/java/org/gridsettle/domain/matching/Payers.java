package org.gridsettle.domain.matching;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridsettle.domain.bank.BankDetails;
import org.gridsettle.domain.bank.Transaction;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;

/**
 * What is known of those who may send money.
 *
 * @param prepaymentAccounts the party of each account that the ISO has designated for its prepayments, by plain number
 * @param awaited the prepayments of which notice has been given, and that have not come
 */
public record Payers(
        Map<PartyId, String> names,
        Map<PartyId, BankDetails> details,
        Map<String, PartyId> prepaymentAccounts,
        List<Prepayment> awaited) {

    public record Prepayment(long notice, PartyId party, Money amount) {}

    /** By its approved account, or else by its whole name. Empty unless that points to just one party. */
    Optional<PartyId> senderOf(Transaction transaction) {
        String account = BankDetails.plain(transaction.counterpartyAccount());
        String said = words(transaction.counterparty().isEmpty() ? transaction.text() : transaction.counterparty());
        return only(details.entrySet().stream()
                        .filter(known ->
                                BankDetails.plain(known.getValue().account()).equals(account))
                        .map(Map.Entry::getKey))
                .or(() -> only(names.entrySet().stream()
                        .filter(name -> !words(name.getValue()).isBlank() && said.contains(words(name.getValue())))
                        .map(Map.Entry::getKey)));
    }

    private static Optional<PartyId> only(Stream<PartyId> parties) {
        List<PartyId> all = parties.toList();
        return all.size() == 1 ? Optional.of(all.get(0)) : Optional.empty();
    }

    static String words(String text) {
        return (" " + text.toUpperCase(Locale.ROOT).replace(".", "") + " ").replaceAll("[^\\p{L}\\p{N}]+", " ");
    }
}
