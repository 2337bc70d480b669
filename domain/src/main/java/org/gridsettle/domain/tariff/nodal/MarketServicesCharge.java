package org.gridsettle.domain.tariff.nodal;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.explanation.Tally;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.tariff.Day;
import org.gridsettle.domain.tariff.DerivedInput;
import org.gridsettle.domain.tariff.Input;
import org.gridsettle.domain.tariff.ResultTable;
import org.gridsettle.domain.tariff.StandingInput;
import org.gridsettle.domain.trading.Readings;
import org.gridsettle.domain.trading.SeriesKey;

/** The part of the Grid Management Charge that falls on whatever a market awarded, in either direction. */
final class MarketServicesCharge extends VolumeCharge {
    private final DerivedInput<List<Position>> positions;

    MarketServicesCharge(DerivedInput<List<Position>> positions) {
        super(
                "GMC_MARKET_SERVICES",
                4560,
                "Market Services Charge",
                "(|each hour's schedule| + |instructed energy| + |awarded MW|)");
        this.positions = positions;
    }

    @Override
    public List<Input> readsEachDay() {
        return List.of(positions, StandingInput.RESOURCES, ResultTable.ANCILLARY);
    }

    @Override
    Tally<PartyId> volumesOf(Day day) {
        Tally<PartyId> volumes = Tally.byParty();
        for (Position position : day.read(positions)) {
            Figure scheduled = Figure.sum(
                    day.hours(), hour -> position.dayAhead().over(hour).abs());
            Figure instructed = position.fifteenMinute()
                    .absOverDay()
                    .plus(position.fiveMinute().absOverDay());
            volumes.add(
                    position.resource().party(),
                    scheduled
                            .plus(instructed)
                            .named("awarded energy", position.resource().id()));
        }
        Map<SeriesKey, Readings> awards = new TreeMap<>(SeriesKey.ORDER);
        day.forEachSeries(SeriesKey.Kind.AWARDED, awards::put);
        awards.forEach((key, mw) -> volumes.add(
                day.resource(key.subject()).party(),
                Figure.sum(
                        day.hours().stream()
                                .filter(hour -> mw.has(hour.index()))
                                .toList(),
                        hour -> Figure.ofUnits(
                                        mw.get(hour.index()),
                                        Decimals.ENERGY,
                                        "awarded MW",
                                        key.subject(),
                                        key.detail(),
                                        hour)
                                .abs())));
        return volumes;
    }
}
