package org.gridsettle.rest.event;

import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridsettle.application.delivery.Webhook;
import org.gridsettle.application.delivery.Webhooks;
import org.gridsettle.application.event.Topic;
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

@Path("/api/v1/webhooks")
@Tag(name = "Events")
public class WebhookResource {

    /** Without {@code topics} it gets them all. Staff name no party, and get the whole market's events. */
    @RegisterForReflection
    public record SubscriptionJson(
            @Nullable String party,

            @Schema(required = true, examples = "https://hooks.example.com/gridsettle") @Nullable
            String url,

            @Keywords(value = Topic.class, growing = true) @Nullable
            List<String> topics) {}

    @RegisterForReflection
    public record WebhookJson(
            long id,
            @Nullable String party,
            String url,
            @Keywords(value = Topic.class, growing = true) List<String> topics,
            String createdBy,
            Instant createdAt,
            @Nullable Instant rotatedAt,
            @Nullable Instant endedAt) {
        static WebhookJson of(Webhook webhook) {
            return new WebhookJson(
                    webhook.id(),
                    Objects.toString(webhook.party(), null),
                    webhook.url().toString(),
                    TopicKeywords.of(webhook.topics()),
                    webhook.createdBy(),
                    webhook.createdAt(),
                    webhook.rotatedAt(),
                    webhook.endedAt());
        }
    }

    /** The secret is shown once, so it is absent when a request is sent again with its Idempotency-Key. */
    @RegisterForReflection
    public record WebhookSecretJson(
            WebhookJson webhook, @Nullable String secret) {}

    /** Describes {@code PageJson<WebhookJson>}, which an annotation cannot name. */
    public record WebhookPage(List<WebhookJson> items, int offset, int limit, long total) {}

    private final Webhooks webhooks;
    private final Lists lists;
    private final Callers callers;

    WebhookResource(Webhooks webhooks, Lists lists, Callers callers) {
        this.webhooks = webhooks;
        this.lists = lists;
        this.callers = callers;
    }

    @GET
    @Operation(operationId = "listWebhooks", summary = "List webhooks, with those that have ended")
    @APIResponse(
            responseCode = "200",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = WebhookPage.class)))
    public Response list(@RestQuery @Nullable String party, @BeanParam ListParameters list) {
        return lists.of(
                "webhooks",
                WebhookJson.class,
                list,
                webhooks.list(callers.current(), Parse.party(party)),
                WebhookJson::of);
    }

    @POST
    @Consumes(Format.JSON_TYPE)
    @Operation(operationId = "addWebhook", summary = "Subscribe an HTTPS address to events, and get its secret")
    @APIResponse(
            responseCode = "201",
            content =
                    @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = WebhookSecretJson.class)))
    public Response add(@Nullable SubscriptionJson body, @RestHeader("Idempotency-Key") @Nullable String key) {
        SubscriptionJson given = Parse.required("body", body);
        return created(webhooks.subscribe(
                callers.current(), Parse.party(given.party()), given.url(), TopicKeywords.parse(given.topics()), key));
    }

    @GET
    @Path("/{webhook}")
    @Operation(operationId = "getWebhook", summary = "Read a webhook, without its secret")
    public WebhookJson get(@RestPath long webhook) {
        return WebhookJson.of(webhooks.find(callers.current(), webhook));
    }

    @POST
    @Path("/{webhook}/secrets")
    @Operation(
            operationId = "rotateWebhookSecret",
            summary = "Get a new secret. The old one signs beside it for 24 hours")
    @APIResponse(
            responseCode = "201",
            content =
                    @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = WebhookSecretJson.class)))
    public Response rotate(@RestPath long webhook, @RestHeader("Idempotency-Key") @Nullable String key) {
        return created(webhooks.rotateSecret(callers.current(), webhook, key));
    }

    @DELETE
    @Path("/{webhook}")
    @Operation(operationId = "endWebhook", summary = "End a webhook, and cancel what waits to be sent to it")
    public WebhookJson end(@RestPath long webhook) {
        return WebhookJson.of(webhooks.end(callers.current(), webhook));
    }

    private static Response created(Webhooks.WithSecret made) {
        return Format.created(
                "/webhooks/" + made.webhook().id(),
                new WebhookSecretJson(WebhookJson.of(made.webhook()), made.secret()));
    }
}
