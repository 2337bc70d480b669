package org.gridsettle.bootstrap.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.gridsettle.bootstrap.fixture.DownloadedWorkbook;
import org.gridsettle.bootstrap.fixture.TestMarket;
import org.junit.jupiter.api.Test;

/** A month's workbook, the names of downloads, and the journal for a general ledger. */
@QuarkusTest
class ExportTest extends CycleSteps {
    private static final String AUGUST_JOURNAL = "/admin/ledger/export?from=2004-08-01&to=2004-08-31";

    @Test
    void aMonthsWorkbookAddsUpAndKeepsItsTypes() {
        TestMarket market = TestMarket.metered(JULY)
                .reading("LA", DAY, "101", "estimated")
                .replace("parties.csv", "A Example", "=1+1");
        preliminary(market);
        done(sendMeterData("A", "LA," + DAY + "T12:00-07:00,60,91"));
        release(finalDraft());

        DownloadedWorkbook month = new DownloadedWorkbook(participant("A").get(API + "/workbooks/A/" + JULY));

        List<Map<String, String>> lines = rows(participant("A"), "/lines?month=" + JULY);
        BigDecimal settled = sum(lines, "amount");
        assertThat(month.names()).containsExactly("Summary", "Lines", "Invoices", "Statements", "About");
        assertThat(month.column("Lines", "Trading day")).hasSameSizeAs(lines).contains(LocalDate.parse(DAY));
        assertThat(sum(month.column("Lines", "Amount ($)")))
                .isEqualByComparingTo(settled)
                .isPositive();
        assertThat(sum(month.column("Statements", "Net ($)"))).isEqualByComparingTo(settled);
        assertThat(month.column("Statements", "Stage")).hasSize(31).containsOnly("Final");
        assertThat(sum(month.column("Invoices", "Total ($)"))).isEqualByComparingTo(settled);
        assertThat(month.column("Invoices", "Invoice")).contains("00000001");
        List<Object> amounts = month.column("Summary", "Amount ($)");
        int total = month.column("Summary", "Charge").indexOf("Total of the statements");
        assertThat(sum(amounts.subList(0, total))).isEqualByComparingTo(settled);
        assertThat(amounts.subList(total, amounts.size()))
                .map(String::valueOf)
                .containsExactly(settled.toString(), "0.00", "0.00", settled.toString());
        assertThat(month.column("About", "Text")).contains("=1+1 (A)");
        participant("A").get(API + "/workbooks/A/2004-06").then().statusCode(404);
    }

    @Test
    void downloadsAreNamedForThePartyThePeriodAndTheContent() {
        long run = preliminary(TestMarket.metered(JULY)).getLong("id");

        Map.of(
                        API + "/workbooks/A/" + JULY,
                        "A-2004-07-settlement.xlsx",
                        API + "/lines?format=csv&month=" + JULY,
                        "A-2004-07-lines.csv",
                        API + "/invoices/00000001?format=pdf",
                        "A-2004-07-invoice-00000001.pdf",
                        API + "/statements/A/" + DAY + "?format=csv",
                        "A-2004-07-15-statement-v1.csv",
                        API + "/accounts/A/statement?format=csv&from=2004-08-01",
                        "A-2004-08-01-to-2004-08-20-statement-of-account.csv",
                        API + "/notices?format=xlsx",
                        "A-2004-08-20-notices.xlsx",
                        API + "/calendars/2004?format=ics",
                        "ISO-2004-payments-calendar.ics",
                        "/changes?download=drivers&format=csv",
                        "A-2004-07-changes-drivers.csv",
                        "/statements/A/" + DAY + "?download=lines&format=csv",
                        "A-2004-07-15-statements-lines.csv")
                .forEach((address, name) -> assertThat(nameOf(participant("A").get(address)))
                        .as(address)
                        .isEqualTo(name));
        assertThat(nameOf(clerk().get(ADMIN + "/runs/" + run + "/lines?format=csv")))
                .isEqualTo("ISO-2004-07-run-" + run + "-lines.csv");
    }

    @Test
    void theJournalBalancesUnderTheOperatorsOwnNumbers() {
        preliminary(TestMarket.metered(JULY).reading("LA", DAY, "101", ""));
        assertThat(typeOf(clerk().get(API + AUGUST_JOURNAL))).endsWith(":too-early");
        on("2004-09-01");
        done(put("/ledger/account-numbers", "numbers", fields("receivable", "0120"), "reason", "Our chart"));
        Response unnumbered = clerk().get(API + AUGUST_JOURNAL);
        assertThat(typeOf(unnumbered)).endsWith(":input-missing");
        assertThat(refused(unnumbered, 409)).contains("Payable").doesNotContain("Receivable");
        assertThat(refused(put("/ledger/account-numbers", "numbers", fields("payable", "=1+1")), 400))
                .contains("Payable", "=1+1");
        PortalTest.form(clerk())
                .multiPart("number.payable", "2100")
                .multiPart("number.market", "4000")
                .multiPart("number.iso_due", "2200")
                .post("/general-ledger")
                .then()
                .statusCode(303);

        List<Map<String, String>> lines = rows(auditor(), AUGUST_JOURNAL);

        assertThat(lines)
                .hasSameSizeAs(rows(auditor(), "/admin/ledger/journal"))
                .isEqualTo(rows(auditor(), "/admin/ledger/export"));
        assertThat(lines.stream()
                        .collect(Collectors.groupingBy(line -> line.get("journal")))
                        .values())
                .isNotEmpty()
                .allSatisfy(journal -> assertThat(sum(journal, "debit")).isEqualByComparingTo(sum(journal, "credit")));
        List<Map<String, String>> summary = rows(auditor(), AUGUST_JOURNAL + "&summary=true");
        assertThat(summary).extracting("journal", "date").containsOnly(tuple("GS-20040801-20040831", "2004-08-31"));
        assertThat(sum(summary, "debit")).isEqualByComparingTo(sum(summary, "credit"));
        assertThat(summary.get(0))
                .containsEntry("account_number", "0120")
                .containsEntry(
                        "debit",
                        sum(
                                        rows(clerk(), "/invoices").stream()
                                                .filter(invoice ->
                                                        !invoice.get("total").startsWith("-"))
                                                .toList(),
                                        "total")
                                .toString());
        assertThat(new DownloadedWorkbook(clerk().get("/general-ledger?file=xlsx")).column("table", "account_number"))
                .contains("0120");
        assertThat(read(auditor(), "/admin/audit?act=number_accounts").getList("items.detail"))
                .hasSize(4)
                .contains("Receivable: from none to 0120");
    }

    static String nameOf(Response download) {
        return download.header("Content-Disposition").replaceAll(".*filename=\"|\"", "");
    }

    private static String typeOf(Response refusal) {
        return problem(refusal.then(), 409).getString("type");
    }

    private static BigDecimal sum(List<Map<String, String>> rows, String column) {
        return sum(rows.stream()
                .map(row -> row.get(column))
                .filter(cell -> !cell.isEmpty())
                .<Object>map(BigDecimal::new)
                .toList());
    }

    private static BigDecimal sum(List<Object> cells) {
        return cells.stream()
                .filter(Objects::nonNull)
                .map(BigDecimal.class::cast)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
