package org.gridsettle.application.input;

import java.time.Instant;
import java.util.List;
import org.gridsettle.application.access.Actor;

/**
 * One import, and so the state of the inputs after it.
 *
 * @param changes how many entries of standing data, and days of a series, it added, changed or withdrew
 */
public record InputVersion(
        long number,
        Mode mode,
        Actor importedBy,
        Instant importedAt,
        List<Original> files,
        long changes,
        List<String> warnings) {
    public enum Mode {
        /** Its rows add to what is stored, and replace what they cover. */
        IMPORT,
        /** Its rows name what should not exist. */
        WITHDRAWAL
    }

    public record Original(String name, long bytes, String sha256) {}

    public InputVersion {
        files = List.copyOf(files);
        warnings = List.copyOf(warnings);
    }
}
