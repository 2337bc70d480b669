package org.gridsettle.persistence.calendar;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gridsettle.application.access.Actor;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.access.Parties;
import org.gridsettle.application.access.Rejection;
import org.gridsettle.application.calendar.CalendarStore;
import org.gridsettle.domain.calendar.CalendarHistory;
import org.gridsettle.domain.calendar.Milestone;
import org.gridsettle.domain.calendar.Occasion;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.persistence.access.ActorColumns;
import org.gridsettle.persistence.access.Criteria;
import org.gridsettle.persistence.access.RejectionRows;
import org.gridsettle.persistence.access.Sql;

@ApplicationScoped
@Transactional
class CalendarRepository implements CalendarStore, PanacheRepositoryBase<CalendarCommentEntity, Long> {
    private final Sql sql;
    private final RejectionRows rejections;

    CalendarRepository(Sql sql) {
        this.sql = sql;
        rejections = new RejectionRows(sql, "calendar_rejection", "calendar_year, edition");
    }

    @Override
    public CalendarHistory history(int year) {
        return new CalendarHistory(
                year,
                getEntityManager()
                        .createQuery(
                                "from CalendarStepEntity where calendarYear = ?1 order by id", CalendarStepEntity.class)
                        .setParameter(1, year)
                        .getResultList()
                        .stream()
                        .map(CalendarStepEntity::step)
                        .toList());
    }

    @Override
    public Map<Occasion, LocalDate> dates(int year, int edition) {
        Map<Occasion, LocalDate> dates = new HashMap<>();
        sql.each(
                "select entry.* from calendar_edition, unnest(milestones, trade_dates, dates) as entry where calendar_year = ? and edition = ?",
                row -> dates.put(
                        new Occasion(Milestone.valueOf(row.getString(1)), row.getObject(2, LocalDate.class)),
                        row.getObject(3, LocalDate.class)),
                year,
                edition);
        return dates;
    }

    @Override
    public void addEdition(int year, int edition, Map<Occasion, LocalDate> dates) {
        List<Map.Entry<Occasion, LocalDate>> entries = List.copyOf(dates.entrySet());
        sql.update(
                "insert into calendar_edition (calendar_year, edition, milestones, trade_dates, dates) values (?, ?, ?, ?::date[], ?::date[])",
                year,
                edition,
                Sql.column(entries, entry -> entry.getKey().milestone().name(), String[]::new),
                Sql.column(entries, entry -> entry.getKey().tradeDate().toString(), String[]::new),
                Sql.column(entries, entry -> entry.getValue().toString(), String[]::new));
    }

    @Override
    public void addStep(int year, CalendarHistory.Step step) {
        getEntityManager().persist(CalendarStepEntity.of(year, step));
    }

    @Override
    public void reject(int year, int edition, Rejection rejection) {
        rejections.add(rejection, year, edition);
    }

    @Override
    public Optional<Rejection> rejection(int year, int edition) {
        return rejections.find(year, edition);
    }

    @Override
    public long addComment(int year, int edition, PartyId party, Actor by, Instant at, String text) {
        CalendarCommentEntity comment = new CalendarCommentEntity();
        comment.calendarYear = year;
        comment.edition = edition;
        comment.party = party.value();
        comment.madeBy = ActorColumns.of(by);
        comment.madeAt = at;
        comment.body = text;
        persist(comment);
        return comment.id;
    }

    @Override
    public Comment comment(long id) {
        return findById(id).comment();
    }

    @Override
    public Page<Comment> comments(int year, Parties parties, Paging paging) {
        return new Criteria()
                .where("calendarYear =", year)
                .within("party", parties)
                .page(this, Sort.by("id"), paging, CalendarCommentEntity::comment);
    }
}
