package org.gridsettle.domain.tariff.common.ancillary;

import java.util.List;
import org.gridsettle.domain.calendar.Hour;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.explanation.Tally;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.trading.AncillaryService;

/**
 * What each party supplied of one service in one zone and hour, over both markets.
 *
 * @param worth its awards at their own markets' prices
 * @param sold the magnitudes of its awards, since one that is bought back is traded twice
 */
record AncillaryAuction(
        AncillaryService service,
        String zone,
        Hour hour,
        Tally<PartyId> awarded,
        Tally<PartyId> worth,
        Tally<PartyId> selfProvided,
        Tally<PartyId> sold) {
    AncillaryAuction(AncillaryService service, String zone, Hour hour, List<AncillaryOffer> offers) {
        this(service, zone, hour, Tally.byParty(), Tally.byParty(), Tally.byParty(), Tally.byParty());
        for (AncillaryOffer offer : offers) {
            if (offer.awarded().has(hour.index())) {
                add(offer);
            }
        }
    }

    boolean isEmpty() {
        return selfProvided.keys().isEmpty();
    }

    private void add(AncillaryOffer offer) {
        PartyId party = offer.resource().party();
        Figure award = offer.awardedIn(hour);
        selfProvided.add(party, offer.selfProvidedIn(hour));
        if (!award.isZero()) {
            awarded.add(party, award);
            worth.add(party, award.times(offer.prices().in(hour)));
            sold.add(party, award.abs());
        }
    }
}
