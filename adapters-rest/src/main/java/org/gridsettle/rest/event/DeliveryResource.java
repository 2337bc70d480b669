package org.gridsettle.rest.event;

import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.delivery.Deliveries;
import org.gridsettle.application.delivery.Delivery;
import org.gridsettle.application.delivery.Message;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.rest.access.Callers;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.Keywords;
import org.gridsettle.rest.access.ListParameters;
import org.gridsettle.rest.access.Lists;
import org.gridsettle.rest.access.Parse;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/deliveries")
@Tag(name = "Events")
public class DeliveryResource {

    /** {@code messageId} is a call's webhook-id, or the first part of a mail's Message-ID. */
    @RegisterForReflection
    public record DeliveryJson(
            long id,
            String messageId,
            @Nullable String party,
            @Keywords(Message.Channel.class) String channel,
            @Nullable Long webhook,
            String address,
            String subject,
            String body,
            @Keywords(Delivery.Status.class) String status,
            int attempts,
            String result,
            Instant createdAt,
            @Nullable Instant lastAttemptAt,
            @Nullable Instant nextAttemptAt) {
        static DeliveryJson of(Delivery delivery) {
            Message message = delivery.message();
            return new DeliveryJson(
                    delivery.id(),
                    message.id().toString(),
                    Objects.toString(message.party(), null),
                    Keyword.of(message.channel()),
                    message.webhook(),
                    message.address(),
                    message.subject(),
                    message.body(),
                    Keyword.of(delivery.status()),
                    delivery.attempts(),
                    delivery.result(),
                    delivery.createdAt(),
                    delivery.lastAttemptAt(),
                    delivery.nextAttemptAt());
        }
    }

    /** Describes {@code PageJson<DeliveryJson>}, which an annotation cannot name. */
    public record DeliveryPage(List<DeliveryJson> items, int offset, int limit, long total) {}

    private final Deliveries deliveries;
    private final Lists lists;
    private final Callers callers;

    DeliveryResource(Deliveries deliveries, Lists lists, Callers callers) {
        this.deliveries = deliveries;
        this.lists = lists;
        this.callers = callers;
    }

    @GET
    @Operation(operationId = "listDeliveries", summary = "List mail and calls of webhooks, newest first")
    @APIResponse(
            responseCode = "200",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = DeliveryPage.class)))
    public Response list(
            @RestQuery @Nullable String party,
            @RestQuery @Keywords(Message.Channel.class) @Nullable String channel,
            @RestQuery @Keywords(Delivery.Status.class) @Nullable String status,
            @BeanParam ListParameters list) {
        Caller caller = callers.current();
        return lists.of(
                "deliveries",
                DeliveryJson.class,
                list,
                paging -> deliveries.list(
                        caller,
                        Parse.party(party),
                        Parse.choice("channel", channel, Message.Channel.class),
                        Parse.choice("status", status, Delivery.Status.class),
                        paging),
                DeliveryJson::of);
    }

    @GET
    @Path("/{delivery}")
    @Operation(operationId = "getDelivery", summary = "Read a delivery")
    public DeliveryJson get(@RestPath long delivery) {
        return DeliveryJson.of(deliveries.find(callers.current(), delivery));
    }

    @POST
    @Path("/{delivery}/attempts")
    @Operation(operationId = "sendDeliveryAgain", summary = "Send a delivery again, under the same id")
    @APIResponse(
            responseCode = "202",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = DeliveryJson.class)))
    public Response sendAgain(@RestPath long delivery, @RestHeader("Idempotency-Key") @Nullable String key) {
        return Response.accepted(DeliveryJson.of(deliveries.sendAgain(callers.current(), delivery, key)))
                .type(Format.JSON_TYPE)
                .location(URI.create("/api/v1/deliveries/" + delivery))
                .build();
    }
}
