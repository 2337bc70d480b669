package org.gridsettle.files.table;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridsettle.domain.calendar.MarketTime;

/** A clean table of readings or prices, written again in a random unit, zone and layout, among random remarks. */
final class DressedTable {
    /** Remarks that cannot change a value. */
    private static final List<String> NOISE = List.of(
            "Oak Dairy 750 kW digester",
            "Elm Solar (1.5 MW) with a 4,000 kWh battery",
            "Pacific Example Gas and Electric",
            "Central Valley division, Thousand Oaks",
            "Exported 2004-11-05 09:00 UTC",
            "Prepared by the settlements desk",
            "Nameplate capacity (kW): 750",
            "Retail rate of $0.12/kWh",
            "Page 1 of 1",
            "Multiplier: 1",
            "Confidential: do not forward",
            "Interval report for the period ending 31 October");

    private static final List<String> COMMENTS =
            List.of("", "", "ok", "checked, twice", "lost about 500 kWh", "received late", "EST", "see ticket 4711");
    private static final List<String> UNIT_REMARKS = List.of("All values in %s", "Units: %s", "(%s)", "Figures are %s");
    private static final List<String> ZONE_REMARKS =
            List.of("Time zone: %s", "All times are in %s", "Times shown in %s");

    /** A unit as it is written, and the power of ten by which its numbers are larger than the clean ones. */
    private record Scale(String name, int shift, boolean power) {}

    private static final List<Scale> OF_ENERGY = List.of(
            new Scale("MWh", 0, false),
            new Scale("kWh", 3, false),
            new Scale("kilowatt-hours", 3, false),
            new Scale("Wh", 6, false),
            new Scale("GWh", -3, false),
            new Scale("kW", 3, true),
            new Scale("MW", 0, true));
    private static final List<Scale> OF_PRICE =
            List.of(new Scale("$/MWh", 0, false), new Scale("$/kWh", -3, false), new Scale("cents/kWh", -1, false));
    private static final Map<String, String> ZONES = new TreeMap<>(Map.of(
            "UTC",
            "UTC",
            "UTC-08:00",
            "-08:00",
            "Eastern Time",
            "America/New_York",
            "Pacific Time",
            "America/Los_Angeles"));

    private enum Shape {
        LONG,
        BY_ENDS,
        BY_NAME,
        BY_TIME
    }

    private final Random random;
    private final boolean prices;
    private final int minutes;
    private final LocalDate date;
    private final List<String> names;
    private final Map<String, List<BigDecimal>> values = new TreeMap<>();

    private final List<String> above = new ArrayList<>();
    private final List<String> below = new ArrayList<>();
    private Scale scale;
    private ZoneId zone = MarketTime.DEFAULT.zone();
    private String zoneInHeading = "";
    private String unitInHeading = "";
    private boolean inDoubt;

    DressedTable(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        prices = random.nextInt(3) == 0;
        minutes = pick(List.of(60, 60, 30, 10));
        date = pick(List.of(LocalDate.of(2004, 7, 13), LocalDate.of(2004, 1, 20)));
        names = prices ? List.of("NORTH") : List.of("GEN", "OAK");
        scale = (prices ? OF_PRICE : OF_ENERGY).get(0);
        names.forEach(name -> values.put(
                name,
                IntStream.range(0, 24 * 60 / minutes)
                        .mapToObj(slot ->
                                BigDecimal.valueOf(random.nextInt(8) == 0 ? 0 : random.nextInt(200_000) - 9000, 2))
                        .toList()));
    }

    String fileName() {
        return prices ? "prices.csv" : "meter.csv";
    }

    /** Whether it was given something true that the reader may not be sure of. */
    boolean isInDoubt() {
        return inDoubt;
    }

    /** Gives it another unit and zone, and says so somewhere. */
    DressedTable withTrueRemarks() {
        scale = pick(prices ? OF_PRICE : OF_ENERGY);
        if (random.nextBoolean()) {
            unitInHeading = " (" + scale.name() + ")";
        }
        if (unitInHeading.isEmpty() || random.nextBoolean()) {
            say(pick(UNIT_REMARKS).replace("%s", scale.name()));
        }
        if (random.nextInt(8) == 0) {
            inDoubt = true;
            scale = new Scale(scale.name(), scale.shift() - 3, scale.power());
            say(pick(List.of("Figures in thousands", "Multiply by 1000", "Scale factor: 1,000")));
        }
        if (random.nextBoolean()) {
            String name = pick(List.copyOf(ZONES.keySet()));
            zone = ZoneId.of(requireNonNull(ZONES.get(name)));
            if (random.nextBoolean()) {
                zoneInHeading = " (" + name + ")";
            } else {
                say(pick(ZONE_REMARKS).replace("%s", name));
            }
        }
        return this;
    }

