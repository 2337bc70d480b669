package org.gridsettle.application.delivery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gridsettle.application.dispute.Disputing;
import org.gridsettle.application.event.Event;
import org.gridsettle.application.event.EventType;
import org.gridsettle.application.event.Events;
import org.gridsettle.application.event.Topic;
import org.gridsettle.application.fixture.MemoryMessaging;
import org.gridsettle.application.fixture.PaymentSteps;
import org.gridsettle.application.notice.Notice;
import org.gridsettle.application.order.OrderKind;
import org.gridsettle.application.schedule.StaffReminders;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.charge.LineKey;
import org.gridsettle.domain.dispute.Claim;
import org.gridsettle.domain.invoice.InvoiceKind;
import org.gridsettle.domain.statement.Stage;
import org.junit.jupiter.api.Test;

class MailRulesTest extends PaymentSteps {

    private final MemoryMessaging messaging = new MemoryMessaging(service);
    private final StaffReminders reminders = new StaffReminders(
            service.agenda, service.runStore, service.rounding, service.inputs, service.eventLog, service.transactions);

    private void contact(String party, String address, Topic... topics) {
        messaging.contacts.add(
                participant(party),
                null,
                new Contacts.Details(null, address, topics.length == 0 ? null : List.of(topics)),
                null);
        messaging.round();
    }

    private String sentTo(String address) {
        return messaging.sent().stream()
                .filter(mail -> mail.address().equals(address))
                .map(Message::body)
                .collect(Collectors.joining());
    }

    @Test
    void aCloseAndItsPublicationEachSendARecipientOneMailOfWhatItWants() {
        contact("A", "all@a.example");
        contact("A", "invoices@a.example", Topic.INVOICES);
        contact("A", "disputes@a.example", Topic.DISPUTES);
        contact("B", "all@b.example");
        imported(roundMarket());
        on("2004-09-10");
        long run = draft(Stage.PRELIMINARY);

        reminders.remind();
        assertThat(messaging.sent())
                .filteredOn(mail -> mail.address().startsWith("approvers"))
                .singleElement()
                .extracting(Message::body)
                .asString()
                .containsOnlyOnce("Run " + run
                        + " (preliminary, 1 Jul 2004 to 31 Jul 2004) is a draft that waits for an approver.");
        reminders.remind();
        assertThat(messaging.sent()).isEmpty();

        publish(run);
        List<Message> mails = messaging.sent();
        assertThat(mails)
                .extracting(Message::address, Message::subject)
                .containsExactlyInAnyOrder(
                        tuple("all@a.example", "Gridsettle, A: New statements; New invoice"),
                        tuple("invoices@a.example", "Gridsettle, A: New invoice"),
                        tuple("all@b.example", "Gridsettle, B: New statements; New invoice"));
        assertThat(mails.get(0).body())
                .contains(
                        "statements are published: 31",
                        "https://portal.example/invoice_issued/" + invoice("A", InvoiceKind.MARKET))
                .doesNotContain(invoice("B", InvoiceKind.MARKET));
    }

    @Test
    void aDeadlineIsToldOnceAndALatePaymentToItsDebtor() {
        contact("A", "desk@a.example", Topic.DEADLINES, Topic.PAYMENTS);
        preliminary(roundMarket());
        on("2004-09-29");
        service.scheduler.catchUp();
        assertThat(sentTo("desk@a.example")).contains("is payable by 10:00 on 30 Sep 2004");
        service.scheduler.catchUp();
        assertThat(messaging.sent()).isEmpty();

        service.paymentNotices.ofDelay(participant("A"), null, date(PAYMENT_DATE), null, "From account 55512345", null);
        assertThat(sentTo("clerks@iso.example"))
                .contains("A has given notice that its payment of 30 Sep 2004 will be late.")
                .doesNotContain("55512345");
        at(PAYMENT_DATE, "10:00");
        allPayBut("A");
        order(OrderKind.PAYMENT_RUN);
        assertThat(sentTo("desk@a.example")).contains("is in default");
    }

