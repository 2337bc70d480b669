package org.gridsettle.persistence.rounding;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gridsettle.application.access.Actor;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.access.Rejection;
import org.gridsettle.application.rounding.Clearing;
import org.gridsettle.application.rounding.RoundingStore;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.persistence.access.ActorColumns;
import org.gridsettle.persistence.access.Criteria;
import org.gridsettle.persistence.access.RejectionRows;
import org.gridsettle.persistence.access.Sql;

@ApplicationScoped
@Transactional
class RoundingRepository implements RoundingStore, PanacheRepositoryBase<ClearingEntity, Long> {
    private final Sql sql;
    private final RejectionRows rejections;

    RoundingRepository(Sql sql) {
        this.sql = sql;
        rejections = new RejectionRows(sql, "rounding_rejection", "clearing");
    }

    @Override
    public SortedMap<Long, Money> uncleared(YearMonth from, YearMonth to) {
        SortedMap<Long, Money> rounding = new TreeMap<>();
        sql.each("""
                select number, rounding from invoice join invoice_batch on id = batch
                where rounding <> 0 and first_day between ? and ? and number not in (select invoice from rounding_cleared)
                """, row -> rounding.put(row.getLong(1), Money.of(row.getBigDecimal(2))), from.atDay(1), to.atDay(1));
        return rounding;
    }

    @Override
    public Map<PartyId, Money> unbilledShares() {
        Map<PartyId, Money> shares = new HashMap<>();
        sql.each("""
                select party, sum(amount)
                from (select party, amount from rounding_share join rounding_approval using (clearing)
                      union all select party, -rounding_share from invoice where rounding_share <> 0) as moves
                group by party having sum(amount) <> 0
                """, row -> shares.put(new PartyId(row.getString(1)), Money.of(row.getBigDecimal(2))));
        return shares;
    }

    @Override
    public long add(Clearing.Proposal proposal) {
        ClearingEntity entity = ClearingEntity.of(proposal);
        persist(entity);
        return entity.id;
    }

    @Override
    public void approve(Clearing clearing, Actor by, Instant at) {
        ClearingApprovalEntity approval = new ClearingApprovalEntity();
        approval.clearing = clearing.id();
        approval.approvedBy = ActorColumns.of(by);
        approval.approvedAt = at;
        getEntityManager().persist(approval);
        flush();
        sql.update(
                "insert into rounding_cleared (invoice, clearing) select unnest(invoices), id from rounding_clearing where id = ?",
                clearing.id());
    }

    @Override
    public void reject(long id, Rejection rejection) {
        rejections.add(rejection, id);
    }

    @Override
    public Optional<Clearing> find(long id) {
        return findByIdOptional(id).map(this::clearingOf);
    }

    @Override
    public Page<Clearing> list(Paging paging) {
        return new Criteria().page(this, Sort.descending("id"), paging, this::clearingOf);
    }

    private Clearing clearingOf(ClearingEntity entity) {
        ClearingApprovalEntity approval = getEntityManager().find(ClearingApprovalEntity.class, entity.id);
        return new Clearing(
                entity.id,
                entity.proposal(),
                approval == null ? null : approval.approvedBy.actor(),
                approval == null ? null : approval.approvedAt,
                rejections.find(entity.id).orElse(null));
    }
}
