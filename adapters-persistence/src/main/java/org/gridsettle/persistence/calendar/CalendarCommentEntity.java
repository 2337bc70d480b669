package org.gridsettle.persistence.calendar;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.gridsettle.application.calendar.CalendarStore;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.persistence.access.ActorColumns;
import org.hibernate.annotations.Immutable;

@Entity
@Immutable
@Table(name = "calendar_comment")
class CalendarCommentEntity {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long id;

    int calendarYear;
    int edition;
    String party;
    ActorColumns madeBy;
    Instant madeAt;
    String body;

    CalendarStore.Comment comment() {
        return new CalendarStore.Comment(
                id, calendarYear, edition, new PartyId(party), madeBy.actorName(), madeAt, body);
    }
}
