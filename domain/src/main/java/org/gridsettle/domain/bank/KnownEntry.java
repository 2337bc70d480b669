package org.gridsettle.domain.bank;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A bank entry that is in the ledger, with all that has been said of it. */
final class KnownEntry {
    final BankEntry entry;

    /** By the report that brought it. Only this one can prove a difference, since the others were inferred to be of it. */
    final TransactionDescription original;

    final List<ReportHistory.Mention> mentions;
    private final List<TransactionDescription> descriptions;
    private final LedgerEvidence ledger;
    private LedgerEvidence.@Nullable Treatment treatment;

    KnownEntry(BankEntry entry, ReportHistory history, LedgerEvidence ledger) {
        this.entry = entry;
        this.ledger = ledger;
        mentions = List.copyOf(history.mentionsOf(entry.id()));
        descriptions = mentions.stream()
                .map(mention -> new TransactionDescription(
                        mention.transaction(),
                        mention.report().channel(),
                        mention.report().heading(),
                        ledger))
                .toList();
        original = history.originOf(entry)
                .map(first -> descriptions.get(0))
                .orElseGet(() -> new TransactionDescription(
                        entry.transaction(),
                        entry.channel(),
                        ReportHeading.of(
                                ReportHeading.Kind.NOTIFICATION,
                                entry.transaction().booked()),
                        ledger));
    }

    /** Of it, of its parts, or of a lump sum that it is in. */
    Stream<TransactionDescription> descriptions() {
        return Stream.concat(Stream.of(original), descriptions.stream());
    }

    boolean is(LedgerEvidence.State state) {
        return treatment().state() == state;
    }

    /** Whether its cash is in the ledger. */
    boolean counts() {
        return is(LedgerEvidence.State.UNTOUCHED) || is(LedgerEvidence.State.USED);
    }

    /** The report in hand takes it back, so it can be nobody's twin. */
    void withdraw() {
        treatment = new LedgerEvidence.Treatment(LedgerEvidence.State.REMOVED, Set.of());
    }

    boolean waitsInDoubt() {
        return entry.isDoubtful() && is(LedgerEvidence.State.UNTOUCHED);
    }

    boolean wentToPayerOf(TransactionDescription other) {
        return !treatment().parties().isEmpty()
                && other.payer().filter(treatment().parties()::contains).isPresent();
    }

    /** A clerk or a later report has said whose it is, and the other description says otherwise. */
    boolean wentToAnotherThanPayerOf(TransactionDescription other) {
        return !treatment().parties().isEmpty()
                && other.payer().isPresent()
                && !wentToPayerOf(other)
                && !other.payer().equals(original.payer());
    }

    boolean resembles(TransactionDescription other) {
        return original.resembles(other) || wentToPayerOf(other);
    }

    Optional<ReportHistory.Mention> mentionIn(Collection<FiledReport> reports) {
        return mentions.stream()
                .filter(mention -> reports.stream().anyMatch(mention.report()::is))
                .findFirst();
    }

    private LedgerEvidence.Treatment treatment() {
        if (treatment == null) {
            treatment = ledger.treatmentOf(entry);
        }
        return treatment;
    }
}
