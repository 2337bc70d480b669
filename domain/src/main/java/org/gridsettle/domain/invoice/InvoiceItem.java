package org.gridsettle.domain.invoice;

import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.run.ChargeTotal;

/**
 * One charge and location of an invoice.
 *
 * @param settled what the month's statements now show, with the whole month's quantity
 * @param billed how much of it the month's earlier invoices billed
 */
public record InvoiceItem(ChargeTotal settled, Money billed) {
    public Money amount() {
        return settled.amount().minus(billed);
    }
}
