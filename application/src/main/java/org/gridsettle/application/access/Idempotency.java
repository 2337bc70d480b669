package org.gridsettle.application.access;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;
import org.jspecify.annotations.Nullable;

/** Makes a request that is sent twice with one key take effect once. Keys belong to their caller. */
public final class Idempotency {
    private static final Pattern KEY = Pattern.compile("[!-~]{1,200}");

    /** What a key was used for, and the number of the record that this made. */
    public record Use(String request, long created) {}

    public interface Keys {
        Optional<Use> find(Actor actor, String key);

        void save(Actor actor, String key, Use use);
    }

    private final Transactions transactions;
    private final Keys keys;

    public Idempotency(Transactions transactions, Keys keys) {
        this.transactions = transactions;
        this.keys = keys;
    }

    /** Work that no key stands behind. */
    public <T> T exclusively(String lock, Supplier<T> work) {
        return transactions.exclusively(lock, work);
    }

    /**
     * Creates a record in one transaction under {@code lock}, unless the key has already done so.
     *
     * @param request says what is asked, such that two requests are the same exactly when their texts are
     * @return the record's number
     */
    public long once(Caller caller, @Nullable String key, String request, String lock, Supplier<Long> create) {
        if (key == null) {
            return transactions.exclusively(lock, create);
        }
        if (!KEY.matcher(key).matches()) {
            throw Declined.malformed("An Idempotency-Key is 1 to 200 printable ASCII characters, with no space.");
        }
        return transactions.exclusively("key " + caller.actor().id() + " " + key, () -> {
            Optional<Use> earlier = keys.find(caller.actor(), key);
            if (earlier.isPresent()) {
                if (!earlier.get().request().equals(request)) {
                    throw new Disallowed(
                            Obstacle.IDEMPOTENCY_KEY_REUSED,
                            "This Idempotency-Key was already used for a different request.");
                }
                return earlier.get().created();
            }
            long created = transactions.exclusively(lock, create);
            keys.save(caller.actor(), key, new Use(request, created));
            return created;
        });
    }
}
