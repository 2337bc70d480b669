package org.gridsettle.application.order;

import org.gridsettle.application.access.AddressTerms;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Form;

/** Each kind lists the terms that it must have, and those that it may. The names are stored. */
public enum OrderKind {
    PAYMENT_RUN("", ""),
    PAYOUT("", "party"),
    WIRE("amount valueDate bankReference", "party text accountNumber"),
    MATCH("bankEntry as", "amount party invoices amounts reference month expires account original"),
    REVERSAL("entry", ""),
    BANK_DETAILS("party name routingNumber accountNumber", AddressTerms.NAMES),
    PREPAYMENT_ACCOUNT("party accountNumber", ""),
    APPLY_PREPAYMENT("party", ""),
    SECURITY("party form issuer amount expires", ""),
    SECURITY_RELEASE("reference", ""),
    REFUND("party account amount", ""),
    /** Its terms are months, each with its rate. It is proposed by sending a file. */
    PRIME_RATES("", ""),
    TRANSFER("from to amount", ""),
    FILL_RESERVES("amount", ""),
    SURPLUS_DISTRIBUTION("from to", ""),
    LEVEL("account amount", ""),
    WRITE_OFF("party", "invoices");

    private final String required;
    private final String optional;

    OrderKind(String required, String optional) {
        this.required = required;
        this.optional = optional;
    }

    /** What a settlement department calls it. */
    public String title() {
        return switch (this) {
            case PAYMENT_RUN -> "Payment run";
            case PAYOUT -> "Payout";
            case WIRE -> "Wire entered by hand";
            case MATCH -> "Match of a bank entry";
            case REVERSAL -> "Reversal of a ledger entry";
            case BANK_DETAILS -> "Bank details for payouts";
            case PREPAYMENT_ACCOUNT -> "Account for prepayments";
            case APPLY_PREPAYMENT -> "Use of a prepayment";
            case SECURITY -> "Letter of credit or guarantee";
            case SECURITY_RELEASE -> "Release of security";
            case REFUND -> "Refund of money held";
            case PRIME_RATES -> "Prime rates";
            case TRANSFER -> "Transfer between the ISO's accounts";
            case FILL_RESERVES -> "Filling of the reserves";
            case SURPLUS_DISTRIBUTION -> "Distribution of the surplus";
            case LEVEL -> "Level of a reserve";
            case WRITE_OFF -> "Write-off of a bad debt";
        };
    }

    public Form form() {
        return Form.of(required, optional);
    }

    /** A reversal may need the Board instead: see {@link Order#decider}. */
    public Caller.Role decider() {
        return this == LEVEL || this == WRITE_OFF ? Caller.Role.BOARD : Caller.Role.APPROVER;
    }

    /** Whether the system works out its amounts, so that it may be released only while they are still the same. */
    public boolean isWorkedOut() {
        return this == PAYMENT_RUN || this == PAYOUT || this == SURPLUS_DISTRIBUTION;
    }
}
