package org.gridsettle.rest.input;

import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.gridsettle.application.input.Imports;
import org.gridsettle.rest.access.Parse;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** What may come with uploaded tables. */
public class ImportParameters {
    @RestQuery
    @Parameter(description = "Why, for the audit trail")
    @Nullable
    String reason;

    @RestQuery
    @Parameter(description = "true reports what would change, and stores nothing")
    @Nullable
    String dryRun;

    @RestHeader("Idempotency-Key")
    @Nullable
    String key;

    Imports.Options options() {
        return new Imports.Options(reason, Parse.flag("dryRun", dryRun), key);
    }
}
