package org.gridsettle.persistence.dispute;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.access.Parties;
import org.gridsettle.application.dispute.DisputeStore;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.dispute.Claim;
import org.gridsettle.domain.dispute.Dispute;
import org.gridsettle.domain.dispute.DisputeStatus;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.persistence.access.Criteria;
import org.gridsettle.persistence.access.Sql;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
@Transactional
class DisputeRepository implements DisputeStore, PanacheRepositoryBase<DisputeEntity, Long> {
    private static final String IN_STATUS = """
            id in (select event.key.dispute from DisputeEventEntity event where event.status in ? and event.key.position =
                   (select max(other.key.position) from DisputeEventEntity other where other.key.dispute = event.key.dispute))
            """;

    private final Sql sql;

    DisputeRepository(Sql sql) {
        this.sql = sql;
    }

    @Override
    public long add(Claim claim) {
        DisputeEntity entity = DisputeEntity.of(claim);
        persistAndFlush(entity);
        return entity.id;
    }

    @Override
    public void addEvent(Dispute dispute) {
        getEntityManager().persist(DisputeEventEntity.lastOf(dispute));
        flush();
    }

    @Override
    public void addAttachment(long id, int position, byte[] content) {
        sql.update(
                "insert into dispute_attachment (dispute, position, content) values (?, ?, ?)", id, position, content);
    }

    /** With no transaction, so that a slow reader holds no connection. */
    @Override
    @Transactional(Transactional.TxType.NOT_SUPPORTED)
    public void copyAttachment(long id, int position, OutputStream out) {
        try {
            out.write(sql.list(
                            "select content from dispute_attachment where dispute = ? and position = ?",
                            row -> row.getBytes(1),
                            id,
                            position)
                    .get(0));
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    @Override
    public Optional<Dispute> find(long id) {
        return findByIdOptional(id).map(this::disputeOf);
    }

    @Override
    public Page<Dispute> list(
            Parties parties, @Nullable YearMonth month, @Nullable DisputeStatus status, Paging paging) {
        return new Criteria()
                .within("party", parties)
                .during("tradeDate", month)
                .such(IN_STATUS, status == null ? null : List.of(status))
                .page(this, Sort.descending("id"), paging, this::disputeOf);
    }

    @Override
    public List<Dispute> of(PartyId party, LocalDate tradeDate) {
        return all(new Criteria().where("party =", party.value()).where("tradeDate =", tradeDate));
    }

    @Override
    public List<Dispute> bearingOn(Days days) {
        return found("""
                select id from dispute join dispute_event on dispute = id
                where trade_date between ? and ? or remedy_date between ? and ?
                """, days.first(), days.last(), days.first(), days.last());
    }

    @Override
    public List<Dispute> perhapsUnfinished() {
        // Of each dispute's last event, and of its last grant or remedy. Monthly lines may rest on other days too.
        return found("""
                select dispute from (select distinct on (dispute) * from dispute_event order by dispute, position desc) as last
                where status = any (?)
                union
                select dispute from (select distinct on (dispute) * from dispute_event
                                     where amount is not null or remedy_version is not null order by dispute, position desc) as last
                where action not in ('ADJUST', 'CORRECT_DATA') or (action = 'CORRECT_DATA' and not exists (
                    select from run join publication on publication.run = id
                    where input_version >= remedy_version and remedy_date between from_day and to_day
                      and (from_day = first_day or extract(day from remedy_date + 1) > 1)))
                """, (Object) Arrays.stream(DisputeStatus.values())
                .filter(DisputeStatus::isUndecided)
                .map(Enum::name)
                .toArray(String[]::new));
    }

    private List<Dispute> found(String idsQuery, Object... parameters) {
        return all(new Criteria().where("id in", Set.copyOf(sql.list(idsQuery, row -> row.getLong(1), parameters))));
    }

    private List<Dispute> all(Criteria criteria) {
        return criteria.list(this, Sort.by("id"), this::disputeOf);
    }

    private Dispute disputeOf(DisputeEntity dispute) {
        return new Dispute(
                dispute.id,
                dispute.claim(),
                getEntityManager()
                        .createQuery(
                                "from DisputeEventEntity event where event.key.dispute = ?1 order by event.key.position",
                                DisputeEventEntity.class)
                        .setParameter(1, dispute.id)
                        .getResultList()
                        .stream()
                        .map(DisputeEventEntity::event)
                        .toList());
    }
}
