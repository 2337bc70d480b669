package org.gridsettle.application.ledger;

import java.time.LocalDate;
import org.gridsettle.domain.invoice.InvoiceBalance;
import org.gridsettle.domain.number.Money;
import org.jspecify.annotations.Nullable;

/**
 * Something that a party has yet to pay, or to be paid, with its own date. The amounts are positive if the party owes them.
 *
 * @param invoice absent for what no invoice bills, such as an overpayment
 * @param withInterest what would close a late amount today. It is absent while the prime rates for that are.
 */
public record OpenAmount(
        String description,
        @Nullable InvoiceBalance invoice,
        @Nullable LocalDate due,
        Money amount,
        @Nullable Money withInterest) {}