    @Test
    void noMailHasABankAccountsNumberAlthoughTheInboxHasIt() {
        contact("A", "desk@a.example");
        preliminary(roundMarket());
        messaging.round();

        bankDetails("A", "100207654");
        order(OrderKind.PREPAYMENT_ACCOUNT, "party", "A", "accountNumber", "44487654");
        at(PAYMENT_DATE, "11:00");
        service.paymentNotices.ofBankFailure(
                CLERK, date(PAYMENT_DATE), service.clock.instant().plusSeconds(3600), "Wire to 99997654", null);

        assertThat(sentTo("desk@a.example"))
                .contains("bank details that the ISO holds for you have changed", "A failure at the ISO's bank")
                .doesNotContain("7654");
        assertThat(noticesOf("A", Notice.Kind.ACCOUNT)).hasSize(2).allMatch(text -> text.contains("7654"));
    }

    @Test
    void eachRoleHearsOfItsOwnWork() {
        preliminary(julyWithExcess());
        long order = propose(OrderKind.LEVEL, "account", "surplus", "amount", "1")
                .order()
                .id();
        service.rerunRequests.ask(participant("A"), null, JULY, "Please", null);
        service.disputing.file(
                participant("A"),
                new Disputing.Filing(
                        null,
                        DAY,
                        null,
                        List.of(new Claim.Named(new LineKey(Charge.UNINSTRUCTED_ENERGY, 13, "Z"), false)),
                        dollars("300"),
                        "Our meter"),
                null);
        reminders.remind();

        Map<String, String> bodies =
                messaging.sent().stream().collect(Collectors.toMap(Message::address, Message::body));
        assertThat(bodies).containsOnlyKeys("board@iso.example", "clerks@iso.example");
        assertThat(bodies.get("board@iso.example"))
                .contains("Order " + order + ": The Board is to decide", "to re-run July 2004, waits for the Board");
        assertThat(bodies.get("clerks@iso.example"))
                .contains("A has filed dispute 1, of 15 Jul 2004.")
                .doesNotContain("Our meter");
    }

    @Test
    void anApproverHearsOfAClearingAndTheClerksOfARejectedDraft() {
        preliminary(julyWithExcess()
                .add(Table.MARKET, "round_invoices,yes")
                .add(Table.ADJUSTMENTS, DAY + ",penalty,T,10.50"));
        service.rounding.propose(CLERK, JULY, JULY, null, null);
        reminders.remind();
        assertThat(sentTo("approvers@iso.example"))
                .contains("The clearing of the rounding of July 2004 to July 2004 waits");

        long run = finalDraft();
        service.draftRejection.reject(APPROVER, run, "Wrong prices", null);
        on("2004-12-01");
        reminders.remind();
        assertThat(sentTo("clerks@iso.example"))
                .containsOnlyOnce("has been rejected")
                .doesNotContain("Wrong prices");
    }

    @Test
    void aPartysIdentifierStartsNoHeaderAndNoLine() {
        messaging.contacts.add(
                participant("A\r\nBcc: x@b.example"), null, new Contacts.Details(null, "desk@a.example", null), null);

        Message mail = messaging.sent().get(0);
        assertThat(mail.subject()).isEqualTo("Gridsettle, A Bcc: x@b.example: Contacts changed");
        assertThat(mail.body().lines()).noneMatch(line -> line.startsWith("Bcc"));
    }

    @Test
    void withNoServerNothingIsSentThenOrLaterAndEventsCanStillBeRead() {
        contact("A", "desk@a.example");
        preliminary(roundMarket());
        messaging.dispatcher(MailSettings.NO_SERVER).dispatch();

        assertThat(messaging.sent()).isEmpty();
        assertThat(new Events(service.eventStore).after(participant("A"), null, null, 100))
                .allMatch(event -> A.equals(event.party()))
                .extracting(Event::type)
                .contains(EventType.STATEMENTS_PUBLISHED, EventType.INVOICE_ISSUED);
    }
}
