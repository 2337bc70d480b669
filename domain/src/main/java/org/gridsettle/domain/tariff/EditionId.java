package org.gridsettle.domain.tariff;

import org.gridsettle.domain.market.TariffSchedule;

/** The rules that a run used: a tariff's name, and the number of one of its editions, from 1. */
public record EditionId(String tariff, int number) {
    /** What every run used before runs recorded their edition. */
    public static final EditionId ORIGINAL = new EditionId(TariffSchedule.DEFAULT_TARIFF, 1);

    @Override
    public String toString() {
        return "edition " + number + " of the " + tariff + " tariff";
    }
}
