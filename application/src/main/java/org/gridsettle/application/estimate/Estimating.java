package org.gridsettle.application.estimate;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.RequestText;
import org.gridsettle.application.access.Text;
import org.gridsettle.application.input.Incoming;
import org.gridsettle.application.input.InputVersion;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.application.input.Intake;
import org.gridsettle.application.input.Receipt;
import org.gridsettle.application.input.Snapshot;
import org.gridsettle.application.input.Submission;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.estimate.DayObstacles;
import org.gridsettle.domain.estimate.Estimate;
import org.gridsettle.domain.estimate.GapFilling;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.Resource;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.refusal.Obstacle;
import org.gridsettle.domain.trading.DayResults;
import org.gridsettle.domain.trading.EnergyMarket;
import org.gridsettle.domain.trading.Readings;
import org.gridsettle.domain.trading.SeriesKey;
import org.jspecify.annotations.Nullable;

/** A clerk fills those gaps of one series and day that would stop a run. */
public final class Estimating {
    /** The readings, and every price but a dec price, which comes with its zone's. */
    public static final List<SeriesKey.Kind> ESTIMABLE = Arrays.stream(SeriesKey.Kind.values())
            .filter(kind -> kind == SeriesKey.Kind.METER || (kind.isPrice() && kind != SeriesKey.Kind.DEC_PRICE))
            .toList();

    public record Order(
            LocalDate tradeDate,
            SeriesKey series,
            Estimate.Method method,
            @Nullable LocalDate likeDay,
            @Nullable String reason) {}

    private final Inputs inputs;
    private final Intake intake;
    private final EstimateStore estimates;

    public Estimating(Inputs inputs, Intake intake, EstimateStore estimates) {
        this.inputs = inputs;
        this.intake = intake;
        this.estimates = estimates;
    }

    public Receipt fill(Caller caller, Order order, boolean dryRun, @Nullable String idempotencyKey) {
        caller.require(Caller.Role.CLERK);
        String reason = Text.required("reason", order.reason());
        if (order.likeDay() != null && order.method() != Estimate.Method.LIKE_DAY) {
            throw Declined.malformed("A likeDay goes with the method like_day.");
        }
        Supplier<Receipt> work = () -> {
            Snapshot newest = inputs.newest();
            List<Estimate> made = estimate(newest, order);
            TradingDay day = newest.market().settings().time().day(order.tradeDate());
            Submission submission = Submission.withoutFiles(
                    InputVersion.Mode.ESTIMATE, caller, "By " + made.get(0).description() + ". " + reason, dryRun);
            Receipt receipt = intake.take(submission, new Incoming() {
                @Override
                public Map<LocalDate, DayResults> results(Market market, Faults faults) {
                    return Map.of(
                            order.tradeDate(), resultsOf(made, newest.results().apply(order.tradeDate()), day));
                }
            });
            if (receipt.fate() == Receipt.Fate.STORED) {
                made.forEach(estimate -> estimates.add(receipt.version().number(), estimate));
            }
            return receipt;
        };
        return dryRun ? work.get() : intake.once(caller, idempotencyKey, textOf(order), work);
    }

    private static String textOf(Order order) {
        SeriesKey series = order.series();
        return RequestText.named("Order")
                .with("tradeDate", order.tradeDate())
                .with("series", (Keyword.of(series.kind()) + " of " + series.subject() + " " + series.detail()).strip())
                .with("method", order.method())
                .with("likeDay", order.likeDay())
                .with("reason", order.reason())
                .toString();
    }

    /** A zone's price comes with its dec price, and a node's with its congestion part, as in a row of the file. */
    private static List<Estimate> estimate(Snapshot inputs, Order order) {
        SeriesKey series = order.series();
        DayObstacles obstacles = DayObstacles.on(inputs.market(), order.tradeDate(), inputs.results());
        BitSet gaps = obstacles.gapsIn(series);
        Disallowed.unless(
                !gaps.isEmpty(),
                Obstacle.NOTHING_TO_DO,
                "The " + Fault.printable(series.toString()) + " has no gap on " + order.tradeDate()
                        + " that would stop a run. The readiness report lists those that do.");

        Estimate first = fill(inputs, order, series, gaps, order.likeDay());
        if (series.kind() == SeriesKey.Kind.PRICE) {
            return List.of(
                    first, fill(inputs, order, SeriesKey.Kind.DEC_PRICE.of(series.subject()), gaps, order.likeDay()));
        }
        List<Estimate> made = new ArrayList<>(List.of(first));
        congestionPartOf(series).ifPresent(part -> {
            BitSet ofBoth = (BitSet) gaps.clone();
            ofBoth.and(obstacles.gapsIn(part));
            if (!ofBoth.isEmpty()) {
                made.add(fill(inputs, order, part, ofBoth, first.likeDay()));
            }
        });
        return made;
    }

    private static Estimate fill(
            Snapshot inputs, Order order, SeriesKey key, BitSet gaps, @Nullable LocalDate likeDay) {
        GapFilling filling = new GapFilling(
                inputs.market().settings().time(),
                key,
                order.tradeDate(),
                gaps,
                date -> source(inputs, key, order.tradeDate(), date));
        return order.method() == Estimate.Method.INTERPOLATION ? filling.interpolate() : filling.likeDay(likeDay);
    }

    /** A new price takes away the congestion part of its period, so one that is stored is sent again. */
    private static DayResults resultsOf(List<Estimate> made, DayResults stored, TradingDay day) {
        Map<SeriesKey, Readings> series = new HashMap<>();
        congestionPartOf(made.get(0).series())
                .filter(stored.series()::containsKey)
                .ifPresent(part -> series.put(part, stored.readings(part, day)));
        made.forEach(estimate -> series.merge(estimate.series(), estimate.readings(day), Readings::correctedBy));
        return new DayResults(series, List.of(), List.of());
    }

    private static Optional<SeriesKey> congestionPartOf(SeriesKey price) {
        return EnergyMarket.ofPrice(price.kind())
                .filter(market -> market.price() == price.kind())
                .map(market -> market.congestion().of(price.subject()));
    }

    /** A resource's readings under another owner would show through the estimate, so they are not drawn on. */
    private static Readings source(Snapshot inputs, SeriesKey key, LocalDate tradeDate, LocalDate date) {
        Market market = inputs.market();
        Function<LocalDate, Optional<PartyId>> owner = day ->
                Optional.ofNullable(market.resourceOn(key.subject(), day)).map(Resource::party);
        boolean usable = key.kind() != SeriesKey.Kind.METER || owner.apply(date).equals(owner.apply(tradeDate));
        return (usable ? inputs.results().apply(date) : DayResults.NONE)
                .readings(key, market.settings().time().day(date));
    }
}
