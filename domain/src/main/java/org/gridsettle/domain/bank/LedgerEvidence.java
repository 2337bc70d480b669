package org.gridsettle.domain.bank;

import java.util.Optional;
import java.util.Set;
import org.gridsettle.domain.market.PartyId;

/** What the ledger can add to the bank's own words, when two reports are compared. */
public interface LedgerEvidence {
    /** For reports that are compared by their words alone. */
    LedgerEvidence NONE = new LedgerEvidence() {
        @Override
        public Optional<PartyId> senderOf(Transaction transaction) {
            return Optional.empty();
        }

        @Override
        public Optional<PartyId> payerOf(Transaction transaction) {
            return Optional.empty();
        }

        @Override
        public Treatment treatmentOf(BankEntry entry) {
            return new Treatment(State.USED, Set.of());
        }
    };

    enum State {
        /** Nothing has been done with it since it went to suspense. */
        UNTOUCHED,
        USED,
        /** A clerk has marked it as a duplicate, or as a move between the ISO's own accounts. */
        DISCOUNTED,
        /** The bank has withdrawn it, or it was entered by hand and reversed. */
        REMOVED
    }

    /** What has become of a bank entry, and whose accounts it went to. */
    record Treatment(State state, Set<PartyId> parties) {}

    /** The party that a transaction names. */
    Optional<PartyId> senderOf(Transaction transaction);

    /** That party or, failing one, the party whose invoice or notice it quotes. */
    Optional<PartyId> payerOf(Transaction transaction);

    Treatment treatmentOf(BankEntry entry);
}
