package org.gridsettle.bootstrap.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import org.gridsettle.domain.calendar.MarketTime;

/** Things that happened, done in the order of their times, with the service's clock at each. */
final class TimedEvents {
    private static final Duration BETWEEN_DEEDS = Duration.ofMinutes(7);

    private record Event(Instant at, int order, Runnable deed) {}

    private final Queue<Event> events =
            new PriorityQueue<>(Comparator.comparing(Event::at).thenComparing(Event::order));
    private final Path clock;
    private final Instant now;
    private Instant time = Instant.EPOCH;
    private int added;

    TimedEvents(Path clock, Instant now) {
        this.clock = clock;
        this.now = now;
        set(now);
    }

    /** At that hour in the market. What is not yet past does not happen. */
    void on(LocalDate day, int hour, Runnable deed) {
        Instant at = day.atTime(hour, 0).atZone(MarketTime.DEFAULT.zone()).toInstant();
        if (at.isBefore(now.minus(Duration.ofDays(1)))) {
            events.add(new Event(at, added++, deed));
        }
    }

    /** Within the last hour, after all else. */
    void lately(Runnable deed) {
        events.add(new Event(now.minus(Duration.ofHours(1)), added++, deed));
    }

    LocalDate today() {
        return MarketTime.DEFAULT.dateOf(time);
    }

    void play() {
        for (Event next = events.poll(); next != null; next = events.poll()) {
            time = next.at().isAfter(time) ? next.at() : time.plus(BETWEEN_DEEDS);
            set(time);
            next.deed().run();
        }
    }

    private void set(Instant instant) {
        try {
            Files.move(
                    Files.writeString(clock.resolveSibling("next"), instant.toString(), UTF_8),
                    clock,
                    StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }
}
