package org.gridsettle.domain.charge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.gridsettle.domain.charge.Charge.FERC_FEE;
import static org.gridsettle.domain.charge.Charge.GMC_ANCILLARY_ENERGY;
import static org.gridsettle.domain.charge.Charge.GMC_CONGESTION;
import static org.gridsettle.domain.charge.Charge.GMC_CONTROL_AREA;
import static org.gridsettle.domain.charge.Charge.GMC_CORRECTION;
import static org.gridsettle.domain.charge.Charge.PENALTY;
import static org.gridsettle.domain.fixture.SampleCalculator.REBATE;
import static org.gridsettle.domain.fixture.SampleCalculator.TOLL;
import static org.gridsettle.domain.fixture.SampleMarket.DAY;
import static org.gridsettle.domain.fixture.SampleMarket.NEXT_DAY;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.gridsettle.domain.fixture.BusyMarket;
import org.gridsettle.domain.fixture.SampleMarket;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ChargeTypeTest {
    @Test
    void onlyTheGmcTheFercFeeAndPenaltiesLeaveTheMarket() {
        assertThat(Charge.values())
                .filteredOn(charge -> !charge.isBetweenParties())
                .extracting(charge -> charge + " " + charge.recipient())
                .containsExactly(
                        "PENALTY SURPLUS_ACCOUNT",
                        "FERC_FEE FERC",
                        "GMC_CONTROL_AREA OPERATING_ACCOUNT",
                        "GMC_CONGESTION OPERATING_ACCOUNT",
                        "GMC_ANCILLARY_ENERGY OPERATING_ACCOUNT",
                        "GMC_CORRECTION OPERATING_ACCOUNT");
    }

    @Test
    void theGmcHasAnInvoiceOfItsOwn() {
        assertThat(Charge.values())
                .filteredOn(Charge::isOnGmcInvoice)
                .containsExactly(GMC_CONTROL_AREA, GMC_CONGESTION, GMC_ANCILLARY_ENERGY, GMC_CORRECTION);
    }

    @Test
    void everyChargeIsPostedAsOftenAsItSays() {
        SampleMarket market = BusyMarket.create();

        assertThat(market.dayLines().all())
                .allMatch(line ->
                        line.chargeType().period() == (line.hour() == null ? Charge.Period.DAY : Charge.Period.HOUR));
        assertThat(market.monthlyLines().all())
                .allMatch(line -> line.chargeType().isMonthly() && line.hour() == null);
    }

    @Test
    void aChargeSaysWhereItsRuleComesFrom() {
        assertThat(Stream.of(GMC_CONTROL_AREA, TOLL))
                .extracting(
                        charge -> charge.family().title(),
                        ChargeType::title,
                        ChargeType::basis,
                        ChargeType::section,
                        ChargeType::code)
                .containsExactly(
                        tuple(
                                "Grid Management Charge",
                                "Control Area Services Charge",
                                Charge.Basis.TARIFF,
                                "8.3.1",
                                ""),
                        tuple("Other Charges and Adjustments", "Toll", Charge.Basis.ASSUMED, "", "9001"));
    }

    @Test
    void aDefinedChargeIsKnownByItsNameAndMayBePaidToTheIso() {
        ChargeDefinition toll = ChargeDefinition.assumed("TOLL", 1, "Another title", Family.GMC, Charge.Period.DAY);

        assertThat(toll)
                .isEqualTo(TOLL)
                .hasSameHashCodeAs(TOLL)
                .isNotEqualTo(REBATE)
                .doesNotHaveSameHashCodeAs(REBATE);
        assertThat(toll.isBetweenParties()).isTrue();
        assertThat(toll.paidTo(ChargeType.Recipient.OPERATING_ACCOUNT).isOnGmcInvoice())
                .isTrue();
    }

    @Test
    void withinAFamilyChargesAreShownByCodeThenNameAndThoseWithNoCodeLast() {
        ChargeType atTheTollsPosition =
                ChargeDefinition.assumed("TITHE", 9001, "Tithe", Family.OTHER, Charge.Period.DAY);

        assertThat(Stream.of(GMC_CONGESTION, REBATE, TOLL, atTheTollsPosition, FERC_FEE, PENALTY)
                        .sorted(ChargeType.ORDER))
                .containsExactly(atTheTollsPosition, TOLL, REBATE, PENALTY, FERC_FEE, GMC_CONGESTION);
    }

    @Test
    void linesAreInTheOrderOfDayPartyChargeHourAndLocation() {
        List<Line> inOrder = List.of(
                line(DAY, "A", TOLL, 2, "Z"),
                line(DAY, "A", TOLL, 10, "Y"),
                line(DAY, "A", TOLL, 10, "Z"),
                line(DAY, "A", TOLL, null, "Y"),
                line(DAY, "A", REBATE, 1, "Y"),
                line(DAY, "B", TOLL, 1, "Y"),
                line(NEXT_DAY, "A", TOLL, 1, "Y"));
        List<Line> reversed = new ArrayList<>(inOrder);
        Collections.reverse(reversed);

        assertThat(reversed.stream().sorted(Line.ORDER)).containsExactlyElementsOf(inOrder);
        assertThat(inOrder).isSortedAccordingTo(Line.ORDER);
    }

    @Test
    void aLinesKeyNamesItsHourAndPlaceWhereItHasThem() {
        assertThat(line(DAY, "A", TOLL, 2, "Z").key()).hasToString("TOLL in hour 2 at Z");
        assertThat(line(DAY, "A", REBATE, null, "").key()).hasToString("REBATE");
    }

    private static Line line(LocalDate date, String party, ChargeType charge, @Nullable Integer hour, String location) {
        return new Line(new PartyId(party), charge, date, hour, location, null, null, Money.ZERO, false);
    }
}
