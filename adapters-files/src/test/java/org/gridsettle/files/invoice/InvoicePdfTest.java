package org.gridsettle.files.invoice;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.gridsettle.application.access.Checksum;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.invoice.Invoice;
import org.gridsettle.domain.invoice.InvoiceAddresses;
import org.gridsettle.domain.invoice.InvoiceItem;
import org.gridsettle.domain.invoice.InvoiceKind;
import org.gridsettle.domain.invoice.Issuer;
import org.gridsettle.domain.market.ClearingAccount;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.run.ChargeTotal;
import org.gridsettle.domain.statement.Stage;
import org.gridsettle.domain.tariff.catalogue.Tariffs;
import org.junit.jupiter.api.Test;

class InvoicePdfTest {
    private static final PartyId PARTY = new PartyId("PENA");

    @Test
    void showsAllThatTheProtocolRequires() throws IOException {
        String text = textOf(invoice(
                "Compañía Łódź Электро",
                InvoiceKind.GMC,
                List.of(item(Charge.GMC_CONTROL_AREA, "", "74400.000000", "0.57500", "42780.00"))));

        assertThat(text)
                .contains(
                        "Compañía Łódź Электро",
                        "00000007",
                        "July 1 to 31, 2002",
                        "Pay by 10:00 AM PDT on Tuesday, October 1, 2002",
                        "$42,780.00",
                        "Fedwire",
                        "Example Bank",
                        "999999992",
                        "0001234567",
                        "Control Area Services Charge 8.3.1 74,400.000000 0.57500 42,780.00");
    }

    @Test
    void aCreditorIsToldNotToPay() throws IOException {
        String text = textOf(invoice(
                "Peña",
                InvoiceKind.MARKET,
                List.of(item(Charge.UNINSTRUCTED_ENERGY, "SP15", "1000.000000", "-5.00000", "-5000.00"))));

        assertThat(text)
                .contains("Amount due to you", "Do not pay", "$5,000.00", "Invoice total -5,000.00")
                .doesNotContain("Pay by");
    }

    @Test
    void aLongInvoiceRunsOverPagesAndLosesNoItem() throws IOException {
        List<ChargeTotal> items = IntStream.range(100, 300)
                .mapToObj(i -> item(Charge.MIN_LOAD_PAYMENT, "UNIT_" + i, "1", "1", "1.00"))
                .toList();

        String text = textOf(invoice("Peña", InvoiceKind.MARKET, items));

        assertThat(text)
                .contains(items.stream().map(ChargeTotal::location).toList())
                .contains("Page 6 of 6", "Minimum Load Costs (continued)", "Invoice total 200.00");
        assertThat(Pattern.compile("Charge Location Quantity").matcher(text).results())
                .hasSize(6);
    }

    @Test
    void aLongNameWrapsAndACharacterThatTheFontLacksIsSpeltOut() throws IOException {
        String text = textOf(invoice(
                "電 " + "W".repeat(190), InvoiceKind.MARKET, List.of(item(Charge.PENALTY, "", "1", "1", "1.00"))));

        assertThat(text).contains("[U+96FB]");
        assertThat(text.replaceAll("\\s", "")).contains("W".repeat(190));
    }

    @Test
    void aChargeShowsItsCodeIfItHasOne() throws IOException {
        ChargeTotal nodal = item(Tariffs.charge("DAY_AHEAD_ENERGY"), "G1", "1", "1", "1.00");
        ChargeTotal zonal = item(Charge.PENALTY, "", "1", "1", "1.00");

        assertThat(textOf(invoice("Peña", InvoiceKind.MARKET, List.of(nodal))))
                .contains("Day-ahead energy (6011) G1", "plays the same part", "went both ways");
        assertThat(textOf(invoice("Peña", InvoiceKind.MARKET, List.of(zonal)))).doesNotContain("code");
    }

