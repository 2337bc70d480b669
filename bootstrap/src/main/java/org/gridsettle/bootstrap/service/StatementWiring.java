package org.gridsettle.bootstrap.service;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import org.gridsettle.application.access.Idempotency;
import org.gridsettle.application.audit.AuditTrail;
import org.gridsettle.application.dispute.Answering;
import org.gridsettle.application.dispute.DisputeStore;
import org.gridsettle.application.dispute.Disputes;
import org.gridsettle.application.dispute.Disputing;
import org.gridsettle.application.dispute.Threads;
import org.gridsettle.application.explanation.Comparisons;
import org.gridsettle.application.explanation.Explanations;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.application.input.Register;
import org.gridsettle.application.input.ResultsStore;
import org.gridsettle.application.invoice.InvoiceStore;
import org.gridsettle.application.invoice.Invoices;
import org.gridsettle.application.notice.Notices;
import org.gridsettle.application.rerun.RerunRequests;
import org.gridsettle.application.rerun.RerunStore;
import org.gridsettle.application.run.RunDays;
import org.gridsettle.application.run.RunStore;
import org.gridsettle.application.run.Runs;
import org.gridsettle.application.statement.LineStore;
import org.gridsettle.application.statement.StatementStore;
import org.gridsettle.application.statement.Statements;

/** What is published, and what parties can do about it. */
@Singleton
class StatementWiring {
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
    Explanations explanations(
            Statements statements, Runs runs, RunStore runStore, RunDays days, LineStore lines, Inputs inputs) {
        return new Explanations(statements, runs, runStore, days, lines, inputs);
    }

    @Produces
    @Singleton
    Comparisons comparisons(
            Statements statements, Runs runs, RunStore runStore, RunDays days, LineStore lines, Inputs inputs) {
        return new Comparisons(statements, runs, runStore, days, lines, inputs);
    }

    @Produces
    @Singleton
    Threads threads(DisputeStore store, Notices notices, AuditTrail audit, Clock clock) {
        return new Threads(store, notices, audit, clock);
    }

    @Produces
    @Singleton
    Disputes disputes(
            DisputeStore store, StatementStore statements, RunStore runs, RunDays days, ResultsStore results) {
        return new Disputes(store, statements, runs, days, results);
    }

    @Produces
    @Singleton
    Disputing disputing(
            Disputes disputes,
            DisputeStore store,
            Threads threads,
            Statements statements,
            Inputs inputs,
            Idempotency idempotency) {
        return new Disputing(disputes, store, threads, statements, inputs, idempotency);
    }

    @Produces
    @Singleton
    Answering answering(
            Disputes disputes,
            Threads threads,
            Register register,
            Inputs inputs,
            RunDays days,
            Idempotency idempotency) {
        return new Answering(disputes, threads, register, inputs, days, idempotency);
    }

    @Produces
    @Singleton
    RerunRequests rerunRequests(
            RerunStore store,
            StatementStore statements,
            Notices notices,
            AuditTrail audit,
            Idempotency idempotency,
            Clock clock) {
        return new RerunRequests(store, statements, notices, audit, idempotency, clock);
    }
}
