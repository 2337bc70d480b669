package org.gridsettle.domain.charge;

import static org.gridsettle.domain.charge.Charge.USAGE_CHARGE;
import static org.gridsettle.domain.charge.Charge.USAGE_REVENUE;
import static org.gridsettle.domain.charge.Determinant.INTER_ZONAL_FLOW;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.gridsettle.domain.calendar.Hour;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.explanation.Tally;
import org.gridsettle.domain.market.CodePoints;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.Share;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.trading.Readings;
import org.gridsettle.domain.trading.SeriesKey;

/** Usage Charges for Inter-Zonal Congestion, by path and hour. The formulas are our assumption. */
final class Congestion {
    private Congestion() {}

    static void settle(Day day) {
        Map<String, Map<PartyId, Readings>> paths = new TreeMap<>(CodePoints.ORDER);
        day.results().series().forEach((key, flows) -> {
            if (key.kind() == SeriesKey.Kind.NET_FLOW) {
                paths.computeIfAbsent(key.subject(), unused -> new HashMap<>()).put(new PartyId(key.detail()), flows);
            }
        });
        paths.forEach((path, flows) ->
                day.hours().forEach(hour -> settle(day, path, hour, netFlows(path, flows, hour))));
    }

    private static void settle(Day day, String path, Hour hour, Tally<PartyId> netFlows) {
        Posting charges = day.hourly(USAGE_CHARGE, hour, path)
                .postAtRate(netFlows, () -> day.prices().congestion(path, hour));
        day.hourly(USAGE_REVENUE, hour, path)
                .allocateByShares(charges.offset(), Owners.of(day.market(), Share.Kind.PATH, path, day.date()));
        day.summary().add(INTER_ZONAL_FLOW, path, netFlows.map((party, mwh) -> mwh.abs()));
    }

    private static Tally<PartyId> netFlows(String path, Map<PartyId, Readings> flows, Hour hour) {
        Tally<PartyId> net = Tally.byParty();
        flows.forEach((party, mwh) -> {
            if (mwh.has(hour.index())) {
                BigDecimal flow = BigDecimal.valueOf(mwh.get(hour.index()), Decimals.ENERGY);
                net.add(party, Figure.given(flow, "net flow", path, hour));
            }
        });
        return net;
    }
}
