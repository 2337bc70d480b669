package org.gridsettle.bootstrap.service;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridsettle.application.table.Table;
import org.gridsettle.bootstrap.fixture.TestMarket;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.calendar.TradingDay;

/** The steps of setting rates, in a market whose months are all alike. */
abstract class RateSteps extends PaymentSteps {
    /**
     * A takes 1,000 MWh a month in T's service area, and B as much in U's, just as they have scheduled. T requires
     * $120,000 a year and U $240,000, so their own rates are $10 and $20, and the High Voltage Access Charge is $15.
     */
    static TestMarket steadyMarket(int year) {
        return TestMarket.quiet(year + "-01")
                .without("schedules.csv")
                .add("parties.csv", "U,U Example,PTO", "V,V Example,PTO")
                .with("resources.csv", "resource,type,party,zone,service_area", "LA,load,A,Z,T", "LB,load,B,Z,U")
                .with(Table.TRANSMISSION, "T,2000-01-01,N,yes,120000,12000", "U,2000-01-01,N,yes,240000,12000");
    }

    static TestMarket steadyResults(YearMonth month) {
        TestMarket results = new TestMarket(month.toString())
                .with(Table.METER)
                .with(Table.SCHEDULES)
                .with(Table.PRICES);
        for (LocalDate date : MarketTime.datesOf(month)) {
            TradingDay day = MarketTime.DEFAULT.day(date);
            String allDay = "," + day.startOf(0) + "," + day.minutes() + ",";
            String mwh = date.getDayOfMonth() == 2 ? "1000" : "0";
            Stream.of(Table.METER, Table.SCHEDULES)
                    .forEach(table -> results.add(table, "LA" + allDay + mwh, "LB" + allDay + mwh));
            results.add(Table.PRICES, "Z" + allDay + "30");
        }
        return results;
    }

    /** Invoices each of some months, on the 20th of the next. */
    void bill(String first, String last) {
        for (YearMonth month = YearMonth.parse(first);
                !month.isAfter(YearMonth.parse(last));
                month = month.plusMonths(1)) {
            on(month.plusMonths(1).atDay(20).toString());
            imported(steadyResults(month));
            release(draft("month", month.toString()));
        }
    }

    static Response open(String kind, Map<String, Object> terms, Object... tables) {
        return post(clerk(), "/admin/proceedings", "kind", kind, "terms", terms, "tables", fields(tables));
    }

    static long opened(String kind, Map<String, Object> terms, Object... tables) {
        return done(open(kind, terms, tables)).getLong("id");
    }

    static Response step(RequestSpecification who, long id, String step, Object... terms) {
        return post(
                who, "/admin/proceedings/" + id + "/steps", "step", step, "terms", fields(terms), "text", "So noted.");
    }

    static Response partyStep(String party, long id, String step) {
        return post(participant(party), "/proceedings/" + id + "/steps", "step", step, "text", "Too high.");
    }

    /** The approver reads its page first, so every kind's review is seen. */
    static long enact(long id) {
        assertThat(PortalTest.words(approver(), "/proceedings/" + id))
                .containsPattern("Putting it in force (posts the report|[^.]+\\. [^.]*\\$[0-9])");
        return done(step(approver(), id, "enact")).getLong("id");
    }

    static String status(long id) {
        return read(clerk(), "/proceedings/" + id).getString("status");
    }

    /** A cost of Control Area Services alone. */
    static Map<String, Object> cost(String account, String item, String amount) {
        return fields(
                "account",
                account,
                "description",
                "Running the grid",
                "item",
                item,
                "control_area",
                amount,
                "congestion",
                "0",
                "ancillary_energy",
                "0");
    }

    static List<Map<String, Object>> forecasts() {
        return Stream.of("control_area", "congestion", "ancillary_energy")
                .map(service -> fields("service", service, "forecast_mwh", "24000", "basis", "As last year"))
                .toList();
    }

    static long budget(int year, String expenses) {
        return opened(
                "budget",
                fields("year", year, "methodOfAllocation", "By time sheets"),
                "costs",
                List.of(cost("561", "om_expenses", expenses)),
                "forecasts",
                forecasts());
    }

    static long adopt(long budget) {
        done(step(clerk(), budget, "post"));
        done(step(clerk(), budget, "hold_workshop"));
        return approveAndFile(budget);
    }

    static long approveAndFile(long id) {
        done(step(board(), id, "approve"));
        done(step(clerk(), id, "file", "docket", "ER02-1"));
        return enact(id);
    }

    static Map<String, Object> requirement(String effective, String amount, Object... more) {
        Map<String, Object> terms = fields(
                "effective",
                effective,
                "tacArea",
                "N",
                "original",
                "yes",
                "existingHvTrr",
                amount,
                "grossLoadMwh",
                "12000");
        terms.putAll(fields(more));
        return terms;
    }

    static long submit(String pto, String kind, Map<String, Object> terms) {
        return done(post(participant(pto), "/proceedings", "kind", kind, "terms", terms))
                .getLong("id");
    }

    static long ordered(String pto, String effective, String amount, Object... more) {
        Map<String, Object> terms = requirement(effective, amount, more);
        terms.putAll(fields("party", pto, "docket", "ER02-9"));
        return enact(opened("ferc_order", terms));
    }

    /** A report's sheet, as lines of CSV without the header. */
    static List<String> sheet(RequestSpecification who, String report, String name) {
        return text(who.queryParams("format", "csv", "sheet", name), API + report)
                .lines()
                .skip(1)
                .toList();
    }

    static List<String> sheet(long proceeding, String name) {
        return sheet(clerk(), "/proceedings/" + proceeding + "/report", name);
    }

    static String rate(String date, String name, String subject) {
        return rows(participant("A"), "/rates?since=" + date + "&date=" + date).stream()
                .filter(row ->
                        row.get("rate").equals(name) && row.get("subject").equals(subject))
                .map(row -> row.get("value"))
                .findAny()
                .orElse("none");
    }

    /** What a party's newest statements show for a charge in some months. */
    static BigDecimal charged(String party, String charge, String first, int months) {
        return IntStream.range(0, months)
                .mapToObj(YearMonth.parse(first)::plusMonths)
                .flatMap(month -> rows(participant(party), "/lines?month=" + month + "&charge=" + charge).stream())
                .map(line -> new BigDecimal(line.get("amount")))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
