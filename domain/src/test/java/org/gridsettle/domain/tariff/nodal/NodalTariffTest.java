package org.gridsettle.domain.tariff.nodal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridsettle.domain.trading.EnergyMarket.DAY_AHEAD;
import static org.gridsettle.domain.trading.EnergyMarket.FIFTEEN_MINUTE;
import static org.gridsettle.domain.trading.EnergyMarket.FIVE_MINUTE;
import static org.gridsettle.domain.trading.EnergyMarket.HOURLY;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.calendar.TradingDay;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.charge.Inquiry;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.explanation.Unfolding;
import org.gridsettle.domain.fixture.SampleInterval;
import org.gridsettle.domain.fixture.SampleLines;
import org.gridsettle.domain.fixture.SampleMarket;
import org.gridsettle.domain.market.CongestionRevenueRight;
import org.gridsettle.domain.market.CongestionRevenueRight.Hours;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.ResourceType;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.tariff.catalogue.Tariffs;
import org.gridsettle.domain.trading.AncillaryService;
import org.gridsettle.domain.trading.Auction;
import org.gridsettle.domain.trading.EnergyMarket;
import org.gridsettle.domain.trading.SeriesKey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each load takes 1 MWh in every 5 minutes, at the node TOWN, and GA lies at HILL. All prices are zero, but for those that a
 * test gives in hour 13 of the day.
 */
class NodalTariffTest {
    private final SampleMarket market = new SampleMarket();

    NodalTariffTest() {
        market.settings()
                .tariff(SampleMarket.ALWAYS, "nodal")
                .intervalMinutes(5)
                .tariffRate("gmc_market_services_rate", "0.1")
                .tariffRate("gmc_system_operations_rate", "0.2");
        Stream.of("LA", "LB", "LC").forEach(load -> market.resource(load).node("TOWN"));
        market.resource("GA").node("HILL");
        for (LocalDate date : List.of(SampleMarket.DAY, SampleMarket.NEXT_DAY)) {
            IntStream.rangeClosed(1, 24)
                    .forEach(hour -> Stream.of("TOWN", "HILL")
                            .forEach(node -> price(market.at(date, hour), DAY_AHEAD, node, "0", "0")));
        }
    }

    @Test
    void theDayAheadSurplusIsSplitIntoCongestionAndLossesAndRightsArePaidFromCongestion() {
        eachInterval(at -> at.asScheduled("GA", "3"));
        price(market.noon(), DAY_AHEAD, "HILL", "30", "-2");
        price(market.noon(), DAY_AHEAD, "TOWN", "36", "3");
        SampleLines lines = right("R1", "C", "30", Hours.ALL, false).dayLines();

        assertThat(lines.placed(NodalEnergy.DAY_AHEAD_ENERGY))
                .containsExactly("A GA 13 -1080.00", "A LA 13 432.00", "B LB 13 432.00", "C LC 13 432.00");
        assertThat(lines.priced(CongestionRights.CRR_SETTLEMENT)).containsExactly("C -30 × 5 = -150.00");
        // 36 MWh × $5 is congestion, and 36 MWh × $1 is losses.
        assertThat(lines.amounts(Offsets.CRR_BALANCING)).containsExactly("A -10.00", "B -10.00", "C -10.00");
        assertThat(lines.amounts(Offsets.DAY_AHEAD_LOSS_SURPLUS)).containsExactly("A -12.00", "B -12.00", "C -12.00");
        assertThat(lines.of(Charge.NEUTRALITY)).isEmpty();
    }

