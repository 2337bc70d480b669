package org.gridsettle.bootstrap.operation;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.gridsettle.bootstrap.operation.Replica.Post;
import org.gridsettle.domain.run.Futures;
import org.junit.jupiter.api.Test;

/** Measures the service beside its yardsticks. No build runs it unless asked, and it judges no time: docs/performance.md has the command. */
class Benchmark {
    private static final int RESOURCES = Integer.getInteger("benchmark.resources", 3000);
    private static final int MONTHS = Integer.getInteger("benchmark.months", 12);
    private static final YearMonth FIRST = YearMonth.of(2004, 7);
    private static final int USERS = 50;

    private interface Asking {
        HttpResponse<String> timed(String kind, String path);
    }

    @Test
    void theServiceAgainstCopy() throws IOException {
        try (Site site = new Site(Optional.empty())) {
            site.useJavaOptions("-Xmx2g " + System.getProperty("benchmark.options", ""));
            Replica service = site.replica("GRIDSETTLE_LIMITS_REQUESTS_PER_MINUTE", "1000000")
                    .ready();
            List<Long> closes = new ArrayList<>();
            List<Long> reruns = new ArrayList<>();
            for (int i = 0; i < MONTHS; i++) {
                YearMonth month = FIRST.plusMonths(i);
                Path zip = site.zippedSample(month, "--resources", RESOURCES, "--coordinators", 100);
                time("Importing " + month, () -> service.send(Post.ofImport(zip)));
                if (i == 0) {
                    say("Stored inputs: " + megabytes(site, "relname ~ '^(input_|standing_)'")
                            + " MB, of which the original is " + megabytes(site, "relname = 'input_file_chunk'"));
                    copy(site, site.folder.resolve("market-" + month));
                }
                site.call(Map.of(), "rm", "-r", zip, "market-" + month);
                long run = service.startRun(Map.of("month", month.toString()));
                closes.add(tell("Closing " + month, service.draft(run)));
                time("Publishing it", () -> service.send(Post.ofPublication(run)));
                if (i % 4 == 2) {
                    reruns.add(rerun(site, service, month));
                }
            }
            if (!reruns.isEmpty()) {
                say("A re-run after one day's correction: " + median(reruns) + " ms, which is 1/"
                        + median(closes) / median(reruns) + " of a close's " + median(closes) + " ms");
            }
            say("The service's peak so far: " + PeakMemory.megabytesOf(service.process()) + " MB");
            load(service, "statements and invoice lists, with no pause", 2, Duration.ZERO);
            load(service, "with explanations too, and a pause of 5 s on average", 3, Duration.ofSeconds(10));
            load(service, "with explanations too, and no pause", 3, Duration.ZERO);
            say("The service's peak: " + PeakMemory.megabytesOf(service.process()) + " MB");
            service.process().destroy();
            service.process().onExit().join();
        }
    }

    @Test
    void tenYearsOfLedgerAgainstOne() {
        try (Site site = new Site(Optional.empty())) {
            LedgerYears.compare(site, Benchmark::say);
        }
    }

    private static long rerun(Site site, Replica service, YearMonth month) throws IOException {
        service.send(Post.ofImport(Files.writeString(
                site.folder.resolve("meter.csv"),
                "resource,interval_start,minutes,mwh\nMETRO_LOAD," + month.atDay(15) + " 12:00,10,1\n",
                UTF_8)));
        long request = service.send(Post.of(
                        "clerk", "/admin/rerun-requests", Map.of("month", month.toString(), "reasons", "A reading")))
                .path("id")
                .asLong();
        service.send(Post.of(
                "board",
                "/admin/rerun-requests/" + request + "/decision",
                Map.of("approved", true, "reasons", "Agreed")));
        return tell(
                "Re-running it after one day's correction",
                service.draft(service.startRun(
                        Map.of("month", month.toString(), "stage", "rerun", "rerunRequest", request))));
    }

