package org.gridsettle.bootstrap.service;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.function.Function;
import org.gridsettle.application.access.Idempotency;
import org.gridsettle.application.access.Transactions;
import org.gridsettle.application.audit.AuditTrail;
import org.gridsettle.application.bank.Banking;
import org.gridsettle.application.calendar.Calendars;
import org.gridsettle.application.claim.Claims;
import org.gridsettle.application.claim.MustOfferRecord;
import org.gridsettle.application.claim.ReliabilityCosts;
import org.gridsettle.application.estimate.Readiness;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.application.input.Intake;
import org.gridsettle.application.input.ResultsStore;
import org.gridsettle.application.invoice.InvoiceStore;
import org.gridsettle.application.job.ReportJobStore;
import org.gridsettle.application.job.ReportJobWork;
import org.gridsettle.application.job.ReportJobs;
import org.gridsettle.application.ledger.Bookkeeper;
import org.gridsettle.application.ledger.LedgerReports;
import org.gridsettle.application.ledger.LedgerStore;
import org.gridsettle.application.notice.Notices;
import org.gridsettle.application.order.Arrangements;
import org.gridsettle.application.proceeding.Docket;
import org.gridsettle.application.proceeding.Matter;
import org.gridsettle.application.proceeding.ProceedingStore;
import org.gridsettle.application.proceeding.Proceedings;
import org.gridsettle.application.proceeding.ReportDocuments;
import org.gridsettle.application.publication.Announcements;
import org.gridsettle.application.publication.Approvals;
import org.gridsettle.application.rate.AccessTrueUps;
import org.gridsettle.application.rate.BalancingAccounts;
import org.gridsettle.application.rate.Billed;
import org.gridsettle.application.rate.Budgets;
import org.gridsettle.application.rate.Filings;
import org.gridsettle.application.rate.FinancialReports;
import org.gridsettle.application.rate.GmcAdjustments;
import org.gridsettle.application.rate.GmcTrueUps;
import org.gridsettle.application.rate.Memorandum;
import org.gridsettle.application.rate.QuarterlyAdjustments;
import org.gridsettle.application.rate.RateRecords;
import org.gridsettle.application.rate.RateSheets;
import org.gridsettle.application.rate.RefundInvoices;
import org.gridsettle.application.rate.Refunds;
import org.gridsettle.application.rate.TransitionStatements;
import org.gridsettle.application.rate.WhatIf;
import org.gridsettle.application.run.RunDays;
import org.gridsettle.application.run.RunStore;
import org.gridsettle.application.table.Limits;
import org.gridsettle.application.trading.ResultsReader;
import org.gridsettle.bootstrap.cli.Cores;
import org.gridsettle.bootstrap.cli.Product;
import org.gridsettle.domain.proceeding.Procedure;
import org.gridsettle.domain.run.Engine;
import org.gridsettle.files.report.ReportFiles;

/** Setting the rates, claims, and the reports that run as jobs. */
@Singleton
class RateWiring {
    @Produces
    @Singleton
    RateRecords rateRecords(
            Inputs inputs, Intake intake, RunStore runs, RunDays days, ResultsStore results, ProceedingStore store) {
        return new RateRecords(inputs, intake, new Billed(runs, days, results), store);
    }

    @Produces
    @Singleton
    Memorandum memorandum(RateRecords records, Bookkeeper bookkeeper, Transactions transactions) {
        return new Memorandum(records, bookkeeper, transactions);
    }

    @Produces
    @Singleton
    Budgets budgets(RateRecords records, Memorandum memorandum) {
        return new Budgets(records, memorandum);
    }

    @Produces
    @Singleton
    QuarterlyAdjustments quarterlyAdjustments(RateRecords records) {
        return new QuarterlyAdjustments(records);
    }

    @Produces
    @Singleton
    FinancialReports financialReports(RateRecords records, LedgerStore ledger, Arrangements arrangements) {
        return new FinancialReports(records, ledger, arrangements);
    }

