package org.gridsettle.application.rerun;

import java.time.Instant;
import java.time.YearMonth;
import java.util.Optional;
import org.gridsettle.application.access.Actor;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.access.Parties;
import org.gridsettle.domain.market.PartyId;
import org.jspecify.annotations.Nullable;

/** Requests and decisions. */
public interface RerunStore {
    long add(YearMonth month, @Nullable PartyId party, Actor by, Instant at, String reasons);

    void decide(long id, RerunRequest.Decision decision);

    Optional<RerunRequest> find(long id);

    /** Newest first. Staff's proposals are listed only for all parties. */
    Page<RerunRequest> list(
            Parties parties, @Nullable YearMonth month, RerunRequest.@Nullable Status status, Paging paging);
}
