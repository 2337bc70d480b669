package org.gridsettle.bootstrap.service;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** FERC cuts T's requirement from $120,000 to $96,000, after June has been invoiced. So T had $2,000 too much. */
@QuarkusTest
class RefundTest extends RateSteps {
    private void juneIsInvoiced(int transitionYear) {
        on("2002-01-02");
        imported(steadyMarket(2002).add("market.csv", "transition_year," + transitionYear + ","));
        bill("2002-06", "2002-06");
    }

    private static Response refund(String method, Object... tables) {
        return open(
                "refund",
                fields("party", "T", "docket", "ER02-9", "from", "2002-06", "through", "2002-06", "method", method),
                tables);
    }

    @Test
    void aRefundHasInvoicesOfItsOwnAndIsPaidOnce() {
        juneIsInvoiced(2001);
        assertThat(refused(refund("invoice"), 409)).contains("nothing to refund");
        ordered("T", "2002-06-01", "96000");
        long trueUp = opened("access_true_up", fields("through", "2002-06"));

        long id = done(refund("invoice")).getLong("id");
        assertThat(refused(step(staffOf("A"), id, "enact"), 403))
                .as("A is a payee")
                .contains("You act for A");
        enact(id);

        assertThat(rows(clerk(), "/invoices?kind=refund"))
                .extracting(row -> row.get("party") + " " + row.get("total"))
                .containsExactly("A -1000.00", "B -1000.00", "T 2000.00");
        assertThat(pdf(participant("A"), API + "/invoices/" + invoice("A", "refund")))
                .contains("Refund Invoice", "Amount due to you")
                .doesNotContain("Billed before");
        assertThat(sheet(participant("A"), "/proceedings/" + id + "/report", "payees"))
                .containsExactly("A,high,1000.00");
        assertThat(books()).containsEntry("receivable T", "2000.00");
        assertThat(refused(refund("balancing_account"), 409)).contains("not paid again");
        assertThat(refused(step(approver(), trueUp, "enact"), 409)).contains("have changed");
        assertThat(sheet(opened("access_true_up", fields("through", "2002-06")), "carried"))
                .isEmpty();

        // The month's final invoices neither take the refund back nor repeat it.
        on("2002-09-20");
        release(draft("month", "2002-06", "stage", "final"));
        assertThat(rows(clerk(), "/invoices?stage=final"))
                .allMatch(row -> row.get("total").equals("0.00"));
    }

    @Test
    void aRefundThroughTheBalancingAccountIsNotTruedUpAsWell() {
        juneIsInvoiced(2001);
        ordered("T", "2002-06-01", "96000");

        enact(done(refund("balancing_account")).getLong("id"));

        assertThat(sheet(participant("T"), "/balancing-accounts/T", "high_voltage"))
                .endsWith("2002-07,0.00,2000.00,0.00,2000.00");
        assertThat(rows(clerk(), "/invoices?kind=refund")).isEmpty();
        assertThat(sheet(opened("access_true_up", fields("through", "2002-06")), "carried"))
                .isEmpty();
    }

    @Test
    void whatATrueUpHasCarriedIsNotRefunded() {
        juneIsInvoiced(2001);
        ordered("T", "2002-06-01", "96000");

        assertThat(sheet(enact(opened("access_true_up", fields("through", "2002-06"))), "carried"))
                .containsExactly("T,high,-2000.00,-4000.00,2002-07-01,2003-01-01");
        assertThat(refused(refund("invoice"), 409)).contains("nothing to refund");
    }

    @Test
    void aRefundForServiceBeforeTheTransitionNeverEntersTheRates() {
        juneIsInvoiced(2003);
        long versions = count("input_version");
        Supplier<Long> asOrdered =
                () -> done(refund("invoice", "payees", List.of(fields("party", "A", "amount", "2000"))))
                        .getLong("id");

        assertThat(refused(refund("balancing_account"), 409)).contains("never enters the rates");
        assertThat(refused(open("access_true_up", fields("through", "2002-06")), 409))
                .contains("before the transition");
        enact(asOrdered.get());

        assertThat(refused(step(approver(), asOrdered.get(), "enact"), 409)).contains("already been refunded");
        assertThat(rows(clerk(), "/invoices?kind=refund")).extracting("total").containsExactly("-2000.00", "2000.00");
        assertThat(count("input_version")).isEqualTo(versions);
    }
}
