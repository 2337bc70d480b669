package org.gridsettle.files.layout;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.market.StandingRow;
import org.gridsettle.application.table.Cells;
import org.gridsettle.application.table.Column;
import org.gridsettle.application.table.Conventions;
import org.gridsettle.application.table.Surroundings;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.ResourceType;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Origin;
import org.gridsettle.files.notation.Doubt;
import org.gridsettle.files.notation.Notes;
import org.gridsettle.files.remark.Flow;
import org.jspecify.annotations.Nullable;

/** Turns energy that is given by direction into each resource's own direction, and nets the two of one interval. */
final class NetFlows {
    private static final int MOST_INTERVALS = 1_000_000;
    private static final Pattern PLAIN = Pattern.compile("-?[0-9]{1,12}(\\.[0-9]{0,12})?");

    private enum Side {
        WITH,
        AGAINST,
        BALANCE
    }

    private static final Set<Side> BOTH = Set.of(Side.WITH, Side.AGAINST);

    private record Key(String resource, String market, String start, String minutes) {}

    /** Its energy is absent if the reading is missing, and is otherwise signed in the resource's own direction. */
    private record Share(long line, @Nullable BigDecimal mwh, String quality) {}

    private final Surroundings around;
    private final Conventions told;
    private final Notes notes;
    private final Set<Flow> flows;
    private final Map<String, Optional<Flow>> words = new HashMap<>();
    private final Map<Key, Map<Side, Share>> intervals = new LinkedHashMap<>();
    private final Map<String, Set<Side>> sidesOf = new HashMap<>();
    private String file = "";

    /** The directions are all that the sheet has. If there is only one, no row has to wait for another. */
    NetFlows(Set<String> directions, ReadingContext context) {
        around = context.around();
        told = context.told();
        notes = context.notes();
        directions.forEach(word -> words.put(word, Flow.of(word)));
        flows = words.values().stream().flatMap(Optional::stream).collect(Collectors.toSet());
    }

    /** Whether the table's energy is positive in its resource's own direction. */
    static boolean suits(Table table) {
        return table == Table.METER || table == Table.SCHEDULES || table == Table.DISPATCH;
    }

    void add(String direction, CleanRow row, Consumer<Cells> rows) {
        Flow flow = words.getOrDefault(direction, Optional.empty())
                .orElseThrow(
                        () -> new Doubt("expected a direction such as consumption, generation, delivered or received"));
        String resource = row.get(Column.RESOURCE);
        String text = row.get(Column.MWH);
        boolean against = isAgainst(flow, resource);
        if (!text.isEmpty() && !PLAIN.matcher(text).matches()) {
            // The table's own checks say what is wrong with it.
            rows.accept(row);
            return;
        }
        BigDecimal mwh = text.isEmpty() ? null : signed(new BigDecimal(text), flow, against);
        notes.fact(
                "Direction",
                Fault.printable(direction.isEmpty() ? "none" : direction) + (against ? " subtracted" : " added"));
        if (flows.size() == 1) {
            row.replace(Column.MWH, mwh == null ? "" : mwh.toPlainString());
            rows.accept(row);
            return;
        }
        Side side = flow == Flow.NET_TO_SITE || flow == Flow.NET ? Side.BALANCE : against ? Side.AGAINST : Side.WITH;
        file = row.origin().file();
        keep(
                new Key(resource, row.get(Column.MARKET), row.get(Column.INTERVAL_START), row.get(Column.MINUTES)),
                side,
                new Share(row.origin().line(), mwh, row.get(Column.QUALITY)));
    }

    /** Hands over the intervals that have waited for their other direction. */
    void finish(Predicate<Cells> rows) {
        for (Map.Entry<Key, Map<Side, Share>> interval : intervals.entrySet()) {
            if (!rows.test(rowOf(interval.getKey(), interval.getValue()))) {
                return;
            }
        }
    }

