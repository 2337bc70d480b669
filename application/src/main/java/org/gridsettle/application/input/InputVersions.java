package org.gridsettle.application.input;

import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gridsettle.application.access.Actor;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.access.Parties;

/** The record of imports, and their original files. */
public interface InputVersions {
    /** The newest version's number, or 0 if nothing has been imported. */
    long latest();

    /** The uploads are in the order of the version's files. */
    void add(InputVersion version, List<Upload> uploads);

    Optional<InputVersion> find(long number);

    /** Newest first. The parties are those that sent meter data. */
    Page<InputVersion> list(Parties parties, boolean meterDataOnly, Paging paging);

    /** The versions that had a file with this checksum, newest first. */
    List<InputVersion> withFile(String sha256);

    void copyOriginal(long number, int fileIndex, OutputStream out);

    Set<Actor> importersOf(Set<Long> numbers);
}
