package org.gridsettle.application.input;

import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gridsettle.application.access.Actor;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;

/** The record of imports, and their original files. */
public interface InputVersions {
    /** The newest version's number, or 0 if nothing has been imported. */
    long latest();

    /** The uploads are in the order of the version's files. */
    void add(InputVersion version, List<Upload> uploads);

    Optional<InputVersion> find(long number);

    /** Newest first. */
    Page<InputVersion> list(Paging paging);

    void copyOriginal(long number, int fileIndex, OutputStream out);

    Set<Actor> importersOf(Set<Long> numbers);
}
