package org.gridsettle.application.invoice;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Set;
import org.gridsettle.domain.invoice.Invoice;
import org.gridsettle.domain.number.Money;
import org.jspecify.annotations.Nullable;

/**
 * Which invoices a search wants. One part that fits is enough, and a part that is absent fits nothing.
 *
 * @param amount the total or an item's amount, whatever its sign
 * @param day the day of issue, or the Payment Date
 * @param charges the stored names of charges, of which it bills any
 */
public record InvoiceQuery(
        Set<Long> numbers,
        @Nullable Money amount,
        @Nullable LocalDate day,
        @Nullable YearMonth month,
        Set<String> charges) {
    boolean fits(Invoice invoice) {
        return numbers.contains(Long.parseLong(invoice.number()))
                || invoice.total().abs().equals(amount)
                || invoice.issueDate().equals(day)
                || invoice.paymentDate().equals(day)
                || invoice.month().equals(month)
                || invoice.items().stream()
                        .anyMatch(item -> item.amount().abs().equals(amount)
                                || charges.contains(item.settled().chargeType().name()));
    }
}
