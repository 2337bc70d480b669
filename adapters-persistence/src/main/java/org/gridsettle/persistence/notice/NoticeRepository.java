package org.gridsettle.persistence.notice;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.access.Parties;
import org.gridsettle.application.notice.Notice;
import org.gridsettle.application.notice.Notices;
import org.gridsettle.persistence.access.Criteria;
import org.gridsettle.persistence.access.Sql;
import org.jspecify.annotations.Nullable;

/** It writes in plain SQL, where a second copy can be passed over without failing the transaction. */
@ApplicationScoped
@Transactional
class NoticeRepository implements Notices.Store, PanacheRepositoryBase<NoticeEntity, Long> {
    private final Sql sql;

    NoticeRepository(Sql sql) {
        this.sql = sql;
    }

    @Override
    public void add(List<Notice> notices, String occasion, Instant at) {
        addNew(notices, occasion, at);
    }

    @Override
    public List<Notice> addNew(List<Notice> notices, String occasion, Instant at) {
        Set<List<String>> added = new HashSet<>(sql.list(
                """
            insert into notice (party, kind, reference, body, occasion, sent_at)
            select *, ?, ? from unnest(?::text[], ?::text[], ?::text[], ?::text[])
            on conflict do nothing returning party, kind
            """,
                row -> List.of(row.getString("party"), row.getString("kind")),
                occasion,
                at.atOffset(ZoneOffset.UTC),
                Sql.column(notices, notice -> notice.party().value(), String[]::new),
                Sql.column(notices, notice -> notice.kind().name(), String[]::new),
                Sql.column(notices, Notice::reference, String[]::new),
                Sql.column(notices, Notice::text, String[]::new)));
        List<Notice> fresh = new ArrayList<>();
        for (Notice notice : notices) {
            if (added.remove(List.of(notice.party().value(), notice.kind().name()))) {
                fresh.add(notice);
            }
        }
        return fresh;
    }

    @Override
    public Optional<Notice.Sent> find(long id) {
        return findByIdOptional(id).map(NoticeEntity::sent);
    }

    @Override
    public Page<Notice.Sent> list(Parties parties, Notice.@Nullable Kind kind, boolean unreadOnly, Paging paging) {
        return new Criteria()
                .within("party", parties)
                .where("kind =", kind)
                .only(unreadOnly, "readAt is null")
                .page(this, Sort.descending("id"), paging, NoticeEntity::sent);
    }

    @Override
    public void markRead(long id, Instant at) {
        sql.update(
                "insert into notice_reading (notice, read_at) values (?, ?) on conflict do nothing",
                id,
                at.atOffset(ZoneOffset.UTC));
    }
}
