package org.gridsettle.domain.charge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gridsettle.domain.charge.Charge.GMC_CONTROL_AREA;
import static org.gridsettle.domain.charge.Charge.MIN_LOAD_PAYMENT;
import static org.gridsettle.domain.charge.Charge.PENALTY;
import static org.gridsettle.domain.fixture.SampleMarket.DAY;

import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import org.gridsettle.domain.explanation.Explanation;
import org.gridsettle.domain.explanation.Unfolding;
import org.gridsettle.domain.fixture.BusyMarket;
import org.gridsettle.domain.fixture.SampleLines;
import org.gridsettle.domain.fixture.SampleMarket;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Fraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InquiryTest {
    private static final PartyId A = new PartyId("A");

    private final SampleMarket market = BusyMarket.create();
    private final Inquiry inquiry = Inquiry.into(A);

    @ParameterizedTest
    @ValueSource(strings = {"A", "B", "C", "T", "U"})
    void everyLineOfThePartyHasAWorkingThatComesToItsAmount(String party) {
        Inquiry intoParty = Inquiry.into(new PartyId(party));
        List<Line> lines = new ArrayList<>(market.monthlyLines(intoParty).all());
        lines.addAll(market.dayLines().all());

        assertThat(lines)
                .filteredOn(line -> line.party().value().equals(party))
                .isNotEmpty()
                .allSatisfy(line -> assertThat(intoParty.explain(line, Unfolding.forParticipant()))
                        .extracting(Explanation::name, Explanation::value)
                        .containsExactly(
                                line.chargeType().name(),
                                Fraction.of(line.amount().dollars())));
    }

    @Test
    void anotherPartysLineHasNoWorking() {
        Line ofB = new SampleLines(market.calculation().day(DAY, inquiry).lines())
                .of(PENALTY)
                .get(0);

        assertThatThrownBy(() -> inquiry.explain(ofB, Unfolding.forStaff())).isInstanceOf(NoSuchElementException.class);
    }

    @Test
    void aSummaryKeepsTheWorkingOfThePartyUnderInquiryAndOfNoOther() {
        List<DaySummary> ofA = market.summaries(inquiry);

        assertThat(stepsOf(GMC_CONTROL_AREA, A, ofA)).anyMatch(step -> step.startsWith("metered, LA"));
        assertThat(stepsOf(MIN_LOAD_PAYMENT, A, ofA)).contains("gas price");
        assertThat(stepsOf(GMC_CONTROL_AREA, new PartyId("C"), ofA))
                .contains("Control Area Gross Load, Y, 2004-07-15")
                .noneMatch(step -> step.startsWith("metered"));
        assertThat(stepsOf(MIN_LOAD_PAYMENT, new PartyId("C"), ofA))
                .isNotEmpty()
                .doesNotContain("gas price");
    }

    private List<String> stepsOf(ChargeType charge, PartyId party, List<DaySummary> summaries) {
        Inquiry ofMonth = Inquiry.into(party);
        return market.monthlyLines(summaries, ofMonth).of(charge).stream()
                .filter(line -> line.party().equals(party))
                .flatMap(line -> SampleLines.stepsOf(ofMonth.explain(line, Unfolding.forStaff())).stream())
                .toList();
    }
}
