package org.gridsettle.domain.ratemaking;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gridsettle.domain.calendar.BusinessDays;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.calendar.PaymentsCalendar;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.market.DatedRate;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.Settings;
import org.gridsettle.domain.market.TariffSchedule;
import org.gridsettle.domain.market.TransmissionFiling;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.run.ChargeTotal;

/** Small markets and amounts for the tests of rate-making. The transition begins in 2003. */
public final class RateFigures {
    public static final PartyId NORTH = new PartyId("NORTH");
    public static final PartyId SOUTH = new PartyId("SOUTH");
    public static final PartyId ASPEN = new PartyId("ASPEN");
    public static final PartyId BIRCH = new PartyId("BIRCH");

    private static final DatedRate NO_RATE = new DatedRate(BigDecimal.ZERO, Map.of());

    public static final Settings SETTINGS = new Settings(
            "Example ISO",
            MarketTime.DEFAULT,
            2003,
            true,
            false,
            null,
            new PaymentsCalendar(new BusinessDays(Set.of()), Map.of()),
            NO_RATE,
            NO_RATE);

    public static final Market EMPTY =
            new Market(SETTINGS, List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of());

    private RateFigures() {}

    /** The empty market, with the tariff that is in force from each of some days. */
    public static Market withTariffs(Map<LocalDate, String> changes) {
        Settings settings = new Settings(
                SETTINGS.name(),
                SETTINGS.time(),
                SETTINGS.transitionYear(),
                true,
                false,
                null,
                SETTINGS.calendar(),
                NO_RATE,
                NO_RATE,
                new TariffSchedule(changes, Map.of()));
        return new Market(settings, List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of());
    }

    public static Money dollars(long whole) {
        return Money.of(BigDecimal.valueOf(whole));
    }

    public static LocalDate day(String text) {
        return LocalDate.parse(text);
    }

    public static ChargeTotal total(PartyId party, Charge charge, String location, long amount) {
        return new ChargeTotal(party, charge, location, null, null, dollars(amount), false);
    }

    /** An Original PTO's, on a Gross Load of 1,200,000 MWh a year. */
    public static TransmissionFiling filing(PartyId pto, String from, long highVoltageTrr) {
        return new TransmissionFiling(
                pto,
                day(from),
                "AREA",
                true,
                dollars(highVoltageTrr),
                BigDecimal.valueOf(1_200_000),
                Money.ZERO,
                Money.ZERO,
                Money.ZERO,
                Money.ZERO,
                Money.ZERO,
                Money.ZERO,
                Money.ZERO);
    }
}
