package org.gridsettle.domain.charge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridsettle.domain.fixture.SampleMarket.DAY;
import static org.gridsettle.domain.market.ResourceType.EXPORT;
import static org.gridsettle.domain.trading.MustOffer.Cause.ZONAL;

import java.util.List;
import org.gridsettle.domain.fixture.BusyMarket;
import org.gridsettle.domain.fixture.SampleMarket;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Fraction;
import org.junit.jupiter.api.Test;

/** Summaries are stored with each run, and later releases end months from them. So their form never changes. */
class DaySummaryTest {
    @Test
    void theStoredNamesAndPlacesAreThoseOfTheFirstRelease() {
        assertThat(BusyMarket.create().settle(DAY).summary().entries())
                .map(entry -> (entry.kind() + " " + entry.location()).strip())
                .containsOnly(
                        "ANCILLARY_AND_REAL_TIME_ENERGY",
                        "CONTROL_AREA_GROSS_LOAD Y",
                        "CONTROL_AREA_GROSS_LOAD Z",
                        "DEMAND Y",
                        "DEMAND Z",
                        "EXPORTS Y",
                        "EXPORTS Z",
                        "GRID_OPERATIONS_CHARGES Z",
                        "GROSS_LOAD T",
                        "GROSS_LOAD U",
                        "INTER_ZONAL_FLOW PATH",
                        "IN_STATE_EXPORTS Z",
                        "LOW_VOLTAGE_GROSS_LOAD T",
                        "MEASURED_DEMAND Y",
                        "MEASURED_DEMAND Z",
                        "MINIMUM_LOAD GA",
                        "MINIMUM_LOAD GC",
                        "NET_NEGATIVE_DEVIATION",
                        "REDISPATCH_PAYMENTS Z");
    }

    @Test
    void aUnitsCostsAreStoredByCauseAsCostThenIncrementalCostThenEnergy() {
        SampleMarket market = new SampleMarket();
        market.noon().localMustOffer("GA", "100", false);
        market.at(DAY, 14).mustOffer("GA", ZONAL, "Y");

        assertThat(market.settle(DAY).summary().entries())
                .filteredOn(entry -> entry.kind().equals("MINIMUM_LOAD"))
                .map(entry -> entry.detail() + " " + entry.value().decimal().intValueExact())
                .containsExactly("LOCAL 460", "LOCAL 360", "LOCAL 10", "ZONAL Y 460", "ZONAL Y 0", "ZONAL Y 10");
    }

    @Test
    void restoredSummariesHaveTheSameEntriesAndGiveTheSameMonthlyLines() {
        SampleMarket market = BusyMarket.create();
        List<DaySummary> fresh = market.summaries(Inquiry.none());

        List<DaySummary> restored = fresh.stream()
                .map(day -> DaySummary.restore(day.date(), day.entries()))
                .toList();

        assertThat(restored.get(0).entries()).isEqualTo(fresh.get(0).entries());
        assertThat(market.monthlyLines(restored, Inquiry.none()).all())
                .anyMatch(Line::estimated)
                .isEqualTo(market.monthlyLines(fresh, Inquiry.none()).all());
    }

    @Test
    void itemsKeepTheirExactFractionsAndAreFoundByKind() {
        PartyId party = new PartyId("A");
        DaySummary summary = DaySummary.restore(
                DAY,
                List.of(
                        new DaySummary.Entry("TRIPS", "Z", party, "by road", Fraction.parse("1/3"), false),
                        new DaySummary.Entry("TRIPS", "Z", party, "by road", Fraction.parse("2"), false),
                        new DaySummary.Entry("FARES", "Z", party, "by road", Fraction.parse("5"), false)));

        assertThat(summary.items("TRIPS")).containsOnlyKeys(new DaySummary.Item("TRIPS", "Z", party, "by road"));
        assertThat(summary.items("TRIPS").values()).singleElement().hasToString("[1/3, 2]");
        assertThat(summary.byLocation("TRIPS", "trips")).isEmpty();
    }

    @Test
    void measuredDemandIsAddedOverAllZones() {
        SampleMarket market = new SampleMarket();
        market.add("XA", EXPORT, "A", "Y").steady("2");

        assertThat(market.settle(DAY)
                        .summary()
                        .measuredDemand()
                        .of(new PartyId("A"))
                        .decimal())
                .isEqualByComparingTo("72");
    }
}
