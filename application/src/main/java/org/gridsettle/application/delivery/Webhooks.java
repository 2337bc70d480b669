package org.gridsettle.application.delivery;

import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Idempotency;
import org.gridsettle.application.access.Parties;
import org.gridsettle.application.access.RequestText;
import org.gridsettle.application.audit.Act;
import org.gridsettle.application.audit.AuditTrail;
import org.gridsettle.application.event.EventLog;
import org.gridsettle.application.event.EventType;
import org.gridsettle.application.event.Topic;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;
import org.jspecify.annotations.Nullable;

/** A party subscribes an address to its own events, and staff to the market's. */
public final class Webhooks {

    public static final int MOST_OF_AN_OWNER = 5;

    /** How long a secret goes on signing beside the one that replaced it. */
    public static final Duration SECRETS_OVERLAP = Duration.ofHours(24);

    public static final String SECRET_PREFIX = "whsec_";

    private static final int SECRET_BYTES = 32;
    private static final String LOCK = "webhooks";

    /** The secret is null in the answer to a request that was sent again, since it is shown once. */
    public record WithSecret(Webhook webhook, @Nullable String secret) {}

    private final SecureRandom random = new SecureRandom();
    private final Webhook.Store store;
    private final DeliveryStore deliveries;
    private final AllowedHosts hosts;
    private final EventLog events;
    private final AuditTrail audit;
    private final Idempotency idempotency;
    private final Clock clock;

    public Webhooks(
            Webhook.Store store,
            DeliveryStore deliveries,
            AllowedHosts hosts,
            EventLog events,
            AuditTrail audit,
            Idempotency idempotency,
            Clock clock) {
        this.store = store;
        this.deliveries = deliveries;
        this.hosts = hosts;
        this.events = events;
        this.audit = audit;
        this.idempotency = idempotency;
        this.clock = clock;
    }

    /** The list itself names other parties' systems, so it is not shown. */
    public boolean isAnyHostAllowed() {
        return !hosts.entries().isEmpty();
    }

    public List<Webhook> list(Caller caller, @Nullable PartyId party) {
        return store.list(caller.scope(party));
    }

    public Webhook find(Caller caller, long id) {
        Parties scope = caller.scope(null);
        return store.find(id)
                .filter(webhook -> Ownership.isVisible(scope, webhook.party()))
                .orElseThrow(() -> Declined.notFound("webhook " + id));
    }

    /** With no list of topics, it gets them all. */
    public WithSecret subscribe(
            Caller caller,
            @Nullable PartyId named,
            @Nullable String url,
            @Nullable List<Topic> topics,
            @Nullable String key) {
        PartyId owner = ownerFor(caller, named);
        Set<Topic> chosen = Topics.chosen(topics, owner);
        if (chosen.isEmpty()) {
            throw Declined.malformed("Choose at least one topic.");
        }
        Webhook webhook =
                new Webhook(0, owner, hosts.require(url), chosen, caller.actor().name(), clock.instant(), null, null);
        String request =
                "WEBHOOK " + RequestText.list(owner, chosen, webhook.url().toString());
        return withNewSecret(caller, key, request, secret -> {
            requireRoomFor(webhook);
            long id = store.add(webhook, secret);
            announce(caller, find(caller, id), "added");
            return id;
        });
    }

    public WithSecret rotateSecret(Caller caller, long id, @Nullable String key) {
        Ownership.requireHandlingRole(caller);
        return withNewSecret(caller, key, "ROTATE " + id, secret -> {
            Webhook webhook = handled(caller, id);
            Disallowed.unless(
                    webhook.party() == null || Ownership.actsFor(caller, webhook.party()),
                    "Only " + webhook.party() + " itself is shown the secret of its webhook.");
            Disallowed.unless(
                    webhook.isActive(), Obstacle.WRONG_STATUS, "Webhook " + id + " has ended. Add a new one.");
            store.rotate(id, secret, clock.instant());
            announce(caller, webhook, "given a new secret");
            return id;
        });
    }

    /** Staff may end a party's too, such as one that has long been dead. Ending it twice does no more than once. */
    public Webhook end(Caller caller, long id) {
        Ownership.requireHandlingRole(caller);
        return idempotency.exclusively(LOCK, () -> {
            Webhook webhook = handled(caller, id);
            if (webhook.isActive()) {
                store.end(id, clock.instant());
                deliveries.cancelPending(id);
                announce(caller, webhook, "ended");
            }
            return find(caller, id);
        });
    }

    private static @Nullable PartyId ownerFor(Caller caller, @Nullable PartyId named) {
        Ownership.requireHandlingRole(caller);
        if (caller.roles().contains(Caller.Role.PARTICIPANT)) {
            return caller.actingFor(named);
        }
        Ownership.requireOwnerOrStaff(caller, null, "a webhook for the whole market");
        Disallowed.unless(
                named == null,
                "A party adds its own webhooks. Name no party, and this one gets the whole market's events.");
        return null;
    }

    private Webhook handled(Caller caller, long id) {
        Webhook webhook = find(caller, id);
        Ownership.requireOwnerOrStaff(caller, webhook.party(), "this webhook");
        return webhook;
    }

    private void requireRoomFor(Webhook webhook) {
        List<Webhook> active = store.list(Parties.oneOrAll(webhook.party())).stream()
                .filter(other -> other.isActive() && Objects.equals(other.party(), webhook.party()))
                .toList();
        Disallowed.unless(
                active.stream().noneMatch(other -> other.url().equals(webhook.url())),
                Obstacle.ALREADY_RECORDED,
                "That address already has a webhook. End it first.");
        Disallowed.unless(
                active.size() < MOST_OF_AN_OWNER,
                Obstacle.LIMIT_REACHED,
                "You may have at most " + MOST_OF_AN_OWNER + " webhooks. End one first.");
    }

    private WithSecret withNewSecret(Caller caller, @Nullable String key, String request, ToLongFunction<String> work) {
        byte[] bytes = new byte[SECRET_BYTES];
        random.nextBytes(bytes);
        String secret = SECRET_PREFIX + Base64.getEncoder().encodeToString(bytes);
        long id = idempotency.once(caller, key, request, LOCK, () -> work.applyAsLong(secret));
        return new WithSecret(find(caller, id), store.secretsOf(id).contains(secret) ? secret : null);
    }

    /** It names the host alone, since the rest of an address may hold a token. */
    private void announce(Caller caller, Webhook webhook, String change) {
        PartyId party = webhook.party();
        String host = webhook.url().getHost();
        audit.add(
                caller.actor(),
                Act.CHANGE_WEBHOOKS,
                "webhook " + webhook.id(),
                Objects.toString(party, "the market") + ": " + change + "; " + host + " ("
                        + Topics.keywords(webhook.topics()) + ")",
                "");
        if (party != null) {
            events.tellParty(
                    party,
                    EventType.WEBHOOKS_CHANGED,
                    "Your webhook to " + host + " has been " + change
                            + ". If you did not ask for this, tell the ISO at once.",
                    List.of());
        }
    }
}
