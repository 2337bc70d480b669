package org.gridsettle.domain.tariff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.gridsettle.domain.charge.Charge.FERC_FEE;
import static org.gridsettle.domain.charge.Charge.PENALTY;
import static org.gridsettle.domain.fixture.SampleMarket.JULY;

import java.time.LocalDate;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.fixture.SampleMarket;
import org.gridsettle.domain.tariff.catalogue.Tariffs;
import org.junit.jupiter.api.Test;

class TariffsTest {
    private final Tariff zonal = Tariffs.named("zonal").orElseThrow();

    @Test
    void theFirstZonalEditionHasARuleForEveryReleasedChargeInItsOrder() {
        assertThat(Tariffs.all()).contains(zonal);
        assertThat(Tariffs.edition(new EditionId("zonal", 1)).charges()).containsExactly(Charge.values());
        assertThat(Tariffs.charges()).containsSubsequence(Charge.values());
    }

    @Test
    void theScheduleSaysWhichTariffIsInForceInAMonth() {
        SampleMarket market = new SampleMarket();
        market.settings().tariff(LocalDate.of(2004, 8, 1), "unheard_of");

        assertThat(Tariffs.newestEdition(market.standing(), JULY)).isEqualTo(zonal.newestEdition());
        assertThatIllegalStateException()
                .isThrownBy(() -> Tariffs.inForce(market.standing().settings(), JULY.plusMonths(1)))
                .withMessageStartingWith("this release does not have the unheard_of tariff");
    }

    @Test
    void anEditionOrAChargeThatThisReleaseLacksIsNeverTakenForAnother() {
        assertThatIllegalStateException()
                .isThrownBy(() -> Tariffs.edition(new EditionId("zonal", 99)))
                .withMessageStartingWith("this release does not have edition 99 of the zonal tariff");
        assertThatIllegalStateException()
                .isThrownBy(() -> Tariffs.charge("penalty"))
                .withMessageStartingWith("this release does not have the charge penalty");
        assertThat(Tariffs.charge("PENALTY")).isEqualTo(PENALTY);
    }

    @Test
    void aPersonMayNameAChargeInAnyCaseOrByItsCode() {
        assertThat(Tariffs.findCharge("Ferc_Fee")).contains(FERC_FEE);
        assertThat(Tariffs.findCharge("6011")).map(ChargeType::code).contains("6011");
        assertThat(Tariffs.findCharge("fee")).isEmpty();
        assertThat(Tariffs.findCharge("")).isEmpty();
    }

    @Test
    void theSettingsAreThoseThatSomeCalculatorReads() {
        assertThat(Tariffs.settings())
                .contains("transition_year", "bill_low_voltage_access", "ferc_fee_rate", "min_load_om_rate")
                .doesNotContain("", "penalty")
                .doesNotHaveDuplicates();
    }
}
