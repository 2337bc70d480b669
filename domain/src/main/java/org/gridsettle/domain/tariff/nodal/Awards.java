package org.gridsettle.domain.tariff.nodal;

import org.gridsettle.domain.explanation.Series;
import org.gridsettle.domain.market.Resource;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Refusal;
import org.gridsettle.domain.tariff.DayInputs;
import org.gridsettle.domain.tariff.common.metering.MeteredEnergy;
import org.gridsettle.domain.trading.Readings;
import org.gridsettle.domain.trading.SeriesKey;

/** What each market scheduled for a resource, in the resource's own direction. Where a market has no row, the one before it stands. */
record Awards(Series dayAhead, Series fifteenMinute, Series fiveMinute) {
    static Awards of(DayInputs day, Resource resource) {
        Series dayAhead = MeteredEnergy.scheduled(day, resource);
        Series fifteenMinute =
                dispatched(day, resource, SeriesKey.Kind.FIFTEEN_MINUTE_DISPATCH, "15-minute dispatch", dayAhead);
        Series fiveMinute =
                dispatched(day, resource, SeriesKey.Kind.FIVE_MINUTE_DISPATCH, "5-minute dispatch", fifteenMinute);
        return new Awards(dayAhead, fifteenMinute, fiveMinute);
    }

    private static Series dispatched(
            DayInputs day, Resource resource, SeriesKey.Kind kind, String name, Series earlier) {
        Readings rows = day.series(kind.of(resource.id()));
        if (rows == null) {
            return earlier;
        }
        if (resource.isControlAreaGrossLoad()) {
            throw new Refusal(Fault.absent(
                    "dispatch.csv",
                    "resource",
                    resource.id(),
                    "it has dispatch on " + day.date()
                            + ", when it is a load; correct resources.csv or withdraw the rows"));
        }
        Series dispatch = Series.ofReadings(day.time(), rows, name, resource.id());
        return rows.hasGaps() ? dispatch.filledAt(rows.gaps(), earlier) : dispatch;
    }
}