    @Test
    void eachRealTimeMarketSettlesOnlyWhatItChanged() {
        eachInterval(at -> price(
                        price(at.schedule("GA", "1").meter("GA", "7"), FIFTEEN_MINUTE, "HILL", "50", "5"),
                        FIVE_MINUTE,
                        "HILL",
                        "80",
                        "1")
                .put(SeriesKey.Kind.FIFTEEN_MINUTE_DISPATCH.of("GA"), "3"));
        market.noon().put(SeriesKey.Kind.FIVE_MINUTE_DISPATCH.of("GA"), "9");
        SampleLines lines = market.dayLines();

        assertThat(lines.priced(NodalEnergy.FMM_INSTRUCTED_ENERGY)).containsExactly("A -24 × 50 = -1200.00");
        assertThat(lines.priced(NodalEnergy.RTD_INSTRUCTED_ENERGY)).containsExactly("A -6 × 80 = -480.00");
        assertThat(lines.priced(NodalEnergy.RT_UNINSTRUCTED_ENERGY)).containsExactly("A -42 × 80 = -3360.00");
        // The congestion is 24 × 5 + 48 × 1, and the energy offset is the rest of $5,040.
        assertThat(lines.amounts(Offsets.RT_CONGESTION_OFFSET)).containsExactly("A 56.00", "B 56.00", "C 56.00");
        assertThat(lines.amounts(Offsets.RT_ENERGY_OFFSET)).containsExactly("A 1624.00", "B 1624.00", "C 1624.00");
    }

    @Test
    void aMissingReadingIsTheLastDispatchAndIsFlagged() {
        price(market.noon(), FIVE_MINUTE, "HILL", "80", "0").put(SeriesKey.Kind.FIVE_MINUTE_DISPATCH.of("GA"), "-5");

        assertThat(market.dayLines().priced(NodalEnergy.RTD_INSTRUCTED_ENERGY)).containsExactly("A 5 × 80 = 400.00");
        assertThat(market.dayLines().of(NodalEnergy.RT_UNINSTRUCTED_ENERGY)).isEmpty();
        assertThat(market.monthlyLines().qualities(charge("GMC_SYSTEM_OPERATIONS")))
                .containsExactly("A estimated", "B actual", "C actual");
    }

    @Test
    void aLoadsDeviationsAreNettedOverTheHourAtTheMeanOfItsTwelvePrices() {
        eachInterval(at -> price(at, FIVE_MINUTE, "TOWN", "10", "0"));
        price(market.noon(), FIVE_MINUTE, "TOWN", "11", "0")
                .meter("LB", "1004")
                .plusMinutes(5)
                .meter("LB", "-2");

        assertThat(market.dayLines().priced(NodalEnergy.RT_UNINSTRUCTED_ENERGY))
                .containsExactly("B 1000 × 10.08333 = 10083.33");
    }

    @Test
    void aPublishedHourlyPriceComesBeforeTheMeanAndBringsItsOwnCongestion() {
        eachInterval(at -> price(at, FIVE_MINUTE, "TOWN", "10", "9"));
        price(market.noon(), HOURLY, "TOWN", "90", "4").meter("LB", "13");

        assertThat(market.dayLines().amounts(NodalEnergy.RT_UNINSTRUCTED_ENERGY))
                .containsExactly("B 1080.00");
        assertThat(market.dayLines().amounts(Offsets.RT_CONGESTION_OFFSET))
                .containsExactly("A -12.00", "B -24.00", "C -12.00");
    }

    @Test
    void noMeanIsTakenOfElevenPrices() {
        eachInterval(at -> price(at, FIVE_MINUTE, "TOWN", "10", "0"));
        market.noon()
                .meter("LB", "2")
                .plusMinutes(25)
                .remove(FIVE_MINUTE.price().of("TOWN"));

        assertThat(faultsOf(market::dayLines))
                .singleElement()
                .asString()
                .contains("no five_minute price for 2004-07-15T12:25-07:00");
    }

    @ParameterizedTest
    @CsvSource({"GA, 0.000999, 0.001", "GA, -0.000999, -0.001", "LB, 1.000999, 1.001"})
    void onlyDustNeedsNoPrice(String resource, String dust, String more) {
        market.noon().meter(resource, dust);
        assertThat(market.dayLines().all()).isEmpty();

        market.noon().meter(resource, more);
        assertThat(faultsOf(market::dayLines)).first().asString().contains("no five_minute price");
    }

