package org.gridsettle.files.run;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Refusal;
import org.gridsettle.files.table.Failures;

/**
 * Files that are written aside and moved into their folder only when all are whole. Closing it, even from another
 * thread, removes whatever has not been moved.
 */
public final class Staging implements AutoCloseable {
    private final Path target;
    private final Path aside;
    private final Path fresh;

    public Staging(Path folder) {
        Path absolute = folder.toAbsolutePath().normalize();
        Path existing = absolute;
        while (!Files.exists(existing)) {
            existing = requireNonNull(existing.getParent());
        }
        if (!Files.isDirectory(existing)) {
            throw new Refusal(Fault.of("cannot write to " + folder + ", because " + existing + " is not a folder"));
        }
        try {
            Path real = existing.toRealPath();
            target = real.resolve(existing.relativize(absolute));
            aside = Files.createTempDirectory(
                    existing.equals(absolute) ? besideIfPossible(real) : real, ".gridsettle-");
            fresh = Files.createDirectory(aside.resolve("new"));
        } catch (IOException failed) {
            throw new Refusal(Fault.of("cannot write to " + folder + ": " + Failures.describe(failed)));
        }
    }

    public void write(String name, Consumer<OutputStream> content) {
        try (OutputStream out = create(name)) {
            content.accept(out);
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    /** A new file, perhaps in a folder one level down. */
    public synchronized OutputStream create(String name) throws IOException {
        Path file = fresh.resolve(name);
        Path folder = requireNonNull(file.getParent());
        if (!folder.equals(fresh) && !Files.exists(folder)) {
            Files.createDirectory(folder);
        }
        return new BufferedOutputStream(Files.newOutputStream(file, StandardOpenOption.CREATE_NEW), 1 << 16);
    }

    /**
     * Moves the files into place: a new folder in one step, and an existing one name by name. The first name leaves
     * first and arrives last, so it is there only beside a whole set.
     *
     * @param names all that an earlier set may have left there, whether or not this one has them
     */
    public synchronized void commit(List<String> names) {
        try {
            if (!Files.exists(target)) {
                Files.createDirectories(requireNonNull(target.getParent()));
                Files.move(fresh, target, StandardCopyOption.ATOMIC_MOVE);
                return;
            }
            Path old = Files.createDirectory(aside.resolve("old"));
            for (String name : names) {
                moveIfPresent(target.resolve(name), old.resolve(name));
            }
            for (int i = names.size() - 1; i >= 0; i--) {
                moveIfPresent(fresh.resolve(names.get(i)), target.resolve(names.get(i)));
            }
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    @Override
    public synchronized void close() {
        if (Files.exists(aside)) {
            try (Stream<Path> paths = Files.walk(aside)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            } catch (IOException failed) {
                throw new UncheckedIOException(failed);
            }
        }
    }

    private static void moveIfPresent(Path from, Path to) throws IOException {
        if (Files.exists(from, LinkOption.NOFOLLOW_LINKS)) {
            Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    /** A rename works only within one file system. */
    private static Path besideIfPossible(Path folder) throws IOException {
        Path parent = folder.getParent();
        return parent != null
                        && Files.isWritable(parent)
                        && Files.getFileStore(parent).equals(Files.getFileStore(folder))
                ? parent
                : folder;
    }
}
