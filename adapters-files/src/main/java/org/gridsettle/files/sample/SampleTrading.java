package org.gridsettle.files.sample;

import java.math.BigDecimal;
import java.time.temporal.ChronoField;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.calendar.Hour;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.trading.AncillaryService;
import org.gridsettle.files.sample.SampleParticipants.Unit;
import org.gridsettle.files.table.CsvOutput;

/** The sample's month of trading. Energy is worked out in kWh and prices in cents, so all of it is exact. */
final class SampleTrading {
    /** Each clock hour's load, in percent of the mean. */
    private static final List<Integer> SHAPE = List.of(
            80, 76, 74, 73, 75, 81, 90, 98, 103, 106, 109, 112, 115, 118, 121, 123, 124, 121, 116, 112, 107, 98, 88,
            82);

    private static final int MOST_ANCILLARY_PROVIDERS = 30;

    private final SampleSize size;
    private final SampleParticipants cast;
    private final List<TradingDay> days;
    private final Random random;

    SampleTrading(SampleSize size, SampleParticipants cast) {
        this.size = size;
        this.cast = cast;
        days = MarketTime.datesOf(size.month()).stream()
                .map(new MarketTime(MarketTime.DEFAULT.zone(), size.intervalMinutes())::day)
                .toList();
        // With the month mixed in, two months of one seed differ.
        random = new Random(size.seed() * 100_000 + size.month().getLong(ChronoField.PROLEPTIC_MONTH));
    }

    /** What writes each table. They share one source of chance, so they are to be run in this order. */
    Map<Table, Consumer<CsvOutput>> tables() {
        Map<Table, Consumer<CsvOutput>> tables = new EnumMap<>(Table.class);
        tables.put(Table.METER, eachHour(this::meter));
        tables.put(Table.SCHEDULES, eachHour((csv, day, hour) -> {
            String start = hour.start().toString();
            cast.units().forEach(unit -> csv.row(unit.id(), start, 60, mwh(scheduledKwh(unit, hour))));
        }));
        tables.put(Table.INSTRUCTIONS, eachHour(this::instructions));
        tables.put(Table.PRICES, eachHour(this::prices));
        tables.put(Table.ANCILLARY, eachHour(this::ancillary));
        tables.put(Table.ANCILLARY_PRICES, eachHour(this::ancillaryPrices));
        tables.put(Table.FLOWS, eachHour(this::flows));
        tables.put(
                Table.CONGESTION_PRICES,
                eachHour((csv, day, hour) -> csv.row(
                        SampleParticipants.PATH, hour.start(), dollars(shape(hour) > 115 ? between(100, 900) : 0))));
        tables.put(Table.MUST_OFFER, csv -> days.forEach(day -> mustOffer(csv, day)));
        return tables;
    }

    private interface HourOfRows {
        void write(CsvOutput csv, TradingDay day, Hour hour);
    }

    private Consumer<CsvOutput> eachHour(HourOfRows rows) {
        return csv -> days.forEach(day -> day.hours().forEach(hour -> rows.write(csv, day, hour)));
    }

    private void meter(CsvOutput csv, TradingDay day, Hour hour) {
        int date = day.date().getDayOfMonth();
        for (int interval = hour.firstInterval(); interval < hour.endInterval(); interval++) {
            String start = day.startOf(interval).toString();
            for (Unit unit : cast.units()) {
                long kwh = scheduledKwh(unit, hour) * size.intervalMinutes() / 60 * between(988, 1012) / 1000;
                // One meter is silent for an hour on the 9th, and sends estimates for an hour on the 10th.
                boolean troubled = hour.number() == 15 && unit.id().equals(SampleParticipants.LATE_METER);
                if (!(troubled && date == 9)) {
                    csv.row(
                            unit.id(),
                            start,
                            size.intervalMinutes(),
                            mwh(kwh),
                            troubled && date == 10 ? "estimated" : "");
                }
            }
        }
    }

