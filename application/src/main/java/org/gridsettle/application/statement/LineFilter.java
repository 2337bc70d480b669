package org.gridsettle.application.statement;

import java.time.LocalDate;
import java.time.YearMonth;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Parties;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.charge.ChargeType;
import org.jspecify.annotations.Nullable;

/**
 * Which lines are wanted: those of some parties, on the days {@code first} to {@code last}, and perhaps of one charge.
 */
public record LineFilter(
        Parties parties,
        LocalDate first,
        LocalDate last,
        @Nullable ChargeType chargeType) {
    public LineFilter(Parties parties, LocalDate first, LocalDate last, @Nullable Charge charge) {
        this(parties, first, last, (ChargeType) charge);
    }

    /**
     * Fails for another tariff's charge.
     *
     * @deprecated use {@link #chargeType()}
     */
    @Deprecated
    public @Nullable Charge charge() {
        return chargeType == null ? null : Charge.of(chargeType);
    }

    public static LineFilter of(
            Parties parties, @Nullable YearMonth month, @Nullable LocalDate tradeDate, @Nullable Charge charge) {
        return of(parties, month, tradeDate, (ChargeType) charge);
    }

    public static LineFilter of(
            Parties parties, @Nullable YearMonth month, @Nullable LocalDate tradeDate, @Nullable ChargeType charge) {
        Days days = daysOf(month, tradeDate);
        return new LineFilter(parties, days.first(), days.last(), charge);
    }

    /** A month, or one day. One of the two is needed, which bounds the work that a request can cause. */
    public static Days daysOf(@Nullable YearMonth month, @Nullable LocalDate tradeDate) {
        if (tradeDate != null) {
            if (month != null && !month.equals(YearMonth.from(tradeDate))) {
                throw Declined.malformed(tradeDate + " is not in " + month + ".");
            }
            return Days.of(tradeDate);
        }
        if (month == null) {
            throw Declined.malformed("Give a month or a tradeDate.");
        }
        return Days.of(month);
    }
}
