package org.gridsettle.bootstrap.demo;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** A server that runs as a process of its own, with its output in a log. */
final class ServerProcess implements Closeable {
    private static final Duration POLL = Duration.ofMillis(250);
    private static final Duration LONGEST_START = Duration.ofMinutes(10);
    private static final Duration LONGEST_STOP = Duration.ofSeconds(20);

    private final String name;
    private final Path log;
    private final Process process;

    ServerProcess(String name, Path log, List<String> command, Map<String, String> environment) throws IOException {
        this.name = name;
        this.log = log;
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        // Settings for an operator's own servers must not turn the demo toward them.
        builder.environment()
                .keySet()
                .removeIf(variable ->
                        variable.matches("(KC|QUARKUS)_.*|JAVA_OPTS|GRIDSETTLE_(CA_FILE|SMTP_.*|WEBHOOK_HOSTS)"));
        builder.environment().putAll(environment);
        process = builder.start();
    }

    static Path javaHome() {
        return Path.of(System.getProperty("java.home"));
    }

    static ServerProcess firstToEnd(ServerProcess one, ServerProcess other) {
        CompletableFuture.anyOf(one.process.onExit(), other.process.onExit()).join();

        return one.process.isAlive() ? other : one;
    }

    void waitUntil(BooleanSupplier ready) throws IOException, InterruptedException {
        for (long polls = 0; !ready.getAsBoolean(); polls++) {
            if (process.waitFor(POLL.toMillis(), TimeUnit.MILLISECONDS)) {
                throw ended();
            }
            if (polls > LONGEST_START.dividedBy(POLL)) {
                throw new IOException(name + " was not ready in " + LONGEST_START.toMinutes() + " minutes; see " + log);
            }
        }
    }

    IOException ended() throws InterruptedException {
        // Ctrl-C reaches the children too, and may end one before the demo has heard of it.
        Thread.sleep(POLL.toMillis());
        return new IOException(name + " stopped, with status " + process.exitValue() + "; see " + log);
    }

    @Override
    public void close() {
        List<ProcessHandle> family = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
        family.forEach(ProcessHandle::destroy);
        for (ProcessHandle member : family) {
            member.onExit()
                    .completeOnTimeout(member, LONGEST_STOP.toSeconds(), TimeUnit.SECONDS)
                    .join();
            member.destroyForcibly();
        }
    }
}
