package org.gridsettle.application.access;

import java.util.UUID;
import java.util.function.Supplier;

/** Work that is stored whole or not at all. */
public interface Transactions {
    /** Runs the work in one transaction, once no other replica or thread is in one under the same lock. */
    <T> T exclusively(String lock, Supplier<T> work);

    /** The same, but whatever the work stores is undone. */
    <T> T rehearse(String lock, Supplier<T> work);

    /** Runs the work in the transaction that is under way, or else in a new one, and waits for nobody. */
    default void atomically(Runnable work) {
        exclusively(UUID.randomUUID().toString(), () -> {
            work.run();
            return true;
        });
    }
}
