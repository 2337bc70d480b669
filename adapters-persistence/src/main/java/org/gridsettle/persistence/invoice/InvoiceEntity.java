package org.gridsettle.persistence.invoice;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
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
import org.gridsettle.domain.invoice.InvoiceAddresses;
import org.gridsettle.domain.invoice.InvoiceItem;
import org.gridsettle.domain.invoice.InvoiceKind;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.run.ChargeTotal;
import org.gridsettle.domain.tariff.catalogue.Tariffs;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

@Entity
@Immutable
@Table(name = "invoice")
class InvoiceEntity {
    /** The amount is the difference that the item bills. */
    @Embeddable
    record ItemColumns(
            String party,
            String charge,
            String location,
            @Nullable BigDecimal quantity,
            @Nullable BigDecimal price,
            BigDecimal amount,
            BigDecimal billed,
            boolean estimated) {
        static ItemColumns of(InvoiceItem item) {
            ChargeTotal settled = item.settled();
            return new ItemColumns(
                    settled.party().value(),
                    settled.chargeType().name(),
                    settled.location(),
                    settled.quantity(),
                    settled.price(),
                    item.amount().dollars(),
                    item.billed().dollars(),
                    settled.estimated());
        }

        InvoiceItem item() {
            return new InvoiceItem(
                    new ChargeTotal(
                            new PartyId(party),
                            Tariffs.charge(charge),
                            location,
                            quantity,
                            price,
                            Money.of(amount.add(billed)),
                            estimated),
                    Money.of(billed));
        }
    }

    @Id
    long number;

    @ManyToOne(optional = false)
    @JoinColumn(name = "batch")
    InvoiceBatchEntity batch;

    String party;
    String partyName;

    @Nullable
    String partyAddress;

    @Enumerated(EnumType.STRING)
    InvoiceKind kind;

    BigDecimal total;
    BigDecimal roundingShare;
    BigDecimal rounding;

    @ElementCollection
    @CollectionTable(name = "invoice_item", joinColumns = @JoinColumn(name = "invoice"))
    @OrderColumn(name = "position")
    List<ItemColumns> items;

    static InvoiceEntity of(InvoiceBatchEntity batch, Invoice invoice) {
        InvoiceEntity entity = new InvoiceEntity();
        entity.number = Long.parseLong(invoice.number());
        entity.batch = batch;
        entity.party = invoice.party().value();
        entity.partyName = invoice.partyName();
        InvoiceAddresses addresses = invoice.addresses();
        entity.partyAddress = addresses == null ? null : addresses.party();
        entity.kind = invoice.kind();
        entity.total = invoice.total().dollars();
        entity.roundingShare = invoice.roundingShare().dollars();
        entity.rounding = invoice.rounding().dollars();
        entity.items = invoice.items().stream().map(ItemColumns::of).toList();
        return entity;
    }

    Invoice invoice() {
        return batch.invoice(this);
    }
}
