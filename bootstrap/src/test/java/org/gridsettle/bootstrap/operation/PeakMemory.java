package org.gridsettle.bootstrap.operation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The most memory that a process has had resident, as Linux counts it. */
final class PeakMemory {
    private PeakMemory() {}

    /** Zero once the process has ended, and on another system. */
    static long megabytesOf(Process process) {
        try (Stream<String> status = Files.lines(Path.of("/proc/" + process.pid() + "/status"), UTF_8)) {
            return status.filter(line -> line.startsWith("VmHWM:"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("[^0-9]", "")) / 1024)
                    .sum();
        } catch (IOException | UncheckedIOException ended) {
            return 0;
        }
    }

    /** Waits for the process to end. */
    static long megabytesUntilEnd(Process process) {
        long peak = 0;
        while (process.isAlive()) {
            peak = Math.max(peak, megabytesOf(process));
            process.onExit()
                    .completeOnTimeout(process, 50, TimeUnit.MILLISECONDS)
                    .join();
        }
        return peak;
    }
}