    @Test
    void aMissingCongestionPartStopsTheRun() {
        market.noon().remove(DAY_AHEAD.congestion().of("TOWN"));

        assertThat(faultsOf(market::dayLines))
                .singleElement()
                .asString()
                .contains("no congestion part of the day_ahead price", "TOWN");
    }

    @Test
    void anOptionIsPaidButNeverPays() {
        right("DUTY", "A", "10", Hours.ALL, false);
        right("OPTION", "B", "10", Hours.ALL, true);
        price(market.noon(), DAY_AHEAD, "HILL", "0", "2");
        price(market.at(SampleMarket.DAY, 14), DAY_AHEAD, "HILL", "0", "-3");

        assertThat(market.dayLines().placed(CongestionRights.CRR_SETTLEMENT))
                .containsExactly("A DUTY 13 20.00", "A DUTY 14 -30.00", "B OPTION 14 -30.00");
    }

    @Test
    void theGmcFallsOnAwardsOnFlowsAndOnRightsWhateverTheirHoldersRole() {
        market.settings().tariffRate("gmc_crr_services_rate", "0.01");
        market.add("SITE", ResourceType.ONSITE_LOAD, "B", "Z").steady("9");
        eachInterval(at -> price(price(at, FIFTEEN_MINUTE, "HILL", "0", "0"), FIVE_MINUTE, "HILL", "0", "0"));
        // The hour's schedules net to 2. The two dispatches move it by 3 and by 7, and a buy-back of 6 MW counts too.
        market.noon()
                .schedule("GA", "5")
                .put(SeriesKey.Kind.FIFTEEN_MINUTE_DISPATCH.of("GA"), "8")
                .put(SeriesKey.Kind.FIVE_MINUTE_DISPATCH.of("GA"), "1")
                .ancillary("GA", AncillaryService.SPIN, Auction.HOUR_AHEAD, "-6", "0")
                .ancillaryPrice("Z", AncillaryService.SPIN, Auction.HOUR_AHEAD, "0")
                .plusMinutes(5)
                .schedule("GA", "-3");
        SampleLines lines = right("R1", "T", "10", Hours.ON_PEAK, true).monthlyLines();

        assertThat(lines.priced(charge("GMC_MARKET_SERVICES")))
                .containsExactly("A 594 × 0.1 = 59.40", "B 576 × 0.1 = 57.60", "C 576 × 0.1 = 57.60");
        assertThat(lines.priced(charge("GMC_SYSTEM_OPERATIONS")))
                .containsExactly("A 580 × 0.2 = 116.00", "B 576 × 0.2 = 115.20", "C 576 × 0.2 = 115.20");
        assertThat(lines.priced(charge("GMC_CRR_SERVICES"))).containsExactly("T 320 × 0.01 = 3.20");
        assertThat(market.rates())
                .contains("GMC_CRR_SERVICES 2004-07-01 0.01000", "GMC_MARKET_SERVICES 2004-07-01 0.10000");
    }

    @Test
    void aRateThatIsNotSetStopsTheRunOnlyIfAVolumeNeedsIt() {
        assertThat(market.monthlyLines().of(charge("GMC_CRR_SERVICES"))).isEmpty();
        assertThat(market.calculation().unsetRateOf(charge("GMC_CRR_SERVICES"))).contains("gmc_crr_services_rate");
        assertThat(market.calculation().unsetRateOf(charge("GMC_MARKET_SERVICES")))
                .isEmpty();

        right("R1", "A", "1", Hours.ALL, false);
        assertThat(faultsOf(market::monthlyLines))
                .singleElement()
                .asString()
                .contains("gmc_crr_services_rate", "no value in 2004-07");
    }

