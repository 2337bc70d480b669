package org.gridsettle.bootstrap.service;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.gridsettle.application.dispute.DisputeStore;
import org.gridsettle.application.dispute.Disputes;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.application.invoice.InvoiceStore;
import org.gridsettle.application.ledger.Bookkeeper;
import org.gridsettle.application.ledger.InvoiceBalances;
import org.gridsettle.application.overview.CloseBoard;
import org.gridsettle.application.overview.EnergyProfiles;
import org.gridsettle.application.overview.Overview;
import org.gridsettle.application.overview.Swings;
import org.gridsettle.application.run.RunDays;
import org.gridsettle.application.run.RunStore;
import org.gridsettle.application.run.Runs;
import org.gridsettle.application.search.Search;
import org.gridsettle.application.statement.ShadowSettlement;
import org.gridsettle.application.statement.StatementStore;
import org.gridsettle.application.statement.Statements;
import org.gridsettle.files.statement.LinesFile;

/** The views that the portal adds. */
@Singleton
class OverviewWiring {
    @Produces
    @Singleton
    Overview overview(Inputs inputs, StatementStore store) {
        return new Overview(inputs, store);
    }

    @Produces
    @Singleton
    CloseBoard closeBoard(Inputs inputs, Runs runs, RunDays days, StatementStore statements, Disputes disputes) {
        return new CloseBoard(inputs, runs, days, statements, disputes);
    }

    @Produces
    @Singleton
    EnergyProfiles energyProfiles(Statements statements, RunStore runs, Inputs inputs) {
        return new EnergyProfiles(statements, runs, inputs);
    }

    @Produces
    @Singleton
    Swings swings(StatementStore statements) {
        return new Swings(statements);
    }

    @Produces
    @Singleton
    ShadowSettlement shadowSettlement(Statements statements) {
        return new ShadowSettlement(statements, LinesFile.READER);
    }

    @Produces
    @Singleton
    Search search(
            InvoiceStore invoices,
            InvoiceBalances balances,
            StatementStore statements,
            DisputeStore disputes,
            Bookkeeper bookkeeper,
            Inputs inputs) {
        return new Search(invoices, balances, statements, disputes, bookkeeper, inputs);
    }
}
