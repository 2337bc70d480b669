package org.gridsettle.domain.charge;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.explanation.Tally;
import org.gridsettle.domain.market.CodePoints;
import org.gridsettle.domain.market.Party;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.Resource;
import org.gridsettle.domain.market.Share;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.trading.MustOffer;
import org.gridsettle.domain.trading.MustOffer.Cause;
import org.jspecify.annotations.Nullable;

/** Minimum Load Costs and their allocation (5.11.6.1.4). The formula of the cost itself is our assumption. */
final class MinimumLoadCosts {
    private static final Figure MINUTES_PER_HOUR = Figure.of(60);
    private static final Figure BTU_PER_KWH_IN_MMBTU_PER_MWH = Figure.of(1000);

    /** Costs are added exactly within a group, and rounded once for the month. */
    record Group(
            String unit,
            PartyId party,
            Cause cause,
            @Nullable String constrainedZone) {}

    /** {@code incremental} is the incremental locational cost, and zero unless the cause is local. */
    record Costs(Figure cost, Figure incremental, Figure minimumLoadMwh) {
        Costs plus(Costs other) {
            return new Costs(
                    cost.plus(other.cost),
                    incremental.plus(other.incremental),
                    minimumLoadMwh.plus(other.minimumLoadMwh));
        }

        Costs map(UnaryOperator<Figure> step) {
            return new Costs(step.apply(cost), step.apply(incremental), step.apply(minimumLoadMwh));
        }

        Costs rounded() {
            return new Costs(cost.round(Decimals.MONEY), incremental.round(Decimals.MONEY), minimumLoadMwh);
        }
    }

    private final Month month;
    private final Map<Group, Costs> groups = new LinkedHashMap<>();
    private final Map<String, LocalDate> firstLocalDays = new TreeMap<>(CodePoints.ORDER);

    private MinimumLoadCosts(Month month) {
        this.month = month;
        for (DaySummary day : month.days()) {
            day.minimumLoad().forEach((group, costs) -> {
                groups.merge(group, costs, Costs::plus);
                if (group.cause() == Cause.LOCAL) {
                    firstLocalDays.putIfAbsent(group.unit(), day.date());
                }
            });
        }
        groups.replaceAll((group, costs) -> costs.rounded());
    }

    /** Each Settlement Interval's cost is due to a local, a zonal or a Control Area-wide requirement. */
    static void summarise(Day day) {
        day.summary()
                .add(
                        Determinant.IN_STATE_EXPORTS,
                        day.quantities()
                                .inZones("in-state exports", resource -> resource.isExport() && resource.inState()));
        Figure omRate = Figure.given(day.market().settings().minLoadOmRate().on(day.date()), "O&M rate");
        for (MustOffer offer : day.results().mustOffers()) {
            Resource unit = requireNonNull(day.market().resourceOn(offer.resource(), day.date()));
            Group group = new Group(
                    unit.id(),
                    unit.party(),
                    offer.terms().cause(),
                    offer.terms().constrainedZone());
            day.summary().add(group, costsOf(offer, omRate, day.time().startOf(offer.interval())));
        }
    }

    private static Costs costsOf(MustOffer offer, Figure omRate, OffsetDateTime start) {
        MustOffer.Terms terms = offer.terms();
        Figure hours =
                Figure.given(BigDecimal.valueOf(offer.minutes()), "minutes").dividedBy(MINUTES_PER_HOUR);
        Figure mwh = Figure.given(terms.minLoadMw(), "minimum load MW").times(hours);
        Figure fuel = Figure.given(terms.heatRate(), "heat rate")
                .dividedBy(BTU_PER_KWH_IN_MMBTU_PER_MWH)
                .times(Figure.given(terms.gasPrice(), "gas price"));
        Figure cost = mwh.times(fuel.plus(omRate)).named("Minimum Load Cost", offer.resource(), start);
        if (terms.cause() != Cause.LOCAL) {
            return new Costs(cost, Figure.ZERO, mwh);
        }
        Figure avoided =
                Figure.given(terms.avoidedCost(), "avoided cost an hour").times(hours);
        return new Costs(cost, terms.realTime() ? cost : cost.minus(avoided).max(Figure.ZERO), mwh);
    }

