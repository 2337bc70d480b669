package org.gridsettle.bootstrap.cli;

import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One line that says how far the work is. It shows only on a terminal, and is wiped at the end. */
final class ProgressLine implements AutoCloseable {
    private static final String WIPE = "\r\u001B[K";
    private static final long PERIOD_MILLIS = 150;

    /** Java 17 cannot tell whether standard error alone is a terminal, so the launcher says. */
    private final boolean onTerminal = Boolean.getBoolean("gridsettle.terminal");

    private final PrintWriter err;
    private final Timer timer = new Timer("progress", true);
    private @Nullable Supplier<String> status;

    ProgressLine(PrintWriter err) {
        this.err = err;
        if (onTerminal) {
            timer.schedule(
                    new TimerTask() {
                        @Override
                        public void run() {
                            paint();
                        }
                    },
                    0,
                    PERIOD_MILLIS);
        }
    }

    synchronized void show(Supplier<String> status) {
        this.status = status;
    }

    /** Prints a line that stays. The progress line is wiped first, and comes back below it. */
    synchronized void printAbove(PrintWriter out, String line) {
        wipe();
        out.println(line);
    }

    @Override
    public synchronized void close() {
        timer.cancel();
        status = null;
        wipe();
    }

    private void wipe() {
        if (onTerminal) {
            err.print(WIPE);
            err.flush();
        }
    }

    private synchronized void paint() {
        if (status != null) {
            err.print(WIPE + status.get());
            err.flush();
        }
    }
}