    @Produces
    @Singleton
    GmcTrueUps gmcTrueUps(
            RateRecords records,
            Memorandum memorandum,
            FinancialReports reports,
            LedgerReports ledger,
            Arrangements arrangements) {
        return new GmcTrueUps(records, memorandum, reports, ledger, arrangements);
    }

    @Produces
    @Singleton
    BalancingAccounts balancingAccounts(RateRecords records) {
        return new BalancingAccounts(records);
    }

    @Produces
    @Singleton
    Refunds refunds(
            RateRecords records,
            InvoiceStore invoices,
            Banking banking,
            Bookkeeper bookkeeper,
            Announcements announcements) {
        return new Refunds(records, new RefundInvoices(invoices, banking, bookkeeper, announcements, records.inputs()));
    }

    @Produces
    @Singleton
    Claims claims(Inputs inputs, Intake intake, Limits limits, ProceedingStore store, Calendars calendars) {
        return new Claims(new MustOfferRecord(inputs, intake, new ResultsReader(limits, 1)), store, calendars, inputs);
    }

    @Produces
    @Singleton
    Function<Procedure, Matter> matters(
            Budgets budgets,
            QuarterlyAdjustments quarters,
            GmcTrueUps trueUps,
            BalancingAccounts accounts,
            Refunds refunds,
            Claims claims) {
        return procedure -> switch (procedure) {
            case BUDGET -> budgets;
            case GMC_ADJUSTMENT -> new GmcAdjustments(budgets.records(), budgets.memorandum());
            case QUARTERLY_ADJUSTMENT -> quarters;
            case FINANCIAL_REPORT -> trueUps.reports();
            case GMC_TRUE_UP -> trueUps;
            case FERC_FILING, ISO_FILING, FEDERAL_FILING, FERC_ORDER -> new Filings(budgets.records(), procedure);
            case ACCESS_TRUE_UP -> new AccessTrueUps(budgets.records());
            case TRBA_REVISION -> accounts;
            case REFUND -> refunds;
            case CLAIM -> claims;
        };
    }

    @Produces
    @Singleton
    Docket docket(ProceedingStore store, Function<Procedure, Matter> matters, Inputs inputs) {
        return new Docket(store, matters, inputs);
    }

    @Produces
    @Singleton
    Proceedings proceedings(
            ProceedingStore store,
            Function<Procedure, Matter> matters,
            Docket docket,
            Inputs inputs,
            Notices notices,
            AuditTrail audit,
            Idempotency idempotency,
            Clock clock) {
        return new Proceedings(store, matters, docket, inputs, notices, audit, idempotency, clock);
    }

    @Produces
    @Singleton
    RateSheets rateSheets(Inputs inputs, Approvals approvals) {
        return new RateSheets(inputs, approvals);
    }

    @Produces
    @Singleton
    TransitionStatements transitionStatements(RateRecords records) {
        return new TransitionStatements(records);
    }

    @Produces
    @Singleton
    ReliabilityCosts reliabilityCosts(RateRecords records) {
        return new ReliabilityCosts(records.billed(), records.inputs());
    }

    @Produces
    @Singleton
    WhatIf whatIf(RateRecords records, Budgets budgets) {
        return new WhatIf(records, budgets, new Engine(Cores.forSettling()));
    }

    @Produces
    @Singleton
    ReportJobs reportJobs(ReportJobStore store, WhatIf whatIf, Inputs inputs, Idempotency idempotency, Clock clock) {
        return new ReportJobs(store, whatIf, inputs, idempotency, clock, Product.version());
    }

    @Produces
    @Singleton
    ReportJobWork reportJobWork(ReportJobStore store, Readiness readiness, WhatIf whatIf, Clock clock) {
        return new ReportJobWork(store, readiness, whatIf, clock);
    }

    @Produces
    @Singleton
    ReportDocuments reportDocuments() {
        return new ReportFiles();
    }
}
