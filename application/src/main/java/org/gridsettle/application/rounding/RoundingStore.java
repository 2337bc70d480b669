package org.gridsettle.application.rounding;

import java.time.Instant;
import java.time.YearMonth;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.gridsettle.application.access.Actor;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.access.Rejection;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;

/** The rounding on invoices, and what has been done about it. */
public interface RoundingStore {
    /** The rounding of each invoice for those Billing Periods that no approved clearing has taken, by its number. */
    SortedMap<Long, Money> uncleared(YearMonth from, YearMonth to);

    /** What approved clearings have given each party, less what invoices have billed of it. */
    Map<PartyId, Money> unbilledShares();

    long add(Clearing.Proposal proposal);

    void approve(Clearing clearing, Actor by, Instant at);

    default void reject(long id, Rejection rejection) {
        throw new UnsupportedOperationException("this store keeps no rejections");
    }

    Optional<Clearing> find(long id);

    /** Newest first. */
    Page<Clearing> list(Paging paging);
}
