package org.gridsettle.domain.charge;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.explanation.Tally;
import org.gridsettle.domain.market.Adjustment;
import org.gridsettle.domain.market.CodePoints;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.Party;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Refusal;

/** What the monthly charges read, and where they write. */
record Month(Market market, YearMonth period, List<DaySummary> days, Lines lines) {

    /** A day that was published earlier has something for which the standing data no longer has a row. */
    static Refusal outdated(LocalDate date, String file, String column, String value) {
        return new Refusal(
                Fault.absent(
                        file,
                        column,
                        value,
                        "the published settlement of " + date
                                + " needs a row for this, and none is in force now; restore it, or settle that day again first"));
    }

    boolean hasRole(PartyId party, Party.Role role) {
        return market.hasRole(party, role, period);
    }

    Posting monthly(Charge charge, String location) {
        return lines.of(charge, location);
    }

    Posting monthly(Charge charge) {
        return monthly(charge, Lines.NO_LOCATION);
    }

    Tally<PartyId> everywhere(Determinant... determinants) {
        Tally<PartyId> sums = Tally.byParty();
        for (Determinant determinant : determinants) {
            days.forEach(day -> sums.addAll(day.everywhere(determinant)));
        }
        return sums;
    }

    Map<String, Tally<PartyId>> byLocation(Determinant determinant) {
        return byLocation(determinant, (date, location, figure) -> figure);
    }

    interface DailyStep {
        Figure apply(LocalDate date, String location, Figure figure);
    }

    /** The month's sums of something worked out from each day's determinant, such as its cost at that day's rate. */
    Map<String, Tally<PartyId>> byLocation(Determinant determinant, DailyStep step) {
        Map<String, Tally<PartyId>> sums = new TreeMap<>(CodePoints.ORDER);
        for (DaySummary day : days) {
            day.byLocation(determinant)
                    .forEach((location, figures) -> sums.computeIfAbsent(location, unused -> Tally.byParty())
                            .addAll(figures.map((party, figure) -> step.apply(day.date(), location, figure))));
        }
        return sums;
    }

    /** The month's Demand or Measured Demand in a zone, or in all zones if nobody has any there. */
    Tally<PartyId> weightsIn(String zone, Determinant determinant) {
        return Weights.orElse(
                byLocation(determinant).getOrDefault(zone, Tally.byParty()), () -> everywhere(determinant));
    }

    List<Adjustment> adjustments(Adjustment.Kind kind) {
        return market.adjustments(kind, period.atDay(1), period.atEndOfMonth());
    }
}
