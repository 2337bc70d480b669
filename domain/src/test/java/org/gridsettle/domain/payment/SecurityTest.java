package org.gridsettle.domain.payment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.market.PartyId;
import org.junit.jupiter.api.Test;

class SecurityTest {
    private static final PartyId A = new PartyId("A");

    private final Desk desk = new Desk();

    @Test
    void aPledgeThatHasExpiredIsNotRecorded() {
        assertThatThrownBy(() -> pledge("SECURITY1", "100", -1)).hasMessage("It expired on 2003-01-05.");
    }

    @Test
    void releasingOnePledgeLeavesTheOthersAndIsDoneOnce() {
        pledge("SECURITY1", "100", 30);
        pledge("SECURITY2", "20", 30);

        desk.post(debts -> new Security(debts).release("SECURITY1"));

        assertThat(new Security(desk.open()).available(A)).hasToString("20.00");
        assertThatThrownBy(() -> new Security(desk.open()).release("SECURITY1"))
                .hasMessage("Nothing is left of any security SECURITY1.");
    }

    @Test
    void securityIsDrawnBeforeTheReserve() {
        desk.deposit(AccountKind.RESERVE.account(), Desk.dollars("5000"));
        pledge("SECURITY1", "700", 30);
        desk.owes("A", "B", "1000");

        desk.run();

        assertThat(desk.balance(AccountKind.DRAWN_SECURITY)).isEqualTo("700.00");
        assertThat(desk.balance(AccountKind.RESERVE)).isEqualTo("4700.00");
    }

    private void pledge(String reference, String amount, int days) {
        desk.post(debts -> new Security(debts).record(A, reference, Desk.dollars(amount), desk.today.plusDays(days)));
    }
}
