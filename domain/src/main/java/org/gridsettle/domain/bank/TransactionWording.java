package org.gridsettle.domain.bank;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridsettle.domain.market.PartyId;

/**
 * The words of a transaction, taken apart for comparing.
 *
 * @param said the payer's remittance information
 * @param quoted the invoices, payouts, prepayments and pledges that it names
 */
record TransactionWording(
        String said, Set<String> payersWords, Set<String> allWords, Set<String> quoted, Optional<PartyId> sender) {
    private static final String OUR_REFERENCES =
            String.join("|", References.PAYOUT, References.PREPAYMENT, References.SECURITY);

    static TransactionWording of(Transaction transaction, LedgerEvidence ledger) {
        String said = transaction.particulars().payersRemittance().toUpperCase(Locale.ROOT);
        Set<String> quoted = new HashSet<>(transaction.quotedInvoices());
        quoted.addAll(References.in(transaction.remittance(), OUR_REFERENCES));
        return new TransactionWording(
                said,
                wordsOf(transaction.counterparty() + " " + said),
                wordsOf(transaction.counterparty() + " " + transaction.remittance()),
                quoted,
                ledger.senderOf(transaction));
    }

    /** Whether its payer's words would be none. It is asked of every nearby entry, so it takes nothing apart. */
    static boolean isBare(Transaction transaction) {
        return (transaction.counterparty() + transaction.particulars().payersRemittance())
                .codePoints()
                .noneMatch(TransactionWording::isLetterOrNumber);
    }

    private static boolean isLetterOrNumber(int character) {
        int type = Character.getType(character);
        return Character.isLetterOrDigit(character)
                || type == Character.LETTER_NUMBER
                || type == Character.OTHER_NUMBER;
    }

    private static Set<String> wordsOf(String text) {
        return Arrays.stream(text.toUpperCase(Locale.ROOT).split("[^\\p{L}\\p{N}]+", -1))
                .filter(word -> !word.isEmpty())
                .collect(Collectors.toSet());
    }

    /** They name different parties, or different invoices or payouts. A text that was cut short differs from nothing. */
    boolean contradicts(TransactionWording other) {
        boolean quoteOthers =
                !quoted.isEmpty() && !other.quoted.isEmpty() && Collections.disjoint(quoted, other.quoted);
        return (sender.isPresent() && other.sender.isPresent() && !sender.equals(other.sender))
                || (quoteOthers && !isStartOf(other) && !other.isStartOf(this));
    }

    /** One has all that the other's sender wrote, or they quote the same things. */
    boolean agreesWith(TransactionWording other) {
        return (!quoted.isEmpty() && quoted.equals(other.quoted)) || isWithin(other) || other.isWithin(this);
    }

    private boolean isStartOf(TransactionWording other) {
        return !said.isEmpty() && said.length() < other.said.length() && other.said.startsWith(said);
    }

    private boolean isWithin(TransactionWording other) {
        return !payersWords.isEmpty() && other.allWords.containsAll(payersWords);
    }
}
