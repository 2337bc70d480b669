package org.gridsettle.rest.dispute;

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
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.dispute.Disputes;
import org.gridsettle.application.dispute.Disputing;
import org.gridsettle.domain.charge.LineKey;
import org.gridsettle.domain.dispute.Action;
import org.gridsettle.domain.dispute.Claim;
import org.gridsettle.domain.dispute.DisputeStatus;
import org.gridsettle.rest.access.Callers;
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

@Path("/api/v1/disputes")
@Tag(name = "Disputes")
public class DisputeResource {
    /** The party may be left out if the token has just one, and the version if it is the newest. */
    @RegisterForReflection
    public record FilingJson(
            @Nullable String party,
            @Schema(required = true) @Nullable String tradeDate,
            @Nullable Integer version,
            @Schema(required = true) @Nullable List<NamedLineJson> lines,

            @Schema(required = true, description = "Dollars claimed back") @Nullable
            String amount,

            @Schema(required = true) @Nullable String reasons) {}

    /** A line that the statement ought to have, and does not, is marked as missing. */
    @RegisterForReflection
    public record NamedLineJson(
            @Schema(required = true) @Nullable String charge,
            @Nullable Integer hour,
            @Nullable String location,
            boolean missing) {}

    @RegisterForReflection
    public record PartyActionJson(
            @Schema(
                    required = true,
                    enumeration = {"reply", "withdraw", "escalate"})
            @Nullable
            String action,

            @Schema(required = true) @Nullable String text) {}

    private final Disputes disputes;
    private final Disputing disputing;
    private final Lists lists;
    private final Callers callers;

    DisputeResource(Disputes disputes, Disputing disputing, Lists lists, Callers callers) {
        this.disputes = disputes;
        this.disputing = disputing;
        this.lists = lists;
        this.callers = callers;
    }

    @POST
    @Consumes(Format.JSON_TYPE)
    @Operation(operationId = "fileDispute", summary = "Dispute lines of a statement, within its window")
    @APIResponse(
            responseCode = "201",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = DisputeJson.class)))
    public Response file(@Nullable FilingJson body, @RestHeader("Idempotency-Key") @Nullable String key) {
        FilingJson filing = Parse.required("body", body);
        List<Claim.Named> lines = Parse.required("lines", filing.lines()).stream()
                .map(DisputeResource::named)
                .toList();
        return changed(disputing.file(
                callers.current(),
                new Disputing.Filing(
                        Parse.party(filing.party()),
                        Parse.required("tradeDate", Parse.tradeDate(filing.tradeDate())),
                        filing.version(),
                        lines,
                        Parse.required("amount", Parse.money("amount", filing.amount())),
                        filing.reasons()),
                key));
    }

    @GET
    @Operation(operationId = "listDisputes", summary = "List disputes, newest first")
    @APIResponse(
            responseCode = "200",
            content =
                    @Content(
                            mediaType = Format.JSON_TYPE,
                            schema = @Schema(implementation = DisputeJson.DisputePage.class)))
    public Response list(
            @RestQuery @Nullable String party,
            @RestQuery @Nullable String month,
            @RestQuery @Keywords(DisputeStatus.class) @Nullable String status,
            @BeanParam ListParameters list) {
        Caller caller = callers.current();
        return lists.of(
                "disputes",
                DisputeJson.class,
                list,
                paging -> disputes.list(
                        caller,
                        Parse.party(party),
                        Parse.month(month),
                        Parse.choice("status", status, DisputeStatus.class),
                        paging),
                DisputeJson::heading);
    }

    @GET
    @Path("/{dispute}")
    @Operation(
            operationId = "getDispute",
            summary = "Read a dispute, with its thread and the statement that carries its remedy")
    public DisputeJson get(@RestPath long dispute) {
        return DisputeJson.whole(disputes.find(callers.current(), dispute));
    }

    @POST
    @Path("/{dispute}/actions")
    @Consumes(Format.JSON_TYPE)
    @Operation(operationId = "actOnDispute", summary = "Reply, withdraw, or take a rejection on to dispute resolution")
    @APIResponse(
            responseCode = "201",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = DisputeJson.class)))
    public Response act(
            @RestPath long dispute,
            @Nullable PartyActionJson body,
            @RestHeader("Idempotency-Key") @Nullable String key) {
        PartyActionJson request = Parse.required("body", body);
        disputing.act(
                callers.current(),
                dispute,
                Parse.required("action", Parse.choice("action", request.action(), Action.ofParty())),
                request.text(),
                key);
        return changed(dispute);
    }

    /** The role is checked here too, so that nobody else's files are ever written to disk. */
    @POST
    @Path("/{dispute}/attachments")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @RolesAllowed({"participant", "clerk"})
    @Operation(operationId = "attachToDispute", summary = "Attach files to a dispute")
    @APIResponse(
            responseCode = "201",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = DisputeJson.class)))
    public Response attach(
            @RestPath long dispute,
            @RestForm(FileUpload.ALL) List<FileUpload> files,
            @RestHeader("Idempotency-Key") @Nullable String key) {
        disputing.attach(callers.current(), dispute, () -> Uploads.ofForm(files), key);
        return changed(dispute);
    }

    /** Never as the type that its sender claimed, which a browser might run. */
    @GET
    @Path("/{dispute}/attachments/{position}")
    @Operation(operationId = "getAttachment", summary = "Download an attachment")
    @APIResponse(responseCode = "200", content = @Content(mediaType = MediaType.APPLICATION_OCTET_STREAM))
    public Response attachment(@RestPath long dispute, @RestPath int position) {
        Disputes.Attachment attachment = disputes.attachment(callers.current(), dispute, position);
        return Format.download(attachment.name(), MediaType.APPLICATION_OCTET_STREAM, attachment.content());
    }

    private Response changed(long dispute) {
        return Format.created("/disputes/" + dispute, get(dispute));
    }

    private static Claim.Named named(@Nullable NamedLineJson given) {
        NamedLineJson line = Parse.required("line", given);
        return new Claim.Named(
                new LineKey(
                        Parse.required("charge of each line", Parse.charge(line.charge())),
                        line.hour(),
                        Objects.requireNonNullElse(Parse.name("location", line.location()), "")),
                line.missing());
    }
}
