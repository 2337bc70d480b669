package org.gridsettle.application.payment;

/** What a clerk can say that a bank entry in suspense is. Orders store the keywords. */
public enum MatchedAs {
    PAYMENT("A payment of invoices", "party|invoices|amounts"),
    PREPAYMENT("A prepayment", "party"),
    PREPAYMENT_INTEREST("The bank's interest on prepayments", "month"),
    CASH_SECURITY("Cash security", "party|expires"),
    SECURITY_DRAW("An issuer's payment of a draw on security", "reference"),
    PAYOUT("A payout, or its return", "reference"),
    PAID("A payment to a party by another method", "party"),
    ISO("The ISO's own money", "account"),
    REVERSAL("The reversal of an earlier bank entry", "original"),
    DUPLICATE("A duplicate of another bank entry", ""),
    OWN_TRANSFER("A transfer between the ISO's bank accounts", "");

    private final String title;
    private final String reads;

    MatchedAs(String title, String reads) {
        this.title = title;
        this.reads = reads;
    }

    public String title() {
        return title;
    }

    /** Whether a receipt, or else a debit, can be this. */
    public boolean suits(boolean receipt) {
        return switch (this) {
            case PAYMENT, PREPAYMENT, PREPAYMENT_INTEREST, CASH_SECURITY, SECURITY_DRAW -> receipt;
            case PAID -> !receipt;
            case PAYOUT, ISO, REVERSAL, DUPLICATE, OWN_TRANSFER -> true;
        };
    }

    boolean reads(String term) {
        return term.matches("bankEntry|as|amount|" + reads);
    }
}
