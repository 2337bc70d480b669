package org.gridsettle.rest.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import org.gridsettle.domain.market.PartyId;

/** Puts users' text into links. */
public final class Addresses {
    private Addresses() {}

    /** Fit for a path or a query. */
    public static String segment(PartyId party) {
        return URLEncoder.encode(party.value(), UTF_8).replace("+", "%20");
    }
}
