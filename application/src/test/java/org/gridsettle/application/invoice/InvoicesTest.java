package org.gridsettle.application.invoice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.gridsettle.application.fixture.MarketTables;
import org.gridsettle.application.fixture.SettlementSteps;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.invoice.Invoice;
import org.gridsettle.domain.invoice.InvoiceAddresses;
import org.gridsettle.domain.invoice.InvoiceKind;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class InvoicesTest extends SettlementSteps {
    @BeforeEach
    void publishJuly() {
        preliminary(julyWithExcess());
    }

    @Test
    void numbersRunOnThroughTheStagesWithNoGap() {
        correctExcess();
        publish(finalDraft());

        assertThat(invoicesOf(AUDITOR, null))
                .extracting(invoice -> Long.valueOf(invoice.number()))
                .isEqualTo(LongStream.rangeClosed(1, 10).boxed().toList());
    }

    @Test
    void aParticipantGetsOnlyItsOwnAndAnothersLooksLikeNone() {
        assertThat(invoicesOf(participant("B"), null))
                .hasSize(2)
                .extracting(Invoice::party)
                .containsOnly(B);
        assertThat(service.invoices.find(participant("A"), "00000001").party()).isEqualTo(A);
        assertThat(Stream.of("00000001", "00000099", "one"))
                .allSatisfy(number -> assertThat(notFound(() -> service.invoices.find(participant("B"), number)))
                        .isEqualTo("There is no invoice " + number + "."));
    }

    @Test
    void anInvoiceKeepsTheNameAndTheAccountThatItWasIssuedWith() {
        imported(MarketTables.of(Table.PARTIES, "A,A Renamed,SC").add(Table.MARKET, "clearing_account,0099"));
        correctExcess();
        publish(finalDraft());

        assertThat(service.invoices
                        .list(participant("A"), null, JULY, InvoiceKind.GMC, null, ALL)
                        .items())
                .extracting(
                        Invoice::partyName,
                        invoice -> invoice.issuer().clearingAccount().account())
                .containsExactly(tuple("A Example", "0012"), tuple("A Renamed", "0099"));
    }

    @Test
    void anInvoiceKeepsTheAddressesThatItWasIssuedWith() {
        imported(MarketTables.of(Table.PARTIES, "A,A Example,SC,,,2 Example Road; Exampleton")
                .add(Table.MARKET, "address,1 Example Plaza"));
        correctExcess();
        publish(finalDraft());

        assertThat(service.invoices
                        .list(participant("A"), null, JULY, InvoiceKind.GMC, null, ALL)
                        .items())
                .extracting(Invoice::addresses)
                .containsExactly(
                        new InvoiceAddresses("", ""),
                        new InvoiceAddresses("1 Example Plaza", "2 Example Road\nExampleton"));
        assertThat(refused(() -> imported(MarketTables.of(Table.PARTIES, "A,A Example,SC,,,1;2;3;4;5;6;7"))))
                .contains("address", "at most 6 lines");
    }
}
