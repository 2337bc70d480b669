package org.gridsettle.application.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.gridsettle.application.audit.Act;
import org.gridsettle.application.audit.AuditEvent;
import org.gridsettle.application.fixture.MemoryMessaging;
import org.gridsettle.application.fixture.SettlementSteps;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContactsTest extends SettlementSteps {

    private final MemoryMessaging messaging = new MemoryMessaging(service);
    private final Contacts contacts = messaging.contacts;

    private static Contacts.Details at(String address) {
        return new Contacts.Details("Desk", address, List.of());
    }

    private long add(String address) {
        return contacts.add(participant("A"), null, at(address), null).id();
    }

    @Test
    void theOldContactsHearOfAChangeWhateverTheyWantAndTheAuditTrailHasIt() {
        long first = add("old@a.example");
        long second = add("other@a.example");
        messaging.round();

        contacts.change(participant("A"), first, null, at("new@a.example"));
        assertThat(messaging.sent())
                .allMatch(mail -> mail.body().contains("changed old@a.example (security) to new@a.example (security)"))
                .extracting(Message::address)
                .containsExactlyInAnyOrder("old@a.example", "other@a.example", "new@a.example");
        contacts.remove(participant("A"), second);
        assertThat(messaging.sent())
                .extracting(Message::address)
                .containsExactlyInAnyOrder("other@a.example", "new@a.example");

        assertThat(audited(Act.CHANGE_CONTACTS))
                .hasSize(4)
                .last()
                .extracting(AuditEvent::detail)
                .isEqualTo("A: removed other@a.example");
    }

    @Test
    void aContactIsItsOwnPartysAlone() {
        long id = add("desk@a.example");

        assertThat(contacts.list(participant("B"), null)).isEmpty();
        assertThat(contacts.list(AUDITOR, null)).hasSize(1);
        assertThat(notFound(() -> contacts.find(participant("B"), id))).contains("contact " + id);
        assertThat(notFound(() -> contacts.change(participant("B"), id, null, at("x@b.example"))))
                .contains("contact " + id);
        assertThat(forbidden(() -> contacts.remove(CLERK, id))).contains("role participant");
        assertThat(malformed(() -> contacts.change(participant("A"), id, B, at("x@b.example"))))
                .contains("belongs to A");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "desk",
                "a@a.example, b@a.example",
                "a@a.example\r\nBcc: b@b.example",
                "Desk <a@a.example>",
                "a@a",
                "é@a.example"
            })
    void anAddressIsOneAndPlain(String address) {
        assertThat(malformed(() -> add(address))).contains("one mail address");
    }

    @Test
    void aPartyHasEachAddressOnceAndTwentyAtMost() {
        IntStream.range(0, Contacts.MOST_OF_A_PARTY - 1).forEach(i -> add("desk" + i + "@a.example"));

        assertThat(disallowed(() -> add("DESK1@a.example"))).contains("already a contact");
        add("last@a.example");
        assertThat(disallowed(() -> add("more@a.example"))).contains("at most 20");
    }

    @Test
    void nothingIsSentAgainToSomebodyWhoIsNoLongerAContact() {
        long id = add("left@a.example");
        messaging.round();
        contacts.remove(participant("A"), id);

        assertThat(disallowed(() -> messaging.deliveries.sendAgain(participant("A"), 1, null)))
                .contains("no longer a contact");
    }
}
