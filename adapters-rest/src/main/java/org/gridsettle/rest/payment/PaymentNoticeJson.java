package org.gridsettle.rest.payment;

import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.gridsettle.application.notice.PaymentNotice;
import org.gridsettle.domain.bank.References;
import org.gridsettle.domain.market.ClearingAccount;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.rest.access.Decimal;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.Keywords;
import org.gridsettle.rest.invoice.InvoiceJson;
import org.jspecify.annotations.Nullable;

/**
 * A notice of a prepayment, a delay, or a failure at the ISO's bank.
 *
 * @param reference what the prepayment's wire is to quote
 * @param wireTo where to send it, given in answer to the notice
 */
@RegisterForReflection
public record PaymentNoticeJson(
        long id,
        @Keywords(PaymentNotice.Kind.class) String kind,
        @Nullable String party,
        @Nullable Decimal amount,
        @Nullable String reference,
        @Nullable Boolean received,
        @Nullable LocalDate paymentDate,
        @Nullable Instant expectedAt,
        @Nullable String text,
        Instant givenAt,
        InvoiceJson.@Nullable WireJson wireTo) {

    /** Describes {@code PageJson<PaymentNoticeJson>}, which an annotation cannot name. */
    public record PaymentNoticePage(List<PaymentNoticeJson> items, int offset, int limit, long total) {}

    static PaymentNoticeJson of(PaymentNotice notice, @Nullable ClearingAccount to) {
        boolean prepays = notice.kind() == PaymentNotice.Kind.PREPAYMENT;
        String reference = References.prepayment(notice.id());
        return new PaymentNoticeJson(
                notice.id(),
                Keyword.of(notice.kind()),
                Objects.toString(notice.party(), null),
                Decimal.orNull(notice.amount()),
                prepays ? reference : null,
                prepays ? Boolean.valueOf(notice.received()) : null,
                notice.paymentDate(),
                notice.expectedAt(),
                prepays ? null : notice.text(),
                notice.at(),
                to == null ? null : new InvoiceJson.WireJson(to.bank(), to.routingNumber(), to.account(), reference));
    }

    static Response created(PaymentNotice notice, @Nullable ClearingAccount to) {
        return Format.created("/payment-notices", of(notice, to));
    }
}