    /** Each user is another party, and asks by turns for a statement of any day, its invoices, and any line of that statement. */
    private static void load(Replica service, String name, int kinds, Duration longestPause) {
        Map<String, List<Long>> millis = new ConcurrentHashMap<>();
        AtomicInteger errors = new AtomicInteger();
        long counted = System.nanoTime() + Duration.ofSeconds(10).toNanos();
        long end = counted + Duration.ofSeconds(30).toNanos();
        ExecutorService users = Executors.newFixedThreadPool(USERS);
        IntStream.range(0, USERS)
                .mapToObj(user -> users.submit(() -> {
                    Random random = new Random(user);
                    String party = String.format(Locale.ROOT, "SC%04d", user + 5);
                    Asking ask = (kind, path) -> {
                        LockSupport.parkNanos(random.nextLong(1 + longestPause.toNanos()));
                        long start = System.nanoTime();
                        HttpResponse<String> answer = service.ask(party, path);
                        errors.addAndGet(answer.statusCode() == 200 ? 0 : 1);
                        if (start > counted) {
                            millis.computeIfAbsent(kind, unused -> Collections.synchronizedList(new ArrayList<>()))
                                    .add((System.nanoTime() - start) / 1_000_000);
                        }
                        return answer;
                    };
                    while (System.nanoTime() < end) {
                        String statement = "/statements/" + party + "/"
                                + FIRST.plusMonths(random.nextInt(MONTHS)).atDay(1 + random.nextInt(28));
                        HttpResponse<String> read = ask.timed("statement", statement);
                        ask.timed("invoices", "/invoices");
                        if (kinds > 2) {
                            JsonNode lines = Replica.json(read).path("lines");
                            JsonNode line = lines.get(random.nextInt(lines.size()));
                            ask.timed(
                                    "explanation",
                                    statement + "/explanations?charge="
                                            + line.path("charge").asText() + "&location="
                                            + line.path("location").asText()
                                            + (line.has("hour") ? "&hour=" + line.path("hour") : ""));
                        }
                    }
                }))
                .toList()
                .forEach(Futures::join);
        users.shutdown();
        say(USERS + " users, " + name + ": " + errors + " errors");
        new TreeMap<>(millis).forEach((kind, times) -> {
            List<Long> sorted = times.stream().sorted().toList();
            say("  " + kind + ": " + sorted.size() + " in 30 s, median " + sorted.get(sorted.size() / 2)
                    + " ms, 95% within " + sorted.get(sorted.size() * 95 / 100) + " ms");
        });
    }

    private static void copy(Site site, Path market) {
        site.sql(
                "create table yardstick (resource text, interval_start timestamptz, minutes integer, mwh numeric, quality text, primary key (resource, interval_start))");
        time(
                "COPY of the readings alone, into a row for each",
                () -> site.sql("copy yardstick from '" + market.resolve("meter.csv") + "' (format csv, header)"));
        say("That table: " + megabytes(site, "relname = 'yardstick'") + " MB");
        site.sql("drop table yardstick");
        site.sql("checkpoint");
    }

    private static String megabytes(Site site, String which) {
        return site.sql("select round(sum(pg_total_relation_size(oid)) / 1e6) from pg_class where relkind = 'r' and "
                        + which)
                .get(0);
    }

    private static void time(String what, Runnable work) {
        long start = System.nanoTime();
        work.run();
        say(what + ": " + (System.nanoTime() - start) / 1_000_000 + " ms");
    }

    private static long tell(String what, JsonNode run) {
        long millis = Duration.between(
                        Instant.parse(run.path("startedAt").asText()),
                        Instant.parse(run.path("endedAt").asText()))
                .toMillis();
        say(what + ": " + millis + " ms");
        return millis;
    }

    private static long median(List<Long> millis) {
        return millis.stream().sorted().toList().get(millis.size() / 2);
    }

    static void say(String line) {
        System.out.println("BENCHMARK " + line);
    }
}
