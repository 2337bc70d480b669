package org.gridsettle.persistence.access;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.function.Supplier;
import org.gridsettle.application.access.Transactions;

/** PostgreSQL's advisory locks hold across replicas, and go with the transaction, even in a crash. */
@ApplicationScoped
class LockingTransactions implements Transactions {
    private final Sql sql;

    LockingTransactions(Sql sql) {
        this.sql = sql;
    }

    @Override
    public <T> T exclusively(String lock, Supplier<T> work) {
        return QuarkusTransaction.joiningExisting().call(() -> {
            sql.each("select pg_advisory_xact_lock(hashtextextended(?, 0))", row -> {}, lock);
            return work.get();
        });
    }

    @Override
    public <T> T rehearse(String lock, Supplier<T> work) {
        QuarkusTransaction.begin();
        try {
            return exclusively(lock, work);
        } finally {
            QuarkusTransaction.rollback();
        }
    }

    @Override
    public void atomically(Runnable work) {
        QuarkusTransaction.joiningExisting().run(work);
    }
}
