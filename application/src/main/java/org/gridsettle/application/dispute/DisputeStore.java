package org.gridsettle.application.dispute;

import java.io.OutputStream;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.access.Parties;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.dispute.Claim;
import org.gridsettle.domain.dispute.Dispute;
import org.gridsettle.domain.dispute.DisputeStatus;
import org.gridsettle.domain.market.PartyId;
import org.jspecify.annotations.Nullable;

/** Disputes, their threads and their attachments. */
public interface DisputeStore {
    /** Returns the id of a dispute whose thread is still empty. */
    long add(Claim claim);

    /** Stores the last event of a dispute's thread. */
    void addEvent(Dispute dispute);

    /** The position is that of its event in the thread, from 0. */
    void addAttachment(long id, int position, byte[] content);

    void copyAttachment(long id, int position, OutputStream out);

    Optional<Dispute> find(long id);

    /** Newest first. */
    Page<Dispute> list(Parties parties, @Nullable YearMonth month, @Nullable DisputeStatus status, Paging paging);

    List<Dispute> of(PartyId party, LocalDate tradeDate);

    /** Those whose statement, or any of whose remedies, falls on one of the days. */
    List<Dispute> bearingOn(Days days);

    /** Oldest first. It leaves out those that are rejected, withdrawn with nothing granted, or plainly carried. */
    List<Dispute> perhapsUnfinished();
}
