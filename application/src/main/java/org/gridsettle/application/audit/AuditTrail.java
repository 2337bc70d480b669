package org.gridsettle.application.audit;

import java.time.Clock;
import java.time.Instant;
import org.gridsettle.application.access.Actor;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.jspecify.annotations.Nullable;

/** Records what is done or refused, and lets auditors search it. */
public final class AuditTrail {
    private static final int LONGEST_SUBJECT = 200;
    private static final int LONGEST_TEXT = 1000;

    /** Each part that is absent matches everything. {@code text} is looked for in the detail, the reason and the inputs that an event changed, in any case. */
    public record Search(
            @Nullable String actor,
            @Nullable Act act,
            @Nullable String subject,
            @Nullable Instant from,
            @Nullable Instant before,
            @Nullable String text) {}

    public interface Store {
        void add(Instant at, Actor actor, Act act, String subject, String detail, String reason);

        /** In a transaction of its own. */
        default void addAlone(Instant at, Actor actor, Act act, String subject, String detail, String reason) {
            add(at, actor, act, subject, detail, reason);
        }

        /** Oldest first. */
        Page<AuditEvent> search(Search search, Paging paging);
    }

    private final Store store;
    private final Clock clock;

    public AuditTrail(Store store, Clock clock) {
        this.store = store;
        this.clock = clock;
    }

    public void add(Actor actor, Act act, String subject, String detail, String reason) {
        store.add(clock.instant(), actor, act, subject, detail, reason);
    }

    /** Call it once the refused work has been rolled back. Its texts may quote whatever the caller sent. */
    public void addRefusal(Actor actor, String subject, String attempt, String why) {
        store.addAlone(
                clock.instant(),
                actor,
                Act.REFUSED,
                storable(subject, LONGEST_SUBJECT),
                storable(attempt, LONGEST_TEXT),
                storable(why, LONGEST_TEXT));
    }

    private static String storable(String text, int longest) {
        return text.substring(0, Math.min(text.length(), longest)).replaceAll("[\\p{Cc}\\p{Cs}]", "?");
    }

    public Page<AuditEvent> search(Caller caller, Search search, Paging paging) {
        caller.require(Caller.Role.AUDITOR);
        return store.search(search, paging);
    }
}
