package org.gridsettle.bootstrap.service;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.gridsettle.application.table.Table;
import org.gridsettle.bootstrap.fixture.Disk;
import org.gridsettle.bootstrap.fixture.TestMarket;
import org.junit.jupiter.api.Test;

/** Home, the invoice, the account, the calendar and the API tell the same amounts and dates, whatever has been paid. */
@QuarkusTest
class InvoiceAgreementTest extends PaymentSteps {
    private static final String MARKET = "00000001";
    private static final String GMC = "00000002";

    /** A week after they were planned, so that no date that is shown can come from the plan. */
    private static final String ISSUED = "2004-09-30";

    private static final String PAYABLE = "2004-10-07";

    private final Set<String> tags = new HashSet<>();

    @Test
    void everyPageAgreesOnAnInvoiceThatIsDuePartPaidPaidOverdueAndWrittenOff() {
        on(ISSUED);
        imported(roundMarket());
        release(draft("month", JULY));
        primeRates();
        byte[] pdf = participant("A")
                .get(API + "/invoices/" + MARKET + "?format=pdf")
                .asByteArray();
        assertAgree(MARKET, "30000.00", "Due", "30000.00", "32744.00");
        assertThat(page("/")).contains("To pay by 10:00 on 7 Oct 2004 $32,744.00");
        assertThat(page("/statements/A/" + DAY)).contains("Dispute by 13 Oct 2004");
        assertThat(page("/calendar?month=2004-10"))
                .containsPattern(" 13 Preliminary [0-9–]+ Aug Disputes close 1–31 Jul");

        on("2004-10-04");
        bank(statement().credit("10000.00", "W1", MARKET).camt054());
        assertAgree(MARKET, "30000.00", "Part paid", "20000.00", "22744.00");
        assertThat(page("/")).contains("To pay by 10:00 on 7 Oct 2004 $22,744.00");

        at(PAYABLE, "10:00");
        bank(statement().credit("20000.00", "W2", MARKET).camt054());
        assertAgree(MARKET, "30000.00", "Paid", "0.00", "2744.00");
        assertThat(page("/invoices/" + MARKET))
                .doesNotContain("you owe", "Wire to")
                .contains("4 Oct 2004 Payment received, invoice " + MARKET + " 10,000.00");

        allPayBut("A");
        order("payment_run");
        assertThat(rows(clerk(), "/invoices?party=D&kind=market").get(0))
                .containsEntry("status", "paid_short")
                .containsEntry("outstanding", "-31500.00");
        on("2004-10-08");
        assertAgree(GMC, "2744.00", "Overdue", "2744.00", "2744.00");
        assertThat(List.of(page("/"), page("/invoices/" + GMC)))
                .allMatch(words -> words.contains("$2,744.55 with interest to today"));

        order("write_off", "party", "A");
        assertAgree(GMC, "2744.00", "Written off", "0.00", "0.00");
        assertThat(participant("A")
                        .get(API + "/invoices/" + MARKET + "?format=pdf")
                        .asByteArray())
                .isEqualTo(pdf);
    }

    @Test
    void homeGivesEachAmountItsOwnDate() {
        preliminary(roundMarket());
        sendMeterData("A", "LA," + DAY + "T12:00-07:00,60,1011");
        release(finalDraft());
        assertThat(page("/"))
                .contains("Overdue, was due on 30 Sep 2004 $32,744.00", "To pay by 10:00 on 20 Oct 2004 $");
    }

    private void assertAgree(String number, String total, String status, String outstanding, String balance) {
        String keyword = status.toLowerCase(Locale.ROOT).replace(' ', '_');
        Response api = participant("A").get(API + "/invoices/" + number);
        assertThat(api.jsonPath().<String, Object>getMap(""))
                .containsAllEntriesOf(Map.of(
                        "total",
                        total,
                        "status",
                        keyword,
                        "outstanding",
                        outstanding,
                        "issueDate",
                        ISSUED,
                        "paymentDate",
                        PAYABLE));
        assertThat(tags.add(api.header("ETag"))).as("the ETag has changed").isTrue();
        assertThat(rows(participant("A"), "/invoices/" + number))
                .isNotEmpty()
                .allSatisfy(item -> assertThat(item).containsEntry("status", keyword));

        Map<String, String> open = Map.of("Payment Date", PAYABLE, "Status", keyword, "Outstanding ($)", outstanding);
        for (String list : List.of("/invoices?", "/calendar?month=2004-10&")) {
            assertThat(table(list, "invoices", "Invoice", number))
                    .singleElement()
                    .satisfies(row -> assertThat(row)
                            .containsAllEntriesOf(open)
                            .containsEntry("Issued", ISSUED)
                            .containsEntry("Total ($)", total));
        }
        for (String page : List.of("/?", "/account?")) {
            assertThat(table(page, "open", "Item", "Invoice " + number))
                    .hasSize(outstanding.equals("0.00") ? 0 : 1)
                    .allSatisfy(row -> assertThat(row).containsAllEntriesOf(open));
        }
        assertThat(table("/account?", "movements", "Description", "Invoice " + number))
                .singleElement()
                .satisfies(row -> assertThat(row).containsEntry("Date", ISSUED).containsEntry("Charge ($)", total));
        assertThat(table("/account?", "movements", "Description", "").get(0)).containsEntry("Balance ($)", balance);
        assertThat(table("/notices?", "notices", "Notice", "Preliminary").stream()
                        .filter(row -> row.get("Notice").contains(number)))
                .singleElement()
                .satisfies(row -> assertThat(row).containsEntry("Invoice now", keyword));
        assertThat(page("/account")).contains("Balance " + dollars(balance));
        assertThat(page("/invoices/" + number))
                .contains(
                        "Status " + status,
                        "Outstanding " + dollars(outstanding),
                        "Total " + dollars(total),
                        "Payment Date 7 Oct 2004",
                        "Issued 30 Sep 2004");
        assertThat(page("/calendar?month=2004-07"))
                .contains("Preliminary invoices 30 Sep 2004", "Payment Date of the preliminary invoices 7 Oct 2004");
    }

    private static String page(String path) {
        return PortalTest.words(participant("A"), path);
    }

    /** The rows of a page's table whose cell in a column starts with some text. */
    private static List<Map<String, String>> table(String page, String id, String column, String start) {
        return Disk.rows(text(participant("A"), page + "format=csv&download=" + id)).stream()
                .filter(row -> row.get(column).startsWith(start))
                .toList();
    }

    private static String dollars(String amount) {
        return String.format(Locale.US, "$%,.2f", new BigDecimal(amount));
    }

    @Test
    void addressesAreStoredWithANewInvoiceAndAnOlderOneKeepsItsLayout() {
        preliminary(TestMarket.metered(JULY)
                .with(
                        Table.PARTIES,
                        "A,A Example,SC,,,2 Example Road",
                        "B,B Example,SC",
                        "C,C Example,SC",
                        "T,T Example,PTO")
                .add("market.csv", "address,1 Example Plaza,"));
        assertThat(pdf(participant("A"), API + "/invoices/" + MARKET))
                .containsSubsequence("Reference to quote", "2 Example Road", "1 Example Plaza");

        sql.update(
                "do $$ begin set local session_replication_role = replica; update invoice set party_address = null; end $$");
        assertThat(pdf(participant("A"), API + "/invoices/" + MARKET))
                .contains("Pay by 10:00 AM PDT on Thursday")
                .doesNotContain("Example Plaza");
    }
}
