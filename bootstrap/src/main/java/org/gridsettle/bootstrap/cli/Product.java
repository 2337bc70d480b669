package org.gridsettle.bootstrap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import picocli.CommandLine;

/** The version that was built, which each run records. */
public final class Product implements CommandLine.IVersionProvider {
    public static String version() {
        try (InputStream in = Product.class.getResourceAsStream("/gridsettle-version.txt")) {
            return new String(requireNonNull(in).readAllBytes(), UTF_8).strip();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    @Override
    public String[] getVersion() {
        return new String[] {"gridsettle " + version()};
    }
}
