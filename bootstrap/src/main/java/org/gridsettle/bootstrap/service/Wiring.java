package org.gridsettle.bootstrap.service;

import io.quarkus.arc.DefaultBean;
import io.quarkus.runtime.configuration.MemorySize;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.gridsettle.application.access.Idempotency;
import org.gridsettle.application.access.Transactions;
import org.gridsettle.application.input.Imports;
import org.gridsettle.application.input.InputVersions;
import org.gridsettle.application.input.ResultsStore;
import org.gridsettle.application.input.StandingStore;
import org.gridsettle.application.invoice.InvoiceDocuments;
import org.gridsettle.application.invoice.InvoiceStore;
import org.gridsettle.application.invoice.Invoices;
import org.gridsettle.application.run.Approvals;
import org.gridsettle.application.run.Closing;
import org.gridsettle.application.run.Publishing;
import org.gridsettle.application.run.RunStore;
import org.gridsettle.application.run.Runs;
import org.gridsettle.application.statement.LineStore;
import org.gridsettle.application.statement.StatementDocuments;
import org.gridsettle.application.statement.StatementStore;
import org.gridsettle.application.statement.Statements;
import org.gridsettle.application.table.Limits;
import org.gridsettle.application.table.TableWriter;
import org.gridsettle.application.trading.ResultsReader;
import org.gridsettle.bootstrap.cli.Cores;
import org.gridsettle.bootstrap.cli.Product;
import org.gridsettle.domain.run.Engine;
import org.gridsettle.files.invoice.InvoiceFiles;
import org.gridsettle.files.statement.StatementFiles;
import org.gridsettle.files.table.CsvOutput;
import org.gridsettle.files.table.MarketFiles;

@Singleton
class Wiring {
    /** Tests put one in its place that they can move. */
    @Produces
    @Singleton
    @DefaultBean
    Clock clock() {
        return Clock.systemUTC();
    }

    @Produces
    @Singleton
    Limits limits(
            @ConfigProperty(name = "gridsettle.limits.unpacked-size") MemorySize unpacked,
            @ConfigProperty(name = "gridsettle.limits.rows") long rows,
            @ConfigProperty(name = "gridsettle.limits.values") long values) {
        return new Limits(unpacked.asLongValue(), rows, values);
    }

    @Produces
    @Singleton
    Idempotency idempotency(Transactions transactions, Idempotency.Keys keys) {
        return new Idempotency(transactions, keys);
    }

    @Produces
    @Singleton
    Imports imports(
            Limits limits,
            InputVersions versions,
            StandingStore standing,
            ResultsStore results,
            Idempotency idempotency,
            Clock clock) {
        return new Imports(
                uploads -> MarketFiles.open(uploads, limits),
                new ResultsReader(limits, Cores.forSettling()),
                versions,
                standing,
                results,
                idempotency,
                clock);
    }

    @Produces
    @Singleton
    Runs runs(
            RunStore runs,
            InputVersions versions,
            Publishing publishing,
            LineStore lines,
            Idempotency idempotency,
            Clock clock) {
        return new Runs(runs, versions, publishing, lines, idempotency, clock, Product.version());
    }

    @Produces
    @Singleton
    Closing closing(RunStore runs, StandingStore standing, ResultsStore results, Clock clock) {
        return new Closing(runs, standing, results, new Engine(Cores.forSettling()), clock);
    }

    @Produces
    @Singleton
    Publishing publishing(
            RunStore runs,
            Approvals approvals,
            InputVersions versions,
            StandingStore standing,
            ResultsStore results,
            StatementStore statements,
            InvoiceStore invoices,
            Idempotency idempotency,
            Clock clock) {
        return new Publishing(runs, approvals, versions, standing, results, statements, invoices, idempotency, clock);
    }

    @Produces
    @Singleton
    Statements statements(StatementStore statements, LineStore lines) {
        return new Statements(statements, lines);
    }

    @Produces
    @Singleton
    Invoices invoices(InvoiceStore invoices) {
        return new Invoices(invoices);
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
    TableWriter tableWriter() {
        return (out, header, rows) -> CsvOutput.write(out, header, rows, (csv, cells) -> csv.row(cells.toArray()));
    }
}
