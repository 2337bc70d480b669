package org.gridsettle.application.input;

import java.util.List;
import org.gridsettle.application.access.Actor;
import org.gridsettle.domain.market.PartyId;
import org.jspecify.annotations.Nullable;

/**
 * Who offers a change to the inputs, and how.
 *
 * @param party the Scheduling Coordinator whose own meter data it is
 * @param originals describe the uploads, in their order
 */
public record Submission(
        InputVersion.Mode mode,
        Actor by,
        @Nullable PartyId party,
        String reason,
        List<Upload> uploads,
        List<InputVersion.Original> originals,
        boolean dryRun) {
    public static Submission withoutFiles(InputVersion.Mode mode, Actor by, String reason, boolean dryRun) {
        return new Submission(mode, by, null, reason, List.of(), List.of(), dryRun);
    }

    boolean hasSameFilesAs(InputVersion version) {
        return mode == version.mode() && checksums(originals).equals(checksums(version.files()));
    }

    private static List<String> checksums(List<InputVersion.Original> files) {
        return files.stream().map(InputVersion.Original::sha256).sorted().toList();
    }
}
