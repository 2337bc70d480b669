package org.gridsettle.rest.schedule;

import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.schedule.Agenda;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.rest.access.Callers;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.Keywords;
import org.gridsettle.rest.access.ListParameters;
import org.gridsettle.rest.access.Lists;
import org.gridsettle.rest.access.Parse;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/admin/agenda")
@Tag(name = "Calendar")
public class AgendaResource {
    /** The subject is the trading days, the id of a dispute or a re-run request, or a calendar's year. */
    @RegisterForReflection
    public record TaskJson(
            @Keywords(value = Agenda.Kind.class, growing = true)
            String kind,

            String subject,
            LocalDate due,
            boolean late,
            @Nullable Long run,
            String next) {}

    /** Describes {@code PageJson<TaskJson>}, which an annotation cannot name. */
    public record TaskPage(List<TaskJson> items, int offset, int limit, long total) {}

    private final Agenda agenda;
    private final Lists lists;
    private final Callers callers;

    AgendaResource(Agenda agenda, Lists lists, Callers callers) {
        this.agenda = agenda;
        this.lists = lists;
        this.callers = callers;
    }

    @GET
    @Operation(
            operationId = "getAgenda",
            summary = "List what is late, and what is due by a day: by default within a week")
    @APIResponse(
            responseCode = "200",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = TaskPage.class)))
    public Response list(@RestQuery @Nullable String until, @BeanParam ListParameters list) {
        List<Agenda.Task> tasks = agenda.until(callers.current(), Parse.date("until", until));
        return lists.of(
                "agenda",
                TaskJson.class,
                list,
                paging -> Page.of(tasks, paging),
                task -> new TaskJson(
                        Keyword.of(task.kind()), task.subject(), task.due(), task.late(), task.run(), task.next()));
    }
}
