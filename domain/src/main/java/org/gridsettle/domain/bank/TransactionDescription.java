package org.gridsettle.domain.bank;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.jspecify.annotations.Nullable;

/** How one report describes a transaction, in a form that is quick to compare with another's. */
final class TransactionDescription {
    /** What the bank's references say of two descriptions. */
    enum ByReference {
        SAME_UETR,
        SHARED,
        /** They share one, and differ in a more telling one. */
        MIXED,
        /** They have none in common, and none of one kind. */
        INCOMPARABLE,
        DIFFERENT,
        DIFFERENT_UETR;

        boolean agree() {
            return this == SAME_UETR || this == SHARED;
        }
    }

    private static final Set<BankReference.Kind> IDENTIFYING =
            EnumSet.range(BankReference.Kind.UETR, BankReference.Kind.UNSTATED);

    final Transaction transaction;
    final Money amount;
    private final BankFile.Channel channel;
    private final ReportHeading heading;
    private final LedgerEvidence ledger;
    private final Map<BankReference.Kind, Set<String>> references = new EnumMap<>(BankReference.Kind.class);
    private @Nullable TransactionWording wording;
    private final List<Optional<PartyId>> payerOnceAsked = new ArrayList<>(1);

    TransactionDescription(
            Transaction transaction, BankFile.Channel channel, ReportHeading heading, LedgerEvidence ledger) {
        this.transaction = transaction;
        this.amount = transaction.money();
        this.channel = channel;
        this.heading = heading;
        this.ledger = ledger;
        transaction
                .particulars()
                .references()
                .forEach(reference -> references
                        .computeIfAbsent(reference.kind(), unused -> new HashSet<>())
                        .add(reference.value()));
    }

    /** Most entries are never compared, so their words are taken apart only when they are. */
    private TransactionWording wording() {
        if (wording == null) {
            wording = TransactionWording.of(transaction, ledger);
        }
        return wording;
    }

    Optional<PartyId> payer() {
        if (payerOnceAsked.isEmpty()) {
            payerOnceAsked.add(ledger.payerOf(transaction));
        }
        return payerOnceAsked.get(0);
    }

    boolean hasPayerOf(Transaction other) {
        return payer().equals(ledger.payerOf(other));
    }

    Set<String> words() {
        return wording().allWords();
    }

    String message() {
        return heading.message();
    }

    boolean isByHand() {
        return channel == BankFile.Channel.HAND;
    }

    /** Whether its sender has said nothing. */
    boolean isBare() {
        return TransactionWording.isBare(transaction);
    }

    /** Reports of one sort word a transaction in one way, and give it the same references. */
    boolean isOfSameSort(TransactionDescription other) {
        return channel == other.channel && heading.isFinal() == other.heading.isFinal();
    }

    boolean isOfSameDay(TransactionDescription other) {
        return transaction.booked().equals(other.transaction.booked())
                || transaction.valueDate().equals(other.transaction.valueDate());
    }

    boolean isNear(TransactionDescription other) {
        return isOfSameDay(other) || Sightings.areNear(transaction.booked(), other.transaction.booked());
    }

    /** The most telling kind that both have decides. */
    ByReference compareReferences(TransactionDescription other) {
        boolean shareAny = transaction.sharesBankReference(other.transaction)
                || isDetailedBy(other)
                || other.isDetailedBy(this)
                // A clerk copies whichever reference the bank gave on the telephone.
                || (isByHand() && isQuotedBy(other))
                || (other.isByHand() && other.isQuotedBy(this));
        for (BankReference.Kind kind : IDENTIFYING) {
            Set<String> mine = references.get(kind);
            Set<String> theirs = other.references.get(kind);
            if (mine != null && theirs != null && channel == other.channel) {
                return compare(kind, !Collections.disjoint(mine, theirs), shareAny);
            }
        }
        return shareAny ? ByReference.SHARED : ByReference.INCOMPARABLE;
    }

    private static ByReference compare(BankReference.Kind kind, boolean equal, boolean shareAny) {
        if (kind == BankReference.Kind.UETR) {
            return equal ? ByReference.SAME_UETR : ByReference.DIFFERENT_UETR;
        }
        return equal ? ByReference.SHARED : shareAny ? ByReference.MIXED : ByReference.DIFFERENT;
    }

    /** Whether it says that its details are in the other's message. */
    boolean isDetailedBy(TransactionDescription other) {
        String details = transaction.particulars().detailsMessage();
        return !details.isEmpty()
                && (details.equals(other.heading.message()) || details.equals(other.heading.statement()));
    }

    private boolean isQuotedBy(TransactionDescription other) {
        return transaction.bankReferences().stream().anyMatch(other.transaction::quotes);
    }

    boolean contradicts(TransactionDescription other) {
        return wording().contradicts(other.wording());
    }

    boolean agreesWith(TransactionDescription other) {
        return wording().agreesWith(other.wording());
    }

    boolean resembles(TransactionDescription other) {
        return agreesWith(other)
                || transaction.sharesPayersReference(other.transaction)
                || (payer().isPresent() && payer().equals(other.payer()));
    }

    /** One format's field for it need not hold what the other's does. */
    boolean hasOtherPayersReference(TransactionDescription other) {
        return channel == other.channel
                && !transaction.payersReference().isEmpty()
                && !other.transaction.payersReference().isEmpty()
                && !transaction.sharesPayersReference(other.transaction);
    }
}
