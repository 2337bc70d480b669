package org.gridsettle.domain.invoice;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.List;
import org.gridsettle.domain.calendar.PaymentsCalendar;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.run.ChargeTotal;
import org.gridsettle.domain.statement.Stage;

/** An invoice holds all that it prints, so it reads the same after names and bank details have changed. */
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
        List<ChargeTotal> items) {
    public Invoice {
        items = List.copyOf(items);
    }

    /** Positive if the party pays, and negative if it is paid. */
    public Money total() {
        return Money.sum(items, ChargeTotal::amount);
    }

    public ZonedDateTime paymentDeadline() {
        return paymentDate.atTime(PaymentsCalendar.PAYMENT_TIME).atZone(issuer.zone());
    }
}