    @Test
    void aResourceWithNoNodeAndALoadWithDispatchAreRefused() {
        market.add("GB", ResourceType.GENERATOR, "B", "Z");
        market.noon().put(SeriesKey.Kind.FIVE_MINUTE_DISPATCH.of("LC"), "1");

        assertThat(String.join("; ", faultsOf(market::dayLines))).contains("GB needs a node", "when it is a load");
    }

    @Test
    void anExcerptExplainsEnergyAndRightsAsTheWholeDayDoes() {
        eachInterval(at -> price(at.meter("GA", "2").meter("LA", "3"), FIVE_MINUTE, "HILL", "20", "1"));
        eachInterval(at -> price(at, FIVE_MINUTE, "TOWN", "25", "2"));
        price(right("R1", "A", "4", Hours.ALL, false).noon(), DAY_AHEAD, "TOWN", "36", "3");
        PartyId party = new PartyId("A");
        Inquiry whole = Inquiry.into(party);
        List<Line> own = market.calculation().day(SampleMarket.DAY, whole).lines().stream()
                .filter(line -> line.party().equals(party))
                .toList();

        assertThat(own).hasSize(8).allSatisfy(line -> {
            Inquiry part = Inquiry.into(party);
            market.calculation().excerpt(SampleMarket.DAY, party, Set.of(line.key()), market::resultsOf, part);
            assertThat(part.explain(line, Unfolding.forStaff())).isEqualTo(whole.explain(line, Unfolding.forStaff()));
        });
    }

    @ParameterizedTest
    @CsvSource({
        "2024-06-15, 16, a Saturday",
        "2024-06-16, 0, a Sunday",
        "2024-01-01, 0, New Year's Day",
        "2024-05-27, 0, the last Monday of May",
        "2024-05-20, 16, another Monday of May",
        "2024-07-04, 0, Independence Day",
        "2024-09-02, 0, the first Monday of September",
        "2023-11-23, 0, the fourth Thursday of November",
        "2023-11-30, 16, the fifth",
        "2022-12-26, 0, Christmas moved from a Sunday",
        "2021-12-25, 0, Christmas on a Saturday",
        "2021-12-24, 16, the Friday before it",
        "2024-11-03, 0, the long day"
    })
    void aDayHasSixteenPeakHoursOrNone(LocalDate date, int onPeak, String what) {
        TradingDay day = MarketTime.DEFAULT.day(date);

        assertThat(PeakHours.of(rightIn(Hours.ON_PEAK), day).stream()
                        .map(hour -> hour.start().getHour()))
                .as(what)
                .containsExactlyElementsOf(
                        IntStream.range(6, 6 + onPeak).boxed().toList());
        assertThat(PeakHours.of(rightIn(Hours.OFF_PEAK), day))
                .hasSize(day.hours().size() - onPeak);
    }

    private SampleMarket right(String id, String party, String mw, Hours hours, boolean option) {
        return market.right(rightOf(id, party, mw, hours, option));
    }

    private static CongestionRevenueRight rightIn(Hours hours) {
        return rightOf("R", "A", "1", hours, false);
    }

    private static CongestionRevenueRight rightOf(String id, String party, String mw, Hours hours, boolean option) {
        return new CongestionRevenueRight(
                id,
                new PartyId(party),
                "HILL",
                "TOWN",
                new BigDecimal(mw),
                hours,
                option,
                LocalDate.MIN,
                LocalDate.MAX);
    }

    private static ChargeType charge(String name) {
        return Tariffs.charge(name);
    }

    private static SampleInterval price(
            SampleInterval at, EnergyMarket run, String node, String price, String congestion) {
        return at.put(run.price().of(node), price).put(run.congestion().of(node), congestion);
    }

    private void eachInterval(Consumer<SampleInterval> entry) {
        IntStream.range(0, 12).forEach(interval -> entry.accept(market.noon().plusMinutes(5 * interval)));
    }

    private static List<String> faultsOf(Runnable settlement) {
        Faults faults = new Faults();
        faults.attempt(settlement);
        return faults.listed().stream().map(Fault::message).toList();
    }
}
