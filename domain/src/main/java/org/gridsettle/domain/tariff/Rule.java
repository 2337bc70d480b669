package org.gridsettle.domain.tariff;

import org.gridsettle.domain.charge.ChargeType;

/**
 * How one edition works out a charge.
 *
 * @param formula in words, for the head of an explanation. Nothing is computed from it.
 */
public record Rule(ChargeType charge, Scope scope, String formula) {
    /** Whose resources and results one line rests on. An explanation settles no more than those again. */
    public enum Scope {
        /** The party's own, and public prices. So a participant can work the line out by itself. */
        PARTY,
        /** Those in the zone, or at the point or path, that is the line's location. */
        LOCATION,
        MARKET
    }

    public static Rule ofParty(ChargeType charge, String formula) {
        return new Rule(charge, Scope.PARTY, formula);
    }

    public static Rule ofLocation(ChargeType charge, String formula) {
        return new Rule(charge, Scope.LOCATION, formula);
    }

    public static Rule ofMarket(ChargeType charge, String formula) {
        return new Rule(charge, Scope.MARKET, formula);
    }
}
