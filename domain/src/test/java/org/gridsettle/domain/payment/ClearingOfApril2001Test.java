package org.gridsettle.domain.payment;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Map;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.invoice.Invoice;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.junit.jupiter.api.Test;

/** The totals in the California ISO's market notice of 30 April 2001. Here A is all its debtors, and B all its creditors. */
class ClearingOfApril2001Test {

    @Test
    void theGmcIsPaidInFullAndMarketCreditorsBearTheWholeShortfall() {
        Desk desk = new Desk();
        desk.today = LocalDate.of(2001, 4, 30);
        String gmc = desk.bill("A", Charge.GMC_CONTROL_AREA, "23049950.38");
        // The notice does not say why the market's debts exceed its credits. A penalty ranks last, so it stands for
        // that sum.
        Invoice market = desk.invoice(
                new PartyId("A"),
                desk.today,
                Money.ZERO,
                Map.of(
                        Charge.UNINSTRUCTED_ENERGY,
                        Desk.dollars("952742085.50"),
                        Charge.PENALTY,
                        Desk.dollars("19845945.34")));
        desk.bill("B", Charge.UNINSTRUCTED_ENERGY, "-952742085.50");
        assertThat(market.total()).hasToString("972588030.84");
        desk.receive("4500303.61", gmc);
        desk.receive("59136334.68", market.number());

        desk.run();

        assertThat(desk.balance(AccountKind.OPERATING)).isEqualTo("23049950.38");
        assertThat(desk.balance(AccountKind.AWAITING_PAYOUT, "B")).isEqualTo("40586687.91");
        assertThat(desk.balance(AccountKind.CLAIM, "B")).isEqualTo("912155397.59");
        assertThat(desk.balance(AccountKind.CLEARING)).isEqualTo("0.00");
    }
}
