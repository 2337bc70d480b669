package org.gridsettle.bootstrap.cli;

import io.quarkus.runtime.ApplicationLifecycleManager;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Runs Quarkus, and gives its exit status to the command that started it. */
final class QuarkusLifecycle {
    private QuarkusLifecycle() {}

    /** With no application, it serves until it is told to stop. */
    static int run(@Nullable Class<? extends QuarkusApplication> application) {
        AtomicInteger status = new AtomicInteger(Terminal.FAILED);
        ApplicationLifecycleManager.setDefaultExitCodeHandler((code, cause) -> status.set(code));
        Quarkus.run(application);
        return status.get();
    }

    /** A process that a signal ends has the status 143, however cleanly it stopped, and Kubernetes shows that as an error. */
    static int serve(ServiceSettings settings) throws IOException {
        CompletableFuture<Integer> status = new CompletableFuture<>();
        Runtime.getRuntime()
                .addShutdownHook(new Thread(() -> Runtime.getRuntime().halt(status.join()), "exit status"));
        try {
            int stopped = run(null);
            // The process may end as soon as the status is known.
            settings.close();
            status.complete(stopped);
            return stopped;
        } finally {
            status.complete(Terminal.FAILED);
        }
    }
}
