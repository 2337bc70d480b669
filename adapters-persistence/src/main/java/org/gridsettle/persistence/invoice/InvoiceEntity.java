package org.gridsettle.persistence.invoice;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.util.List;
import org.gridsettle.domain.invoice.Invoice;
import org.gridsettle.domain.invoice.InvoiceKind;
import org.gridsettle.persistence.run.ChargeTotalColumns;
import org.hibernate.annotations.Immutable;

@Entity
@Immutable
@Table(name = "invoice")
class InvoiceEntity {
    @Id
    long number;

    @ManyToOne(optional = false)
    @JoinColumn(name = "batch")
    InvoiceBatchEntity batch;

    String party;
    String partyName;

    @Enumerated(EnumType.STRING)
    InvoiceKind kind;

    BigDecimal total;

    @ElementCollection
    @CollectionTable(name = "invoice_item", joinColumns = @JoinColumn(name = "invoice"))
    @OrderColumn(name = "position")
    List<ChargeTotalColumns> items;

    static InvoiceEntity of(InvoiceBatchEntity batch, Invoice invoice) {
        InvoiceEntity entity = new InvoiceEntity();
        entity.number = Long.parseLong(invoice.number());
        entity.batch = batch;
        entity.party = invoice.party().value();
        entity.partyName = invoice.partyName();
        entity.kind = invoice.kind();
        entity.total = invoice.total().dollars();
        entity.items = invoice.items().stream().map(ChargeTotalColumns::of).toList();
        return entity;
    }

    Invoice invoice() {
        return batch.invoice(this);
    }
}
