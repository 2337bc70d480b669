package org.gridsettle.bootstrap.service;

import io.quarkus.arc.DefaultBean;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.ServiceLoader;
import org.gridsettle.application.access.Idempotency;
import org.gridsettle.application.access.Transactions;
import org.gridsettle.application.audit.AuditTrail;
import org.gridsettle.application.bank.BankDocuments;
import org.gridsettle.application.calendar.CalendarDocuments;
import org.gridsettle.application.event.EventLog;
import org.gridsettle.application.event.EventStore;
import org.gridsettle.application.invoice.InvoiceDocuments;
import org.gridsettle.application.notice.Notices;
import org.gridsettle.application.statement.StatementDocuments;
import org.gridsettle.application.table.TableWriter;
import org.gridsettle.files.bank.BankFiles;
import org.gridsettle.files.calendar.CalendarFiles;
import org.gridsettle.files.invoice.InvoiceFiles;
import org.gridsettle.files.statement.StatementFiles;
import org.gridsettle.files.table.Tables;

/** What every use case shares, and the writers of files. */
@Singleton
class Wiring {
    /** Tests put one in its place that they can move, and the demo one that stands in its past. A release has neither. */
    @Produces
    @Singleton
    @DefaultBean
    Clock clock() {
        return ServiceLoader.load(Clock.class, ClassLoader.getSystemClassLoader())
                .findFirst()
                .orElseGet(Wiring::realTime);
    }

    /** For what another system compares with its own clock. */
    static Clock realTime() {
        return Clock.systemUTC();
    }

    @Produces
    @Singleton
    Idempotency idempotency(Transactions transactions, Idempotency.Keys keys) {
        return new Idempotency(transactions, keys);
    }

    @Produces
    @Singleton
    AuditTrail auditTrail(AuditTrail.Store store, Clock clock) {
        return new AuditTrail(store, clock);
    }

    @Produces
    @Singleton
    EventLog eventLog(EventStore store, Clock clock) {
        return new EventLog(store, clock);
    }

    @Produces
    @Singleton
    Notices notices(Notices.Store store, EventLog events, Transactions transactions, Clock clock) {
        return new Notices(store, events, transactions, clock);
    }

    @Produces
    @Singleton
    StatementDocuments statementDocuments() {
        return new StatementFiles();
    }

    @Produces
    @Singleton
    InvoiceDocuments invoiceDocuments() {
        return new InvoiceFiles();
    }

    @Produces
    @Singleton
    CalendarDocuments calendarDocuments() {
        return new CalendarFiles();
    }

    @Produces
    @Singleton
    BankDocuments bankDocuments() {
        return new BankFiles();
    }

    @Produces
    @Singleton
    TableWriter tableWriter() {
        return Tables::write;
    }
}