    private void instructions(CsvOutput csv, TradingDay day, Hour hour) {
        int date = day.date().getDayOfMonth();
        List<Unit> generators = cast.generators(size.resources() / 10 + 3);
        if (shape(hour) > 120) {
            generators.forEach(unit -> csv.row(
                    unit.id(), hour.start(), 60, "supplemental", mwh(unit.megawatts() * between(-6, 10)), null));
        }
        if (hour.number() == 17 && date % 7 == 3) {
            String unit = generators.get(date % generators.size()).id();
            csv.row(unit, hour.start(), 30, "ancillary", mwh(between(1000, 4000)), null);
            csv.row(unit, hour.start(), 60, "must_offer", mwh(between(1000, 4000)), null);
            csv.row(unit, hour.start(), 60, "out_of_market", mwh(between(2000, 6000)), dollars(between(9000, 15_000)));
            csv.row(unit, hour.start(), 60, "redispatch", mwh(between(2000, 6000)), dollars(between(6000, 9000)));
            csv.row(unit, hour.start(), 60, "voltage", mwh(-between(1000, 3000)), dollars(between(1000, 2000)));
        }
        if (hour.number() == 5 && date == 14) {
            csv.row(
                    SampleParticipants.BLACK_START_UNIT,
                    hour.start(),
                    60,
                    "black_start",
                    mwh(between(8000, 12_000)),
                    dollars(11_000));
        }
    }

    private void prices(CsvOutput csv, TradingDay day, Hour hour) {
        for (int interval = hour.firstInterval(); interval < hour.endInterval(); interval++) {
            for (String zone : SampleParticipants.ZONES) {
                long cents = shape(hour) * between(40, 52);
                csv.row(
                        zone,
                        day.startOf(interval),
                        size.intervalMinutes(),
                        dollars(cents),
                        dollars(cents - between(0, 400)));
            }
        }
    }

    private void ancillary(CsvOutput csv, TradingDay unusedDay, Hour hour) {
        for (Unit unit : cast.generators(MOST_ANCILLARY_PROVIDERS)) {
            for (AncillaryService service : AncillaryService.values()) {
                BigDecimal selfProvided = service == AncillaryService.SPIN ? mwh(unit.megawatts() * 10L) : null;
                csv.row(
                        unit.id(),
                        hour.start(),
                        Keyword.of(service),
                        "day_ahead",
                        mwh(unit.megawatts() * between(15, 35)),
                        selfProvided);
            }
            if (hour.number() == 16) {
                csv.row(unit.id(), hour.start(), "spin", "hour_ahead", mwh(unit.megawatts() * between(-8, 8)), null);
            }
        }
    }

    private void ancillaryPrices(CsvOutput csv, TradingDay unusedDay, Hour hour) {
        for (String zone : SampleParticipants.ZONES) {
            for (AncillaryService service : AncillaryService.values()) {
                csv.row(zone, hour.start(), Keyword.of(service), "day_ahead", dollars(shape(hour) * between(3, 14)));
            }
            if (hour.number() == 16) {
                csv.row(zone, hour.start(), "spin", "hour_ahead", dollars(between(600, 1800)));
            }
        }
    }

    private void flows(CsvOutput csv, TradingDay unusedDay, Hour hour) {
        cast.coordinators()
                .forEach(party ->
                        csv.row(party, SampleParticipants.PATH, hour.start(), mwh(between(-40, 220) * 1000), null));
        csv.row(cast.coordinator(0), SampleParticipants.PATH, hour.start(), mwh(50_000), true);
    }

    /** Enough units run for the Control Area's need that deviations cannot bear the whole cost. */
    private void mustOffer(CsvOutput csv, TradingDay day) {
        int date = day.date().getDayOfMonth();
        BigDecimal gas = dollars(between(520, 640));
        for (Unit unit : cast.generators(size.resources() / 20 + 3)) {
            int megawatts = unit.megawatts() / 20 + 10;
            String cause = date % 10 == 4 ? "local" : date % 10 == 8 ? "zonal" : "system";
            csv.row(
                    unit.id(),
                    day.hours().get(10).start(),
                    360,
                    cause,
                    megawatts,
                    between(10_500, 13_500),
                    gas,
                    cause.equals("zonal") ? unit.zone() : null,
                    cause.equals("local") ? megawatts * 40 : null,
                    null);
        }
    }

    private static long scheduledKwh(Unit unit, Hour hour) {
        return unit.megawatts() * 10L * shape(hour);
    }

    static int shape(Hour hour) {
        return SHAPE.get(hour.start().getHour());
    }

    private long between(int least, int most) {
        return (long) least + random.nextInt(most - least + 1);
    }

    private static BigDecimal mwh(long kwh) {
        return BigDecimal.valueOf(kwh, 3);
    }

    private static BigDecimal dollars(long cents) {
        return BigDecimal.valueOf(cents, 2);
    }
}
