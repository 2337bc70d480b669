package org.gridsettle.application.delivery;

import java.util.UUID;
import org.gridsettle.domain.market.PartyId;
import org.jspecify.annotations.Nullable;

/**
 * What goes to one receiver. Every attempt sends it unchanged.
 *
 * @param id lets the receiver tell a repeat: the event's own for a webhook, and the Message-ID's first part for a mail
 * @param party whose receiver it goes to, or null for the staff's
 * @param webhook null for a mail
 */
public record Message(
        UUID id, @Nullable PartyId party, @Nullable Long webhook, String address, String subject, String body) {

    public enum Channel {
        MAIL,
        WEBHOOK
    }

    public Channel channel() {
        return webhook == null ? Channel.MAIL : Channel.WEBHOOK;
    }

    /** The deliveries of a queue share one far end, and so may have to wait for each other: a webhook, or the mail server. */
    public long queue() {
        return webhook == null ? 0 : webhook;
    }
}
