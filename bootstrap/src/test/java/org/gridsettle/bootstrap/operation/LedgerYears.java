package org.gridsettle.bootstrap.operation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.net.http.HttpRequest.BodyPublishers;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridsettle.bootstrap.fixture.Disk;
import org.gridsettle.bootstrap.fixture.Project;
import org.gridsettle.bootstrap.operation.Replica.Post;

/** The benchmark's two services, with one year of ledger and with ten. They are asked by turns, so both meet the same noise. */
final class LedgerYears {
    private static final List<Integer> YEARS = List.of(1, 10);
    private static final int WARMING_UP = 300;
    private static final int COUNTED = 200;
    private static final int AFTER_A_CHANGE = 5;

    private LedgerYears() {}

    static void compare(Site site, Consumer<String> say) {
        site.useJavaOptions("-Xmx1g " + System.getProperty("benchmark.options", ""));
        measure(YEARS.stream().map(years -> serviceWith(site, years)).toList(), say);
    }

    static Replica serviceWith(Site site, int years) {
        site.useDatabase("years" + years);
        Replica service =
                site.replica("GRIDSETTLE_LIMITS_REQUESTS_PER_MINUTE", "1000000").ready();
        String parties = IntStream.rangeClosed(1, 100)
                .mapToObj(party -> "P" + party + ",Example,SC\n")
                .collect(Collectors.joining());
        service.send(new Post(
                "clerk",
                "/admin/imports?table=parties",
                "text/csv",
                BodyPublishers.ofString("party,name,roles\n" + parties, UTF_8),
                "parties"));
        site.sql(Disk.read(Project.ROOT.resolve("bootstrap/src/test/resources/benchmark/history.sql"))
                .replace(":years", Integer.toString(years)));
        // As autovacuum would have, over the years.
        site.sql("vacuum");
        return service;
    }

    static void measure(List<Replica> services, Consumer<String> say) {
        Map<String, String> routes = new LinkedHashMap<>();
        routes.put("A party's account", "/accounts/P7");
        routes.put("The trial balance", "/admin/ledger/trial-balance");
        routes.put(
                "A month's statement of account",
                "/accounts/P7/statement?from="
                        + lastPaymentDate(services.get(0)).minusMonths(1));
        routes.put("The agenda, with the bank reconciliation", "/admin/agenda");
        routes.forEach((name, path) -> {
            medians(services, WARMING_UP, service -> () -> service.get("clerk", path));
            say.accept(inWords(name, medians(services, COUNTED, service -> () -> service.get("clerk", path))));
        });
        say.accept(inWords("The first agenda after a bank file", medians(services, AFTER_A_CHANGE, service -> {
            sendBankFile(service);
            return () -> service.get("clerk", "/admin/agenda");
        })));
    }

    private static LocalDate lastPaymentDate(Replica service) {
        return LocalDate.parse(service.get("clerk", "/accounts/P7")
                .path("items")
                .path(0)
                .path("due")
                .asText());
    }

    /** A wire that nobody claims, of an amount that no other has. */
    private static void sendBankFile(Replica service) {
        long cents = 1 + service.get("clerk", "/admin/bank-files").path("total").asLong();
        String day = lastPaymentDate(service).format(DateTimeFormatter.ofPattern("uuMMdd", Locale.ROOT));
        String file =
                """
                --part
                Content-Disposition: form-data; name="file"; filename="wire.bai"

                01,BANK,ISO,DAY,0900,CENTS,,,2/
                02,ISO,999999992,1,DAY,0900,USD,3/
                03,12,USD/
                16,195,CENTS,Z,XCENTS,,Unknown
                49,CENTS,3/
                98,CENTS,1,5/
                99,CENTS,1,7/
                --part--
                """.replace("DAY", day).replace("CENTS", Long.toString(cents)).replace("\n", "\r\n");
        service.send(new Post(
                "clerk",
                "/admin/bank-files",
                "multipart/form-data; boundary=part",
                BodyPublishers.ofString(file, UTF_8),
                "wire-" + cents));
    }

    /** In microseconds, for each service. Only the work that the function returns is timed. */
    private static List<Long> medians(List<Replica> services, int times, Function<Replica, Runnable> prepare) {
        long[][] micros = new long[services.size()][times];
        for (int time = 0; time < times; time++) {
            for (int i = 0; i < services.size(); i++) {
                Runnable work = prepare.apply(services.get(i));
                long start = System.nanoTime();
                work.run();
                micros[i][time] = (System.nanoTime() - start) / 1000;
            }
        }
        return Arrays.stream(micros)
                .map(each -> Arrays.stream(each).sorted().toArray()[times / 2])
                .toList();
    }

    private static String inWords(String what, List<Long> micros) {
        return what + ": " + BigDecimal.valueOf(micros.get(0) / 100, 1) + " ms with one year of ledger, and "
                + BigDecimal.valueOf(micros.get(1) / 100, 1) + " ms with ten, which is "
                + BigDecimal.valueOf(100 * micros.get(1) / micros.get(0), 2) + " times";
    }
}
