package org.gridsettle.domain.charge;

import java.time.LocalDate;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.explanation.Tally;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.Share;

/** The shares of a path, a point or a unit, as weights. */
final class Owners {
    private Owners() {}

    static Tally<PartyId> of(Market market, Share.Kind kind, String subject, LocalDate date) {
        Tally<PartyId> owners = Tally.byParty();
        market.sharesOn(kind, subject, date)
                .forEach(share ->
                        owners.add(share.party(), Figure.given(share.fraction(), "share", subject, share.party())));
        return owners;
    }
}
