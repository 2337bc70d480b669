package org.gridsettle.rest.payment;

import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.order.Order;
import org.gridsettle.application.order.OrderKind;
import org.gridsettle.application.payment.Orders;
import org.gridsettle.domain.bank.References;
import org.gridsettle.rest.access.Callers;
import org.gridsettle.rest.access.DownloadNames;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.Keywords;
import org.gridsettle.rest.access.ListParameters;
import org.gridsettle.rest.access.Lists;
import org.gridsettle.rest.access.Parse;
import org.gridsettle.rest.input.Uploads;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/admin")
@Tag(name = "Orders")
public class OrderResource {

    /** The manual's page on payments lists the terms of each kind. */
    @RegisterForReflection
    public record NewOrderJson(
            @Keywords(OrderKind.class) @Schema(required = true, examples = "payment_run") @Nullable
            String kind,

            @Nullable Map<String, @Nullable String> terms,
            @Nullable String reason) {}

    private final Orders orders;
    private final Lists lists;
    private final DownloadNames names;
    private final Callers callers;

    OrderResource(Orders orders, Lists lists, DownloadNames names, Callers callers) {
        this.names = names;
        this.orders = orders;
        this.lists = lists;
        this.callers = callers;
    }

    @POST
    @Path("/orders")
    @Consumes(Format.JSON_TYPE)
    @Operation(
            operationId = "proposeOrder",
            summary = "Propose a payment run, a payout, a wire, a match, or any other order")
    @APIResponse(
            responseCode = "201",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = OrderJson.class)))
    public Response propose(@Nullable NewOrderJson body, @RestHeader("Idempotency-Key") @Nullable String key) {
        NewOrderJson order = Parse.required("body", body);
        OrderKind kind = Parse.required("kind", Parse.choice("kind", order.kind(), OrderKind.class));
        return created(orders.propose(
                callers.current(), kind, order.terms() == null ? Map.of() : order.terms(), order.reason(), key));
    }

    @POST
    @Path("/prime-rates")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @RolesAllowed("clerk")
    @Operation(operationId = "proposePrimeRates", summary = "Send monthly prime rates as CSV, which makes an order")
    @APIResponse(
            responseCode = "201",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = OrderJson.class)))
    public Response primeRates(
            @RestForm(FileUpload.ALL) List<FileUpload> files, @RestHeader("Idempotency-Key") @Nullable String key) {
        return created(orders.proposePrimeRates(callers.current(), () -> Uploads.oneOfForm(files), key));
    }

    @GET
    @Path("/orders")
    @Operation(operationId = "listOrders", summary = "List orders, newest first")
    @APIResponse(
            responseCode = "200",
            content =
                    @Content(
                            mediaType = Format.JSON_TYPE,
                            schema = @Schema(implementation = OrderJson.OrderPage.class)))
    public Response list(
            @RestQuery @Keywords(OrderKind.class) @Nullable String kind,
            @RestQuery @Keywords(Order.Status.class) @Nullable String status,
            @BeanParam ListParameters list) {
        Caller caller = callers.current();
        return lists.of(
                "orders",
                OrderJson.class,
                list,
                paging -> orders.list(
                        caller,
                        Parse.choice("kind", kind, OrderKind.class),
                        Parse.choice("status", status, Order.Status.class),
                        paging),
                order -> OrderJson.heading(order, orders));
    }

    @GET
    @Path("/orders/{order}")
    @Operation(operationId = "getOrder", summary = "Read an order, with the entries that it makes")
    public OrderJson get(@RestPath long order) {
        return OrderJson.whole(orders.get(callers.current(), order), orders);
    }

    @POST
    @Path("/orders/{order}/approval")
    @Operation(operationId = "releaseOrder", summary = "Release an order that somebody else proposed")
    @APIResponse(
            responseCode = "201",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = OrderJson.class)))
    public Response release(
            @RestPath long order,
            @RestQuery @Nullable String reason,
            @RestHeader("Idempotency-Key") @Nullable String key) {
        return created(orders.release(callers.current(), order, reason, key));
    }

    @POST
    @Path("/orders/{order}/rejection")
    @Operation(operationId = "rejectOrder", summary = "Reject an order, or withdraw one's own, with a reason")
    @APIResponse(
            responseCode = "201",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = OrderJson.class)))
    public Response reject(
            @RestPath long order,
            @RestQuery @Nullable String reason,
            @RestHeader("Idempotency-Key") @Nullable String key) {
        return created(orders.reject(callers.current(), order, reason, key));
    }

    @GET
    @Path("/orders/{payout}/payment-file")
    @Operation(operationId = "getPaymentFile", summary = "Download a released payout as pain.001.001.09")
    @APIResponse(responseCode = "200", content = @Content(mediaType = MediaType.APPLICATION_XML))
    public Response paymentFile(@RestPath long payout) {
        return Format.download(
                names.of(References.payoutBatch(payout)) + ".xml",
                MediaType.APPLICATION_XML,
                orders.paymentFile(callers.current(), payout));
    }

    private Response created(Orders.View view) {
        return Format.created("/admin/orders/" + view.order().id(), OrderJson.whole(view, orders));
    }
}
