package org.gridsettle.domain.ratemaking.access;

import java.time.LocalDate;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.rate.FilingHistory;

/**
 * A PTO's difference, as a true-up carries it into the rates of the days {@code from} until before {@code until}.
 *
 * @param yearlyAmount what is added to the yearly requirement, so that those days yield the difference
 */
public record CarriedDifference(
        PartyId pto, Voltage voltage, Money difference, Money yearlyAmount, LocalDate from, LocalDate until) {
    Money yearlyAmountOn(LocalDate day) {
        return !day.isBefore(from) && day.isBefore(until) ? yearlyAmount : Money.ZERO;
    }

    FilingHistory enter(FilingHistory history) {
        return history.amend(
                pto, from, until, row -> voltage.withTrba(row, voltage.trba(row).plus(yearlyAmount)));
    }
}
