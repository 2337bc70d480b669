package org.gridsettle.domain.payment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.ledger.Account;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.EntryKind;
import org.gridsettle.domain.ledger.Purpose;
import org.gridsettle.domain.market.PartyId;
import org.junit.jupiter.api.Test;

class WriteOffsTest {
    private final Desk desk = new Desk();

    @Test
    void theClaimsOfItsOwnPaymentDateBearALossBeforeAnyOthers() {
        desk.owes("A", "B", "1000");
        desk.run();
        desk.pass(7);
        desk.owes("C", "D", "1000");
        desk.run();

        desk.writeOff("A");

        assertThat(Stream.of("B", "D").map(party -> desk.balance(AccountKind.CLAIM, party)))
                .containsExactly("0.00", "1000.00");
        assertThat(Stream.of("A", "C")
                        .map(party -> WriteOffs.unrecovered(desk.open().books(), new PartyId(party))
                                .toString()))
                .containsExactly("1000.00", "0.00");
    }

    @Test
    void aLossFallsOnTheLowestRankAndSparesTheGmc() {
        desk.bill("A", Charge.FERC_FEE, "100");
        desk.bill("C", Charge.GMC_CONGESTION, "300");
        desk.run();
        desk.pass(1);

        desk.writeOff("A");

        assertThat(desk.open().books().open(AccountKind.CLAIM))
                .extracting(Account::rank)
                .containsExactly(Purpose.GMC);
        assertThat(desk.balance(AccountKind.CLAIM)).isEqualTo("300.00");
    }

    @Test
    void aPaymentIsNotReversedWhileTheRestOfItsInvoiceIsWrittenOff() {
        desk.receive("400", desk.owes("A", "B", "1000"));
        desk.run();
        desk.pass(1);
        desk.writeOff("A");

        assertThatThrownBy(() -> desk.reverse(EntryKind.MATCH))
                .hasMessageContaining("has been written off. Reverse that first.");
        desk.reverse(EntryKind.WRITE_OFF);
        desk.reverse(EntryKind.MATCH);
        assertThat(desk.balance(AccountKind.RECEIVABLE, "A")).isEqualTo("1000.00");
    }
}
