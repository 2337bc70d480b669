package org.gridsettle.bootstrap.service;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.gridsettle.application.access.Transactions;
import org.gridsettle.application.audit.AuditTrail;
import org.gridsettle.application.claim.Claims;
import org.gridsettle.application.export.GeneralLedgerChart;
import org.gridsettle.application.export.JournalExport;
import org.gridsettle.application.export.MonthWorkbook;
import org.gridsettle.application.export.MonthWorkbooks;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.application.ledger.InvoiceBalances;
import org.gridsettle.application.ledger.LedgerStore;
import org.gridsettle.application.proceeding.Docket;
import org.gridsettle.application.reading.MeterTemplates;
import org.gridsettle.application.reading.ReadingHistory;
import org.gridsettle.application.run.RunStore;
import org.gridsettle.application.statement.LineStore;
import org.gridsettle.application.statement.StatementStore;
import org.gridsettle.application.template.ProceedingTemplates;
import org.gridsettle.files.export.MonthWorkbookFile;

/** What people download to work on elsewhere: workbooks, the journal, readings and templates. */
@Singleton
class ExportWiring {
    @Produces
    @Singleton
    JournalExport journalExport(
            LedgerStore ledger,
            GeneralLedgerChart.Store numbers,
            Transactions transactions,
            AuditTrail audit,
            Inputs inputs) {
        return new JournalExport(ledger, new GeneralLedgerChart(numbers, transactions, audit), inputs);
    }

    @Produces
    @Singleton
    MonthWorkbooks monthWorkbooks(StatementStore statements, LineStore lines, InvoiceBalances invoices) {
        return new MonthWorkbooks(statements, lines, invoices);
    }

    @Produces
    @Singleton
    MonthWorkbook.Writer monthWorkbookWriter() {
        return new MonthWorkbookFile();
    }

    @Produces
    @Singleton
    MeterTemplates meterTemplates(Inputs inputs, StatementStore statements, RunStore runs) {
        return new MeterTemplates(new ReadingHistory(inputs, statements, runs), inputs);
    }

    @Produces
    @Singleton
    ProceedingTemplates proceedingTemplates(Docket docket, Claims claims, Inputs inputs) {
        return new ProceedingTemplates(docket, claims, inputs);
    }
}
