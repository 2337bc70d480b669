package org.gridsettle.rest.audit;

import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.audit.Act;
import org.gridsettle.application.audit.AuditEvent;
import org.gridsettle.application.audit.AuditTrail;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.rest.access.Callers;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.Keywords;
import org.gridsettle.rest.access.ListParameters;
import org.gridsettle.rest.access.Lists;
import org.gridsettle.rest.access.Parse;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/admin/audit")
@Tag(name = "Audit")
public class AuditResource {
    @RegisterForReflection
    public record AuditJson(
            long id,
            Instant at,
            String actor,
            String actorId,
            @Keywords(value = Act.class, growing = true) String act,
            String subject,
            String detail,
            String reason) {
        static AuditJson of(AuditEvent event) {
            return new AuditJson(
                    event.id(),
                    event.at(),
                    event.actor().name(),
                    event.actor().id(),
                    Keyword.of(event.act()),
                    event.subject(),
                    event.detail(),
                    event.reason());
        }
    }

    /** Describes {@code PageJson<AuditJson>}, which an annotation cannot name. */
    public record AuditPage(List<AuditJson> items, int offset, int limit, long total) {}

    private final AuditTrail trail;
    private final Lists lists;
    private final Callers callers;

    AuditResource(AuditTrail trail, Lists lists, Callers callers) {
        this.trail = trail;
        this.lists = lists;
        this.callers = callers;
    }

    @GET
    @Operation(operationId = "searchAudit", summary = "Search who did what, when and why, oldest first")
    @APIResponse(
            responseCode = "200",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = AuditPage.class)))
    public Response search(
            @RestQuery @Nullable String actor,
            @RestQuery @Keywords(value = Act.class, growing = true) @Nullable String act,
            @RestQuery @Parameter(example = "run 12") @Nullable String subject,
            @RestQuery @Nullable String from,
            @RestQuery @Nullable String before,
            @RestQuery
                    @Parameter(description = "Looked for in the detail, the reason, and the inputs that were changed")
                    @Nullable
                    String text,
            @BeanParam ListParameters list) {
        Caller caller = callers.current();
        AuditTrail.Search search = new AuditTrail.Search(
                Parse.name("actor", actor),
                Parse.choice("act", act, Act.class),
                Parse.name("subject", subject),
                Parse.instant("from", from),
                Parse.instant("before", before),
                Parse.name("text", text));
        return lists.of("audit", AuditJson.class, list, paging -> trail.search(caller, search, paging), AuditJson::of);
    }
}
