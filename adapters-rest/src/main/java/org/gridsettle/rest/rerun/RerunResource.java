package org.gridsettle.rest.rerun;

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
import org.gridsettle.application.rerun.RerunRequest;
import org.gridsettle.application.rerun.RerunRequests;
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

@Path("/api/v1/rerun-requests")
@Tag(name = "Re-runs")
public class RerunResource {
    /** The party may be left out if the token has just one. */
    @RegisterForReflection
    public record AskingJson(
            @Nullable String party,
            @Schema(required = true) @Nullable String month,
            @Schema(required = true) @Nullable String reasons) {}

    private final RerunRequests requests;
    private final Lists lists;
    private final Callers callers;

    RerunResource(RerunRequests requests, Lists lists, Callers callers) {
        this.requests = requests;
        this.lists = lists;
        this.callers = callers;
    }

    @POST
    @Consumes(Format.JSON_TYPE)
    @Operation(operationId = "askForRerun", summary = "Ask the Board for a re-run of a month, at any time")
    @APIResponse(
            responseCode = "201",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = RerunJson.class)))
    public Response ask(@Nullable AskingJson body, @RestHeader("Idempotency-Key") @Nullable String key) {
        AskingJson asking = Parse.required("body", body);
        return RerunJson.created(requests.ask(
                callers.current(),
                Parse.party(asking.party()),
                Parse.required("month", Parse.month(asking.month())),
                asking.reasons(),
                key));
    }

    @GET
    @Operation(operationId = "listRerunRequests", summary = "List requests for re-runs, newest first")
    @APIResponse(
            responseCode = "200",
            content =
                    @Content(
                            mediaType = Format.JSON_TYPE,
                            schema = @Schema(implementation = RerunJson.RerunPage.class)))
    public Response list(
            @RestQuery @Nullable String party,
            @RestQuery @Nullable String month,
            @RestQuery @Keywords(RerunRequest.Status.class) @Nullable String status,
            @BeanParam ListParameters list) {
        Caller caller = callers.current();
        return lists.of(
                "rerun-requests",
                RerunJson.class,
                list,
                paging -> requests.list(
                        caller,
                        Parse.party(party),
                        Parse.month(month),
                        Parse.choice("status", status, RerunRequest.Status.class),
                        paging),
                RerunJson::of);
    }

    @GET
    @Path("/{request}")
    @Operation(operationId = "getRerunRequest", summary = "Read a request, with the Board's decision")
    public RerunJson get(@RestPath long request) {
        return RerunJson.of(requests.find(callers.current(), request));
    }
}
