package org.gridsettle.domain.ratemaking.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gridsettle.domain.ratemaking.RateFigures.ASPEN;
import static org.gridsettle.domain.ratemaking.RateFigures.BIRCH;
import static org.gridsettle.domain.ratemaking.RateFigures.EMPTY;
import static org.gridsettle.domain.ratemaking.RateFigures.NORTH;
import static org.gridsettle.domain.ratemaking.RateFigures.SOUTH;
import static org.gridsettle.domain.ratemaking.RateFigures.day;
import static org.gridsettle.domain.ratemaking.RateFigures.dollars;
import static org.gridsettle.domain.ratemaking.RateFigures.total;

import java.math.BigDecimal;
import java.util.List;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.TransmissionFiling;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.ratemaking.InvoicedInMemory;
import org.gridsettle.domain.ratemaking.InvoicedMonths;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransitionStatementTest {
    /** One TAC Area and equal loads, so each area's load pays the mean of $1,800,000. */
    private static final Market MARKET =
            EMPTY.withFilings(List.of(pto(NORTH, true, 2_400_000, 0), pto(SOUTH, false, 1_200_000, 120_000)));

    private final InvoicedMonths invoiced = new InvoicedInMemory()
            .bill(
                    "2003-12",
                    "2004-02",
                    List.of(
                            total(ASPEN, Charge.TRANSITION_CHARGE, "NORTH", 61_000),
                            total(BIRCH, Charge.TRANSITION_CHARGE, "SOUTH", -60_000)));

    @Test
    void theOriginalPtosOweItemsAAndC() {
        // Two twelfths of a shift of 600,000 and a GMC increase of 120,000.
        TransitionStatement statement = TransitionStatement.of(2004, MARKET, invoiced, pto -> true);

        assertThat(statement.newPtos())
                .containsExactly(new TransitionStatement.NewPto(
                        SOUTH,
                        dollars(20_000),
                        Money.ZERO,
                        dollars(100_000),
                        dollars(120_000),
                        new TransitionStatement.ChargeCollected(dollars(-120_000), dollars(-120_000))));
        assertThat(statement.originalPtos())
                .containsExactly(new TransitionStatement.OriginalPto(
                        NORTH,
                        dollars(-100_000),
                        dollars(20_000),
                        new TransitionStatement.ChargeCollected(dollars(120_000), dollars(122_000))));
        assertThat(statement.originalPtos().get(0).transitionCharge().difference())
                .isEqualTo(dollars(2_000));
        assertThat(TransitionStatement.of(2004, MARKET, invoiced, NORTH::equals).newPtos())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "2002, not one of the ten years",
        "2013, not one of the ten years",
        "2012, No month of 2012 has been invoiced"
    })
    void aYearIsRefused(int year, String reason) {
        assertThatThrownBy(() -> TransitionStatement.of(year, MARKET, invoiced, pto -> true))
                .hasMessageContaining(reason);
    }

    private static TransmissionFiling pto(PartyId pto, boolean original, long requirement, long gmcIncrease) {
        return new TransmissionFiling(
                pto,
                day("2002-01-01"),
                "AREA",
                original,
                dollars(requirement),
                BigDecimal.valueOf(1_200_000),
                Money.ZERO,
                Money.ZERO,
                Money.ZERO,
                Money.ZERO,
                Money.ZERO,
                dollars(original ? 5_000_000 : 0),
                dollars(gmcIncrease));
    }
}
