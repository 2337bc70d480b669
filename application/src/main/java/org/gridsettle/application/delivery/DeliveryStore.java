package org.gridsettle.application.delivery;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.access.Parties;
import org.jspecify.annotations.Nullable;

/** The deliveries. No method holds a transaction open while a message is being sent. */
public interface DeliveryStore {

    /** How many of a channel's deliveries have failed at least once and are still tried, and how many were given up. */
    record Failures(long retrying, long givenUp) {}

    /** They are due at once. */
    void add(List<Message> messages, Instant at);

    Optional<Delivery> find(long id);

    /** Newest first. The staff's are only for those who may see all parties. */
    Page<Delivery> list(
            Parties parties, Message.@Nullable Channel channel, Delivery.@Nullable Status status, Paging paging);

    /** Each {@link Message#queue} that has a delivery due. */
    List<Long> queuesDue(Instant now);

    /**
     * Begins an attempt at the queue's delivery that has been due the longest. Nobody else gets it before {@code retryAt},
     * when it falls due again unless the attempt has ended.
     */
    Optional<Delivery> claim(long queue, Instant now, Instant retryAt);

    /** Ends the attempt that was claimed, unless the delivery has moved on since. */
    void endAttempt(Delivery claimed, Delivery.Status status, String result, @Nullable Instant nextAttemptAt);

    /** Makes it due, with all its attempts ahead of it. */
    void restart(long id, Instant now);

    void cancelPending(long webhook);

    /** Of those that are no longer pending. */
    void removeCreatedBefore(Instant limit);

    Failures failures(Message.Channel channel);
}
