package org.gridsettle.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import org.gridsettle.bootstrap.fixture.ApiSchemas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The OpenAPI document is typed well enough to generate a client from. */
class ApiDocumentTest {
    private static final JsonNode SCHEMAS = ApiSchemas.DOCUMENT.at("/components/schemas");

    @Test
    void anAnswerMarksWhatIsAlwaysThere() {
        assertThat(texts("/NetJson/required")).containsExactly("charge", "net");
        assertThat(texts("/ReceiptJson/required")).contains("result", "version").doesNotContain("party", "howRead");
        assertThat(texts("/PageJsonFindingJson/required")).containsExactly("items", "limit", "offset", "total");
        assertThat(texts("/NamedLineJson/required"))
                .as("a request asks for no more than it did")
                .containsExactly("charge");
    }

    @Test
    void aClosedSetIsAnEnumAndAChargeIsNot() {
        assertThat(SCHEMAS.at("/InvoiceJson/properties/stage/$ref").asText()).endsWith("/Stage");
        assertThat(texts("/Stage/enum")).containsExactly("preliminary", "final", "rerun");
        assertThat(SCHEMAS.at("/LineJson/properties/charge")).hasToString("{\"type\":\"string\"}");
        assertThat(SCHEMAS.at("/NoticeJson/properties/kind").has("enum")).isFalse();
        assertThat(texts("/NoticeJson/properties/kind/x-extensible-enum")).contains("invoice");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        NewOrderJson      | {"kind": "reversal", "terms": {"entry": "4"}}               | true
        NewOrderJson      | {"kind": "reversal"}                                        | false
        NewOrderJson      | {"kind": "reversal", "terms": {"entry": "4", "party": "A"}} | false
        NewOrderJson      | {"kind": "reversal", "terms": {"entry": 4}}                 | false
        NewProceedingJson | {"kind": "claim", "terms": {"month": "2004-07"}}            | true
        NewProceedingJson | {"kind": "claim", "terms": {"year": "2004"}}                | false
        GivenJson         | {"step": "decide", "terms": {"cause": "local"}}             | true
        GivenJson         | {"step": "decide", "terms": {"cause": "weather"}}           | false
        """)
    void theTermsFollowTheKind(String schema, String body, boolean valid) throws IOException {
        assertThat(ApiSchemas.faults("#/components/schemas/" + schema, new ObjectMapper().readTree(body))
                        .isEmpty())
                .isEqualTo(valid);
    }

    @Test
    void everyExampleFitsItsSchema() {
        assertThat(ApiSchemas.DOCUMENT.path("paths").findValues("application/json").stream()
                        .filter(body -> body.has("examples"))
                        .distinct())
                .hasSizeGreaterThan(10)
                .allSatisfy(body -> assertThat(body.get("examples"))
                        .allSatisfy(example -> assertThat(ApiSchemas.faults(
                                        body.at("/schema/$ref").asText(), example.get("value")))
                                .isEmpty()));
    }

    @Test
    void theOperationsThatAnswer304SaySo() {
        assertThat(ApiSchemas.DOCUMENT.findParents("operationId").stream()
                        .filter(operation -> operation.get("responses").has("304")))
                .allSatisfy(operation -> {
                    assertThat(operation.get("parameters").findValuesAsText("name"))
                            .contains("If-None-Match");
                    assertThat(operation.at("/responses/200/headers").has("ETag"))
                            .isTrue();
                })
                .map(operation -> operation.get("operationId").asText())
                .contains(
                        "listInvoices",
                        "getInvoice",
                        "listStatements",
                        "getStatement",
                        "listLines",
                        "explainStatement");
    }

    private static List<String> texts(String place) {
        return SCHEMAS.at(place).valueStream().map(JsonNode::asText).toList();
    }
}
