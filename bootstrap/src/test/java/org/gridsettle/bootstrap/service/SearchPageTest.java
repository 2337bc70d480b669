package org.gridsettle.bootstrap.service;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.specification.RequestSpecification;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The search's own queries, which the stores in memory do not have. */
@QuarkusTest
class SearchPageTest extends PaymentSteps {
    private static String found(RequestSpecification who, String text) {
        return who.queryParam("q", text)
                .get("/search")
                .then()
                .statusCode(200)
                .extract()
                .asString();
    }

    @Test
    void eachKindIsFoundByItsOwnerAndByStaffAndByNobodyElse() {
        preliminary(roundMarket());
        long dispute = done(dispute("A", DAY, "12.34", "charge", "UNINSTRUCTED_ENERGY", "hour", 1, "missing", true))
                .getLong("id");
        List<Map.Entry<String, String>> links = List.of(
                Map.entry("00000001", "/invoices/00000001"),
                Map.entry("2,744.00", "/invoices/00000002"),
                Map.entry("1,744", "/invoices/00000002"),
                Map.entry("30 Sep 2004", "/invoices/00000001"),
                Map.entry("July 2004", "/invoices/00000001"),
                Map.entry("uninstructed", "/invoices/00000001"),
                Map.entry("30000", "/statements/A/" + DAY),
                Map.entry(DAY, "/statements/A/" + DAY),
                Map.entry("dispute " + dispute, "/disputes/" + dispute),
                Map.entry("12.34", "/disputes/" + dispute),
                Map.entry("A Example", "/account?party=A"),
                Map.entry("LA", "resource=LA"));

        assertThat(links).allSatisfy(link -> {
            assertThat(List.of(participant("A"), auditor()))
                    .as(link.getKey())
                    .allMatch(who -> found(who, link.getKey()).contains(link.getValue()));
            assertThat(List.of(participant("B"), board()))
                    .as(link.getKey())
                    .noneMatch(who -> found(who, link.getKey()).contains(link.getValue()));
        });
        assertThat(found(participant("A"), "\"><b>zz"))
                .contains("Nothing that you may see matches")
                .doesNotContain("<b>");
    }
}
