package org.gridsettle.domain.ledger;

import java.util.Set;

/** Which of a party's accounts make up its balance with the ISO, and which only stand behind it. */
public final class PartyBalance {
    /** What it owes, and what it is owed. A payout counts as paid once it is released. */
    public static final Set<AccountKind> OWED = Set.of(
            AccountKind.RECEIVABLE,
            AccountKind.PAYABLE,
            AccountKind.CLAIM,
            AccountKind.AWAITING_PAYOUT,
            AccountKind.OVERPAYMENT);

    /** These pay no invoice until they are drawn (SABP 6.1.2(e)). */
    public static final Set<AccountKind> SECURITY =
            Set.of(AccountKind.PREPAYMENT, AccountKind.CASH_SECURITY, AccountKind.PLEDGE);

    private PartyBalance() {}
}
