package org.gridsettle.domain.ledger;

import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.charge.ChargeType;

/** What an amount is due for, in the order in which cash pays it. The names are stored. */
public enum Purpose {
    /** To replace cash that was paid on and then taken back. */
    REVERSAL(AccountKind.SHORTFALL),
    GMC(AccountKind.OPERATING),
    FERC_FEE(AccountKind.FERC),
    MARKET(AccountKind.MARKET),
    /** To repay the operating account, which stands in when another of the ISO's accounts cannot fund a credit. */
    ADVANCE(AccountKind.OPERATING),
    RESERVE(AccountKind.RESERVE),
    ROUNDING(AccountKind.ROUNDING),
    PENALTY(AccountKind.SURPLUS);

    private final AccountKind fund;

    Purpose(AccountKind fund) {
        this.fund = fund;
    }

    public static Purpose of(ChargeType charge) {
        return switch (charge.recipient()) {
            case OTHER_PARTIES -> MARKET;
            case OPERATING_ACCOUNT -> GMC;
            case FERC -> FERC_FEE;
            case SURPLUS_ACCOUNT -> PENALTY;
        };
    }

    public static Purpose of(Charge charge) {
        return of((ChargeType) charge);
    }

    /** The ISO's account that receives such amounts, and funds credits of them. */
    public Account fund() {
        return fund.account();
    }

    /** Whether the Reserve Account is drawn to pay it, and a claim for it earns interest. */
    public boolean isProtected() {
        return this == GMC || this == FERC_FEE || this == MARKET;
    }
}
