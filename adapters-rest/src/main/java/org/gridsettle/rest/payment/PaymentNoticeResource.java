package org.gridsettle.rest.payment;

import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.notice.PaymentNotice;
import org.gridsettle.application.payment.PaymentNotices;
import org.gridsettle.rest.access.Callers;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.Keywords;
import org.gridsettle.rest.access.ListParameters;
import org.gridsettle.rest.access.Lists;
import org.gridsettle.rest.access.Parse;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/payment-notices")
@Tag(name = "Payment Date")
public class PaymentNoticeResource {

    @RegisterForReflection
    public record PrepaymentJson(
            @Nullable String party,

            @Schema(required = true, examples = "250000.00") @Nullable
            String amount) {}

    @RegisterForReflection
    public record DelayJson(
            @Nullable String party,

            @Schema(required = true, examples = "2004-10-01") @Nullable
            String paymentDate,

            @Schema(required = true) @Nullable String reasons,

            @Schema(examples = "2004-10-01T14:00-07:00") @Nullable
            String expectedAt) {}

    private final PaymentNotices notices;
    private final Lists lists;
    private final Callers callers;

    PaymentNoticeResource(PaymentNotices notices, Lists lists, Callers callers) {
        this.notices = notices;
        this.lists = lists;
        this.callers = callers;
    }

    @GET
    @Operation(
            operationId = "listPaymentNotices",
            summary = "List notices of prepayments, delays and bank failures, newest first")
    @APIResponse(
            responseCode = "200",
            content =
                    @Content(
                            mediaType = Format.JSON_TYPE,
                            schema = @Schema(implementation = PaymentNoticeJson.PaymentNoticePage.class)))
    public Response list(
            @RestQuery @Nullable String party,
            @RestQuery @Keywords(PaymentNotice.Kind.class) @Nullable String kind,
            @RestQuery @Nullable String paymentDate,
            @BeanParam ListParameters list) {
        Caller caller = callers.current();
        return lists.of(
                "payment-notices",
                PaymentNoticeJson.class,
                list,
                paging -> notices.list(
                        caller,
                        Parse.party(party),
                        Parse.choice("kind", kind, PaymentNotice.Kind.class),
                        Parse.date("paymentDate", paymentDate),
                        paging),
                notice -> PaymentNoticeJson.of(notice, null));
    }

    @POST
    @Path("/prepayments")
    @Consumes(Format.JSON_TYPE)
    @Operation(
            operationId = "giveNoticeOfPrepayment",
            summary = "Give notice of a prepayment, and learn where to wire it")
    @APIResponse(
            responseCode = "201",
            content =
                    @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = PaymentNoticeJson.class)))
    public Response prepay(@Nullable PrepaymentJson body, @RestHeader("Idempotency-Key") @Nullable String key) {
        PrepaymentJson given = Parse.required("body", body);
        PaymentNotice notice = notices.ofPrepayment(
                callers.current(),
                Parse.party(given.party()),
                Parse.required("amount", Parse.money("amount", given.amount())),
                key);
        return PaymentNoticeJson.created(notice, notices.accountFor(notice));
    }

    @POST
    @Path("/delays")
    @Consumes(Format.JSON_TYPE)
    @Operation(operationId = "giveNoticeOfDelay", summary = "Give notice that a payment will be late")
    @APIResponse(
            responseCode = "201",
            content =
                    @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = PaymentNoticeJson.class)))
    public Response delay(@Nullable DelayJson body, @RestHeader("Idempotency-Key") @Nullable String key) {
        DelayJson given = Parse.required("body", body);
        return PaymentNoticeJson.created(
                notices.ofDelay(
                        callers.current(),
                        Parse.party(given.party()),
                        Parse.required("paymentDate", Parse.date("paymentDate", given.paymentDate())),
                        Parse.instant("expectedAt", given.expectedAt()),
                        given.reasons(),
                        key),
                null);
    }
}