    DressedTable withNoise() {
        random.ints(random.nextInt(5), 0, NOISE.size()).forEach(at -> say(NOISE.get(at)));
        return this;
    }

    String clean() {
        StringBuilder text = new StringBuilder(
                prices ? "zone,interval_start,minutes,price\n" : "resource,interval_start,minutes,mwh\n");
        values.forEach((name, series) -> IntStream.range(0, series.size())
                .forEach(slot -> text.append(String.join(
                                ",",
                                name,
                                startOf(slot).atZone(zone).toOffsetDateTime().toString(),
                                "" + minutes,
                                series.get(slot).toPlainString()))
                        .append('\n')));
        return text.toString();
    }

    String dressed() {
        Shape shape = pick(List.of(Shape.values()));
        List<List<String>> rows =
                switch (shape) {
                    case LONG, BY_ENDS -> longRows(shape == Shape.BY_ENDS);
                    case BY_NAME -> rowsByName();
                    case BY_TIME -> rowsByTime();
                };
        if (random.nextBoolean()) {
            rows.get(0).add(pick(List.of("Comments", "Notes", "Checked by")));
            rows.stream().skip(1).forEach(row -> row.add(pick(COMMENTS)));
        }
        String separator = pick(List.of(",", ",", "\t", "|"));
        return Stream.of(
                        above.stream().map(List::of),
                        rows.stream(),
                        below.stream().map(List::of))
                .flatMap(Function.identity())
                .map(row -> row.stream()
                        .map(cell -> cell.contains(",") ? "\"" + cell + "\"" : cell)
                        .collect(Collectors.joining(separator)))
                .collect(Collectors.joining("\n"));
    }

    private List<List<String>> longRows(boolean byEnds) {
        List<List<String>> rows = new ArrayList<>();
        String value = prices ? "Price" : "Energy";
        boolean unstated = !prices && unitInHeading.isEmpty() && scale.equals(OF_ENERGY.get(0));
        rows.add(row(
                subject(),
                (byEnds ? "End" : "Start") + zoneInHeading,
                "minutes",
                unstated ? "mwh" : value + unitInHeading));
        values.forEach((name, series) -> IntStream.range(0, series.size())
                .forEach(slot -> rows.add(row(
                        name, written(startOf(byEnds ? slot + 1 : slot)), "" + minutes, written(series.get(slot))))));
        return rows;
    }

    private List<List<String>> rowsByName() {
        List<List<String>> rows = new ArrayList<>(List.of(row("Start" + zoneInHeading, "minutes")));
        names.forEach(name -> rows.get(0).add(name + unitInHeading));
        for (int slot = 0; slot < 24 * 60 / minutes; slot++) {
            List<String> row = row(written(startOf(slot)), "" + minutes);
            for (List<BigDecimal> series : values.values()) {
                row.add(written(series.get(slot)));
            }
            rows.add(row);
        }
        return rows;
    }

    /** Its headings have no room for a unit, so that goes into a remark. */
    private List<List<String>> rowsByTime() {
        if (!unitInHeading.isEmpty()) {
            say("Values in " + scale.name());
        }
        int first = random.nextInt(2);
        List<List<String>> rows = new ArrayList<>(List.of(row(subject(), "Date" + zoneInHeading)));
        IntStream.range(first, 24 * 60 / minutes + first)
                .forEach(slot -> rows.get(0)
                        .add(String.format(Locale.ROOT, "%02d:%02d", slot * minutes / 60, slot * minutes % 60)));
        values.forEach((name, series) -> {
            List<String> row = row(name, date.toString());
            series.forEach(value -> row.add(written(value)));
            rows.add(row);
        });
        return rows;
    }

    private String subject() {
        return prices ? "zone" : "resource";
    }

    private LocalDateTime startOf(int slot) {
        return date.atStartOfDay().plusMinutes((long) slot * minutes);
    }

    private static String written(LocalDateTime time) {
        return time.toString().replace('T', ' ');
    }

    /** Now and then with the noise of a binary fraction. */
    private String written(BigDecimal value) {
        BigDecimal number =
                value.movePointRight(scale.shift()).multiply(BigDecimal.valueOf(scale.power() ? 60 / minutes : 1));
        return (random.nextInt(20) == 0 && value.signum() != 0 ? number.add(number.movePointLeft(16)) : number)
                .toPlainString();
    }

    private void say(String remark) {
        List<String> side = random.nextBoolean() ? above : below;
        side.add(random.nextInt(side.size() + 1), remark);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static List<String> row(String... cells) {
        return new ArrayList<>(List.of(cells));
    }
}
