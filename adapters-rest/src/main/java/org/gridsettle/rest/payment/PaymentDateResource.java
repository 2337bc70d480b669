package org.gridsettle.rest.payment;

import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridsettle.application.payment.PaymentDates;
import org.gridsettle.application.payment.PaymentNotices;
import org.gridsettle.rest.access.Callers;
import org.gridsettle.rest.access.Decimal;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.FormatParameters;
import org.gridsettle.rest.access.Lists;
import org.gridsettle.rest.access.Parse;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/admin/payment-dates/{paymentDate}")
@Tag(name = "Payment Date")
public class PaymentDateResource {

    /** Until the date is cleared, {@code defaultAmount} is what it would be if nothing more came. */
    @RegisterForReflection
    public record DuePartyJson(
            String party,
            Decimal owes,
            Decimal unpaid,
            Decimal prepaid,
            Decimal defaultAmount,
            Decimal owed,
            Decimal unpaidToIt,
            boolean gaveNoticeOfDelay) {
        static DuePartyJson of(PaymentDates.Row row) {
            return new DuePartyJson(
                    row.party().value(),
                    Decimal.of(row.owes()),
                    Decimal.of(row.unpaid()),
                    Decimal.of(row.prepaid()),
                    Decimal.of(row.defaultAmount()),
                    Decimal.of(row.owed()),
                    Decimal.of(row.unpaidToIt()),
                    row.gaveNoticeOfDelay());
        }
    }

    @RegisterForReflection
    public record PaymentDateJson(
            LocalDate paymentDate, boolean cleared, Decimal inClearing, List<DuePartyJson> parties) {}

    /** {@code method} is the other way in which the ISO will pay. */
    @RegisterForReflection
    public record BankFailureJson(
            @Schema(required = true) @Nullable String method,

            @Schema(required = true, examples = "2004-10-01T16:00-07:00") @Nullable
            String expectedAt) {}

    private final PaymentDates dates;
    private final PaymentNotices notices;
    private final Lists lists;
    private final Callers callers;

    PaymentDateResource(PaymentDates dates, PaymentNotices notices, Lists lists, Callers callers) {
        this.dates = dates;
        this.notices = notices;
        this.lists = lists;
        this.callers = callers;
    }

    @GET
    @Operation(operationId = "getPaymentDate", summary = "Read who has paid, and who has been paid")
    @APIResponse(
            responseCode = "200",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = PaymentDateJson.class)))
    public Response get(@RestPath String paymentDate, @BeanParam FormatParameters format) {
        PaymentDates.View view = dates.of(callers.current(), dateOf(paymentDate));
        List<DuePartyJson> rows = view.rows().stream().map(DuePartyJson::of).toList();
        return format.among(Format.JSON, Format.CSV) == Format.CSV
                ? Format.CSV.download(
                        format.names().of("payment-date"), out -> lists.write(DuePartyJson.class, rows.stream(), out))
                : Format.json(new PaymentDateJson(view.date(), view.cleared(), Decimal.of(view.inClearing()), rows));
    }

    @POST
    @Path("/bank-failures")
    @Consumes(Format.JSON_TYPE)
    @Operation(
            operationId = "giveNoticeOfBankFailure",
            summary = "Tell the date's debtors and creditors of a failure at the ISO's bank")
    @APIResponse(
            responseCode = "201",
            content =
                    @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = PaymentNoticeJson.class)))
    public Response fail(
            @RestPath String paymentDate,
            @Nullable BankFailureJson body,
            @RestHeader("Idempotency-Key") @Nullable String key) {
        BankFailureJson given = Parse.required("body", body);
        Instant expectedAt = Parse.required("expectedAt", Parse.instant("expectedAt", given.expectedAt()));
        return PaymentNoticeJson.created(
                notices.ofBankFailure(callers.current(), dateOf(paymentDate), expectedAt, given.method(), key), null);
    }

    private static LocalDate dateOf(String text) {
        return Parse.required("paymentDate", Parse.date("paymentDate", text));
    }
}
