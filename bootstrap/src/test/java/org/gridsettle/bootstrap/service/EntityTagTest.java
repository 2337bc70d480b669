package org.gridsettle.bootstrap.service;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.List;
import org.gridsettle.bootstrap.fixture.TestMarket;
import org.junit.jupiter.api.Test;

@QuarkusTest
class EntityTagTest extends CycleSteps {
    private static final String STATEMENT = API + "/statements/A/" + DAY;

    @Test
    void aPublishedRecordIsNotSentAgainUntilItsAnswerChanges() {
        preliminary(TestMarket.metered(JULY).reading("LA", DAY, "101", ""));
        List<String> records = List.of(
                STATEMENT,
                STATEMENT + "?format=pdf",
                STATEMENT + "?format=csv",
                STATEMENT + "/explanations",
                API + "/statements?party=A",
                API + "/lines?party=A&tradeDate=" + DAY,
                API + "/invoices?party=A",
                API + "/invoices/00000001",
                API + "/invoices/00000001?format=pdf");

        assertThat(records.stream().map(EntityTagTest::tagOf))
                .doesNotHaveDuplicates()
                .allMatch(tag -> tag.matches("\"[\\w-]{24}\""));
        assertThat(records).allSatisfy(path -> {
            String tag = tagOf(path);
            Response again = holding("A", "\"other\", W/" + tag, path);
            assertThat(List.of(again.statusCode(), again.header("ETag"), again.asString()))
                    .as(path)
                    .containsExactly(304, tag, "");
            assertThat(holding("A", "\"other\"", path).statusCode()).as(path).isEqualTo(200);
            Response stranger = holding("B", tag + ", *", path);
            assertThat(stranger.statusCode()).as(path).isEqualTo(404);
            assertThat(stranger.header("ETag")).as(path).isNull();
        });
        participant("A").get(STATEMENT + "/explanations").then().contentType("application/json");
        assertThat(tagOf(STATEMENT + "?format=xlsx")).isNull();

        String first = tagOf(STATEMENT);
        release(finalDraft());
        assertThat(holding("A", first, STATEMENT).statusCode()).isEqualTo(200);
        assertThat(holding("A", first, STATEMENT + "?version=1").statusCode()).isEqualTo(304);
    }

    private static String tagOf(String path) {
        return participant("A").get(path).then().statusCode(200).extract().header("ETag");
    }

    private static Response holding(String party, String tags, String path) {
        return participant(party).header("If-None-Match", tags).get(path);
    }
}
