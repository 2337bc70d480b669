package org.gridsettle.rest.access;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.UnauthorizedException;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.Response.Status;
import java.io.CharConversionException;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.gridsettle.application.access.Declined;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Refusal;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns whatever goes wrong into a problem document. None holds a stack trace. */
class ProblemMappers {
    private static final Logger LOG = Logger.getLogger(ProblemMappers.class);
    private static final int BEFORE_BUILT_IN = Priorities.AUTHENTICATION;

    @ServerExceptionMapper
    Response refused(Refusal refusal) {
        return Problem.of(refusal).response().build();
    }

    @ServerExceptionMapper
    Response disallowed(Disallowed disallowed) {
        return Problem.of(Status.CONFLICT, ProblemTypes.of(disallowed.obstacle()), disallowed.reason())
                .response()
                .build();
    }

    @ServerExceptionMapper
    Response declined(Declined declined) {
        Status status =
                switch (declined.reason()) {
                    case MALFORMED -> Status.BAD_REQUEST;
                    case FORBIDDEN -> Status.FORBIDDEN;
                    case NOT_FOUND -> Status.NOT_FOUND;

                    case TOO_LARGE -> Status.REQUEST_ENTITY_TOO_LARGE;
                };
        String type = declined.conflict().map(ProblemTypes::of).orElse(ProblemTypes.ofStatus(status.getStatusCode()));
        return Problem.of(status, type, declined.detail()).response().build();
    }

    @ServerExceptionMapper(
            value = {UnauthorizedException.class, AuthenticationFailedException.class},
            priority = BEFORE_BUILT_IN)
    Response unauthenticated() {
        return Problem.of(Status.UNAUTHORIZED, "Send a valid token, as Authorization: Bearer TOKEN.")
                .response()
                .header(HttpHeaders.WWW_AUTHENTICATE, "Bearer")
                .build();
    }

    @ServerExceptionMapper(value = io.quarkus.security.ForbiddenException.class, priority = BEFORE_BUILT_IN)
    Response forbidden() {
        return Problem.of(Status.FORBIDDEN, "The token does not have the role that this needs.")
                .response()
                .build();
    }

    @ServerExceptionMapper(
            value = {JsonProcessingException.class, MismatchedInputException.class},
            priority = BEFORE_BUILT_IN)
    Response malformedJson(JsonProcessingException failure) {
        String field = failure instanceof JsonMappingException mapping
                ? mapping.getPath().stream()
                        .map(JsonMappingException.Reference::getFieldName)
                        .filter(Objects::nonNull)
                        .collect(Collectors.joining("."))
                : "";
        String detail = field.isEmpty()
                ? detailOf(Status.BAD_REQUEST)
                : "The field \"" + Fault.printable(field) + "\" is unknown here, or of the wrong type. See /q/openapi.";
        return Problem.of(Status.BAD_REQUEST, StrictJson.explain(failure).orElse(detail))
                .response()
                .build();
    }

    @ServerExceptionMapper(
            value = {WebApplicationException.class, NotFoundException.class},
            priority = BEFORE_BUILT_IN)
    Response byProtocol(WebApplicationException failure) {
        Response.StatusType status = failure.getResponse().getStatusInfo();
        return Problem.of(status, StrictJson.explain(failure).orElse(detailOf(status)))
                .response()
                .build();
    }

    /** Jackson takes some first bytes for UTF-32, and fails in this way when the rest is not. */
    @ServerExceptionMapper(CharConversionException.class)
    Response inNoEncoding() {
        return Problem.of(Status.BAD_REQUEST, "The body is not text. Send JSON in UTF-8.")
                .response()
                .build();
    }

    @ServerExceptionMapper
    Response unexpected(Throwable failure, RoutingContext request) {
        Optional<Problem> unfinished = BodySizeLimit.unfinished(failure, request);
        if (unfinished.isPresent()) {
            return unfinished.get().response().build();
        }
        Optional<Problem> outage = OutageDetection.of(failure);
        if (outage.isPresent()) {
            LOG.warnf("%s %s", outage.get().detail(), failure);
            return outage.get()
                    .response()
                    .header(HttpHeaders.RETRY_AFTER, OutageDetection.RETRY_SECONDS)
                    .build();
        }
        UUID reference = UUID.randomUUID();
        LOG.errorf(failure, "Request failed, reference %s", reference);
        return Problem.of(
                        Status.INTERNAL_SERVER_ERROR,
                        "The request failed. The service's log has the cause, under " + reference + ".")
                .response()
                .build();
    }

    private static String detailOf(Response.StatusType status) {
        return switch (status.getStatusCode()) {
            case 400 -> "The body is not in the form that this route takes. See /q/openapi.";
            case 404 -> "There is nothing at this address. See /q/openapi.";
            case 406 -> "This route has no format that the Accept header allows.";
            case 415 -> "This route does not take that Content-Type. See /q/openapi.";
            default -> status.getReasonPhrase() + ".";
        };
    }
}
