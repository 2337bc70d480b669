package org.gridsettle.rest.access;

import static java.util.Objects.requireNonNull;

import jakarta.ws.rs.NotAcceptableException;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.Arrays;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The format that the caller wants: by {@code ?format=}, or else by the Accept header, or else JSON. */
public class FormatParameters {
    @RestQuery
    @Parameter(
            description = "json, csv or pdf, where the route has it. It overrides the Accept header. CSV is not paged.")
    @Nullable
    String format;

    @Context
    @Nullable
    HttpHeaders headers;

    public Format among(Format... offered) {
        Format named = Parse.choice("format", format, List.of(offered));
        if (named != null) {
            return named;
        }
        return requireNonNull(headers).getAcceptableMediaTypes().stream()
                .flatMap(accepted -> Arrays.stream(offered).filter(candidate -> candidate.suits(accepted)))
                .findFirst()
                .orElseThrow(NotAcceptableException::new);
    }
}
