package org.gridsettle.persistence.rerun;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.YearMonth;
import java.util.Optional;
import org.gridsettle.application.access.Actor;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.access.Parties;
import org.gridsettle.application.rerun.RerunRequest;
import org.gridsettle.application.rerun.RerunStore;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.persistence.access.ActorColumns;
import org.gridsettle.persistence.access.Criteria;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
@Transactional
class RerunRepository implements RerunStore, PanacheRepositoryBase<RerunRequestEntity, Long> {
    private static final String DECIDED = "(select request from RerunDecisionEntity";
    private static final String CARRIED_OUT =
            "(select rerunRequest from PublicationEntity where rerunRequest is not null)";

    @Override
    public long add(YearMonth month, @Nullable PartyId party, Actor by, Instant at, String reasons) {
        RerunRequestEntity request = new RerunRequestEntity();
        request.firstDay = month.atDay(1);
        request.party = party == null ? null : party.value();
        request.askedBy = ActorColumns.of(by);
        request.askedAt = at;
        request.reasons = reasons;
        persist(request);
        return request.id;
    }

    @Override
    public void decide(long id, RerunRequest.Decision decision) {
        RerunDecisionEntity entity = new RerunDecisionEntity();
        entity.request = id;
        entity.approved = decision.approved();
        entity.decidedBy = ActorColumns.of(decision.by());
        entity.decidedAt = decision.at();
        entity.reasons = decision.reasons();
        getEntityManager().persist(entity);
    }

    @Override
    public Optional<RerunRequest> find(long id) {
        return findByIdOptional(id).map(this::requestOf);
    }

    @Override
    public Page<RerunRequest> list(
            Parties parties, @Nullable YearMonth month, RerunRequest.@Nullable Status status, Paging paging) {
        String inStatus = status == null
                ? ""
                : switch (status) {
                    case PENDING -> "id not in " + DECIDED + ")";
                    case APPROVED -> "id in " + DECIDED + " where approved) and id not in " + CARRIED_OUT;
                    case DENIED -> "id in " + DECIDED + " where not approved)";
                    case CARRIED_OUT -> "id in " + CARRIED_OUT;
                };
        return new Criteria()
                .within("party", parties)
                .during("firstDay", month)
                .only(status != null, inStatus)
                .page(this, Sort.descending("id"), paging, this::requestOf);
    }

    private RerunRequest requestOf(RerunRequestEntity request) {
        RerunDecisionEntity decision = getEntityManager().find(RerunDecisionEntity.class, request.id);
        Long run = getEntityManager()
                .createQuery("select run from PublicationEntity where rerunRequest = ?1", Long.class)
                .setParameter(1, request.id)
                .getSingleResultOrNull();
        return new RerunRequest(
                request.id,
                YearMonth.from(request.firstDay),
                request.party == null ? null : new PartyId(request.party),
                request.askedBy.actor(),
                request.askedAt,
                request.reasons,
                decision == null ? null : decision.decision(),
                run);
    }
}
