package org.gridsettle.rest.calendar;

import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.calendar.CalendarKeeping;
import org.gridsettle.application.calendar.Calendars;
import org.gridsettle.domain.calendar.Milestone;
import org.gridsettle.domain.calendar.Occasion;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.rest.access.Callers;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.Keywords;
import org.gridsettle.rest.access.Parse;
import org.gridsettle.rest.access.RejectionJson.RejectionRequest;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/admin/calendars")
@Tag(name = "Calendar")
public class CalendarKeepingResource {
    /** Each draft starts again from the offsets, so it gives all its moves. A revision needs a reason. */
    @RegisterForReflection
    public record DraftJson(
            @Nullable List<MoveJson> moves, @Nullable String reason) {}

    /** One of the calendar's dates, as it should be. */
    @RegisterForReflection
    public record MoveJson(
            @Schema(required = true) @Nullable String period,

            @Keywords(Milestone.class) @Schema(required = true) @Nullable
            String milestone,

            @Schema(required = true) @Nullable String date) {}

    private final Calendars calendars;
    private final CalendarKeeping keeping;
    private final Callers callers;

    CalendarKeepingResource(Calendars calendars, CalendarKeeping keeping, Callers callers) {
        this.calendars = calendars;
        this.keeping = keeping;
        this.callers = callers;
    }

    @POST
    @Path("/{year}/drafts")
    @Consumes(Format.JSON_TYPE)
    @Operation(operationId = "draftCalendar", summary = "Draft a year's calendar, or a revision, from the offsets")
    @APIResponse(
            responseCode = "201",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = CalendarJson.class)))
    public Response draft(
            @RestPath String year, @Nullable DraftJson body, @RestHeader("Idempotency-Key") @Nullable String key) {
        DraftJson draft = body == null ? new DraftJson(null, null) : body;
        Map<Occasion, LocalDate> moves = new HashMap<>();
        for (MoveJson given : Objects.requireNonNullElse(draft.moves(), List.<MoveJson>of())) {
            MoveJson move = Parse.required("move", given);
            Milestone milestone =
                    Parse.required("milestone", Parse.choice("milestone", move.milestone(), Milestone.class));
            LocalDate period = milestone.isMonthly()
                    ? Parse.required("period", Parse.month(move.period())).atEndOfMonth()
                    : Parse.required("period", Parse.date("period", move.period()));
            if (moves.put(milestone.of(period), Parse.required("date", Parse.date("date", move.date()))) != null) {
                throw Declined.malformed("The " + milestone.of(period) + " is moved twice.");
            }
        }
        keeping.draft(callers.current(), Parse.year(year), moves, draft.reason(), key);
        return created(year, Calendars.Wanted.DRAFT);
    }

    @POST
    @Path("/{year}/posting")
    @Operation(
            operationId = "postCalendar",
            summary = "Post the newest draft for two weeks of comments, with a notice to all")
    @APIResponse(
            responseCode = "201",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = CalendarJson.class)))
    public Response post(@RestPath String year, @RestHeader("Idempotency-Key") @Nullable String key) {
        keeping.post(callers.current(), Parse.year(year), key);
        return created(year, Calendars.Wanted.POSTED);
    }

    @POST
    @Path("/{year}/approval")
    @Operation(
            operationId = "makeCalendarFinal",
            summary = "Make the newest draft final and binding, with a notice to all")
    @APIResponse(
            responseCode = "201",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = CalendarJson.class)))
    public Response makeFinal(@RestPath String year, @RestHeader("Idempotency-Key") @Nullable String key) {
        keeping.makeFinal(callers.current(), Parse.year(year), key);
        return created(year, Calendars.Wanted.BINDING);
    }

    @POST
    @Path("/{year}/rejection")
    @Consumes(Format.JSON_TYPE)
    @Operation(operationId = "rejectCalendar", summary = "Send the newest draft back with a reason")
    @APIResponse(
            responseCode = "201",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = CalendarJson.class)))
    public Response reject(
            @RestPath String year,
            @Nullable RejectionRequest body,
            @RestHeader("Idempotency-Key") @Nullable String key) {
        keeping.reject(callers.current(), Parse.year(year), RejectionRequest.reasonOf(body), key);
        return created(year, Calendars.Wanted.DRAFT);
    }

    private Response created(String year, Calendars.Wanted edition) {
        return Format.created(
                "/calendars/" + year + "?edition=" + Keyword.of(edition),
                CalendarJson.of(calendars.find(callers.current(), Parse.year(year), edition), false));
    }
}
