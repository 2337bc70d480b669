package org.gridsettle.bootstrap.demo;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gridsettle.domain.calendar.BusinessDays;
import org.gridsettle.domain.number.Money;

/** The demo's bank. It reports each day's wires as they come, and at the end sends a statement for each Business Day. */
final class DemoBank {
    private static final int CREDIT = 195;
    private static final int DEBIT = 495;
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("yyMMdd", Locale.ROOT);

    /** The last statement's totals include this charge and its details do not, which leaves one open item. */
    private static final long UNDETAILED_CENTS = 3500;

    /** A debit is negative. */
    record Wire(Money amount, String text) {}

    private record Detail(long cents, String line) {}

    /** Some records, and their control total. */
    private record Part(List<String> records, long total) {}

    private final DemoClient client;
    private final TimedEvents chronicle;
    private final NavigableMap<LocalDate, List<Detail>> booked = new TreeMap<>();
    private String account = "";
    private int wires;

    DemoBank(DemoClient client, TimedEvents chronicle) {
        this.client = client;
        this.chronicle = chronicle;
    }

    void report(String clearingAccount, List<Wire> entries) {
        account = clearingAccount;
        List<Detail> details = entries.stream()
                .map(wire -> new Detail(
                        wire.amount().cents(),
                        "16," + (wire.amount().isPositive() ? CREDIT : DEBIT) + ","
                                + wire.amount().abs().cents() + ",0,DEMO" + ++wires + ",," + wire.text()))
                .toList();
        booked.computeIfAbsent(chronicle.today(), unused -> new ArrayList<>()).addAll(details);
        send("intraday-" + chronicle.today() + "-" + wires, List.of(group(chronicle.today(), "3", Map.of(), details)));
    }

    void sendStatements() {
        if (booked.isEmpty()) {
            return;
        }
        List<LocalDate> days = booked.firstKey()
                .datesUntil(chronicle.today())
                .filter(day -> new BusinessDays(Set.of()).includes(day) || booked.containsKey(day))
                .toList();
        List<Part> groups = new ArrayList<>();
        long balance = 0;
        for (LocalDate day : days) {
            List<Detail> details = booked.getOrDefault(day, List.of());
            long undetailed = groups.size() == days.size() - 1 ? UNDETAILED_CENTS : 0;
            long opening = balance;
            balance += details.stream().mapToLong(Detail::cents).sum() - undetailed;
            groups.add(group(day, "2", Map.of("010", opening, "015", balance, "406", undetailed), details));
        }
        send("statements-" + chronicle.today(), groups);
    }

    private Part group(LocalDate day, String modifier, Map<String, Long> summaries, List<Detail> details) {
        long total = summaries.values().stream().mapToLong(Long::longValue).sum()
                + details.stream().mapToLong(detail -> Math.abs(detail.cents())).sum();
        List<String> records = new ArrayList<>();
        records.add("02,ISO,BANK,1," + DAY.format(day) + ",,USD," + modifier + "/");
        records.add("03," + account + ",USD"
                + new TreeMap<>(summaries)
                        .entrySet().stream()
                                .map(summary -> "," + summary.getKey() + "," + summary.getValue() + ",,")
                                .collect(Collectors.joining())
                + "/");
        details.forEach(detail -> records.add(detail.line()));
        records.add("49," + total + "," + (details.size() + 2) + "/");
        records.add("98," + total + ",1," + (details.size() + 4) + "/");
        return new Part(records, total);
    }

    private void send(String name, List<Part> groups) {
        List<String> records =
                new ArrayList<>(List.of("01,BANK,ISO," + DAY.format(chronicle.today()) + ",1800," + wires + ",,,2/"));
        groups.forEach(group -> records.addAll(group.records()));
        records.add("99," + groups.stream().mapToLong(Part::total).sum() + "," + groups.size() + ","
                + (records.size() + 1) + "/");
        client.upload(
                "clerk", "/admin/bank-files", Map.of(), Map.of(name + ".bai2", String.join("\n", records) + "\n"));
    }
}
