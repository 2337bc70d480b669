package org.gridsettle.files.download;

import static java.util.Objects.requireNonNull;
import static org.gridsettle.files.sheet.GreenButtonField.ACCUMULATION;
import static org.gridsettle.files.sheet.GreenButtonField.COMMODITY;
import static org.gridsettle.files.sheet.GreenButtonField.DURATION;
import static org.gridsettle.files.sheet.GreenButtonField.FLOW_DIRECTION;
import static org.gridsettle.files.sheet.GreenButtonField.POWER_OF_TEN;
import static org.gridsettle.files.sheet.GreenButtonField.QUALITY;
import static org.gridsettle.files.sheet.GreenButtonField.SERVICE_KIND;
import static org.gridsettle.files.sheet.GreenButtonField.START;
import static org.gridsettle.files.sheet.GreenButtonField.UOM;
import static org.gridsettle.files.sheet.GreenButtonField.USAGE_POINT;
import static org.gridsettle.files.sheet.GreenButtonField.VALUE;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.gridsettle.application.table.Conventions;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.files.notation.Doubt;
import org.gridsettle.files.sheet.GreenButtonField;
import org.gridsettle.files.sheet.Line;
import org.gridsettle.files.sheet.Sheet;
import org.jspecify.annotations.Nullable;

/** What Green Button's readings mean. The numbers are the codes of NAESB's ESPI standard. */
final class GreenButtonExport extends Export {
    private static final List<String> HEADINGS =
            List.of("resource", "interval_start", "minutes", "value", "unit", "direction", "quality");
    private static final String WATT_HOURS = "72";
    private static final String WATTS = "38";
    private static final String THERMS = "169";
    private static final Map<String, String> FLOWS = Map.of(
            "", UtilityColumns.TO_SITE,
            "0", UtilityColumns.TO_SITE,
            "1", UtilityColumns.TO_SITE,
            "19", UtilityColumns.TO_GRID,
            "4", UtilityColumns.BALANCE);

    /** Valid, raw, validated, verified and of revenue quality. Any other is edited, estimated or in question. */
    private static final Set<String> ACTUAL = Set.of("", "0", "14", "17", "18", "19");

    /** None, and the interval's own. */
    private static final Set<String> OF_INTERVAL = Set.of("", "0", "4");

    private static final Pattern SPACE = Pattern.compile(" ");
    private static final Pattern DECIMAL = Pattern.compile("[+-]?[0-9]{1,20}(\\.[0-9]{0,20})?");

    private final Line header;

    /** For each usage point, the directions in which it has the energy of each interval. */
    private @Nullable Map<String, Set<String>> measured;

    private GreenButtonExport(Line header) {
        this.header = header;
    }

    static Optional<Export> of(ExportHeader header) {
        return header.line().cells().equals(GreenButtonField.headings())
                ? Optional.of(new GreenButtonExport(header.line()))
                : Optional.empty();
    }

    @Override
    public String name() {
        return "Green Button";
    }

    @Override
    public Table table() {
        return Table.METER;
    }

    @Override
    void translate(Sheet sheet, ExportTranslation out) {
        Map<String, Set<String>> flows = measuredIn(sheet);
        out.header(header, HEADINGS, List.of());
        sheet.scan(line -> {
            if (!isHeader(line)) {
                out.attempt(header, line, row -> rewrite(row, flows.getOrDefault(USAGE_POINT.in(row), Set.of()), out));
            }
            return out.goesOn();
        });
    }

    private Map<String, Set<String>> measuredIn(Sheet sheet) {
        if (measured == null) {
            Map<String, Set<String>> flows = new HashMap<>();
            sheet.scan(line -> {
                if (isElectric(line) && isIntervalEnergy(line)) {
                    flows.computeIfAbsent(USAGE_POINT.in(line), unused -> new HashSet<>())
                            .add(requireNonNull(FLOWS.get(FLOW_DIRECTION.in(line))));
                }
                return true;
            });
            measured = flows;
        }
        return measured;
    }

