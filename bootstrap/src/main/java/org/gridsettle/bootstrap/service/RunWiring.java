package org.gridsettle.bootstrap.service;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import org.gridsettle.application.access.Idempotency;
import org.gridsettle.application.audit.AuditTrail;
import org.gridsettle.application.calendar.Calendars;
import org.gridsettle.application.dispute.DisputeStore;
import org.gridsettle.application.dispute.Threads;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.application.invoice.InvoiceStore;
import org.gridsettle.application.ledger.Bookkeeper;
import org.gridsettle.application.notice.Notices;
import org.gridsettle.application.publication.Announcements;
import org.gridsettle.application.publication.Approvals;
import org.gridsettle.application.publication.DisputeCheck;
import org.gridsettle.application.publication.Documents;
import org.gridsettle.application.publication.DraftRejection;
import org.gridsettle.application.publication.FourEyes;
import org.gridsettle.application.publication.Publishing;
import org.gridsettle.application.publication.Reviews;
import org.gridsettle.application.rerun.RerunStore;
import org.gridsettle.application.rounding.Rounding;
import org.gridsettle.application.rounding.RoundingStore;
import org.gridsettle.application.run.Closing;
import org.gridsettle.application.run.RunDays;
import org.gridsettle.application.run.RunStore;
import org.gridsettle.application.run.Runs;
import org.gridsettle.application.statement.LineStore;
import org.gridsettle.application.statement.StatementStore;
import org.gridsettle.bootstrap.cli.Cores;
import org.gridsettle.bootstrap.cli.Product;
import org.gridsettle.domain.run.Engine;

/** From a run to its publication. */
@Singleton
class RunWiring {
    @Produces
    @Singleton
    Runs runs(
            RunStore runs,
            RunDays days,
            Inputs inputs,
            RerunStore reruns,
            LineStore lines,
            AuditTrail audit,
            Idempotency idempotency,
            Clock clock) {
        return new Runs(
                runs,
                days,
                inputs.versions(),
                reruns,
                lines,
                audit,
                idempotency,
                clock,
                Product.version(),
                inputs::newestEdition);
    }

    @Produces
    @Singleton
    Closing closing(RunStore runs, RunDays days, LineStore lines, Inputs inputs, Clock clock) {
        return new Closing(runs, days, lines, inputs, new Engine(Cores.forSettling()), clock);
    }

    @Produces
    @Singleton
    FourEyes fourEyes(Approvals approvals, Inputs inputs, RunDays days, RerunStore reruns) {
        return new FourEyes(approvals, inputs, days, reruns);
    }

    @Produces
    @Singleton
    Documents documents(
            RunStore runs,
            RunDays days,
            StatementStore statements,
            InvoiceStore invoices,
            RoundingStore rounding,
            Calendars calendars,
            Bookkeeper bookkeeper) {
        return new Documents(runs, days, statements, invoices, rounding, calendars, bookkeeper);
    }

    @Produces
    @Singleton
    DisputeCheck disputeCheck(DisputeStore disputes, StatementStore statements, LineStore lines, RunDays days) {
        return new DisputeCheck(disputes, statements, lines, days);
    }

    @Produces
    @Singleton
    Announcements announcements(Notices notices, AuditTrail audit, RerunStore reruns) {
        return new Announcements(notices, audit, reruns);
    }

    @Produces
    @Singleton
    Reviews reviews(
            Runs runs,
            RunStore store,
            RunDays days,
            Inputs inputs,
            FourEyes fourEyes,
            Documents documents,
            DisputeCheck disputes) {
        return new Reviews(runs, store, days, inputs, fourEyes, documents, disputes);
    }

    @Produces
    @Singleton
    Publishing publishing(
            RunStore runs,
            Inputs inputs,
            FourEyes fourEyes,
            Documents documents,
            DisputeCheck disputes,
            Threads threads,
            Announcements announcements,
            Idempotency idempotency,
            Clock clock) {
        return new Publishing(runs, inputs, fourEyes, documents, disputes, threads, announcements, idempotency, clock);
    }

    @Produces
    @Singleton
    DraftRejection draftRejection(
            RunStore runs, FourEyes fourEyes, AuditTrail audit, Idempotency idempotency, Clock clock) {
        return new DraftRejection(runs, fourEyes, audit, idempotency, clock);
    }

    @Produces
    @Singleton
    Rounding rounding(RoundingStore store, RunDays days, AuditTrail audit, Idempotency idempotency, Clock clock) {
        return new Rounding(store, days, audit, idempotency, clock);
    }
}
