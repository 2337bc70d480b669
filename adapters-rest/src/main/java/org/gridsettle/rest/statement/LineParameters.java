package org.gridsettle.rest.statement;

import java.time.LocalDate;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.rest.access.Parse;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The query parameters that filter lines. */
public class LineParameters {
    @RestQuery
    @Nullable
    String party;

    @RestQuery
    @Nullable
    String tradeDate;

    @RestQuery
    @Nullable
    String charge;

    public @Nullable PartyId party() {
        return Parse.party(party);
    }

    public @Nullable LocalDate tradeDate() {
        return Parse.tradeDate(tradeDate);
    }

    public @Nullable ChargeType chargeType() {
        return Parse.charge(charge);
    }
}
