package org.gridsettle.bootstrap.demo;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;

/** What the demo has started. Closing it stops them all, last first, and lets no more start. */
final class RunningServers implements AutoCloseable {
    interface Starter<T> {
        T start() throws IOException;
    }

    private final Deque<Closeable> started = new ArrayDeque<>();
    private volatile boolean stopping;

    synchronized <T extends Closeable> T start(Starter<T> starter) throws IOException {
        if (stopping) {
            throw new IOException("the demo is stopping");
        }
        T server = starter.start();
        started.push(server);
        return server;
    }

    boolean isStopping() {
        return stopping;
    }

    @Override
    public void close() {
        stopping = true;
        synchronized (this) {
            while (!started.isEmpty()) {
                try {
                    started.pop().close();
                } catch (IOException failed) {
                    System.err.println("A server could not be stopped: " + failed.getMessage());
                }
            }
        }
    }
}
