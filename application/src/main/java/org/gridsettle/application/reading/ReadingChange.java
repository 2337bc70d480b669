package org.gridsettle.application.reading;

import java.time.Instant;
import java.time.OffsetDateTime;
import org.gridsettle.application.input.InputVersion;
import org.gridsettle.domain.market.PartyId;
import org.jspecify.annotations.Nullable;

/**
 * What one version of the inputs did to one interval's reading.
 *
 * @param before absent if the version added it
 * @param after absent if the version withdrew it
 */
public record ReadingChange(
        Sending sending,
        String resource,
        OffsetDateTime start,
        @Nullable MeterReading before,
        @Nullable MeterReading after) {
    /**
     * A version of the inputs, as far as its reader may know of it.
     *
     * @param party the Scheduling Coordinator that sent it, and absent if the ISO did
     */
    public record Sending(
            long version,
            InputVersion.Mode mode,
            Instant at,
            String by,
            @Nullable PartyId party,
            String reason) {
        static Sending of(InputVersion version) {
            return new Sending(
                    version.number(),
                    version.mode(),
                    version.importedAt(),
                    version.importedBy().name(),
                    version.party(),
                    version.reason());
        }

        /** The reason of an import may well speak of other parties. */
        static Sending byOthers(InputVersion version) {
            return new Sending(
                    version.number(),
                    version.mode(),
                    version.importedAt(),
                    version.party() == null ? "The ISO" : "Another party",
                    null,
                    "");
        }
    }
}
