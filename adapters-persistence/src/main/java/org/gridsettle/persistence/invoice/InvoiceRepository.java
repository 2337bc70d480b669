package org.gridsettle.persistence.invoice;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.access.Parties;
import org.gridsettle.application.invoice.InvoiceStore;
import org.gridsettle.domain.invoice.Invoice;
import org.gridsettle.domain.invoice.InvoiceKind;
import org.gridsettle.persistence.access.Criteria;
import org.gridsettle.persistence.access.Sql;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
@Transactional
class InvoiceRepository implements InvoiceStore, PanacheRepositoryBase<InvoiceEntity, Long> {
    private final Sql sql;

    InvoiceRepository(Sql sql) {
        this.sql = sql;
    }

    @Override
    public long lastNumber() {
        return getEntityManager()
                .createQuery("select coalesce(max(number), 0) from InvoiceEntity", Long.class)
                .getSingleResult();
    }

    @Override
    public void addBatch(long run, List<Invoice> invoices) {
        if (invoices.isEmpty()) {
            return;
        }
        InvoiceBatchEntity batch = InvoiceBatchEntity.of(invoices.get(0));
        getEntityManager().persist(batch);
        persist(invoices.stream().map(invoice -> InvoiceEntity.of(batch, invoice)));
        flush();
        sql.update(
                "insert into invoice_batch_statement (batch, party, trade_date, version) select ?, party, trade_date, version from statement where run = ?",
                batch.id,
                run);
    }

    @Override
    public Optional<Invoice> find(long number) {
        return findByIdOptional(number).map(InvoiceEntity::invoice);
    }

    @Override
    public Page<Invoice> list(Parties parties, @Nullable YearMonth month, @Nullable InvoiceKind kind, Paging paging) {
        return new Criteria()
                .within("party", parties)
                .during("batch.firstDay", month)
                .where("kind =", kind)
                .page(this, Sort.by("number"), paging, InvoiceEntity::invoice);
    }
}
