package org.gridsettle.rest.access;

import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.gridsettle.application.access.Paging;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The query parameters that choose a page. */
public class PageParameters {
    @RestQuery
    @Parameter(description = "How many items to skip. The default is 0.")
    @Nullable
    String offset;

    @RestQuery
    @Parameter(description = "How many items to return: 100 by default, and at most 1000.")
    @Nullable
    String limit;

    public Paging paging() {
        return new Paging(Parse.count("offset", offset, 0), Parse.count("limit", limit, Paging.DEFAULT_LIMIT));
    }
}
