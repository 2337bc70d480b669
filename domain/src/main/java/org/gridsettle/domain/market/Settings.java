package org.gridsettle.domain.market;

import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.calendar.PaymentsCalendar;
import org.jspecify.annotations.Nullable;

/**
 * What is true of the market as a whole.
 *
 * @param transitionYear year 1 of the ten-year transition to a grid-wide access charge
 * @param roundInvoices whether invoices come to whole dollars (SABP 3.1.1(a))
 * @param address the ISO's, for its invoices, with a line break between its lines, or empty
 */
public record Settings(
        String name,
        MarketTime time,
        int transitionYear,
        boolean billLowVoltageAccess,
        boolean roundInvoices,
        @Nullable ClearingAccount clearingAccount,
        PaymentsCalendar calendar,
        DatedRate fercFeeRate,
        DatedRate minLoadOmRate,
        TariffSchedule tariffs,
        String address) {
    /** With no address. */
    public Settings(
            String name,
            MarketTime time,
            int transitionYear,
            boolean billLowVoltageAccess,
            boolean roundInvoices,
            @Nullable ClearingAccount clearingAccount,
            PaymentsCalendar calendar,
            DatedRate fercFeeRate,
            DatedRate minLoadOmRate,
            TariffSchedule tariffs) {
        this(
                name,
                time,
                transitionYear,
                billLowVoltageAccess,
                roundInvoices,
                clearingAccount,
                calendar,
                fercFeeRate,
                minLoadOmRate,
                tariffs,
                "");
    }

    /** Of a market that is always zonal. */
    public Settings(
            String name,
            MarketTime time,
            int transitionYear,
            boolean billLowVoltageAccess,
            boolean roundInvoices,
            @Nullable ClearingAccount clearingAccount,
            PaymentsCalendar calendar,
            DatedRate fercFeeRate,
            DatedRate minLoadOmRate) {
        this(
                name,
                time,
                transitionYear,
                billLowVoltageAccess,
                roundInvoices,
                clearingAccount,
                calendar,
                fercFeeRate,
                minLoadOmRate,
                TariffSchedule.DEFAULT);
    }
}
