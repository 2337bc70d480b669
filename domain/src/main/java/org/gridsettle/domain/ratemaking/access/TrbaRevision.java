package org.gridsettle.domain.ratemaking.access;

import java.time.Month;
import java.time.YearMonth;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;

/**
 * The yearly revision of a balancing account's adjustment, from 1 January (Schedule 3, 8.1).
 *
 * @param opening the account's balance before its first month here
 * @param balance as of 30 September of the year before
 * @param returnedByDecember the part of that balance which October to December are already giving back
 * @param forecast of the year's Transmission Revenue Credits
 */
public record TrbaRevision(
        PartyId pto,
        int year,
        Voltage voltage,
        Money opening,
        Money balance,
        Money returnedByDecember,
        Money forecast) {
    /** The last month whose movements count towards a year's revision. */
    public static YearMonth lastMonthFor(int year) {
        return YearMonth.of(year - 1, Month.SEPTEMBER);
    }

    /** What is added to the yearly requirement. It is negative when the account owes money to load. */
    public Money adjustment() {
        return balanceToReturn().plus(forecast).negate();
    }

    Money balanceToReturn() {
        return balance.minus(returnedByDecember);
    }
}
