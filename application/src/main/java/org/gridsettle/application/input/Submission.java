package org.gridsettle.application.input;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gridsettle.application.access.Actor;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.SeparationOfDuties;
import org.gridsettle.domain.market.PartyId;
import org.jspecify.annotations.Nullable;

/**
 * Who offers a change to the inputs, and how.
 *
 * @param party the Scheduling Coordinator whose own meter data it is
 * @param originals describe the uploads, in their order
 * @param actsFor the parties of a clerk who offers it, whose data it may not change
 */
public record Submission(
        InputVersion.Mode mode,
        Actor by,
        @Nullable PartyId party,
        String reason,
        List<Upload> uploads,
        List<InputVersion.Original> originals,
        boolean dryRun,
        Set<PartyId> actsFor) {

    public Submission(
            InputVersion.Mode mode,
            Actor by,
            @Nullable PartyId party,
            String reason,
            List<Upload> uploads,
            List<InputVersion.Original> originals,
            boolean dryRun) {
        this(mode, by, party, reason, uploads, originals, dryRun, Set.of());
    }

    /** A clerk's own change. */
    public static Submission withoutFiles(InputVersion.Mode mode, Caller clerk, String reason, boolean dryRun) {
        return new Submission(mode, clerk.actor(), null, reason, List.of(), List.of(), dryRun, clerk.parties());
    }

    /** What a proceeding enters, whose steps have been checked already. */
    public static Submission withoutFiles(InputVersion.Mode mode, Actor by, String reason, boolean dryRun) {
        return new Submission(mode, by, null, reason, List.of(), List.of(), dryRun);
    }

    void requireImpartial(Supplier<Stream<PartyId>> concerned) {
        SeparationOfDuties.of(new Caller(by, Set.of(Caller.Role.CLERK), actsFor), "this change", concerned)
                .requireImpartial();
    }

    boolean hasSameFilesAs(InputVersion version) {
        return mode == version.mode() && checksums(originals).equals(checksums(version.files()));
    }

    private static List<String> checksums(List<InputVersion.Original> files) {
        return files.stream().map(InputVersion.Original::sha256).sorted().toList();
    }
}
