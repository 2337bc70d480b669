package org.gridsettle.domain.invoice;

import java.util.List;

/** How far an invoice has been paid. The API gives these as keywords, so the names never change. */
public enum InvoiceStatus {
    /** Nothing has been paid. A creditor's stays so until its Payment Date is cleared. */
    DUE,
    PART_PAID,
    /** A debtor's, from the day after its Payment Date, however much of it has been paid. */
    OVERDUE,
    PAID,
    WRITTEN_OFF,
    /** A creditor's, whose cash is set aside, and which no payout has sent yet. */
    AWAITING_PAYOUT,
    /** A creditor's, which the Clearing Account could not pay in full. */
    PAID_SHORT;

    /** Of a debtor's invoices of one Payment Date, taken together. */
    public static InvoiceStatus ofDebts(List<InvoiceStatus> statuses) {
        if (statuses.contains(OVERDUE) || statuses.contains(WRITTEN_OFF)) {
            return statuses.contains(OVERDUE) ? OVERDUE : WRITTEN_OFF;
        }
        return statuses.stream().distinct().count() == 1 ? statuses.get(0) : PART_PAID;
    }
}