    private void keep(Key key, Side side, Share share) {
        sidesOf.computeIfAbsent(key.resource(), unused -> EnumSet.noneOf(Side.class))
                .add(side);
        Share earlier = intervals
                .computeIfAbsent(key, unused -> new EnumMap<>(Side.class))
                .putIfAbsent(side, share);
        if (earlier != null) {
            throw new Doubt(
                    "the row overlaps line " + earlier.line() + " in time, for the same resource and direction");
        }
        if (intervals.size() > MOST_INTERVALS) {
            throw Declined.tooLarge("A file has more than " + MOST_INTERVALS
                    + " intervals with energy in two directions, which is the limit. Send fewer days at a time.");
        }
    }

    /** A balance that the file gives beside its two parts is not added to them. */
    private Cells rowOf(Key key, Map<Side, Share> sides) {
        Share balance = sides.remove(Side.BALANCE);
        boolean whole = sides.size() == 2 && sides.values().stream().allMatch(share -> share.mwh() != null);
        List<Share> shares = balance != null && !whole ? List.of(balance) : List.copyOf(sides.values());
        long line = shares.get(0).line();
        if (balance == null
                && shares.size() == 1
                && sidesOf.getOrDefault(key.resource(), Set.of()).containsAll(BOTH)) {
            notes.count(
                    "intervals that have energy in only one of their resource's two directions", () -> "line " + line);
        }
        String mwh = shares.stream().anyMatch(share -> share.mwh() == null)
                ? ""
                : shares.stream()
                        .map(share -> requireNonNull(share.mwh()))
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                        .toPlainString();
        String quality = shares.stream()
                .map(Share::quality)
                .filter(word -> !word.isEmpty() && !word.equals("actual"))
                .findFirst()
                .orElse("");
        return new StandingRow(
                new Origin(file, line),
                Map.of(
                        Column.RESOURCE,
                        key.resource(),
                        Column.MARKET,
                        key.market(),
                        Column.INTERVAL_START,
                        key.start(),
                        Column.MINUTES,
                        key.minutes(),
                        Column.MWH,
                        mwh,
                        Column.QUALITY,
                        quality));
    }

    private BigDecimal signed(BigDecimal mwh, Flow flow, boolean against) {
        if (mwh.signum() < 0 && against && flow != Flow.NET_TO_SITE && told.unclear() != Conventions.Unclear.IGNORE) {
            throw Doubt.unclear("its direction would turn a negative value positive, and the sign may already be that"
                    + " of the direction; write each direction's energy as positive");
        }
        return against ? mwh.negate() : mwh;
    }

    private boolean isAgainst(Flow flow, String resource) {
        if (flow == Flow.OWN || flow == Flow.NET || flow == Flow.OPPOSITE) {
            return flow == Flow.OPPOSITE;
        }
        Optional<ResourceType> type = around.typeOf(resource);
        if (type.isEmpty() && around.knowsMarket() && around.has(Column.RESOURCE, resource)) {
            throw new Doubt("the resource has been both a load and a generator; give its energy in its own direction");
        }
        if (type.isEmpty() && !around.knowsMarket()) {
            notes.fact("Direction", "as for a load");
        }
        boolean supplies = type.filter(ResourceType::supplies).isPresent();
        boolean toSite = (flow == Flow.DELIVERED || flow == Flow.RECEIVED)
                ? (flow == Flow.DELIVERED) == isDeliveredToSite(supplies)
                : flow != Flow.TO_GRID;
        return toSite == supplies;
    }

    /** To a load, energy is delivered whoever speaks. A generator, or a load that only receives, leaves it open. */
    private boolean isDeliveredToSite(boolean supplies) {
        if (!supplies && flows.contains(Flow.DELIVERED)) {
            return true;
        }
        if (told.delivered() == null) {
            throw Doubt.settledBy(
                    "delivered and received may be as the utility sees them, or as the resource does",
                    "delivered",
                    Conventions.Delivered.values());
        }
        notes.warn("delivered energy was taken to go "
                + Keyword.of(told.delivered()).replace("_", " the ") + ", as the option says");
        return told.delivered() == Conventions.Delivered.TO_SITE;
    }
}
