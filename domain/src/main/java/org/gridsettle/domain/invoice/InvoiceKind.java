package org.gridsettle.domain.invoice;

import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.charge.ChargeType;

/** The GMC is invoiced apart from everything else (SABP 3.2.1). */
public enum InvoiceKind {
    MARKET,
    GMC,
    /** Of a Transmission Revenue Requirement. It bills no statement (Schedule 3, 8). */
    REFUND;

    /** The kind that bills a statement's line. */
    public static InvoiceKind of(ChargeType charge) {
        return charge.isOnGmcInvoice() ? GMC : MARKET;
    }

    public static InvoiceKind of(Charge charge) {
        return of((ChargeType) charge);
    }
}
