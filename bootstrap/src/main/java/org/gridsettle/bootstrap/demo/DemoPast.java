package org.gridsettle.bootstrap.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridsettle.application.table.Table;
import org.gridsettle.files.run.Staging;

/** Five months of the sample market, up to today, made through the API as its people would have made them. */
final class DemoPast {
    /** A month's first invoices are due within this many days of its end. */
    private static final int DAYS_TO_INVOICES = 62;

    private static final int MONTHS_CLOSED_BEFORE = 3;

    private static final int MISREAD_MWH = 60;

    private final DemoTariff tariff;
    private final DemoClient client;
    private final TimedEvents chronicle;
    private final DemoBank bank;
    private final DemoTreasury treasury;
    private final Path samples;
    private final PrintWriter out;
    private final YearMonth invoiced;
    private final YearMonth first;

    DemoPast(
            DemoTariff tariff,
            DemoClient client,
            TimedEvents chronicle,
            LocalDate today,
            Path samples,
            PrintWriter out) {
        this.tariff = tariff;
        this.client = client;
        this.chronicle = chronicle;
        this.samples = samples;
        this.out = out;
        bank = new DemoBank(client, chronicle);
        treasury = new DemoTreasury(client, chronicle, bank);
        invoiced = YearMonth.from(today.minusDays(DAYS_TO_INVOICES - 1)).minusMonths(1);
        first = invoiced.minusMonths(MONTHS_CLOSED_BEFORE);
    }

    void make() {
        YearMonth open = invoiced.plusMonths(1);
        Stream.iterate(first, month -> !month.isAfter(open), month -> month.plusMonths(1))
                .forEach(month -> chronicle.on(month.atEndOfMonth().plusDays(1), 9, () -> load(month)));
        chronicle.on(
                first.atEndOfMonth().plusDays(1),
                10,
                () -> DemoRealm.participants()
                        .forEach(user -> client.post(
                                user,
                                "/contacts",
                                Map.of("name", "Settlements desk", "address", DemoMailbox.addressOf(user)))));
        chronicle.on(first.atEndOfMonth().plusDays(2), 9, () -> treasury.setUp(first));
        // The nodal tariff has no Minimum Load Costs, and its GMC rates are settings.
        if (tariff == DemoTariff.ZONAL) {
            chronicle.on(open.atEndOfMonth().plusDays(5), 14, () -> claim(open));
            chronicle.on(open.atEndOfMonth().plusDays(9), 10, () -> budget(open.getYear() + 1));
        }
        chronicle.lately(() -> publish(invoiced, "preliminary"));
        chronicle.lately(() -> {
            long id = dispute(
                    invoiced.atDay(12),
                    "60.00",
                    "The meter at METRO_LOAD was being tested from noon, and its readings include the test load.");
            client.post(
                    "clerk",
                    "/admin/disputes/" + id + "/actions",
                    Map.of(
                            "action",
                            "request_information",
                            "text",
                            "Please send the test's log, with its start and its end."));
            client.post(
                    "aspen",
                    "/disputes/" + id + "/actions",
                    Map.of("action", "reply", "text", "It ran from 12:00 to 12:40. The log is attached."));
            client.upload(
                    "aspen",
                    "/disputes/" + id + "/attachments",
                    Map.of(),
                    Map.of("test-log.txt", "12:00 start\n12:40 end\n"));
        });
        chronicle.lately(() -> client.post(
                "juniper", "/rerun-requests", Map.of("month", first.toString(), "reasons", tariff.reasonsForRerun())));
        chronicle.lately(this::deniedRerun);
        chronicle.lately(bank::sendStatements);
        chronicle.lately(() -> draft(open, "preliminary"));
        chronicle.play();
    }

    private void deniedRerun() {
        long id = client.post(
                        "aspen",
                        "/rerun-requests",
                        Map.of(
                                "month",
                                first.plusMonths(1).toString(),
                                "reasons",
                                "Our own meters read less than the ISO's."))
                .path("id")
                .asLong();
        client.post(
                "board",
                "/admin/rerun-requests/" + id + "/decision",
                Map.of("approved", false, "reasons", "The check meters bear out the ISO's readings."));
    }

    private void load(YearMonth month) {
        out.println("  " + month);
        Path folder = samples.resolve(month.toString());
        try (Staging staging = new Staging(folder)) {
            tariff.writeSample(month, staging);
        }
        client.upload(
                "clerk",
                "/admin/imports?reason=The+month's+data",
                Map.of(),
                Arrays.stream(Table.values())
                        .filter(table -> table != Table.MARKET || month.equals(first))
                        .filter(table -> Files.exists(folder.resolve(table.fileName())))
                        .collect(Collectors.toMap(Table::fileName, table -> read(folder.resolve(table.fileName())))));
        if (month.isBefore(invoiced)) {
            // The next month's holidays can still move these dates, and a day's delay does no harm.
            chronicle.on(due(month, "preliminary_invoice").plusDays(1), 9, () -> {
                publish(month, "preliminary");
                chronicle.on(due(month, "final_invoice").plusDays(1), 9, () -> publish(month, "final"));
                if (month.plusMonths(1).equals(invoiced)) {
                    chronicle.on(chronicle.today().plusDays(1), 11, () -> correct(month.atDay(15)));
                }
            });
        }
    }

