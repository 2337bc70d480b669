package org.gridsettle.domain.tariff.zonal.minload;

import static org.gridsettle.domain.charge.Charge.MIN_LOAD_DEVIATION;
import static org.gridsettle.domain.charge.Charge.MIN_LOAD_LOCAL;
import static org.gridsettle.domain.charge.Charge.MIN_LOAD_PAYMENT;
import static org.gridsettle.domain.charge.Charge.MIN_LOAD_REMAINDER;
import static org.gridsettle.domain.charge.Charge.MIN_LOAD_ZONAL;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.market.Resource;
import org.gridsettle.domain.market.Share;
import org.gridsettle.domain.tariff.ChargeCalculator;
import org.gridsettle.domain.tariff.Day;
import org.gridsettle.domain.tariff.Determinant;
import org.gridsettle.domain.tariff.Input;
import org.gridsettle.domain.tariff.Month;
import org.gridsettle.domain.tariff.ResultTable;
import org.gridsettle.domain.tariff.Rule;
import org.gridsettle.domain.tariff.StandingInput;
import org.gridsettle.domain.tariff.common.metering.Metering;
import org.gridsettle.domain.tariff.zonal.energy.ImbalanceEnergy;
import org.gridsettle.domain.tariff.zonal.gmc.GridManagementCharge;
import org.gridsettle.domain.trading.MustOffer;

/** Minimum Load Costs and their allocation (5.11.6.1.4). The formula of the cost itself is our assumption. */
public final class MinimumLoadCosts implements ChargeCalculator {
    static final Determinant COSTS = new Determinant("MINIMUM_LOAD", "Minimum Load Cost");
    static final Determinant IN_STATE_EXPORTS = new Determinant("IN_STATE_EXPORTS", "in-state exports");

    private final Metering metering;

    public MinimumLoadCosts(Metering metering) {
        this.metering = metering;
    }

    /** What some minutes at minimum load cost, unrounded, as a run would find it. The heat rate is in Btu/kWh. */
    public static Figure costOf(
            int minutes, BigDecimal minLoadMw, BigDecimal heatRate, BigDecimal gasPrice, BigDecimal omRate) {
        MustOffer.Terms terms = new MustOffer.Terms(
                MustOffer.Cause.SYSTEM, null, minLoadMw, heatRate, gasPrice, BigDecimal.ZERO, false);
        return IntervalCost.of(terms, minutes, Figure.given(omRate)).cost();
    }

    @Override
    public List<Rule> rules() {
        return List.of(
                Rule.ofMarket(
                        MIN_LOAD_PAYMENT,
                        "−round(Σ minimum load MW × hours × (heat rate ÷ 1000 × gas price + O&M rate)), for each cause"),
                Rule.ofMarket(
                        MIN_LOAD_LOCAL,
                        "the unit's incremental locational cost: whole to its service area, or else by its unit shares"),
                Rule.ofMarket(MIN_LOAD_ZONAL, "the zone's Minimum Load Costs, shared by the month's Demand there"),
                Rule.ofMarket(
                        MIN_LOAD_DEVIATION,
                        "min(Control Area-wide cost, cap rate × all net negative deviation), shared by net negative deviation"),
                Rule.ofMarket(
                        MIN_LOAD_REMAINDER,
                        "Control Area-wide cost less tier 1, shared by Control Area Gross Load + in-state exports"));
    }

    @Override
    public List<Input> readsEachDay() {
        return List.of(
                metering.energy(), StandingInput.RESOURCES, ResultTable.MUST_OFFER, StandingInput.MIN_LOAD_OM_RATE);
    }

    @Override
    public List<Determinant> addsUp() {
        return List.of(COSTS, IN_STATE_EXPORTS);
    }

    @Override
    public List<Input> readsAtMonthEnd() {
        return List.of(
                COSTS,
                IN_STATE_EXPORTS,
                Metering.DEMAND,
                ImbalanceEnergy.NET_NEGATIVE_DEVIATION,
                GridManagementCharge.CONTROL_AREA_GROSS_LOAD,
                StandingInput.RESOURCES,
                StandingInput.shares(Share.Kind.UNIT),
                StandingInput.ROLES);
    }

    /** Each Settlement Interval's cost is due to a local, a zonal or a Control Area-wide requirement. */
    @Override
    public void settleDay(Day day) {
        day.read(metering.energy())
                .inZones("in-state exports", Resource::isInStateExport)
                .addUp(day, IN_STATE_EXPORTS);
        Figure omRate = Figure.given(day.read(StandingInput.MIN_LOAD_OM_RATE), "O&M rate");
        Map<CostGroup, UnitCosts> groups = new LinkedHashMap<>();
        // A row's intervals nearly all cost the same, and dividing exactly is slow.
        Map<List<Object>, IntervalCost> alike = new HashMap<>();
        for (MustOffer offer : day.mustOffers()) {
            IntervalCost cost = alike.computeIfAbsent(
                    List.of(offer.terms(), offer.minutes()),
                    unused -> IntervalCost.of(offer.terms(), offer.minutes(), omRate));
            Resource unit = day.resource(offer.resource());
            groups.merge(
                    new CostGroup(
                            unit.id(),
                            unit.party(),
                            offer.terms().cause(),
                            offer.terms().constrainedZone()),
                    cost.at(unit.id(), day.time().startOf(offer.interval())),
                    UnitCosts::plus);
        }
        groups.forEach(
                (group, costs) -> day.addItem(COSTS, group.unit(), group.party(), group.detail(), costs.figures()));
    }

    @Override
    public void settleMonth(Month month) {
        MinimumLoadAllocation allocation = new MinimumLoadAllocation(month);
        allocation.payUnits();
        allocation.allocateLocal();
        allocation.allocateZonal();
        allocation.allocateControlAreaWide();
    }
}
