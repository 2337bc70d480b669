package org.gridsettle.application.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.fixture.PaymentSteps;
import org.gridsettle.domain.market.ResourceType;
import org.gridsettle.domain.statement.Statement;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SearchTest extends PaymentSteps {
    private final Search search = new Search(
            service.invoiceStore,
            service.invoiceBalances,
            service.statementStore,
            service.disputeStore,
            service.bookkeeper,
            service.inputs);

    @BeforeEach
    void invoiceJuly() {
        preliminary(roundMarket());
    }

    private List<String> invoices(Caller caller, String text) {
        return search.find(caller, text).invoices().stream()
                .map(each -> each.invoice().number())
                .toList();
    }

    @Test
    void anInvoiceIsFoundByItsNumberItsAmountsItsDatesAndItsCharges() {
        receive(wire("10000.25", "W1", "00000001"));
        assertThat(List.of("00000001", "1", "Invoice #1", "$30,000.00", "-30000", "19,999.75", "uninstructed ENERGY"))
                .allSatisfy(text ->
                        assertThat(invoices(participant("A"), text)).as(text).containsExactly("00000001"));
        assertThat(List.of("2004-09-30", "23 sep 2004", "September 30, 2004", "July 2004", "2004-07"))
                .allSatisfy(text ->
                        assertThat(invoices(participant("A"), text)).as(text).containsExactly("00000002", "00000001"));
        assertThat(List.of("", "%", "9/30/2004", "31 Sep 2004", "99999999999999999999"))
                .allSatisfy(text -> assertThat(search.find(CLERK, text).hasNoRecord())
                        .as(text)
                        .isTrue());
    }

    @Test
    void nobodyFindsAnotherPartysRecords() {
        assertThat(List.of("00000001", "30000", "2,744.00", "LA", "GA")).allSatisfy(text -> {
            assertThat(List.of(participant("A"), CLERK))
                    .as(text)
                    .noneMatch(caller -> search.find(caller, text).hasNoRecord());
            assertThat(List.of(participant("B"), BOARD))
                    .as(text)
                    .allMatch(caller -> search.find(caller, text).hasNoRecord());
        });
        assertThat(search.find(participant("B"), "example").parties())
                .containsExactly(new SearchResults.NamedParty(B, "B Example"));
        assertThat(search.find(participant("B"), "15 July 2004").statements())
                .extracting(Statement::party)
                .containsExactly(B);
    }

    @Test
    void aResourceThatChangesHandsIsEachOwnersForItsOwnDays() {
        changeResource(CLERK, "LA", date("2004-08-01"), "party", "B");
        assertThat(search.find(participant("A"), "la").resources())
                .containsExactly(new SearchResults.OwnedResource("LA", ResourceType.LOAD, A, JULY.atEndOfMonth()));
        assertThat(search.find(participant("B"), "la").resources())
                .containsExactly(new SearchResults.OwnedResource("LA", ResourceType.LOAD, B, null));
    }

    @Test
    void itsLimitsAreKeptAndTold() {
        SearchResults quietDays = search.find(CLERK, "0.00");
        assertThat(quietDays.statements()).hasSize(Search.MOST_OF_A_KIND);
        assertThat(quietDays.more()).isTrue();
        assertThat(tooLarge(() -> search.find(CLERK, "x".repeat(Search.LONGEST_TEXT + 1))))
                .contains("at most 100");
        forbidden(() -> search.find(staff("nobody"), "1"));
    }
}
