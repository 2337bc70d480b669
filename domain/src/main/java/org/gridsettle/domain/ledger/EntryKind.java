package org.gridsettle.domain.ledger;

/** What an entry does. The names are stored. */
public enum EntryKind {
    INVOICE("Invoice", false),
    BANK_ENTRY("Reported by the bank", false),
    WIRE_BY_HAND("Wire entered by hand", true),
    MATCH("Payment matched", true),
    PREPAYMENT_INTEREST("The bank's interest on prepayments", true),
    INTEREST("Interest at FERC's rate", false),
    PREPAYMENT_DRAW("Paid from money held", true),
    SET_OFF("Set-off", false),
    SECURITY_DRAW("Drawn on security", true),
    CREDIT_FUNDED("Credit funded by the ISO", false),
    ADVANCE("Advanced by the operating account", false),
    RESERVE_DRAW("Drawn on the Reserve Account", false),
    PAYMENT("Paid from the Clearing Account", false),
    SHORT_PAYMENT("Paid short, and kept as a claim", false),
    RECOVERY("Claim paid from recoveries", false),
    INTEREST_LIMIT("Interest cut to what debtors were charged", false),
    EXCESS_INTEREST("Excess interest", false),
    WRITE_OFF("Bad debt written off", true),
    WRITE_OFF_RECOVERY("Bad debt recovered from a credit", false),
    PLEDGE("Security recorded", true),
    PLEDGE_RELEASE("Security released", true),
    REFUND("Refund", true),
    PAYOUT("Payout", true),
    PAYOUT_RETURN("Payout returned by the bank", false),
    TRANSFER("Transfer between the ISO's accounts", true),
    TRUE_UP("True-up of the Grid Management Charge", false),
    SURPLUS_SHARE("Share of the Surplus Account", true),
    SHORTFALL("Owed again after a reversal", false),
    REVERSAL("Reversal", false),
    BANK_WITHDRAWAL("Withdrawn by the bank's correction", false);

    private final String title;
    private final boolean reversible;

    EntryKind(String title, boolean reversible) {
        this.title = title;
        this.reversible = reversible;
    }

    public String title() {
        return title;
    }

    /** The others are facts from outside, or follow by rule from entries that can be reversed. */
    public boolean isReversible() {
        return reversible;
    }
}