    /** A PDF is drawn on request, so a change to anything that draws it would change invoices that are already out. */
    @Test
    void anInvoiceFromBeforeThereWereAddressesKeepsItsPdfToTheByte() {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        for (InvoiceKind kind : InvoiceKind.values()) {
            for (String amount : List.of("42780.00", "-5000.00", "0.00")) {
                Charge charge = kind == InvoiceKind.GMC ? Charge.GMC_CONTROL_AREA : Charge.UNINSTRUCTED_ENERGY;
                new InvoiceFiles()
                        .asPdf(
                                invoice("Peña", kind, List.of(item(charge, "SP15", "1000.000000", "5.00000", amount))),
                                all);
            }
        }

        assertThat(Checksum.of(all.toByteArray()))
                .isEqualTo("dab3feb24300b78df685655c0f5e1f8953ac1c0dea31a21997eff8d0ad973a85");
    }

    @Test
    void aNewInvoiceOpensWithWhatToPayAndHasBothAddresses() throws IOException {
        String text = textOf(addressed(List.of(item(Charge.PENALTY, "", "1", "1", "1234.50"))));

        assertThat(text)
                .containsSubsequence(
                        "Amount due from you",
                        "$1,234.50",
                        "Pay by",
                        "October 1, 2002",
                        "Tuesday, by 10:00 AM PDT",
                        "Reference to quote",
                        "00000007",
                        "Issued to",
                        "2 Calle Ejemplo",
                        "Issued by",
                        "1 Example Plaza",
                        "Exampleton, CA",
                        "July 1 to 31, 2002",
                        "999999992");
    }

    @Test
    void aLongInvoiceStartsWithASummaryAndACreditorsEndsWithTheWireDetails() throws IOException {
        String text = textOf(addressed(IntStream.range(0, 16)
                .mapToObj(i -> item(Charge.MIN_LOAD_PAYMENT, "UNIT_" + i, "1", "1", "-1.00"))
                .toList()));

        assertThat(text)
                .containsSubsequence(
                        "Amount due to you",
                        "Do not pay",
                        "Summary",
                        "Minimum Load Costs -16.00",
                        "UNIT_0",
                        "UNIT_15",
                        "Fedwire",
                        "999999992");
    }

    private static Invoice addressed(List<ChargeTotal> items) {
        Invoice bare = invoice("Peña", InvoiceKind.MARKET, items);
        return new Invoice(
                bare.number(),
                bare.kind(),
                bare.stage(),
                bare.month(),
                bare.party(),
                bare.partyName(),
                bare.issuer(),
                bare.issueDate(),
                bare.paymentDate(),
                bare.items(),
                Money.ZERO,
                Money.ZERO,
                new InvoiceAddresses("1 Example Plaza\nExampleton, CA", "2 Calle Ejemplo"));
    }

    private static ChargeTotal item(ChargeType charge, String location, String quantity, String price, String amount) {
        return new ChargeTotal(
                PARTY,
                charge,
                location,
                new BigDecimal(quantity),
                new BigDecimal(price),
                Money.of(new BigDecimal(amount)),
                false);
    }

    private static Invoice invoice(String name, InvoiceKind kind, List<ChargeTotal> items) {
        Issuer iso = new Issuer(
                "Example ISO",
                MarketTime.DEFAULT.zone(),
                new ClearingAccount("Example Bank", "999999992", "0001234567"));
        return new Invoice(
                "00000007",
                kind,
                Stage.PRELIMINARY,
                YearMonth.of(2002, 7),
                PARTY,
                name,
                iso,
                LocalDate.of(2002, 9, 24),
                LocalDate.of(2002, 10, 1),
                items.stream().map(item -> new InvoiceItem(item, Money.ZERO)).toList(),
                Money.ZERO,
                Money.ZERO);
    }

    private static String textOf(Invoice invoice) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new InvoiceFiles().asPdf(invoice, out);
        try (PDDocument pdf = Loader.loadPDF(out.toByteArray())) {
            return new PDFTextStripper().getText(pdf);
        }
    }
}
