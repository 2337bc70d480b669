package org.gridsettle.rest.calendar;

import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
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
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.calendar.CalendarDocuments;
import org.gridsettle.application.calendar.CalendarKeeping;
import org.gridsettle.application.calendar.CalendarStore;
import org.gridsettle.application.calendar.CalendarView;
import org.gridsettle.application.calendar.Calendars;
import org.gridsettle.application.calendar.IssuedCalendars;
import org.gridsettle.rest.access.Callers;
import org.gridsettle.rest.access.DownloadNames;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.FormatParameters;
import org.gridsettle.rest.access.Keywords;
import org.gridsettle.rest.access.ListParameters;
import org.gridsettle.rest.access.Lists;
import org.gridsettle.rest.access.Parse;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/calendars")
@Tag(name = "Calendar")
public class CalendarResource {
    /** The party may be left out if the token has just one. */
    @RegisterForReflection
    public record RemarkJson(
            @Nullable String party,
            @Schema(required = true) @Nullable String text) {}

    @RegisterForReflection
    public record CommentJson(long id, int edition, String party, String by, Instant at, String text) {
        static CommentJson of(CalendarStore.Comment comment) {
            return new CommentJson(
                    comment.id(),
                    comment.edition(),
                    comment.party().value(),
                    comment.by(),
                    comment.at(),
                    comment.text());
        }
    }

    /** Describes {@code PageJson<CommentJson>}, which an annotation cannot name. */
    public record CommentPage(List<CommentJson> items, int offset, int limit, long total) {}

    private final Calendars calendars;
    private final IssuedCalendars issued;
    private final CalendarKeeping keeping;
    private final CalendarDocuments documents;
    private final Lists lists;
    private final Callers callers;

    CalendarResource(
            Calendars calendars,
            IssuedCalendars issued,
            CalendarKeeping keeping,
            CalendarDocuments documents,
            Lists lists,
            Callers callers) {
        this.calendars = calendars;
        this.issued = issued;
        this.keeping = keeping;
        this.documents = documents;
        this.lists = lists;
        this.callers = callers;
    }

    @GET
    @Path("/{year}")
    @Operation(operationId = "getCalendar", summary = "Read the Payments Calendar for a year's trading days")
    @APIResponse(
            responseCode = "200",
            content = {
                @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = CalendarJson.class)),
                @Content(mediaType = Format.ICS_TYPE)
            })
    public Response get(
            @RestPath String year,
            @RestQuery
                    @Keywords(Calendars.Wanted.class)
                    @Parameter(description = "binding (the default), posted, or for staff draft")
                    @Nullable
                    String edition,
            @BeanParam FormatParameters format) {
        CalendarView view = issued.find(
                callers.current(),
                Parse.year(year),
                Objects.requireNonNullElse(
                        Parse.choice("edition", edition, Calendars.Wanted.class), Calendars.Wanted.BINDING));
        String stem = DownloadNames.of(null, year, "payments-calendar");
        return switch (format.among(Format.JSON, Format.CSV, Format.ICS)) {
            case JSON -> Format.json(CalendarJson.of(view, true));
            case CSV -> Format.CSV.download(stem, out -> documents.asCsv(view, out));
            default -> Format.ICS.download(stem, out -> documents.asICalendar(view, out));
        };
    }

    @GET
    @Path("/{year}/comments")
    @Operation(
            operationId = "listCalendarComments",
            summary = "List comments on a posted calendar: a party's own, or all for staff")
    @APIResponse(
            responseCode = "200",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = CommentPage.class)))
    public Response comments(@RestPath String year, @RestQuery @Nullable String party, @BeanParam ListParameters list) {
        Caller caller = callers.current();
        return lists.of(
                "comments",
                CommentJson.class,
                list,
                paging -> calendars.comments(caller, Parse.year(year), Parse.party(party), paging),
                CommentJson::of);
    }

    @POST
    @Path("/{year}/comments")
    @Consumes(Format.JSON_TYPE)
    @Operation(operationId = "commentOnCalendar", summary = "Comment on a posted calendar, within two weeks")
    @APIResponse(
            responseCode = "201",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = CommentJson.class)))
    public Response comment(
            @RestPath String year, @Nullable RemarkJson body, @RestHeader("Idempotency-Key") @Nullable String key) {
        RemarkJson remark = Parse.required("body", body);
        CommentJson comment = CommentJson.of(
                keeping.comment(callers.current(), Parse.year(year), Parse.party(remark.party()), remark.text(), key));
        return Format.created("/calendars/" + year + "/comments", comment);
    }
}
