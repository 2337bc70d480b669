package org.gridsettle.domain.charge;

import static java.util.Objects.requireNonNull;
import static org.gridsettle.domain.charge.Charge.MIN_LOAD_DEVIATION;
import static org.gridsettle.domain.charge.Charge.MIN_LOAD_LOCAL;
import static org.gridsettle.domain.charge.Charge.MIN_LOAD_PAYMENT;
import static org.gridsettle.domain.charge.Charge.MIN_LOAD_REMAINDER;
import static org.gridsettle.domain.charge.Charge.MIN_LOAD_ZONAL;
import static org.gridsettle.domain.charge.Determinant.CONTROL_AREA_GROSS_LOAD;
import static org.gridsettle.domain.charge.Determinant.DEMAND;
import static org.gridsettle.domain.charge.Determinant.IN_STATE_EXPORTS;
import static org.gridsettle.domain.charge.Determinant.NET_NEGATIVE_DEVIATION;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.LinkedHashMap;
import java.util.List;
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

        Costs ofDay(LocalDate date, String unit) {
            return new Costs(
                    cost.ofDay(date, "Minimum Load Cost", unit),
                    incremental.ofDay(date, "incremental locational cost", unit),
                    minimumLoadMwh.ofDay(date, "minimum load MWh", unit));
        }

        Figure notIncremental() {
            return cost.minus(incremental);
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
        EnergyByPlace inState = day.quantities().inZones("in-state exports", Resource::isInStateExport);
        day.summary().add(IN_STATE_EXPORTS, inState);

        Figure omRate = Figure.given(day.market().settings().minLoadOmRate().on(day.date()), "O&M rate");
        for (MustOffer offer : day.results().mustOffers()) {
            Resource unit = requireNonNull(day.market().resourceOn(offer.resource(), day.date()));
            MustOffer.Terms terms = offer.terms();
            Group group = new Group(unit.id(), unit.party(), terms.cause(), terms.constrainedZone());
            day.summary().add(group, costsOf(offer, omRate, day.time().startOf(offer.interval())));
        }
    }

    private static Costs costsOf(MustOffer offer, Figure omRate, OffsetDateTime start) {
        MustOffer.Terms terms = offer.terms();
        Figure minutes = Figure.given(BigDecimal.valueOf(offer.minutes()), "minutes");
        Figure minimumLoad = Figure.given(terms.minLoadMw(), "minimum load MW");
        Figure heatRate = Figure.given(terms.heatRate(), "heat rate");
        Figure gasPrice = Figure.given(terms.gasPrice(), "gas price");
        Figure avoidedCost = Figure.given(terms.avoidedCost(), "avoided cost an hour");

        Figure hours = minutes.dividedBy(MINUTES_PER_HOUR);
        Figure mwh = minimumLoad.times(hours);
        Figure fuel = heatRate.dividedBy(BTU_PER_KWH_IN_MMBTU_PER_MWH).times(gasPrice);
        Figure cost = mwh.times(fuel.plus(omRate)).named("Minimum Load Cost", offer.resource(), start);
        if (terms.cause() != Cause.LOCAL) {
            return new Costs(cost, Figure.ZERO, mwh);
        }
        // A unit committed in real time has all its cost counted as incremental.
        Figure overAvoided = cost.minus(avoidedCost.times(hours)).max(Figure.ZERO);
        return new Costs(cost, terms.realTime() ? cost : overAvoided, mwh);
    }

    static void settle(Month month) {
        MinimumLoadCosts costs = new MinimumLoadCosts(month);
        costs.payUnits();
        costs.allocateLocal();
        costs.allocateZonal();
        costs.allocateControlAreaWide();
    }

    private void payUnits() {
        for (String unit : distinct(group -> true, Group::unit)) {
            Predicate<Group> ofUnit = group -> group.unit().equals(unit);
            Tally<PartyId> provided = sum(ofUnit, Costs::minimumLoadMwh).negate();
            Tally<PartyId> payments = sum(ofUnit, Costs::cost).negate();
            month.monthly(MIN_LOAD_PAYMENT, unit).postAll(provided, payments);
        }
    }

    /** (1): the incremental locational cost goes to the unit's own PTO, or else to the PTOs that benefit. */
    private void allocateLocal() {
        firstLocalDays.forEach((unit, firstDay) -> {
            Figure incremental = sum(group -> group.unit().equals(unit), Costs::incremental)
                    .total("incremental locational cost", unit);
            Resource resource = month.market().resourceOn(unit, firstDay);
            if (resource == null) {
                throw Month.outdated(firstDay, "resources.csv", "resource", unit);
            }
            PartyId serviceArea = resource.serviceArea();
            Posting posting = month.monthly(MIN_LOAD_LOCAL, unit);
            if (serviceArea != null) {
                posting.postAmount(serviceArea, incremental);
            } else {
                posting.allocateByShares(incremental, Owners.of(month.market(), Share.Kind.UNIT, unit, firstDay));
            }
        });
    }

    /** (2): by monthly Demand in the constrained Zone. */
    private void allocateZonal() {
        Predicate<Group> zonal = group -> group.cause() == Cause.ZONAL;
        for (String zone : distinct(zonal, group -> requireNonNull(group.constrainedZone()))) {
            Predicate<Group> ofZone = zonal.and(group -> zone.equals(group.constrainedZone()));
            Figure cost = sum(ofZone, Costs::cost).total("zonal cost", zone);
            month.monthly(MIN_LOAD_ZONAL, zone).allocate(cost, () -> month.weightsIn(zone, DEMAND));
        }
    }

    /** (3). We assume that local costs which are not incremental join these, since the tariff gives them no payer. */
    private void allocateControlAreaWide() {
        Predicate<Group> notZonal = group -> group.cause() != Cause.ZONAL;
        Figure pool = sum(notZonal, Costs::notIncremental).total("Control Area-wide cost");
        if (pool.isZero()) {
            return;
        }

        // (a): first to Net Negative Uninstructed Deviation, at no more than the month's cost per MWh of minimum load.
        Tally<PartyId> deviations = ofCoordinators(month.everywhere(NET_NEGATIVE_DEVIATION));
        Figure allCosts = sum(group -> true, Costs::cost).total("all Minimum Load Costs");
        Figure allMinimumLoad = sum(group -> true, Costs::minimumLoadMwh).total("all minimum load MWh");
        Figure capRate = allCosts.dividedBy(allMinimumLoad).named("cap rate");
        Figure cap = capRate.times(deviations.total("all net negative deviation"));
        Figure tierOne = pool.min(cap.roundDown(Decimals.MONEY)).named("tier 1");
        month.monthly(MIN_LOAD_DEVIATION).allocate(tierOne, () -> deviations);

        // (b): the rest by load, and by exports that serve Demand within California.
        Tally<PartyId> loads = ofCoordinators(month.everywhere(CONTROL_AREA_GROSS_LOAD, IN_STATE_EXPORTS));
        month.monthly(MIN_LOAD_REMAINDER).allocate(pool.minus(tierOne), () -> loads);
    }

    private List<String> distinct(Predicate<Group> wanted, Function<Group, String> name) {
        return groups.keySet().stream().filter(wanted).map(name).distinct().toList();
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
        return figures.only(party -> month.hasRole(party, Party.Role.SC));
    }
}