    private LocalDate due(YearMonth month, String milestone) {
        return DemoClient.each(
                        client.get("clerk", "/calendars/" + month.getYear()).path("dates"))
                .filter(date -> date.path("period").asText().equals(month.toString())
                        && date.path("milestone").asText().equals(milestone))
                .map(date -> LocalDate.parse(date.path("date").asText()))
                .findFirst()
                .orElseThrow();
    }

    private String draft(YearMonth month, String stage) {
        String address = "/admin/runs/"
                + client.post("clerk", "/admin/runs", Map.of("month", month.toString(), "stage", stage))
                        .path("id")
                        .asLong();
        client.awaitField("clerk", address, "endedAt");
        return address;
    }

    private void publish(YearMonth month, String stage) {
        client.post("approver", draft(month, stage) + "/publication", Map.of());
        treasury.collect(
                month, stage, stage.equals("preliminary") && month.plusMonths(1).equals(invoiced));
    }

    private long dispute(LocalDate day, String amount, String reasons) {
        return client.post(
                        "aspen",
                        "/disputes",
                        Map.of(
                                "tradeDate",
                                day.toString(),
                                "amount",
                                amount,
                                "reasons",
                                reasons,
                                "lines",
                                List.of(tariff.disputedLine())))
                .path("id")
                .asLong();
    }

    private void correct(LocalDate day) {
        List<String> readings = read(samples.resolve(YearMonth.from(day).toString())
                        .resolve("meter.csv"))
                .lines()
                .filter(row -> row.startsWith("METRO_LOAD," + day + "T12:"))
                .toList();
        BigDecimal excess = BigDecimal.valueOf(MISREAD_MWH / readings.size());
        String rows = readings.stream()
                .map(row -> row.split(",", -1))
                .map(cells -> String.join(
                        ",",
                        cells[0],
                        cells[1],
                        cells[2],
                        new BigDecimal(cells[3]).subtract(excess).toPlainString()))
                .collect(Collectors.joining("\n", "resource,interval_start,minutes,mwh\n", "\n"));
        JsonNode sent = client.upload("aspen", "/meter-data?reason=Read+again", Map.of(), Map.of("meter.csv", rows));
        String actions = "/admin/disputes/"
                + dispute(
                        day,
                        "2400.00",
                        "METRO_LOAD was read " + MISREAD_MWH
                                + " MWh too high in the hour from noon. We have sent the right readings.")
                + "/actions";
        chronicle.on(chronicle.today().plusDays(2), 10, () -> {
            client.post(
                    "clerk",
                    actions,
                    Map.of("action", "accept", "text", "The new readings agree with the check meter."));
            client.post(
                    "clerk",
                    actions,
                    Map.of(
                            "action",
                            "correct_data",
                            "inputVersion",
                            sent.path("version").asLong(),
                            "text",
                            "They will be in the final statement."));
        });
    }

    private void claim(YearMonth month) {
        String unit = DemoClient.each(
                        client.get("clerk", "/admin/resources?party=ASPEN").path("items"))
                .map(row -> row.path("values"))
                .filter(row -> row.path("type").asText().equals("generator"))
                .findFirst()
                .orElseThrow()
                .path("resource")
                .asText();
        client.upload(
                "aspen",
                "/claims",
                Map.of("term", "month=" + month),
                Map.of(
                        "hours.csv",
                        IntStream.rangeClosed(7, 10)
                                .mapToObj(hour -> unit + "," + month.atDay(21) + "," + hour + ",60,40,10500,5.20")
                                .collect(Collectors.joining(
                                        "\n",
                                        "resource,trade_date,hour,minutes,min_load_mw,heat_rate,gas_price\n",
                                        "\n"))));
    }

    private void budget(int year) {
        String steps = "/admin/proceedings/"
                + client.post(
                                "clerk",
                                "/admin/proceedings",
                                Map.of(
                                        "kind",
                                        "budget",
                                        "terms",
                                        Map.of("year", Integer.toString(year), "methodOfAllocation", "By time sheets"),
                                        "tables",
                                        Map.of(
                                                "costs",
                                                List.of(
                                                        cost("561", "Load dispatching", "om_expenses", 4200),
                                                        cost("427", "Interest on bonds", "debt_service", 900)),
                                                "forecasts",
                                                List.of(
                                                        forecast("control_area", "9000000"),
                                                        forecast("congestion", "1500000"),
                                                        forecast("ancillary_energy", "2400000")))))
                        .path("id")
                        .asLong()
                + "/steps";
        client.post("clerk", steps, Map.of("step", "post"));
        chronicle.on(
                chronicle.today().plusDays(14),
                13,
                () -> client.post(
                        "clerk",
                        steps,
                        Map.of("step", "hold_workshop", "text", "Six parties came. Nobody asked for a change.")));
    }

    private static Map<String, String> cost(String account, String description, String item, int thousands) {
        return Map.of(
                "account",
                account,
                "description",
                description,
                "item",
                item,
                "control_area",
                thousands * 1000 + "",
                "congestion",
                thousands * 150 + "",
                "ancillary_energy",
                thousands * 450 + "");
    }

    private static Map<String, String> forecast(String service, String mwh) {
        return Map.of("service", service, "forecast_mwh", mwh, "basis", "The mean of three years");
    }

    private static String read(Path file) {
        try {
            return Files.readString(file, UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
