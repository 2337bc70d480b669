package org.gridsettle.persistence.calendar;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.LocalDate;
import org.gridsettle.domain.calendar.CalendarHistory;
import org.gridsettle.persistence.access.ActorColumns;
import org.hibernate.annotations.Immutable;

@Entity
@Immutable
@Table(name = "calendar_step")
class CalendarStepEntity {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long id;

    int calendarYear;
    int edition;

    @Enumerated(EnumType.STRING)
    CalendarHistory.Kind kind;

    LocalDate takenOn;
    ActorColumns takenBy;
    String reason;

    static CalendarStepEntity of(int year, CalendarHistory.Step step) {
        CalendarStepEntity entity = new CalendarStepEntity();
        entity.calendarYear = year;
        entity.edition = step.edition();
        entity.kind = step.kind();
        entity.takenOn = step.on();
        entity.takenBy = new ActorColumns(step.byId(), step.by());
        entity.reason = step.reason();
        return entity;
    }

    CalendarHistory.Step step() {
        return new CalendarHistory.Step(kind, edition, takenOn, takenBy.actorId(), takenBy.actorName(), reason);
    }
}
