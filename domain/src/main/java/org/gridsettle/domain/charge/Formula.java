package org.gridsettle.domain.charge;

import org.gridsettle.domain.tariff.EditionId;
import org.gridsettle.domain.tariff.catalogue.Tariffs;

/**
 * Each zonal charge's rule in words, as the first edition has it.
 *
 * @deprecated use {@link Edition#ruleOf}
 */
@Deprecated
public final class Formula {
    private Formula() {}

    public static String of(Charge charge) {
        return Tariffs.edition(EditionId.ORIGINAL).ruleOf(charge).orElseThrow().formula();
    }
}
