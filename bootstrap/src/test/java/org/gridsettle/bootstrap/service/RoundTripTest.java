package org.gridsettle.bootstrap.service;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.gridsettle.application.table.Table;
import org.gridsettle.bootstrap.fixture.DownloadedWorkbook;
import org.gridsettle.bootstrap.fixture.TestMarket;
import org.junit.jupiter.api.Test;

/** What was downloaded can be filled in or edited, and sent back. */
@QuarkusTest
class RoundTripTest extends RateSteps {
    @Test
    void aBudgetIsOpenedOnItsTemplateAndRevisedOnEitherWorkbook() {
        imported(steadyMarket(2002));
        DownloadedWorkbook blank = new DownloadedWorkbook(clerk().get(API + "/proceedings/templates/budget"))
                .set("terms", 1, "year", 2003, "method_of_allocation", "By time sheets")
                .set(
                        "costs",
                        1,
                        "account",
                        561,
                        "description",
                        "Dispatch",
                        "item",
                        "om_expenses",
                        "control_area",
                        48_000,
                        "congestion",
                        0,
                        "ancillary_energy",
                        0);
        IntStream.rangeClosed(1, 3)
                .forEach(row -> blank.set("forecasts", row, "forecast_mwh", 24_000, "basis", "As last year"));
        long id = done(send(clerk(), blank, ADMIN + "/proceedings/uploads?kind=budget"))
                .getLong("id");
        String revise = ADMIN + "/proceedings/" + id + "/uploads?step=revise";
        assertThat(sheet(id, "rates").get(0)).endsWith(",2.00000");

        done(send(
                clerk(),
                new DownloadedWorkbook(clerk().get(API + "/proceedings/" + id + "/template"))
                        .set("costs", 1, "control_area", 72_000),
                revise));
        assertThat(sheet(id, "rates").get(0)).endsWith(",3.00000");
        assertThat(read(clerk(), "/proceedings/" + id + "/report").getList("sheets.name"))
                .doesNotContain("warnings");

        DownloadedWorkbook report = new DownloadedWorkbook(
                        clerk().get(API + "/proceedings/" + id + "/report?format=xlsx"))
                .set("costs", 1, "control_area", 96_000);
        done(send(
                clerk().multiPart("term", "year=2003").multiPart("term", "methodOfAllocation=As before"),
                report,
                revise));
        assertThat(sheet(id, "rates").get(0)).endsWith(",4.00000");
        assertThat(String.join(" ", sheet(id, "warnings"))).contains("rates, requirement", "were not read");
    }

    @Test
    void aFilingIsSubmittedOnItsTemplateAndTheNextOnACopy() {
        imported(steadyMarket(2002));
        String submit = API + "/proceedings/uploads?kind=iso_filing";
        DownloadedWorkbook blank = new DownloadedWorkbook(
                        participant("T").get(API + "/proceedings/templates/iso_filing"))
                .set(
                        "terms",
                        1,
                        "effective",
                        LocalDate.of(2003, 1, 1),
                        "tac_area",
                        "N",
                        "original",
                        "yes",
                        "existing_hv_trr",
                        "$1,200,000.50",
                        "gross_load_mwh",
                        12_000);

        JsonPath first = done(send(participant("T"), blank, submit));

        assertThat(first.getMap("terms")).isEqualTo(requirement("2003-01-01", "1200000.50"));
        String filing = API + "/proceedings/" + first.getLong("id");
        DownloadedWorkbook copy = new DownloadedWorkbook(participant("T").get(filing + "/template"))
                .set("terms", 1, "effective", LocalDate.of(2004, 1, 1));
        assertThat(done(send(participant("T"), copy, submit)).getMap("terms"))
                .isEqualTo(requirement("2004-01-01", "1200000.5"));
        assertThat(refused(send(participant("T").multiPart("term", "tacArea=S"), copy, submit), 422))
                .contains("tac_area", "give it in one place");
        assertThat(refused(send(participant("T"), copy.set("terms", 2, "tac_area", "S"), submit), 422))
                .contains("one row of terms");
        assertThat(refused(
                        send(
                                participant("T"),
                                new DownloadedWorkbook(participant("T").get(filing + "/report?format=xlsx")),
                                submit),
                        422))
                .contains("download the proceeding's template");
        participant("A").get(filing + "/template").then().statusCode(404);
    }

    @Test
    void readingsAreCorrectedOnTheirTemplateOnTheDayThatTheClocksGoBack() {
        on("2004-12-01");
        published(TestMarket.metered("2004-10"));
        Response download = participant("A").get(API + "/meter-data/template?tradeDate=2004-10-31&resource=LA");
        DownloadedWorkbook day = new DownloadedWorkbook(download);
        assertThat(day.column("table", "mwh")).hasSize(25).containsOnly(new BigDecimal("1.000000"));

        JsonPath receipt = done(send(participant("A"), day.set("table", 3, "mwh", 7), API + "/meter-data"));

        assertThat(receipt.getList("warnings")).isEmpty();
        assertThat(receipt.getInt("changed.total")).isEqualTo(1);
        assertThat(receipt.getMap("changed.listed[0]"))
                .containsEntry("start", "2004-10-31T01:00:00-08:00")
                .containsEntry("after", "7.000000");
        assertThat(done(clerk().multiPart("file", ExportTest.nameOf(download), day.saved())
                                .post(ADMIN + "/imports?dryRun=true"))
                        .getInt("changed.total"))
                .isZero();
        DownloadedWorkbook empty = new DownloadedWorkbook(
                participant("A").get(API + "/meter-data/template?tradeDate=2004-11-01&resource=LA"));
        JsonPath sparse = done(send(participant("A"), empty.set("table", 1, "mwh", 1), API + "/meter-data"));
        assertThat(sparse.getInt("changed.total"))
                .as("an empty reading is never zero")
                .isEqualTo(1);
        assertThat(sparse.getList("warnings")).isNotEmpty();
    }

    @Test
    void standingDataIsImportedAgainUnderTheNameThatItCameWith() {
        imported(TestMarket.quiet(JULY).with(Table.ADJUSTMENTS, DAY + ",regulation_energy,A,-12.50,,Why,X1"));

        for (String address : List.of(
                ADMIN + "/resources?format=csv",
                ADMIN + "/parties?format=xlsx",
                "/register?table=resources&download=rows&format=xlsx",
                "/register?table=adjustments&download=rows&format=csv")) {
            Response download = clerk().get(address);
            JsonPath receipt = done(clerk().multiPart("file", ExportTest.nameOf(download), download.asByteArray())
                    .post(ADMIN + "/imports?dryRun=true"));
            assertThat(receipt.getInt("changed.total")).as(address).isZero();
            assertThat(receipt.getList("warnings")).as(address).isEmpty();
        }
    }

    private static Response send(RequestSpecification who, DownloadedWorkbook workbook, String address) {
        return who.multiPart("file", "edited.xlsx", workbook.saved()).post(address);
    }
}
