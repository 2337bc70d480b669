package org.gridsettle.application.claim;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.gridsettle.application.input.Intake;
import org.gridsettle.application.proceeding.Proceeding;
import org.gridsettle.application.proceeding.ProceedingStore;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.claim.EligibleHour;
import org.gridsettle.domain.proceeding.Procedure;
import org.gridsettle.domain.trading.DayResults;
import org.gridsettle.domain.trading.MustOffer;

/** Keeps the ISO's own record of must-offer hours from being laid over those that a claim has settled. */
public record ClaimedHours(ProceedingStore proceedings) implements Intake.Reserved {
    @Override
    public DayResults unreserved(TradingDay day, DayResults stored, DayResults sent, Consumer<String> warnings) {
        if (sent.mustOffers().isEmpty()) {
            return sent;
        }
        List<MustOffer> kept = new ArrayList<>(sent.mustOffers());
        for (Proceeding claim : proceedings.inForce(Set.of(Procedure.CLAIM))) {
            if (claim.subject().equals(YearMonth.from(day.date()).toString())) {
                // A clerk who withdraws a claimed hour frees it.
                List<MustOffer> claimed = ClaimSheets.readEligible(proceedings.sheets(claim.id())).stream()
                        .map(EligibleHour::unitHour)
                        .filter(hour -> hour.date().equals(day.date())
                                && !hour.recordedIn(stored, day).isEmpty())
                        .flatMap(hour -> hour.recordedIn(sent, day).stream())
                        .toList();
                if (kept.removeAll(claimed)) {
                    warnings.accept("must_offer.csv: rows of " + day.date() + " were passed over for the hours that "
                            + claim + " settled. To change those hours, withdraw them first.");
                }
            }
        }
        return new DayResults(sent.series(), sent.instructions(), kept);
    }
}
