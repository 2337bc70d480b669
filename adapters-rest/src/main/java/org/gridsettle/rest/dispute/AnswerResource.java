package org.gridsettle.rest.dispute;

import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.dispute.Answering;
import org.gridsettle.application.dispute.Disputes;
import org.gridsettle.domain.dispute.Action;
import org.gridsettle.domain.market.Adjustment;
import org.gridsettle.rest.access.Callers;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.Keywords;
import org.gridsettle.rest.access.Parse;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/admin")
@Tag(name = "Disputes")
public class AnswerResource {
    @RegisterForReflection
    public record AnswerJson(
            @Schema(
                    required = true,
                    enumeration = {
                        "comment",
                        "request_information",
                        "record_contact",
                        "record_unreachable",
                        "accept",
                        "partly_accept",
                        "reject",
                        "record_resolution",
                        "correct_data",
                        "adjust",
                        "reverse_adjustment"
                    })
            @Nullable
            String action,

            @Schema(required = true) @Nullable String text,

            @Schema(description = "The dollars granted in all, for partly_accept and record_resolution") @Nullable
            String amount,

            @Schema(description = "The import that corrects it, for correct_data") @Nullable
            Long inputVersion,

            @Nullable CreditJson adjustment) {}

    /** For the actions adjust and reverse_adjustment. Its party and its amount are the dispute's. */
    @RegisterForReflection
    public record CreditJson(
            @Keywords(Adjustment.Kind.class) @Schema(required = true) @Nullable
            String kind,

            @Schema(required = true) @Nullable String tradeDate,
            @Nullable String zone) {}

    private final Answering answering;
    private final Disputes disputes;
    private final Callers callers;

    AnswerResource(Answering answering, Disputes disputes, Callers callers) {
        this.answering = answering;
        this.disputes = disputes;
        this.callers = callers;
    }

    @POST
    @Path("/disputes/{dispute}/actions")
    @Consumes(Format.JSON_TYPE)
    @Operation(
            operationId = "answerDispute",
            summary = "Ask for more, record contact, decide, record a resolution, or put a dispute right")
    @APIResponse(
            responseCode = "201",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = DisputeJson.class)))
    public Response answer(
            @RestPath long dispute, @Nullable AnswerJson body, @RestHeader("Idempotency-Key") @Nullable String key) {
        AnswerJson request = Parse.required("body", body);
        Action action = Parse.required("action", Parse.choice("action", request.action(), Action.ofClerk()));
        Caller caller = callers.current();
        answering.answer(
                caller,
                dispute,
                new Answering.Answer(
                        action,
                        request.text(),
                        Parse.money("amount", request.amount()),
                        request.inputVersion(),
                        request.adjustment() == null ? null : creditOf(request.adjustment())),
                key);
        return Format.created("/disputes/" + dispute, DisputeJson.whole(disputes.find(caller, dispute)));
    }

    private static Answering.Credit creditOf(CreditJson credit) {
        return new Answering.Credit(
                Parse.required("adjustment's kind", Parse.choice("kind", credit.kind(), Adjustment.Kind.class)),
                Parse.required("adjustment's tradeDate", Parse.tradeDate(credit.tradeDate())),
                Parse.name("zone", credit.zone()));
    }
}
