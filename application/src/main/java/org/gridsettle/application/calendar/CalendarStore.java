package org.gridsettle.application.calendar;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import org.gridsettle.application.access.Actor;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.access.Parties;
import org.gridsettle.application.access.Rejection;
import org.gridsettle.domain.calendar.CalendarHistory;
import org.gridsettle.domain.calendar.Occasion;
import org.gridsettle.domain.market.PartyId;

/** Each year's editions, the steps taken with them, and the comments made. */
public interface CalendarStore {
    record Comment(long id, int year, int edition, PartyId party, String by, Instant at, String text) {}

    CalendarHistory history(int year);

    Map<Occasion, LocalDate> dates(int year, int edition);

    void addEdition(int year, int edition, Map<Occasion, LocalDate> dates);

    void addStep(int year, CalendarHistory.Step step);

    default void reject(int year, int edition, Rejection rejection) {
        throw new UnsupportedOperationException("this store keeps no rejections");
    }

    default Optional<Rejection> rejection(int year, int edition) {
        return Optional.empty();
    }

    long addComment(int year, int edition, PartyId party, Actor by, Instant at, String text);

    Comment comment(long id);

    /** Oldest first. */
    Page<Comment> comments(int year, Parties parties, Paging paging);
}
