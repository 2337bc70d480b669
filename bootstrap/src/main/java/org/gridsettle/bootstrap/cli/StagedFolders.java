package org.gridsettle.bootstrap.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.gridsettle.files.run.Staging;

/** Writes a folder through a {@link Staging} that is cleared away even after Ctrl-C. */
final class StagedFolders {
    interface Work<T> {
        T in(Staging staging) throws IOException;
    }

    private StagedFolders() {}

    static <T> T write(Path folder, Work<T> work) throws IOException {
        try (Staging staging = new Staging(folder)) {
            Runtime.getRuntime().addShutdownHook(new Thread(staging::close));
            return work.in(staging);
        }
    }
}
