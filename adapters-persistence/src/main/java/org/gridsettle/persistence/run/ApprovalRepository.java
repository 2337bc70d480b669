package org.gridsettle.persistence.run;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridsettle.application.input.StandingEntry;
import org.gridsettle.application.publication.Approvals;
import org.gridsettle.application.run.Run;
import org.gridsettle.persistence.access.ActorColumns;
import org.gridsettle.persistence.input.StandingKey;

@ApplicationScoped
@Transactional
class ApprovalRepository implements Approvals, PanacheRepositoryBase<ApprovalEntity, StandingKey> {
    @Override
    public List<StandingEntry> unapproved(List<StandingEntry> entries) {
        Set<StandingKey> approved =
                listAll().stream().map(approval -> approval.entry).collect(Collectors.toSet());
        return entries.stream()
                .filter(entry -> !approved.contains(StandingKey.of(entry)))
                .toList();
    }

    @Override
    public long latestPublishedVersion() {
        return getEntityManager()
                .createQuery(
                        "select coalesce(max(inputVersion), 0) from RunEntity where id in (select run from PublicationEntity)",
                        Long.class)
                .getSingleResult();
    }

    @Override
    public void publish(Run run, Run.Publication publication, List<StandingEntry> entries) {
        PublicationEntity published = new PublicationEntity();
        published.run = run.id();
        published.rerunRequest = run.order().rerunRequest();
        published.publishedBy = ActorColumns.of(publication.by());
        published.publishedAt = publication.at();
        getEntityManager().persist(published);
        flush();
        for (StandingEntry entry : entries) {
            ApprovalEntity approval = new ApprovalEntity();
            approval.entry = StandingKey.of(entry);
            approval.run = run.id();
            persist(approval);
        }
    }
}
