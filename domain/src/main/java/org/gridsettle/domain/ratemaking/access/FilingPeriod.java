package org.gridsettle.domain.ratemaking.access;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.TransmissionFiling;
import org.gridsettle.domain.rate.FilingHistory;
import org.gridsettle.domain.rate.Yearly;

/**
 * When an accepted Transmission Revenue Requirement holds: from its effective date until the PTO's next (Schedule 3, 8.1).
 *
 * @param inRatesFrom the first of those days that had not been invoiced. A true-up or a refund covers the days before it.
 * @param until {@link FilingHistory#OPEN} if the PTO had no later requirement
 */
public record FilingPeriod(PartyId pto, LocalDate effective, LocalDate inRatesFrom, LocalDate until) {
    /**
     * A New PTO enters the rates on the next 1 January or 1 July (8.1), and no filing holds before its PTO joined.
     *
     * @param enacted the periods of the filings that were accepted before this one
     */
    public static FilingPeriod of(
            TransmissionFiling filing, FilingHistory history, LocalDate firstOpenDay, List<FilingPeriod> enacted) {
        PartyId pto = filing.pto();
        LocalDate open = Collections.max(List.of(filing.from(), firstOpenDay));
        LocalDate joined = history.of(pto).stream()
                .map(TransmissionFiling::from)
                .findFirst()
                .orElse(FilingHistory.OPEN);
        boolean isJoining = joined.isAfter(filing.from()) && !joined.isBefore(firstOpenDay);
        LocalDate inRatesFrom = isJoining && !filing.original() ? Yearly.halfYearFrom(open) : open;
        LocalDate effective = isJoining ? inRatesFrom : Collections.max(List.of(filing.from(), joined));
        List<FilingPeriod> own =
                enacted.stream().filter(period -> period.pto.equals(pto)).toList();
        // A row that an earlier filing entered late starts on a day that is not its effective date.
        LocalDate until = Stream.concat(
                        own.stream().map(FilingPeriod::effective).filter(effective::isBefore),
                        history.changesAfter(pto, effective).stream()
                                .filter(day -> own.stream().noneMatch(period -> period.entersRatesOn(day))))
                .min(Comparator.naturalOrder())
                .orElse(FilingHistory.OPEN);
        return new FilingPeriod(pto, effective, inRatesFrom, until);
    }

    /** The engine's filings, with this one in the days that are still to be invoiced. */
    public FilingHistory enter(TransmissionFiling filing, FilingHistory history) {
        return history.enter(filing, inRatesFrom, until);
    }

    /** The filings, with this one also in the days that were invoiced before it came. */
    public FilingHistory backdate(TransmissionFiling filing, FilingHistory history) {
        return history.amend(pto, effective, Collections.min(List.of(until, inRatesFrom)), filing::inPlaceOf);
    }

    private boolean entersRatesOn(LocalDate day) {
        return inRatesFrom.equals(day) && until.isAfter(day);
    }
}
