package org.gridsettle.domain.tariff;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.gridsettle.domain.calendar.Hour;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.explanation.Tally;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.number.Fraction;

/** Each party's energy in each hour of a day, without its working. It is small enough to keep between explanations, and never changes. */
public final class HourlyTotals {
    private final List<PartyId> parties;
    private final long[] millionths;
    private final BitSet estimated = new BitSet();

    HourlyTotals(List<Hour> hours, Function<Hour, Tally<PartyId>> energy) {
        List<Tally<PartyId>> tallies = hours.stream().map(energy).toList();
        parties = tallies.stream()
                .flatMap(tally -> tally.keys().stream())
                .distinct()
                .sorted()
                .toList();
        millionths = new long[hours.size() * parties.size()];
        for (int at = 0; at < millionths.length; at++) {
            Figure mwh = tallies.get(at / parties.size()).of(parties.get(at % parties.size()));
            millionths[at] = mwh.units(Decimals.ENERGY);
            estimated.set(at, mwh.isEstimated());
        }
    }

    /** How many values it holds. */
    public int size() {
        return millionths.length;
    }

    /** With some parties' own figures, which have their working, in place of the kept ones. */
    Tally<PartyId> in(Hour hour, Tally<PartyId> own) {
        Tally<PartyId> all = Tally.byParty();
        for (int index = 0; index < parties.size(); index++) {
            PartyId party = parties.get(index);
            int at = hour.index() * parties.size() + index;
            all.add(
                    party,
                    own.keys().contains(party)
                            ? own.of(party)
                            : Figure.stored(
                                    Fraction.of(BigDecimal.valueOf(millionths[at], Decimals.ENERGY)),
                                    estimated.get(at)));
        }
        return all;
    }
}
