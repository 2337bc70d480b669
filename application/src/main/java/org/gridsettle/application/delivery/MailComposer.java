package org.gridsettle.application.delivery;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.application.event.Event;
import org.gridsettle.application.event.EventStore;
import org.gridsettle.application.wording.Prose;
import org.gridsettle.domain.market.PartyId;
import org.jspecify.annotations.Nullable;

/** Writes one plain-text mail for each recipient, however many events there are for it. */
final class MailComposer {

    private static final int MOST_EVENTS_SHOWN = 50;
    private static final int MOST_TITLES = 3;

    /** One person who is a contact of two parties is two recipients, since each party can read what was sent for it. */
    private record Recipient(@Nullable PartyId party, String lowerCaseAddress) {}

    private record Draft(String address, Set<Event> events) {}

    private final MailSettings settings;
    private final EventFormats formats;

    MailComposer(MailSettings settings, EventFormats formats) {
        this.settings = settings;
        this.formats = formats;
    }

    List<Message> compose(List<EventStore.Undispatched> events, List<Contact> contacts) {
        Map<PartyId, List<Contact>> byParty = contacts.stream().collect(Collectors.groupingBy(Contact::party));
        Map<Recipient, Draft> drafts = new LinkedHashMap<>();
        for (EventStore.Undispatched each : events) {
            Event event = each.event();
            Stream.concat(addressesFor(event, byParty), each.formerContacts().stream())
                    .forEach(address -> drafts.computeIfAbsent(
                                    new Recipient(event.party(), address.toLowerCase(Locale.ROOT)),
                                    unused -> new Draft(address, new LinkedHashSet<>()))
                            .events()
                            .add(event));
        }
        return drafts.entrySet().stream()
                .map(each -> write(each.getKey().party(), each.getValue()))
                .toList();
    }

    private Stream<String> addressesFor(Event event, Map<PartyId, List<Contact>> contacts) {
        PartyId party = event.party();
        return party == null
                ? Stream.ofNullable(settings.staffAddresses().get(event.role()))
                : contacts.getOrDefault(party, List.of()).stream()
                        .filter(contact ->
                                contact.topics().contains(event.type().topic()))
                        .map(Contact::address);
    }

    private Message write(@Nullable PartyId party, Draft draft) {
        List<String> titles = draft.events().stream()
                .map(event -> event.type().title())
                .distinct()
                .toList();
        String subject = (party == null ? "Gridsettle" : "Gridsettle, " + oneLine(party.value())) + ": "
                + titles.stream().limit(MOST_TITLES).collect(Collectors.joining("; "))
                + (titles.size() > MOST_TITLES ? "; and more" : "");
        StringJoiner body = new StringJoiner("\n\n", "", "\n");
        draft.events().stream()
                .limit(MOST_EVENTS_SHOWN)
                .forEach(event -> body.add(
                        oneLine(Prose.readable(event.text())) + "\n" + settings.portal() + formats.portalPath(event)));
        if (draft.events().size() > MOST_EVENTS_SHOWN) {
            body.add("The portal has " + (draft.events().size() - MOST_EVENTS_SHOWN) + " more.\n" + settings.portal()
                    + (party == null ? "/" : "/notices"));
        }
        body.add(
                party == null
                        ? "You get this at an address that the operator has set for a role of the staff."
                        : "You get this as a contact of " + oneLine(party.value()) + ". Choose what you get at\n"
                                + settings.portal() + "/contacts");
        return new Message(UUID.randomUUID(), party, null, draft.address(), subject, body.toString());
    }

    /** A party's identifier comes from a file. It must start no header or line of its own, nor turn the text around. */
    private static String oneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]+", " ");
    }
}