    static void settle(Month month) {
        MinimumLoadCosts costs = new MinimumLoadCosts(month);
        costs.payUnits();
        costs.allocateLocal();
        costs.allocateZonal();
        costs.allocateControlAreaWide();
    }

    private void payUnits() {
        groups.keySet().stream()
                .map(Group::unit)
                .distinct()
                .forEach(unit -> month.lines()
                        .of(Charge.MIN_LOAD_PAYMENT, unit)
                        .postAll(
                                sum(
                                        group -> group.unit().equals(unit),
                                        costs -> costs.minimumLoadMwh().negate()),
                                sum(
                                        group -> group.unit().equals(unit),
                                        costs -> costs.cost().negate())));
    }

    /** (1): the incremental locational cost goes to the unit's own PTO, or else to the PTOs that benefit. */
    private void allocateLocal() {
        firstLocalDays.forEach((unit, firstDay) -> {
            Figure incremental = sum(group -> group.unit().equals(unit), Costs::incremental)
                    .total("incremental locational cost", unit);
            PartyId serviceArea =
                    requireNonNull(month.market().resourceOn(unit, firstDay)).serviceArea();
            Posting posting = month.lines().of(Charge.MIN_LOAD_LOCAL, unit);
            if (serviceArea != null) {
                posting.postAmount(serviceArea, incremental);
            } else {
                posting.allocateByShares(incremental, Owners.of(month.market(), Share.Kind.UNIT, unit));
            }
        });
    }

    /** (2): by monthly Demand in the constrained Zone. */
    private void allocateZonal() {
        groups.keySet().stream()
                .filter(group -> group.cause() == Cause.ZONAL)
                .map(group -> requireNonNull(group.constrainedZone()))
                .distinct()
                .forEach(zone -> {
                    Figure cost = sum(
                                    group -> group.cause() == Cause.ZONAL && zone.equals(group.constrainedZone()),
                                    Costs::cost)
                            .total("zonal cost", zone);
                    month.lines()
                            .of(Charge.MIN_LOAD_ZONAL, zone)
                            .allocate(cost, () -> month.weightsIn(zone, Determinant.DEMAND));
                });
    }

    /** (3). We assume that local costs which are not incremental join these, since the tariff gives them no payer. */
    private void allocateControlAreaWide() {
        Figure pool = sum(
                        group -> group.cause() != Cause.ZONAL,
                        costs -> costs.cost().minus(costs.incremental()))
                .total("Control Area-wide cost");
        if (pool.isZero()) {
            return;
        }

        // (a): first to Net Negative Uninstructed Deviation, at no more than the month's cost per MWh of minimum load.
        Tally<PartyId> deviations = ofCoordinators(month.everywhere(Determinant.NET_NEGATIVE_DEVIATION));
        Figure capRate = sum(group -> true, Costs::cost)
                .total("all Minimum Load Costs")
                .dividedBy(sum(group -> true, Costs::minimumLoadMwh).total("all minimum load MWh"))
                .named("cap rate");
        Figure tierOne = pool.min(capRate.times(deviations.total("all net negative deviation"))
                        .roundDown(Decimals.MONEY))
                .named("tier 1");
        month.lines().of(Charge.MIN_LOAD_DEVIATION).allocate(tierOne, () -> deviations);

        // (b): the rest by load, and by exports that serve Demand within California.
        month.lines()
                .of(Charge.MIN_LOAD_REMAINDER)
                .allocate(
                        pool.minus(tierOne),
                        () -> ofCoordinators(
                                month.everywhere(Determinant.CONTROL_AREA_GROSS_LOAD, Determinant.IN_STATE_EXPORTS)));
    }

    private Tally<PartyId> sum(Predicate<Group> wanted, Function<Costs, Figure> part) {
        Tally<PartyId> sums = Tally.byParty();
        groups.forEach((group, costs) -> {
            if (wanted.test(group)) {
                sums.add(group.party(), part.apply(costs));
            }
        });
        return sums;
    }

    private Tally<PartyId> ofCoordinators(Tally<PartyId> figures) {
        return figures.only(party -> month.market().party(party).is(Party.Role.SC));
    }
}
