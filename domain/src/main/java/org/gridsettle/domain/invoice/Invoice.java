package org.gridsettle.domain.invoice;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.List;
import org.gridsettle.domain.calendar.PaymentsCalendar;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.statement.Stage;
import org.jspecify.annotations.Nullable;

/** An invoice holds all that it prints, so it reads the same after names and bank details have changed.
 *
 * @param roundingShare the party's part of earlier invoices' rounding, by which the rounding account is cleared
 * @param rounding what brings the total to whole dollars, where the market asks for that
 * @param addresses absent on an invoice from before invoices had any, whose PDF therefore keeps its layout
 */
public record Invoice(
        String number,
        InvoiceKind kind,
        Stage stage,
        YearMonth month,
        PartyId party,
        String partyName,
        Issuer issuer,
        LocalDate issueDate,
        LocalDate paymentDate,
        List<InvoiceItem> items,
        Money roundingShare,
        Money rounding,
        @Nullable InvoiceAddresses addresses) {
    public Invoice {
        items = List.copyOf(items);
    }

    /** As invoices were before they had addresses. */
    public Invoice(
            String number,
            InvoiceKind kind,
            Stage stage,
            YearMonth month,
            PartyId party,
            String partyName,
            Issuer issuer,
            LocalDate issueDate,
            LocalDate paymentDate,
            List<InvoiceItem> items,
            Money roundingShare,
            Money rounding) {
        this(
                number,
                kind,
                stage,
                month,
                party,
                partyName,
                issuer,
                issueDate,
                paymentDate,
                items,
                roundingShare,
                rounding,
                null);
    }

    /** Positive if the party pays, and negative if it is paid. */
    public Money total() {
        return Money.sum(items, InvoiceItem::amount).plus(roundingShare).plus(rounding);
    }

    /** What the month's statements now show, of this invoice's kind. */
    public Money settled() {
        return Money.sum(items, item -> item.settled().amount());
    }

    /** How much of that the earlier invoices billed. */
    public Money billed() {
        return Money.sum(items, InvoiceItem::billed);
    }

    public ZonedDateTime paymentDeadline() {
        return paymentDate.atTime(PaymentsCalendar.PAYMENT_TIME).atZone(issuer.zone());
    }

    /** Whether it bills only what has changed since the month's earlier invoices. */
    public boolean isOfDifferences() {
        return stage != Stage.PRELIMINARY && kind != InvoiceKind.REFUND;
    }
}
