package org.gridsettle.domain.ratemaking.gmc;

import java.util.List;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;

/**
 * One service's true-up of a year (8.4): its variance between forecast and actual costs and volumes, and its bad debts.
 *
 * @param earlierYears what re-runs, write-offs and corrected reports have since done to the years that were trued up before
 */
public record GmcTrueUp(GmcOutturn outturn, Money earlierYears) {
    /** Refuses a year that is not the next to be trued up. A year in which no month follows a budget is passed over. */
    public static void requireNext(GmcYear gmcYear, List<Integer> truedUp) {
        int year = gmcYear.year();
        Disallowed.unless(
                truedUp.stream().allMatch(done -> done < year),
                Obstacle.ALREADY_RECORDED,
                "The years through " + truedUp.stream().reduce(year, Math::max)
                        + " have been trued up. The next true-up takes in any change to them.");
        gmcYear.requireAnyMonth();
        int last = truedUp.stream().reduce(Math::max).orElse(year);
        for (int before = year - 1; before > last; before--) {
            Disallowed.unless(
                    new GmcYear(gmcYear.market(), before).months().isEmpty(),
                    Obstacle.EARLIER_STEP_NEEDED,
                    "True up " + before + " first, so that no year is left out.");
        }
    }

    /**
     * Of the three services.
     *
     * @param earlierYears the years that were trued up before, as they turn out today
     * @param earlierDisposals what those true-ups found at the time
     */
    public static List<GmcTrueUp> of(
            List<GmcOutturn> year, List<GmcOutturn> earlierYears, List<TrueUpDisposal> earlierDisposals) {
        return year.stream()
                .map(outturn -> {
                    Money today = Money.sum(
                            earlierYears.stream()
                                    .filter(old -> old.service() == outturn.service())
                                    .toList(),
                            GmcOutturn::deficiency);
                    Money found = Money.sum(earlierDisposals, disposal -> disposal.deficiencyOf(outturn.service()));
                    return new GmcTrueUp(outturn, today.minus(found));
                })
                .toList();
    }

    /** A surplus is negative. */
    public Money deficiency() {
        return outturn.deficiency().plus(earlierYears);
    }
}
