package org.gridsettle.bootstrap.service;

import io.quarkus.arc.Unremovable;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import org.gridsettle.application.access.Idempotency;
import org.gridsettle.application.access.Transactions;
import org.gridsettle.application.audit.AuditTrail;
import org.gridsettle.application.bank.BankDocuments;
import org.gridsettle.application.bank.BankImports;
import org.gridsettle.application.bank.BankReconciliations;
import org.gridsettle.application.bank.BankStore;
import org.gridsettle.application.bank.Banking;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.application.invoice.InvoiceStore;
import org.gridsettle.application.invoice.Invoices;
import org.gridsettle.application.ledger.AccountStatements;
import org.gridsettle.application.ledger.Accounts;
import org.gridsettle.application.ledger.Bookkeeper;
import org.gridsettle.application.ledger.InvoiceBalances;
import org.gridsettle.application.ledger.LedgerReports;
import org.gridsettle.application.ledger.LedgerStore;
import org.gridsettle.application.notice.Notices;
import org.gridsettle.application.notice.PaymentNotice;
import org.gridsettle.application.order.Arrangements;
import org.gridsettle.application.order.OrderStore;

/** The ledger, and the bank's files. */
@Singleton
class LedgerWiring {

    @Produces
    @Singleton
    Arrangements arrangements(OrderStore orders) {
        return new Arrangements(orders);
    }

    @Produces
    @Singleton
    Bookkeeper bookkeeper(
            LedgerStore store,
            InvoiceStore invoices,
            Arrangements arrangements,
            Inputs inputs,
            Notices notices,
            Transactions transactions) {
        return new Bookkeeper(store, invoices, arrangements, inputs, notices, transactions);
    }

    @Produces
    @Singleton
    LedgerReports ledgerReports(LedgerStore store, Bookkeeper bookkeeper, Arrangements arrangements, Inputs inputs) {
        return new LedgerReports(store, bookkeeper, arrangements, inputs);
    }

    @Produces
    @Singleton
    Accounts accounts(
            LedgerStore store, Bookkeeper bookkeeper, InvoiceStore invoices, Arrangements arrangements, Inputs inputs) {
        return new Accounts(store, bookkeeper, invoices, arrangements, inputs);
    }

    @Produces
    @Singleton
    Banking banking(
            BankStore store,
            Arrangements arrangements,
            PaymentNotice.Store notices,
            InvoiceStore invoices,
            Inputs inputs,
            BankDocuments documents) {
        return new Banking(store, arrangements, notices, invoices, inputs, documents);
    }

    @Produces
    @Singleton
    @Unremovable
    BankReconciliations bankReconciliations(Banking banking, Bookkeeper bookkeeper, Transactions transactions) {
        return new BankReconciliations(banking, bookkeeper, transactions);
    }

    @Produces
    @Singleton
    BankImports bankImports(
            BankStore store,
            BankDocuments documents,
            Banking banking,
            Bookkeeper bookkeeper,
            AuditTrail audit,
            Idempotency idempotency,
            Clock clock) {
        return new BankImports(store, documents, banking, bookkeeper, audit, idempotency, clock);
    }

    @Produces
    @Singleton
    InvoiceBalances invoiceBalances(Invoices invoices, LedgerStore store, Clock clock) {
        return new InvoiceBalances(invoices, store, clock);
    }

    @Produces
    @Singleton
    AccountStatements accountStatements(Accounts accounts, InvoiceBalances invoices) {
        return new AccountStatements(accounts, invoices);
    }
}
