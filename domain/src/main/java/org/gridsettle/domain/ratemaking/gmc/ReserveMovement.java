package org.gridsettle.domain.ratemaking.gmc;

import java.util.List;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.number.Money;
import org.jspecify.annotations.Nullable;

/**
 * One account in the statement of operating reserves for a period (Schedule 1, Part D).
 *
 * @param level the Board's, if it has set one
 */
public record ReserveMovement(
        AccountKind account,
        Money opening,
        Money added,
        Money withdrawn,
        @Nullable Money level) {
    /** The accounts that the statement shows, in its order. */
    public static final List<AccountKind> ACCOUNTS =
            List.of(AccountKind.OPERATING_RESERVES, AccountKind.REVENUE_OFFSET, AccountKind.RESERVE);

    /** From the ledger, where a debit is positive and so lowers a reserve. */
    public static ReserveMovement of(
            AccountKind account, Money openingDebit, List<Money> debits, @Nullable Money level) {
        return new ReserveMovement(
                account,
                openingDebit.negate(),
                Money.sum(debits, debit -> debit.negate().max(Money.ZERO)),
                Money.sum(debits, debit -> debit.max(Money.ZERO)),
                level);
    }

    public Money closing() {
        return opening.plus(added).minus(withdrawn);
    }
}
