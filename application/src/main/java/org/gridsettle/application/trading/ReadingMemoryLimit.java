package org.gridsettle.application.trading;

import java.util.concurrent.atomic.AtomicLong;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.table.Limits;

/** Bounds the memory that reading takes. A short row can spread over a whole day, so the rows' count does not. */
final class ReadingMemoryLimit {
    /** About how many values take the room of one small object. */
    static final int PER_OBJECT = 8;

    private final long limit;
    private final AtomicLong taken = new AtomicLong();

    ReadingMemoryLimit(Limits limits) {
        limit = limits.heldValues();
    }

    void take(long values) {
        if (taken.addAndGet(values) > limit) {
            throw Declined.tooLarge("The rows spread into more than " + limit
                    + " values, which is the limit. Send fewer days at a time.");
        }
    }
}
