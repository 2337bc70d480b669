package org.gridsettle.domain.bank;

import java.util.EnumSet;
import java.util.Set;

/** How alike a reported transaction and a known entry of its amount are. All but the last two make them one, best first. */
enum TransactionLikeness {
    SAME_UETR,
    /** A reference in common, and words that agree. */
    REFERENCE_AND_WORDS,
    /** The report is known to repeat the entry, and their words agree. */
    REPEATED_WORDS,
    /** A reference in common, and nothing against it. */
    REFERENCE,
    /** The report is known to repeat the entry, and their words agree, but their references differ. */
    RENUMBERED,
    /** The report is known to repeat the entry, and this transaction is left over. */
    REPEATED,
    /** Only a person can tell. */
    POSSIBLE,
    NONE;

    static final Set<TransactionLikeness> SURE = EnumSet.range(SAME_UETR, REPEATED);
    static final Set<TransactionLikeness> BY_WORDS_ALONE = EnumSet.of(REPEATED_WORDS, RENUMBERED);

    static TransactionLikeness of(TransactionDescription seen, KnownEntry known, ReportContext context) {
        TransactionDescription original = known.original;
        if (!seen.isNear(original) || context.isOnAnotherStatement(known)) {
            return NONE;
        }
        TransactionDescription.ByReference references = seen.compareReferences(original);
        if (references == TransactionDescription.ByReference.DIFFERENT_UETR) {
            return NONE;
        }
        if (seen.contradicts(original)) {
            // A clerk may have misheard.
            return references == TransactionDescription.ByReference.SAME_UETR || seen.isByHand() != original.isByHand()
                    ? POSSIBLE
                    : NONE;
        }
        if (references == TransactionDescription.ByReference.SAME_UETR) {
            return SAME_UETR;
        }
        boolean shareReference = known.descriptions()
                .anyMatch(other -> other.amount.equals(seen.amount)
                        && seen.compareReferences(other).agree());
        TransactionLikeness alone =
                shareReference ? withReference(seen, known, context) : without(seen, known, references, context);
        return alone.compareTo(REPEATED_WORDS) < 0 || alone == NONE ? alone : inContext(alone, seen, known, context);
    }

    /** A bank may use one reference for a whole batch, or again the next day. */
    private static TransactionLikeness withReference(
            TransactionDescription seen, KnownEntry known, ReportContext context) {
        TransactionDescription original = known.original;
        boolean byHand = seen.isByHand() || original.isByHand();
        boolean dated = byHand || seen.isOfSameDay(original) || context.booksLater(seen, known);
        if (!dated || known.wentToAnotherThanPayerOf(seen) || seen.hasOtherPayersReference(original)) {
            return POSSIBLE;
        }
        if (seen.agreesWith(original)) {
            return REFERENCE_AND_WORDS;
        }
        return byHand || seen.isBare() || original.isBare() || !seen.isOfSameSort(original) ? REFERENCE : POSSIBLE;
    }

    private static TransactionLikeness without(
            TransactionDescription seen,
            KnownEntry known,
            TransactionDescription.ByReference references,
            ReportContext context) {
        TransactionDescription original = known.original;
        boolean differ = references == TransactionDescription.ByReference.DIFFERENT;
        if (seen.isByHand() != original.isByHand()) {
            return POSSIBLE;
        }
        if (seen.isOfSameDay(original) || context.repeats(seen, known)) {
            boolean apart = differ && seen.isOfSameSort(original) && !context.closesDays() && !known.resembles(seen);
            return apart ? NONE : POSSIBLE;
        }
        // A notification may be dated otherwise than its statement.
        return !differ && !seen.isOfSameSort(original) && known.resembles(seen) ? POSSIBLE : NONE;
    }

    private static TransactionLikeness inContext(
            TransactionLikeness alone, TransactionDescription seen, KnownEntry known, ReportContext context) {
        if (known.wentToAnotherThanPayerOf(seen)) {
            return alone;
        }
        boolean repeats = context.repeats(seen, known);
        boolean differ = seen.compareReferences(known.original) == TransactionDescription.ByReference.DIFFERENT;
        boolean restates = repeats || context.corrects(known) || (context.settlesDoubtAbout(seen, known) && !differ);
        if (restates && seen.agreesWith(known.original)) {
            return differ && alone == POSSIBLE ? RENUMBERED : REPEATED_WORDS;
        }
        return alone == POSSIBLE && (repeats || (restates && seen.isBare() && known.original.isBare()))
                ? REPEATED
                : alone;
    }
}
