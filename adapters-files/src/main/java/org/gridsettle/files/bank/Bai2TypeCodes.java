package org.gridsettle.files.bank;

import java.util.Set;
import org.gridsettle.domain.bank.Transaction;

/** What the type codes of a BAI2 detail mean, by the specification's Appendix A. */
final class Bai2TypeCodes {
    /** Each code that names a reversal, a return, a rejection or a posting error, with its total, which some banks use. */
    private static final Set<Integer> REVERSING_CREDITS =
            Set.of(123, 168, 250, 251, 252, 254, 255, 256, 257, 258, 260, 261, 266, 268, 395);

    private static final Set<Integer> REVERSING_DEBITS =
            Set.of(423, 468, 550, 551, 552, 554, 555, 556, 557, 558, 560, 561, 566, 568, 694);
    private static final Set<Integer> INTEREST = Set.of(346, 354, 359);
    private static final Set<Integer> FEES = Set.of(564, 567, 661, 698);

    private Bai2TypeCodes() {}

    /** 1 for a credit, -1 for a debit, and 0 for a status, a loan's detail or a message. */
    static int signOf(int type) {
        if ((type >= 100 && type < 400) || (type >= 920 && type < 960)) {
            return 1;
        }
        return (type >= 400 && type < 700) || type >= 960 ? -1 : 0;
    }

    static Transaction.Nature natureOf(int type) {
        if (REVERSING_CREDITS.contains(type) || REVERSING_DEBITS.contains(type)) {
            return Transaction.Nature.REVERSAL;
        }
        if (FEES.contains(type)) {
            return Transaction.Nature.FEE;
        }
        return INTEREST.contains(type) ? Transaction.Nature.INTEREST : Transaction.Nature.ORDINARY;
    }
}
