package org.gridsettle.bootstrap.service;

import io.quarkus.arc.All;
import io.quarkus.arc.Unremovable;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import org.gridsettle.application.bank.BankReconciliations;
import org.gridsettle.application.dispute.Disputes;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.application.ledger.Bookkeeper;
import org.gridsettle.application.overview.Vitals;
import org.gridsettle.application.run.RunDays;
import org.gridsettle.application.run.RunStore;
import org.gridsettle.application.schedule.Agenda;
import org.gridsettle.application.statement.LineStore;
import org.gridsettle.application.verification.Verification;
import org.gridsettle.bootstrap.cli.Cores;
import org.gridsettle.bootstrap.cli.Product;
import org.gridsettle.domain.run.Engine;

/** What operators watch and check with. */
@Singleton
class OperationWiring {
    @Produces
    @Singleton
    Vitals vitals(
            Vitals.Store store,
            Agenda agenda,
            Disputes disputes,
            Bookkeeper bookkeeper,
            Clock clock,
            BankReconciliations reconciliations) {
        return new Vitals(store, agenda, disputes, bookkeeper, clock, reconciliations::all);
    }

    @Produces
    @Singleton
    @Unremovable
    Verification verification(
            @All List<Verification.Audit> audits, RunStore runs, RunDays days, LineStore lines, Inputs inputs) {
        return new Verification(audits, runs, days, lines, inputs, new Engine(Cores.forSettling()), Product.version());
    }
}
