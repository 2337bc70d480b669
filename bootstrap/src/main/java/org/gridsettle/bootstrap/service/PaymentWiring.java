package org.gridsettle.bootstrap.service;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import org.gridsettle.application.access.Idempotency;
import org.gridsettle.application.audit.AuditTrail;
import org.gridsettle.application.bank.BankDocuments;
import org.gridsettle.application.bank.BankStore;
import org.gridsettle.application.bank.Banking;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.application.invoice.InvoiceStore;
import org.gridsettle.application.ledger.Accounts;
import org.gridsettle.application.ledger.Bookkeeper;
import org.gridsettle.application.ledger.InvoiceBalances;
import org.gridsettle.application.ledger.LedgerStore;
import org.gridsettle.application.notice.Notices;
import org.gridsettle.application.notice.PaymentNotice;
import org.gridsettle.application.order.Arrangements;
import org.gridsettle.application.order.OrderStore;
import org.gridsettle.application.payment.OrderChoices;
import org.gridsettle.application.payment.Orders;
import org.gridsettle.application.payment.PaymentDates;
import org.gridsettle.application.payment.PaymentNotices;
import org.gridsettle.application.payment.PaymentRound;
import org.gridsettle.application.payment.ReceiptMatching;
import org.gridsettle.application.payment.Rehearsal;
import org.gridsettle.application.payment.Releases;

/** Orders, and the Payment Date. */
@Singleton
class PaymentWiring {

    @Produces
    @Singleton
    Rehearsal rehearsal(
            Bookkeeper bookkeeper,
            Accounts accounts,
            Arrangements arrangements,
            Banking banking,
            Inputs inputs,
            Clock clock) {
        return new Rehearsal(bookkeeper, accounts, arrangements, banking, inputs, clock);
    }

    @Produces
    @Singleton
    Releases releases(
            OrderStore orders,
            Bookkeeper bookkeeper,
            Banking banking,
            BankDocuments documents,
            Notices notices,
            Inputs inputs) {
        return new Releases(orders, bookkeeper, banking, documents, notices, inputs);
    }

    @Produces
    @Singleton
    Orders orders(
            OrderStore store,
            LedgerStore ledger,
            Bookkeeper bookkeeper,
            Rehearsal rehearsal,
            Releases releases,
            BankDocuments documents,
            AuditTrail audit,
            Idempotency idempotency,
            Clock clock) {
        return new Orders(store, ledger, bookkeeper, rehearsal, releases, documents, audit, idempotency, clock);
    }

    @Produces
    @Singleton
    PaymentDates paymentDates(
            Bookkeeper bookkeeper, InvoiceStore invoices, OrderStore orders, PaymentNotice.Store notices) {
        return new PaymentDates(bookkeeper, invoices, orders, notices);
    }

    @Produces
    @Singleton
    PaymentNotices paymentNotices(
            PaymentNotice.Store store,
            Notices inboxes,
            InvoiceStore invoices,
            Banking banking,
            Arrangements arrangements,
            Inputs inputs,
            AuditTrail audit,
            Idempotency idempotency,
            Clock clock) {
        return new PaymentNotices(store, inboxes, invoices, banking, arrangements, inputs, audit, idempotency, clock);
    }

    @Produces
    @Singleton
    PaymentRound paymentRound(Bookkeeper bookkeeper, Orders orders, Accounts accounts, Notices notices) {
        return new PaymentRound(bookkeeper, orders, accounts, notices);
    }

    @Produces
    @Singleton
    ReceiptMatching receiptMatching(Bookkeeper bookkeeper, Banking banking, InvoiceBalances invoices, Orders orders) {
        return new ReceiptMatching(bookkeeper, banking, invoices, orders);
    }

    @Produces
    @Singleton
    OrderChoices orderChoices(
            Bookkeeper bookkeeper,
            LedgerStore ledger,
            Accounts accounts,
            Banking banking,
            BankStore bank,
            Inputs inputs) {
        return new OrderChoices(bookkeeper, ledger, accounts, banking, bank, inputs);
    }
}
