package org.gridsettle.domain.tariff.zonal.congestion;

import static org.gridsettle.domain.charge.Charge.USAGE_CHARGE;
import static org.gridsettle.domain.charge.Charge.USAGE_REVENUE;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gridsettle.domain.calendar.Hour;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.explanation.Tally;
import org.gridsettle.domain.market.CodePoints;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.Share;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.tariff.ChargeCalculator;
import org.gridsettle.domain.tariff.Day;
import org.gridsettle.domain.tariff.Determinant;
import org.gridsettle.domain.tariff.Input;
import org.gridsettle.domain.tariff.Posting;
import org.gridsettle.domain.tariff.ResultTable;
import org.gridsettle.domain.tariff.Rule;
import org.gridsettle.domain.tariff.StandingInput;
import org.gridsettle.domain.tariff.zonal.gmc.GridManagementCharge;
import org.gridsettle.domain.trading.Readings;
import org.gridsettle.domain.trading.SeriesKey;

/** Usage Charges for Inter-Zonal Congestion, by path and hour. The formulas are our assumption. */
public final class UsageCharges implements ChargeCalculator {
    @Override
    public List<Rule> rules() {
        return List.of(
                Rule.ofLocation(USAGE_CHARGE, "round(net flow × the path's price)"),
                Rule.ofLocation(USAGE_REVENUE, "−the path's Usage Charges, shared by its owners' shares"));
    }

    @Override
    public List<Input> readsEachDay() {
        return List.of(ResultTable.FLOWS, ResultTable.CONGESTION_PRICES, StandingInput.shares(Share.Kind.PATH));
    }

    @Override
    public List<Determinant> addsUp() {
        return List.of(GridManagementCharge.INTER_ZONAL_FLOW);
    }

    @Override
    public void settleDay(Day day) {
        Map<String, Map<PartyId, Readings>> paths = new TreeMap<>(CodePoints.ORDER);
        day.forEachSeries(
                SeriesKey.Kind.NET_FLOW,
                (key, flows) -> paths.computeIfAbsent(key.subject(), unused -> new TreeMap<>())
                        .put(new PartyId(key.detail()), flows));
        paths.forEach((path, flows) ->
                day.hours().forEach(hour -> settle(day, path, hour, netFlows(path, flows, hour))));
    }

    private static void settle(Day day, String path, Hour hour, Tally<PartyId> netFlows) {
        Posting charges = day.hourly(USAGE_CHARGE, hour, path)
                .postAtRate(
                        netFlows,
                        () -> day.prices(SeriesKey.Kind.CONGESTION_PRICE.of(path))
                                .in(hour));
        day.hourly(USAGE_REVENUE, hour, path).allocateByShares(charges.offset(), day.owners(Share.Kind.PATH, path));
        day.add(GridManagementCharge.INTER_ZONAL_FLOW, path, netFlows.map((party, mwh) -> mwh.abs()));
    }

    private static Tally<PartyId> netFlows(String path, Map<PartyId, Readings> flows, Hour hour) {
        Tally<PartyId> net = Tally.byParty();
        flows.forEach((party, mwh) -> {
            if (mwh.has(hour.index())) {
                net.add(party, Figure.ofUnits(mwh.get(hour.index()), Decimals.ENERGY, "net flow", path, hour));
            }
        });
        return net;
    }
}
