package org.gridsettle.bootstrap.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.gridsettle.bootstrap.fixture.Disk;
import org.gridsettle.bootstrap.fixture.TestMarket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.openapitools.client.ApiClient;
import org.openapitools.client.ApiException;
import org.openapitools.client.api.DisputesApi;
import org.openapitools.client.api.ImportsApi;
import org.openapitools.client.api.OrdersApi;
import org.openapitools.client.api.RunsApi;
import org.openapitools.client.api.StatementsApi;
import org.openapitools.client.model.CloseRequest;
import org.openapitools.client.model.DisputeJson;
import org.openapitools.client.model.DisputeStatus;
import org.openapitools.client.model.FilingJson;
import org.openapitools.client.model.LineJson;
import org.openapitools.client.model.NamedLineJson;
import org.openapitools.client.model.NewOrderJson;
import org.openapitools.client.model.OrderJson;
import org.openapitools.client.model.OrderStatus;
import org.openapitools.client.model.Problem;
import org.openapitools.client.model.ReceiptFate;
import org.openapitools.client.model.ReceiptJson;
import org.openapitools.client.model.RunStatus;
import org.openapitools.client.model.SecurityOrder;
import org.openapitools.client.model.SecurityOrderTerms;
import org.openapitools.client.model.SecurityPledge;

/** A client that openapi-generator has made from {@code docs/openapi.json}, with no edits, takes a month through the API. */
@QuarkusTest
class GeneratedClientTest extends CycleSteps {
    private static final String CHARGE = "UNINSTRUCTED_ENERGY";

    @Test
    void itImportsAMonthPublishesItDisputesALineAndProposesAnOrder() throws ApiException, IOException {
        on("2004-08-20");
        ApiClient clerk = client("clerk", "clerk", "approver");
        ApiClient party = client("A", "participant");
        Path zip = Files.write(
                Disk.scratch().resolve("july.zip"),
                TestMarket.metered(JULY).reading("LA", DAY, "101", "").zip());

        ReceiptJson receipt = new ImportsApi(clerk)
                .callImport(ImportsApi.APICallImportRequest.newBuilder()
                        ._file(List.of(zip.toFile()))
                        .build());
        assertThat(receipt.getResult()).isEqualTo(ReceiptFate.STORED);

        long run = draftOfJuly(new RunsApi(clerk));
        RunsApi.APIPublishRunRequest publication =
                RunsApi.APIPublishRunRequest.newBuilder().id(run).build();
        RunsApi approver = new RunsApi(client("approver", "approver"));
        assertThat(problemOf(clerk, () -> new RunsApi(clerk).publishRun(publication)))
                .isEqualTo("urn:gridsettle:problem:own-work");
        assertThat(approver.publishRun(publication).getStatus()).isEqualTo(RunStatus.PUBLISHED);
        assertThat(problemOf(clerk, () -> approver.publishRun(publication)))
                .isEqualTo("urn:gridsettle:problem:already-published");

        DisputeJson dispute = disputeTheExcess(party);
        assertThat(dispute.getStatus()).isEqualTo(DisputeStatus.OPEN);
        assertThat(dispute.getTradeDate()).isEqualTo(DAY);
        assertThat(dispute.getClaimed()).isEqualTo("3000.00");

        SecurityOrderTerms terms = new SecurityOrderTerms()
                .party("A")
                .form(SecurityPledge.LETTER_OF_CREDIT)
                .issuer("Example Bank")
                .amount("5000.00")
                .expires("2005-06-30");
        OrderJson order = new OrdersApi(clerk)
                .proposeOrder(OrdersApi.APIProposeOrderRequest.newBuilder()
                        .newOrderJson(new NewOrderJson(new SecurityOrder()
                                .kind(SecurityOrder.KindEnum.SECURITY)
                                .terms(terms)))
                        .build());
        assertThat(order.getStatus()).isEqualTo(OrderStatus.PROPOSED);
        assertThat(order.getTerms()).containsEntry("form", "letter_of_credit");
    }

    private static long draftOfJuly(RunsApi runs) throws ApiException {
        long run = runs.closeMonth(RunsApi.APICloseMonthRequest.newBuilder()
                        .closeRequest(new CloseRequest().month(JULY))
                        .build())
                .getId();
        await().atMost(Duration.ofMinutes(2))
                .until(() -> runs.getRun(RunsApi.APIGetRunRequest.newBuilder()
                                        .id(run)
                                        .build())
                                .getStatus()
                        == RunStatus.DRAFT);
        return run;
    }

    private static DisputeJson disputeTheExcess(ApiClient party) throws ApiException {
        LineJson line = new StatementsApi(party)
                        .getStatement(StatementsApi.APIGetStatementRequest.newBuilder()
                                .party("A")
                                .tradeDate(DAY)
                                .build())
                        .getLines()
                        .stream()
                        .filter(each -> each.getCharge().equals(CHARGE) && each.getHour() == 13)
                        .findFirst()
                        .orElseThrow();
        FilingJson filing = new FilingJson()
                .tradeDate(DAY)
                .amount(line.getAmount())
                .reasons("Our meter says otherwise.")
                .addLinesItem(new NamedLineJson()
                        .charge(line.getCharge())
                        .hour(line.getHour())
                        .location(line.getLocation()));
        return new DisputesApi(party)
                .fileDispute(DisputesApi.APIFileDisputeRequest.newBuilder()
                        .filingJson(filing)
                        .build());
    }

    private static String problemOf(ApiClient client, Executable call) throws IOException {
        return client.getObjectMapper()
                .readValue(assertThrows(ApiException.class, call).getResponseBody(), Problem.class)
                .getType();
    }

    private static ApiClient client(String name, String... roles) {
        String token = Tokens.signed(Tokens.claims(
                name, List.of(roles), List.of(roles).contains("participant") ? List.of(name) : List.of()));
        ApiClient client =
                new ApiClient().setRequestInterceptor(request -> request.header("Authorization", "Bearer " + token));
        client.updateBaseUri("http://localhost:" + RestAssured.port);
        return client;
    }
}
