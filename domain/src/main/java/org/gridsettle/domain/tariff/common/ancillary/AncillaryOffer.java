package org.gridsettle.domain.tariff.common.ancillary;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.gridsettle.domain.calendar.Hour;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.market.CodePoints;
import org.gridsettle.domain.market.Resource;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.tariff.DayInputs;
import org.gridsettle.domain.tariff.PriceSeries;
import org.gridsettle.domain.trading.AncillaryService;
import org.gridsettle.domain.trading.Auction;
import org.gridsettle.domain.trading.Readings;
import org.gridsettle.domain.trading.SeriesKey.Kind;

/** One resource's day of one service in one market. */
record AncillaryOffer(Resource resource, Auction auction, Readings awarded, Readings selfProvided, PriceSeries prices) {
    /** Each zone's are in the order of their resources. */
    static Map<AncillaryService, Map<String, List<AncillaryOffer>>> byServiceAndZone(DayInputs day) {
        SortedSet<String> offering = new TreeSet<>(CodePoints.ORDER);
        day.forEachSeries(Kind.AWARDED, (key, awards) -> offering.add(key.subject()));
        Map<AncillaryService, Map<String, List<AncillaryOffer>>> offers = new EnumMap<>(AncillaryService.class);
        for (String id : offering) {
            Resource resource = day.resource(id);
            for (AncillaryService service : AncillaryService.values()) {
                for (Auction auction : Auction.values()) {
                    Readings awards = day.series(Kind.AWARDED.of(id, service, auction));
                    if (awards != null) {
                        Readings self = requireNonNull(day.series(Kind.SELF_PROVIDED.of(id, service, auction)));
                        offers.computeIfAbsent(service, unused -> new TreeMap<>(CodePoints.ORDER))
                                .computeIfAbsent(resource.zone(), unused -> new ArrayList<>())
                                .add(new AncillaryOffer(
                                        resource,
                                        auction,
                                        awards,
                                        self,
                                        day.prices(Kind.ANCILLARY_PRICE.of(resource.zone(), service, auction))));
                    }
                }
            }
        }
        return offers;
    }

    Figure awardedIn(Hour hour) {
        return capacity(awarded, hour, "awarded MW");
    }

    Figure selfProvidedIn(Hour hour) {
        return capacity(selfProvided, hour, "self-provided MW");
    }

    private Figure capacity(Readings mw, Hour hour, String name) {
        return Figure.ofUnits(mw.get(hour.index()), Decimals.ENERGY, name, resource.id(), auction, hour);
    }
}
