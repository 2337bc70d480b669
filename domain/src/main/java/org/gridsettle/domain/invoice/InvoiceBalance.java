package org.gridsettle.domain.invoice;

import org.gridsettle.domain.number.Money;

/**
 * An invoice as it stands today.
 *
 * @param outstanding what is left of it, with any interest that has been posted. Like the total, it is negative if it is
 *     owed to the party.
 */
public record InvoiceBalance(Invoice invoice, InvoiceStatus status, Money outstanding) {}
