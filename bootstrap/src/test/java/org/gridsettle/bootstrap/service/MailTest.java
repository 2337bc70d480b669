package org.gridsettle.bootstrap.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.application.schedule.StaffReminders;
import org.gridsettle.bootstrap.fixture.TestMailServer;
import org.gridsettle.bootstrap.fixture.TestMarket;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MailTest extends DeliverySteps {

    @Inject
    StaffReminders reminders;

    @Test
    void aMonthSendsEachRecipientOnePlainMailWhoseLinksOpen() {
        contact("A", "desk@a.example");
        contact("B", "desk@b.example");
        round();
        mail.take();
        on("2004-08-20");
        long run = draftOf(TestMarket.metered(JULY));

        reminders.remind();
        reminders.remind();
        round();
        assertThat(mail.take()).singleElement().satisfies(sent -> {
            assertThat(sent.to()).isEqualTo("approvers@iso.example");
            assertThat(sent.text()).containsOnlyOnce("https://portal.example/runs/" + run);
        });

        done(publish(approver(), run));
        round();
        List<TestMailServer.Mail> mails = mail.take();
        assertThat(mails)
                .extracting(TestMailServer.Mail::to, TestMailServer.Mail::subject)
                .containsExactlyInAnyOrder(
                        tuple("desk@a.example", "Gridsettle, A: New statements; New invoice"),
                        tuple("desk@b.example", "Gridsettle, B: New statements; New invoice"));
        for (TestMailServer.Mail sent : mails) {
            String party = sent.to().equals("desk@a.example") ? "A" : "B";
            assertThat(sent.header("Content-Type")).startsWith("text/plain");
            assertThat(sent.header("Message-ID"))
                    .isEqualTo("<" + read(participant(party), "/deliveries").getString("items[0].messageId")
                            + "@iso.example>");
            assertThat(Pattern.compile("https://portal.example(\\S+)")
                            .matcher(sent.text())
                            .results())
                    .hasSizeGreaterThan(2)
                    .allSatisfy(
                            link -> participant(party).get(link.group(1)).then().statusCode(200));
            assertThat(read(participant(party), "/events").getList("items.data.href", String.class))
                    .allSatisfy(href -> participant(party).get(href).then().statusCode(200));
        }
    }

    @Test
    void oneOfThreeContactsGets550AndTheOtherTwoGetOneMailEach() {
        Stream.of("first", "gone", "third").forEach(name -> contact("A", name + "@a.example"));
        round();
        pass(Duration.ofHours(1));
        round();

        assertThat(mail.take())
                .extracting(TestMailServer.Mail::to)
                .containsExactlyInAnyOrder("first@a.example", "third@a.example");
        assertThat(rows(participant("A"), "/deliveries?status=failed"))
                .extracting("address", "attempts", "result")
                .containsExactly(
                        tuple("gone@a.example", "1", "The mail server refused it with 550. Check the address."));
        assertThat(text(as("prometheus", "monitor"), "/q/metrics"))
                .contains("gridsettle_deliveries_failed{channel=\"mail\"} 1.0");
    }

    @Test
    void aServerThatSaysNothingKeepsNoTransactionOrConnectionOpenAndMailResumes() {
        contact("A", "desk@a.example");
        mail.setSilent(true);
        CompletableFuture<Void> round = startRound();
        await().pollInterval(Duration.ofMillis(20)).until(() -> mail.openConnections() == 1);

        await().pollInterval(Duration.ofMillis(20))
                .until(() -> count(
                                "pg_stat_activity where xact_start is not null and query ~ 'delivery' and pid <> pg_backend_pid()")
                        == 0);
        assertThat(mail.openConnections()).as("the attempt is still under way").isEqualTo(1);
        round.join();
        await().until(() -> mail.openConnections() == 0);
        assertThat(deliveries()).extracting("status", "attempts").containsExactly(tuple("pending", "1"));

        mail.setSilent(false);
        pass(Duration.ofHours(1));
        assertThat(text(as("prometheus", "monitor"), "/q/metrics"))
                .contains("gridsettle_deliveries_retrying{channel=\"mail\"} 1.0");
        round();
        assertThat(mail.take()).hasSize(1);
    }

    @Test
    void aPartysIdentifierArrivesAsTheTextThatItIs() {
        String party = "Ñ =?utf-8?q?x?= <b>\r\nBcc: other@b.example";
        contact(party, "desk@a.example");
        round();

        assertThat(mail.take()).singleElement().satisfies(sent -> {
            assertThat(sent.subject())
                    .isEqualTo("Gridsettle, Ñ =?utf-8?q?x?= <b> Bcc: other@b.example: Contacts changed");
            assertThat(sent.header("Bcc")).isNull();
            assertThat(sent.text()).contains("a contact of Ñ =?utf-8?q?x?= <b> Bcc");
        });
    }

    @Test
    void aContactIsKeptAndAMailSentAgainInThePortal() {
        PortalTest.form(participant("A"))
                .multiPart("address", "desk@a.example")
                .multiPart("name", "<i>Desk</i>")
                .multiPart("topic", "invoices")
                .post("/contacts")
                .then()
                .statusCode(303);
        String contact = "/contacts/" + sql.highest("id", "contact");
        round();
        String delivery = "/deliveries/" + sql.highest("id", "delivery");

        assertThat(text(participant("A"), contact))
                .contains("value=\"invoices\" checked", "&lt;i&gt;Desk")
                .doesNotContain("value=\"statements\" checked");
        assertThat(PortalTest.words(participant("A"), "/deliveries"))
                .contains("Contacts changed desk@a.example Delivered");
        assertThat(PortalTest.words(participant("A"), delivery)).contains("has added desk@a.example", "Send again");
        assertThat(List.of(contact, delivery, "/contacts?party=A", "/deliveries?party=A", "/webhooks?party=A"))
                .allSatisfy(path -> participant("B").get(path).then().statusCode(404));

        PortalTest.form(participant("A")).post(delivery).then().statusCode(303);
        round();
        assertThat(mail.take().stream()
                        .map(sent -> sent.header("Message-ID"))
                        .collect(Collectors.groupingBy(id -> id, Collectors.counting()))
                        .values())
                .containsExactly(2L);
        PortalTest.form(participant("A"))
                .multiPart("do", "remove")
                .post(contact)
                .then()
                .statusCode(303);
        assertThat(count("contact")).isZero();
    }
}
