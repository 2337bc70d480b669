package org.gridsettle.domain.invoice;

import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.PartyId;

/** Gives invoices their numbers. It is asked once for each invoice, in order. */
public interface Numbering {
    String next(PartyId party, InvoiceKind kind);

    /** Consecutive numbers that follow {@code last}. */
    static Numbering after(long last) {
        AtomicLong counter = new AtomicLong(last);
        return (party, kind) -> serial(counter.incrementAndGet());
    }

    static String serial(long number) {
        return String.format(Locale.ROOT, "%08d", number);
    }

    /** Numbers that are the same on every run, and safe as file names: {@code 200407-ALDER-M}. */
    static Numbering repeatable(Market market, YearMonth month) {
        List<PartyId> parties = market.parties();
        return (party, kind) -> {
            String who = party.value().matches("[A-Z0-9_-]+") ? party.value() : "no." + (parties.indexOf(party) + 1);
            return month.toString().replace("-", "") + "-" + who + "-"
                    + kind.name().charAt(0);
        };
    }
}
