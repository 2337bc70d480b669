package org.gridsettle.domain.bank;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import org.gridsettle.domain.number.Money;

/**
 * One movement on a bank account: an entry, or one part of a batch entry.
 *
 * @param amount in the currency's major unit; positive for a credit, and negative for a debit
 * @param batchAmount the whole entry's amount, which for a part of a batch is not its own
 * @param bankReferences what the bank calls it or its batch
 * @param payersReference what its sender calls it, or empty
 * @param text the remittance information, and all else that its sender or the bank wrote
 */
public record Transaction(
        long line,
        String currency,
        BigDecimal amount,
        BigDecimal batchAmount,
        LocalDate booked,
        LocalDate valueDate,
        Nature nature,
        List<String> bankReferences,
        String payersReference,
        String counterparty,
        String counterpartyAccount,
        String text,
        Particulars particulars) {

    /**
     * What tells it from others more finely.
     *
     * @param references its bank references, each with its kind
     * @param payersRemittance that part of its text which the payer wrote as remittance information
     * @param detailsMessage the message in which the bank gives its details, or empty
     */
    public record Particulars(List<BankReference> references, String payersRemittance, String detailsMessage) {
        public Particulars {
            references = references.stream()
                    .filter(reference -> BankReference.isReference(reference.value()))
                    .distinct()
                    .toList();
        }

        public List<String> referenceValues() {
            return references.stream().map(BankReference::value).toList();
        }
    }

    /** The names are stored. */
    public enum Nature {
        ORDINARY,
        /** It undoes or returns an earlier one. */
        REVERSAL,
        INTEREST,
        /** The bank's own charge. */
        FEE
    }

    public Transaction {
        bankReferences = bankReferences.stream()
                .filter(BankReference::isReference)
                .distinct()
                .toList();
        payersReference = BankReference.isReference(payersReference) ? payersReference : "";
    }

    /** For one whose references are of no stated kind, and whose text is all its payer's. */
    public Transaction(
            long line,
            String currency,
            BigDecimal amount,
            BigDecimal batchAmount,
            LocalDate booked,
            LocalDate valueDate,
            Nature nature,
            List<String> bankReferences,
            String payersReference,
            String counterparty,
            String counterpartyAccount,
            String text) {
        this(
                line,
                currency,
                amount,
                batchAmount,
                booked,
                valueDate,
                nature,
                bankReferences,
                payersReference,
                counterparty,
                counterpartyAccount,
                text,
                new Particulars(
                        bankReferences.stream()
                                .map(value -> new BankReference(BankReference.Kind.UNSTATED, value))
                                .toList(),
                        text,
                        ""));
    }

    /** Only what the payer wrote as remittance information can name an invoice. */
    public List<String> quotedInvoices() {
        return References.invoicesIn(particulars.payersRemittance());
    }

    public Money money() {
        return Money.of(amount);
    }

    public boolean isCredit() {
        return amount.signum() > 0;
    }

    public boolean isPartOfBatch() {
        return amount.compareTo(batchAmount) != 0;
    }

    /** All that its sender wrote. */
    public String remittance() {
        return (payersReference + " " + text).strip();
    }

    public boolean sharesBankReference(Transaction other) {
        return !Collections.disjoint(bankReferences, other.bankReferences);
    }

    /** Whether its sender's text has this as a word. */
    public boolean quotes(String reference) {
        return List.of(remittance().split("[\\s,;:/=]+", -1)).contains(reference);
    }

    public boolean sharesPayersReference(Transaction other) {
        return !payersReference.isEmpty() && payersReference.equals(other.payersReference);
    }
}
