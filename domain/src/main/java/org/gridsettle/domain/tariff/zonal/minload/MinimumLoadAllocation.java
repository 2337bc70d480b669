package org.gridsettle.domain.tariff.zonal.minload;

import static java.util.Objects.requireNonNull;
import static org.gridsettle.domain.charge.Charge.MIN_LOAD_DEVIATION;
import static org.gridsettle.domain.charge.Charge.MIN_LOAD_LOCAL;
import static org.gridsettle.domain.charge.Charge.MIN_LOAD_PAYMENT;
import static org.gridsettle.domain.charge.Charge.MIN_LOAD_REMAINDER;
import static org.gridsettle.domain.charge.Charge.MIN_LOAD_ZONAL;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.explanation.Tally;
import org.gridsettle.domain.market.CodePoints;
import org.gridsettle.domain.market.Party;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.Resource;
import org.gridsettle.domain.market.Share;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.tariff.Month;
import org.gridsettle.domain.tariff.Posting;
import org.gridsettle.domain.tariff.StandingInput;
import org.gridsettle.domain.tariff.common.metering.Metering;
import org.gridsettle.domain.tariff.zonal.energy.ImbalanceEnergy;
import org.gridsettle.domain.tariff.zonal.gmc.GridManagementCharge;
import org.gridsettle.domain.trading.MustOffer.Cause;

/** Pays one month's Minimum Load Costs, and allocates them paragraph by paragraph of 5.11.6.1.4. */
final class MinimumLoadAllocation {
    private final Month month;
    private final Map<CostGroup, UnitCosts> groups = new LinkedHashMap<>();
    private final Map<String, LocalDate> firstLocalDays = new TreeMap<>(CodePoints.ORDER);

    MinimumLoadAllocation(Month month) {
        this.month = month;
        for (LocalDate date : month.dates()) {
            month.items(MinimumLoadCosts.COSTS, date).forEach((item, figures) -> {
                CostGroup group = CostGroup.of(item);
                groups.merge(group, UnitCosts.ofDay(figures, date, group.unit()), UnitCosts::plus);
                if (group.cause() == Cause.LOCAL) {
                    firstLocalDays.putIfAbsent(group.unit(), date);
                }
            });
        }
        groups.replaceAll((group, costs) -> costs.rounded());
    }

    void payUnits() {
        for (String unit : distinct(group -> true, CostGroup::unit)) {
            Predicate<CostGroup> ofUnit = group -> group.unit().equals(unit);
            Tally<PartyId> provided = sum(ofUnit, UnitCosts::minimumLoadMwh).negate();
            Tally<PartyId> payments = sum(ofUnit, UnitCosts::cost).negate();
            month.monthly(MIN_LOAD_PAYMENT, unit).postAll(provided, payments);
        }
    }

    /** (1): the incremental locational cost goes to the unit's own PTO, or else to the PTOs that benefit. */
    void allocateLocal() {
        firstLocalDays.forEach((unit, firstDay) -> {
            Figure incremental = sum(group -> group.unit().equals(unit), UnitCosts::incremental)
                    .total("incremental locational cost", unit);
            Resource resource = month.on(firstDay).read(StandingInput.RESOURCES).get(unit);
            if (resource == null) {
                throw Month.outdated(firstDay, "resources.csv", "resource", unit);
            }
            PartyId serviceArea = resource.serviceArea();
            Posting posting = month.monthly(MIN_LOAD_LOCAL, unit);
            if (serviceArea != null) {
                posting.postAmount(serviceArea, incremental);
            } else {
                posting.allocateByShares(incremental, month.on(firstDay).owners(Share.Kind.UNIT, unit));
            }
        });
    }

    /** (2): by monthly Demand in the constrained Zone. */
    void allocateZonal() {
        Predicate<CostGroup> zonal = group -> group.cause() == Cause.ZONAL;
        for (String zone : distinct(zonal, group -> requireNonNull(group.constrainedZone()))) {
            Predicate<CostGroup> ofZone = zonal.and(group -> zone.equals(group.constrainedZone()));
            Figure cost = sum(ofZone, UnitCosts::cost).total("zonal cost", zone);
            month.monthly(MIN_LOAD_ZONAL, zone).allocate(cost, () -> month.weightsIn(zone, Metering.DEMAND));
        }
    }

    /** (3). We assume that local costs which are not incremental join these, since the tariff gives them no payer. */
    void allocateControlAreaWide() {
        Predicate<CostGroup> notZonal = group -> group.cause() != Cause.ZONAL;
        Figure pool = sum(notZonal, UnitCosts::notIncremental).total("Control Area-wide cost");
        if (pool.isZero()) {
            return;
        }

        // (a): first to Net Negative Uninstructed Deviation, at no more than the month's cost per MWh of minimum load.
        Tally<PartyId> deviations = ofCoordinators(month.everywhere(ImbalanceEnergy.NET_NEGATIVE_DEVIATION));
        Figure allCosts = sum(group -> true, UnitCosts::cost).total("all Minimum Load Costs");
        Figure allMinimumLoad = sum(group -> true, UnitCosts::minimumLoadMwh).total("all minimum load MWh");
        Figure capRate = allCosts.dividedBy(allMinimumLoad).named("cap rate");
        Figure cap = capRate.times(deviations.total("all net negative deviation"));
        Figure tierOne = pool.min(cap.roundDown(Decimals.MONEY)).named("tier 1");
        month.monthly(MIN_LOAD_DEVIATION).allocate(tierOne, () -> deviations);

        // (b): the rest by load, and by exports that serve Demand within California.
        Tally<PartyId> loads = ofCoordinators(
                month.everywhere(GridManagementCharge.CONTROL_AREA_GROSS_LOAD, MinimumLoadCosts.IN_STATE_EXPORTS));
        month.monthly(MIN_LOAD_REMAINDER).allocate(pool.minus(tierOne), () -> loads);
    }

    private List<String> distinct(Predicate<CostGroup> wanted, Function<CostGroup, String> name) {
        return groups.keySet().stream().filter(wanted).map(name).distinct().toList();
    }

    private Tally<PartyId> sum(Predicate<CostGroup> wanted, Function<UnitCosts, Figure> part) {
        Tally<PartyId> sums = Tally.byParty();
        groups.forEach((group, costs) -> {
            if (wanted.test(group)) {
                sums.add(group.party(), part.apply(costs));
            }
        });
        return sums;
    }

    private Tally<PartyId> ofCoordinators(Tally<PartyId> figures) {
        return figures.only(month.partiesWithRole(Party.Role.SC)::contains);
    }
}
