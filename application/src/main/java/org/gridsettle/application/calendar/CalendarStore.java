package org.gridsettle.application.calendar;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Map;
import org.gridsettle.application.access.Actor;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.access.Parties;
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

    long addComment(int year, int edition, PartyId party, Actor by, Instant at, String text);

    Comment comment(long id);

    /** Oldest first. */
    Page<Comment> comments(int year, Parties parties, Paging paging);
}
