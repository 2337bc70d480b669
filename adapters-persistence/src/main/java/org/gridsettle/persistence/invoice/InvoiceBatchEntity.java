package org.gridsettle.persistence.invoice;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import org.gridsettle.domain.invoice.Invoice;
import org.gridsettle.domain.invoice.InvoiceAddresses;
import org.gridsettle.domain.invoice.Issuer;
import org.gridsettle.domain.invoice.Numbering;
import org.gridsettle.domain.market.ClearingAccount;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.statement.Stage;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** What all the invoices of a batch have in common. */
@Entity
@Immutable
@Table(name = "invoice_batch")
class InvoiceBatchEntity {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long id;

    LocalDate firstDay;

    @Enumerated(EnumType.STRING)
    Stage stage;

    LocalDate issueDate;
    LocalDate paymentDate;
    String issuer;

    @Nullable
    String issuerAddress;

    String timeZone;
    String bank;
    String routingNumber;
    String account;

    static InvoiceBatchEntity of(Invoice any) {
        ClearingAccount clearing = requireNonNull(any.issuer().clearingAccount());
        InvoiceBatchEntity batch = new InvoiceBatchEntity();
        batch.firstDay = any.month().atDay(1);
        batch.stage = any.stage();
        batch.issueDate = any.issueDate();
        batch.paymentDate = any.paymentDate();
        batch.issuer = any.issuer().name();
        InvoiceAddresses addresses = any.addresses();
        batch.issuerAddress = addresses == null ? null : addresses.issuer();
        batch.timeZone = any.issuer().zone().getId();
        batch.bank = clearing.bank();
        batch.routingNumber = clearing.routingNumber();
        batch.account = clearing.account();
        return batch;
    }

    Invoice invoice(InvoiceEntity invoice) {
        return new Invoice(
                Numbering.serial(invoice.number),
                invoice.kind,
                stage,
                YearMonth.from(firstDay),
                new PartyId(invoice.party),
                invoice.partyName,
                new Issuer(issuer, ZoneId.of(timeZone), new ClearingAccount(bank, routingNumber, account)),
                issueDate,
                paymentDate,
                invoice.items.stream().map(InvoiceEntity.ItemColumns::item).toList(),
                Money.of(invoice.roundingShare),
                Money.of(invoice.rounding),
                issuerAddress == null || invoice.partyAddress == null
                        ? null
                        : new InvoiceAddresses(issuerAddress, invoice.partyAddress));
    }
}
