package org.gridsettle.files.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.GZIPInputStream;
import org.gridsettle.application.access.Declined;
import org.gridsettle.domain.refusal.Fault;

/** Counts what one market's files unpack to, and how much of that has been read. */
final class UnpackedSizeLimit {

    /** Real tables and reports shrink to a fortieth at best. */
    private static final int MOST_SWELLING = 300;

    /** Up to this size a file may swell as it likes. */
    private static final long HARMLESS = 32L << 20;

    private final long limit;
    private final AtomicLong unpacked = new AtomicLong();
    private final AtomicLong read = new AtomicLong();

    UnpackedSizeLimit(long limit) {
        this.limit = limit;
    }

    void add(long bytes) {
        // A zip can claim any size, even one that would overflow the sum.
        if (bytes < 0 || bytes > limit || unpacked.addAndGet(bytes) > limit) {
            throw Declined.tooLarge("The tables unpack to more than " + limit + " bytes, which is the limit.");
        }
    }

    static void requireModest(String name, long packed, long unpacked) {
        if (unpacked > HARMLESS && unpacked / MOST_SWELLING > packed) {
            throw Declined.tooLarge(Fault.printable(name) + " unpacks to more than " + MOST_SWELLING
                    + " times its size, which is the limit.");
        }
    }

    /** A gzip does not state its size, so it counts as it is read, and once however often it is read. */
    UnidentifiedFile gunzip(UnidentifiedFile gzip) {
        AtomicLong furthest = new AtomicLong();
        return new UnidentifiedFile(
                gzip.address(),
                0,
                () -> {
                    AtomicLong taken = new AtomicLong();
                    AtomicLong given = new AtomicLong();
                    InputStream packed = gzip.content().open();
                    try {
                        return new CountingStream(
                                new GZIPInputStream(new CountingStream(packed, taken::addAndGet), 1 << 16), bytes -> {
                                    long now = given.addAndGet(bytes);
                                    requireModest(gzip.address().path(), taken.get(), now);
                                    add(Math.max(0, now - furthest.getAndAccumulate(now, Math::max)));
                                });
                    } catch (IOException damaged) {
                        packed.close();
                        throw damaged;
                    }
                },
                null);
    }

    UnidentifiedFile watched(UnidentifiedFile text) {
        return new UnidentifiedFile(
                text.address(),
                text.bytes(),
                () -> new CountingStream(text.content().open(), read::addAndGet),
                text.file());
    }

    int percentRead() {
        return (int) Math.min(100, 100 * read.get() / Math.max(1, unpacked.get()));
    }
}