    private static void rewrite(Line line, Set<String> flows, ExportTranslation out) {
        if (!isElectric(line)) {
            out.skipGas(line);
            return;
        }
        String flow = FLOWS.get(FLOW_DIRECTION.in(line));
        if (isSpare(line, flow, flows)) {
            out.notes()
                    .count(
                            "readings of other series that were skipped, such as a net beside its parts, demand or reactive energy",
                            () -> "uom "
                                    + Fault.printable(UOM.in(line) + ", flowDirection " + FLOW_DIRECTION.in(line)));
            return;
        }
        if (flow == null) {
            throw Doubt.ofWholeFile("expected 1 for forward, 19 for reverse or 4 for net")
                    .at(FLOW_DIRECTION.position());
        }
        if (!OF_INTERVAL.contains(ACCUMULATION.in(line)) && out.told().unclear() != Conventions.Unclear.IGNORE) {
            throw Doubt.unclear(
                            "the readings are not marked as each interval's own (4), and may add up; download the interval data")
                    .at(ACCUMULATION.position());
        }
        out.resourceOf(List.of(USAGE_POINT.in(line)))
                .ifPresent(resource -> out.row(rowOf(line, resource, flow, out), line, List.of()));
    }

    private static boolean isSpare(Line line, @Nullable String flow, Set<String> flows) {
        if (!isIntervalEnergy(line)) {
            return !flows.isEmpty() || !Set.of("", WATT_HOURS, WATTS).contains(UOM.in(line));
        }
        return UtilityColumns.BALANCE.equals(flow)
                && flows.containsAll(Set.of(UtilityColumns.TO_SITE, UtilityColumns.TO_GRID));
    }

    private static Line rowOf(Line line, String resource, String flow, ExportTranslation out) {
        long seconds = whole(line, DURATION, "[0-9]{1,7}", "a duration in seconds");
        if (seconds % 60 != 0) {
            throw new Doubt("expected whole minutes").at(DURATION.position());
        }
        Instant start = Instant.ofEpochSecond(whole(line, START, "[0-9]{1,10}", "the seconds since 1970"));
        int power = POWER_OF_TEN.in(line).isEmpty()
                ? 0
                : Math.toIntExact(whole(line, POWER_OF_TEN, "[+-]?(1[0-2]|[0-9])", "a power from -12 to 12"));
        String value = VALUE.in(line);
        if (!value.isEmpty() && !DECIMAL.matcher(value).matches()) {
            throw new Doubt("expected a number").at(VALUE.position());
        }
        boolean watts = UOM.in(line).equals(WATTS);
        Line row = Line.numbered(line.number())
                .with(resource)
                .with(start.atOffset(ZoneOffset.UTC).toString())
                .with(Long.toString(seconds / 60));
        return (value.isEmpty()
                        ? row.with("")
                        : row.with(new BigDecimal(value).scaleByPowerOfTen(power - (watts ? 3 : 0))))
                .with(watts ? "kW" : unitOf(line, out))
                .with(flow)
                .with(SPACE.splitAsStream(QUALITY.in(line)).allMatch(ACTUAL::contains) ? "actual" : "estimated");
    }

    private static String unitOf(Line line, ExportTranslation out) {
        if (UOM.in(line).equals(WATT_HOURS)) {
            return "Wh";
        }
        List<Conventions.ValueUnit> choices =
                List.of(Conventions.ValueUnit.WH, Conventions.ValueUnit.KWH, Conventions.ValueUnit.MWH);
        Conventions.ValueUnit given = out.told().unit();
        if (given == null || !choices.contains(given)) {
            throw Doubt.settledBy("the file gives its readings no unit", "unit", choices.toArray(Enum[]::new))
                    .at(UOM.position());
        }
        out.notes().warn("readings with no uom were read in " + Keyword.of(given) + ", as the option says");
        return Keyword.of(given);
    }

    private static long whole(Line line, GreenButtonField field, String form, String expected) {
        if (!field.in(line).matches(form)) {
            throw new Doubt("expected " + expected).at(field.position());
        }
        return Long.parseLong(field.in(line));
    }

    private boolean isHeader(Line line) {
        return line.cells().equals(header.cells());
    }

    /** Commodities 1 and 2 are electricity, metered on the secondary or the primary side. */
    private static boolean isElectric(Line line) {
        return Set.of("", "0").contains(SERVICE_KIND.in(line))
                && Set.of("", "0", "1", "2").contains(COMMODITY.in(line))
                && !UOM.in(line).equals(THERMS);
    }

    private static boolean isIntervalEnergy(Line line) {
        return (UOM.in(line).isEmpty() || UOM.in(line).equals(WATT_HOURS))
                && OF_INTERVAL.contains(ACCUMULATION.in(line))
                && FLOWS.containsKey(FLOW_DIRECTION.in(line));
    }
}
