package org.gridsettle.rest.page;

import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.gridsettle.rest.access.Problem;
import org.gridsettle.rest.access.Tenants;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Shows the portal's users a page wherever the API would answer with a problem document. */
@Singleton
class PortalFailureMapper {
    private final Visit visit;

    PortalFailureMapper(Visit visit) {
        this.visit = visit;
    }

    @ServerResponseFilter
    void asPage(ContainerResponseContext response, RoutingContext request) {
        if (response.getEntity() instanceof Problem problem
                && Tenants.isPortal(request)
                && problem.status() != Response.Status.UNAUTHORIZED.getStatusCode()) {
            Response page = visit.answer(screenOf(problem), problem.status());
            response.setStatus(page.getStatus());
            response.setEntity(page.getEntity(), null, page.getMediaType());
        }
    }

    private Screen screenOf(Problem problem) {
        List<Problem.FaultJson> faults = problem.faults();
        if (faults != null) {
            return visit.screen("That was refused")
                    .add(Note.of(
                            Cell.Tone.BAD,
                            problem.detail() + " Nothing was stored. Mend what is listed, and send it again."))
                    .add(new FaultList(faults));
        }
        String title =
                switch (problem.status()) {
                    case 403 -> "That is not for your role";
                    case 404 -> "There is nothing here";
                    case 503 -> "The service is not available";
                    default -> "That could not be done";
                };
        Note note = Note.of(Cell.Tone.BAD, problem.detail().replace(" See /q/openapi.", ""));
        return visit.screen(title)
                .add(
                        problem.status() == 403 || problem.status() == 404
                                ? note.then("Go to the start page", Link.to("/"))
                                : note);
    }
}
