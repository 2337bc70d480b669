package org.gridsettle.persistence.input;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridsettle.application.access.Actor;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.access.Parties;
import org.gridsettle.application.input.InputVersion;
import org.gridsettle.application.input.InputVersions;
import org.gridsettle.application.input.Upload;
import org.gridsettle.persistence.access.Criteria;

@ApplicationScoped
@Transactional
class InputVersionRepository implements InputVersions, PanacheRepositoryBase<InputVersionEntity, Long> {
    private final OriginalFiles originals;

    InputVersionRepository(OriginalFiles originals) {
        this.originals = originals;
    }

    @Override
    public long latest() {
        return getEntityManager()
                .createQuery("select coalesce(max(number), 0) from InputVersionEntity", Long.class)
                .getSingleResult();
    }

    @Override
    public void add(InputVersion version, List<Upload> uploads) {
        persistAndFlush(InputVersionEntity.of(version));
        for (int index = 0; index < uploads.size(); index++) {
            originals.add(version.number(), index, uploads.get(index).content());
        }
    }

    @Override
    public Optional<InputVersion> find(long number) {
        return findByIdOptional(number).map(InputVersionEntity::version);
    }

    @Override
    public Page<InputVersion> list(Parties parties, boolean meterDataOnly, Paging paging) {
        return new Criteria()
                .within("party", parties)
                .only(meterDataOnly, "party is not null")
                .page(this, Sort.descending("number"), paging, InputVersionEntity::version);
    }

    @Override
    public List<InputVersion> withFile(String sha256) {
        return list(
                        "select version from InputVersionEntity version join version.files file where file.sha256 = ?1 order by version.number desc",
                        sha256)
                .stream()
                .map(InputVersionEntity::version)
                .toList();
    }

    /** With no transaction, so that a slow reader holds no connection. */
    @Override
    @Transactional(Transactional.TxType.NOT_SUPPORTED)
    public void copyOriginal(long number, int fileIndex, OutputStream out) {
        originals.copy(number, fileIndex, out);
    }

    @Override
    public Set<Actor> importersOf(Set<Long> numbers) {
        return list("number in ?1", numbers).stream()
                .map(version -> version.importedBy.actor())
                .collect(Collectors.toSet());
    }
}
