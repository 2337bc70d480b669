package org.gridsettle.files.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Bytes that have yet to be told apart.
 *
 * @param bytes how many, or 0 if only reading them will show
 * @param file where they lie on disk by themselves, if they do
 */
record UnidentifiedFile(
        Address address,
        long bytes,
        Content content,
        @Nullable Path file) {

    interface Content {
        InputStream open() throws IOException;
    }

    static UnidentifiedFile of(Address address, Path file) throws IOException {
        return new UnidentifiedFile(address, Files.size(file), () -> Files.newInputStream(file), file);
    }

    /** Its first bytes, each as one character. */
    String start(int length) throws IOException {
        try (InputStream in = content.open()) {
            return new String(in.readNBytes(length), StandardCharsets.ISO_8859_1);
        }
    }
}
