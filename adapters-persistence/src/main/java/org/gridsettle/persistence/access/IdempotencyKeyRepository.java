package org.gridsettle.persistence.access;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.gridsettle.application.access.Actor;
import org.gridsettle.application.access.Idempotency;

@ApplicationScoped
@Transactional
class IdempotencyKeyRepository
        implements Idempotency.Keys, PanacheRepositoryBase<IdempotencyKeyEntity, IdempotencyKeyEntity.Key> {
    @Override
    public Optional<Idempotency.Use> find(Actor actor, String key) {
        return findByIdOptional(new IdempotencyKeyEntity.Key(actor.id(), key))
                .map(used -> new Idempotency.Use(used.request, used.created));
    }

    @Override
    public void save(Actor actor, String key, Idempotency.Use use) {
        IdempotencyKeyEntity entity = new IdempotencyKeyEntity();
        entity.id = new IdempotencyKeyEntity.Key(actor.id(), key);
        entity.request = use.request();
        entity.created = use.created();
        persist(entity);
    }
}
