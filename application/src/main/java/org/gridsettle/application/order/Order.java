package org.gridsettle.application.order;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import org.gridsettle.application.access.Actor;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Terms;
import org.gridsettle.domain.ledger.Entry;
import org.gridsettle.domain.ledger.EntryKind;
import org.jspecify.annotations.Nullable;

/**
 * A proposal, and the decision on it.
 *
 * @param digest of what it would have done when it was proposed, or empty if its terms alone say that
 */
public record Order(
        long id,
        OrderKind kind,
        Terms terms,
        Signature proposed,
        String digest,
        @Nullable Decision decision) {

    public enum Status {
        PROPOSED,
        RELEASED,
        REJECTED
    }

    public record Signature(Actor by, Instant at, String reason) {}

    /** The remarks are what the system said of the order as it was released. */
    public record Decision(boolean released, Signature signed, List<String> remarks) {}

    /** A reversal goes to the role that decided what it reverses. Of the Board's orders, only a write-off makes an entry. */
    public Caller.Role decider(LongFunction<Optional<Entry>> ledger) {
        boolean reversesWriteOff = kind == OrderKind.REVERSAL
                && ledger.apply(terms.number("entry"))
                        .filter(entry -> entry.kind() == EntryKind.WRITE_OFF)
                        .isPresent();
        return (reversesWriteOff ? OrderKind.WRITE_OFF : kind).decider();
    }

    public Status status() {
        return decision == null ? Status.PROPOSED : decision.released() ? Status.RELEASED : Status.REJECTED;
    }

    @Override
    public String toString() {
        return "order " + id;
    }
}
