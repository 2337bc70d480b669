package org.gridsettle.files.download;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The columns of one header of a utility's export. SCE's has a header for each day and direction. */
final class UtilityColumns {
    static final String TO_SITE = "consumption";
    static final String TO_GRID = "generation";
    static final String BALANCE = "net consumption";

    private static final String PERIOD = "(energy)?(consumption|delivered|received)?timeperiod";
    private static final Pattern WHOLE_PERIOD = Pattern.compile(PERIOD);
    private static final Pattern PERIOD_START = Pattern.compile(PERIOD + "start");
    private static final Pattern PERIOD_END = Pattern.compile(PERIOD + "end");
    private static final Pattern ENERGY = Pattern.compile(
            "(?:usage|energy)?(?<flow>consumption|consumed|usage|import|delivered|generation|generated|export|received|net)"
                    + "(?:usage|energy)?(?:realenergyin)?(?<unit>[kmg]?wh|(?:kilo|mega)?watthours|therms)?");

    final ExportHeader header;
    final int meter;
    final int type;
    final int duration;
    final int quality;
    final int period;
    final int periodStart;
    final int periodEnd;

    /** The position of the energy of each direction. */
    final Map<String, Integer> energy = new LinkedHashMap<>();

    /** As the headings of the energy give them, squashed. */
    final Set<String> units = new TreeSet<>();

    private boolean repeatsDirection;

    UtilityColumns(ExportHeader header) {
        this.header = header;
        meter = header.at("meternumber", "meterno", "meterid", "meter");
        type = header.at("type");
        duration = header.at("duration");
        quality = header.at("readingquality");
        period = header.at(WHOLE_PERIOD);
        periodStart = header.at(PERIOD_START);
        periodEnd = header.at(PERIOD_END);
        header.all(ENERGY).forEach(this::addEnergy);
        // Alone, consumption may be negative, and is then a balance.
        if (energy.keySet().equals(Set.of(TO_SITE)) && period < 0) {
            energy.put(BALANCE, energy.remove(TO_SITE));
        }
    }

    /** A market's own table has a column for its resources, or none of these. */
    boolean isOfExport() {
        boolean byDate = header.at("date") >= 0
                && (type >= 0 || meter >= 0 || duration >= 0 || (header.at("usage") >= 0 && header.at("units") >= 0));
        return !energy.isEmpty()
                && header.at("resource", "party", "zone") < 0
                && (period >= 0 || periodStart >= 0 || byDate);
    }

    boolean repeatsDirection() {
        return repeatsDirection;
    }

    int time() {
        return period >= 0 ? period : periodStart >= 0 ? periodStart : header.at("date");
    }

    List<Integer> carried() {
        return header.others(Stream.concat(
                        Stream.of(meter, type, duration, quality, period, periodStart, periodEnd),
                        energy.values().stream())
                .toList());
    }

    /** Those of the rewritten table, before the ones that are carried over. */
    List<String> headings() {
        // SCE's later export names no unit, and has only ever been in kWh.
        String unit = units.isEmpty() && periodStart >= 0
                ? "kWh"
                : units.stream().findFirst().orElse("").replace("kwh", "kWh");
        List<String> headings =
                new ArrayList<>(List.of("resource", unit.isEmpty() ? "usage" : unit, "direction", "quality"));
        if (period >= 0 || periodStart >= 0) {
            headings.addAll(List.of("start", "end"));
        }
        if (duration >= 0) {
            headings.add("minutes");
        }
        return headings;
    }

    private void addEnergy(int at) {
        Matcher heading = ENERGY.matcher(header.squashed(at));
        if (heading.matches()) {
            String flow =
                    switch (heading.group("flow")) {
                        case "generation", "generated", "export", "received" -> TO_GRID;
                        case "net" -> BALANCE;
                        default -> period >= 0 && header.squashed(period).contains("received") ? TO_GRID : TO_SITE;
                    };
            repeatsDirection |= energy.putIfAbsent(flow, at) != null;
            Stream.ofNullable(heading.group("unit")).forEach(units::add);
        }
    }
}
