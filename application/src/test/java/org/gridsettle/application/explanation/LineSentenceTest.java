package org.gridsettle.application.explanation;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.tariff.EditionId;
import org.gridsettle.domain.tariff.Tariff;
import org.gridsettle.domain.tariff.catalogue.Tariffs;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LineSentenceTest {

    @Test
    void aPartyIsToldWhatItDidAtWhatPriceAndWhatFollows() {
        assertThat(sentence(Charge.UNINSTRUCTED_ENERGY, "12.000000", "41.50000", "498.00", true))
                .isEqualTo(
                        "You used 12.0 MWh more than you scheduled, or supplied that much less, at an average of $41.50, so you are charged $498.00.");
        assertThat(sentence(Charge.SPIN_PAYMENT, "-1200.123456", "2.12345", "-2548.40", true))
                .isEqualTo("You sold 1,200.123 MW of Spinning Reserve, at $2.12345, so you are credited $2,548.40.");
    }

    @Test
    void staffAreToldOfThePartyByItsName() {
        assertThat(sentence(Charge.UNINSTRUCTED_ENERGY, "-0.000200", "-100.00000", "0.02", false))
                .isEqualTo(
                        "A used 0.0002 MWh less than it scheduled, or supplied that much more, at an average of −$100.00, so it is charged $0.02.");
        assertThat(sentence(Charge.NEUTRALITY, "10.000000", "-1.00000", "-10.00", false))
                .startsWith("This is A's share of")
                .endsWith("so it is credited $10.00.");
    }

    @Test
    void energyThatNetsToNothingClaimsNoQuantity() {
        assertThat(sentence(Charge.UNINSTRUCTED_ENERGY, "0.000000", null, "3.00", true))
                .isEqualTo("This is your amount of Uninstructed energy, so you are charged $3.00.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"zonal", "nodal"})
    void everyChargeHasItsOwnWordsAndNoPlaceIsLeftOpen(String name) {
        Tariff tariff = Tariffs.named(name).orElseThrow();

        assertThat(tariff.charges()).allSatisfy(charge -> {
            assertThat(tariff.phraseOf(charge)).isPresent();
            assertThat(List.of(true, false))
                    .allSatisfy(toParty -> assertThat(LineSentence.of(
                                    line(charge, "1", "1", "1.00"),
                                    tariff.newestEdition().id(),
                                    toParty))
                            .doesNotContain("{", "amount of"));
        });
    }

    private static String sentence(
            ChargeType charge, String quantity, @Nullable String price, String amount, boolean toParty) {
        return LineSentence.of(line(charge, quantity, price, amount), EditionId.ORIGINAL, toParty);
    }

    private static Line line(ChargeType charge, String quantity, @Nullable String price, String amount) {
        return new Line(
                new PartyId("A"),
                charge,
                LocalDate.of(2004, 7, 15),
                13,
                "Z",
                new BigDecimal(quantity),
                price == null ? null : new BigDecimal(price),
                Money.of(new BigDecimal(amount)),
                false);
    }
}
