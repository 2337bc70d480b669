package org.gridsettle.rest.access;

import io.quarkus.runtime.annotations.RegisterForReflection;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.gridsettle.application.access.Rejection;
import org.jspecify.annotations.Nullable;

/** Who sent something back, when and why. */
@RegisterForReflection
public record RejectionJson(String by, Instant at, String reason) {

    @RegisterForReflection
    public record RejectionRequest(
            @Schema(required = true, examples = "The meter data of the 9th is in kWh.") @Nullable
            String reason) {
        public static @Nullable String reasonOf(@Nullable RejectionRequest body) {
            return body == null ? null : body.reason();
        }
    }

    public static @Nullable RejectionJson orNull(@Nullable Rejection rejection) {
        return rejection == null ? null : new RejectionJson(rejection.by().name(), rejection.at(), rejection.reason());
    }
}
