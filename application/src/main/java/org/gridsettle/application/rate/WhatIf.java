package org.gridsettle.application.rate;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.input.Snapshot;
import org.gridsettle.application.proceeding.Proceeding;
import org.gridsettle.application.proceeding.SheetLayout;
import org.gridsettle.domain.charge.Inquiry;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.proceeding.Procedure;
import org.gridsettle.domain.rate.FilingHistory;
import org.gridsettle.domain.ratemaking.BillComparison;
import org.gridsettle.domain.ratemaking.BilledAmounts;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;
import org.gridsettle.domain.report.Report;
import org.gridsettle.domain.run.Engine;
import org.gridsettle.domain.tariff.Edition;
import org.gridsettle.domain.tariff.StandingInput;
import org.gridsettle.domain.tariff.catalogue.Tariffs;

/** Tries a budget or a filing on a past month, as if it had been in force for all of it. It stores nothing. */
public record WhatIf(RateRecords records, Budgets budgets, Engine engine) {
    private static final String BEFORE = "before";
    private static final String AFTER = "after";
    private static final String CHANGE = "change";

    private static final SheetLayout<BillComparison> BILLS = SheetLayout.<BillComparison>named(
                    "bills", "Each party's bill ($)")
            .column(AccessSheets.PARTY, BillComparison::party)
            .column(BEFORE, bill -> bill.before().sum())
            .column(AFTER, bill -> bill.after().sum())
            .column(CHANGE, BillComparison::change);

    private static final SheetLayout<BillComparison.ChargeChange> CHARGES =
            SheetLayout.<BillComparison.ChargeChange>named("charges", "The charges that change ($)")
                    .column(AccessSheets.PARTY, BillComparison.ChargeChange::party)
                    .column("charge", each -> each.charge().name())
                    .column(BEFORE, BillComparison.ChargeChange::before)
                    .column(AFTER, BillComparison.ChargeChange::after)
                    .column(CHANGE, BillComparison.ChargeChange::change);

    /** On the newest inputs. */
    public Report of(Caller caller, long id, YearMonth month) {
        caller.requireStaff();
        return of(caller, id, month, records.inputs().versions().latest(), () -> {});
    }

    /** The proceeding, unless it cannot be tried on that month. */
    public Proceeding triable(Caller caller, long id, YearMonth month) {
        caller.requireStaff();
        Proceeding proceeding = records.proceedings().find(id).orElseThrow(() -> Declined.notFound("proceeding " + id));
        Disallowed.unless(
                proceeding.procedure() == Procedure.BUDGET
                        || proceeding.procedure().isFiling(),
                "Only a budget or a filing can be tried.");
        Disallowed.unless(
                records.inputs().results().months().contains(month),
                Obstacle.INPUT_MISSING,
                "No results have been imported for " + month + ".");
        return proceeding;
    }

    /** On one version of the inputs, with a call after each day of each of the two settlements. */
    public Report of(Caller caller, long id, YearMonth month, long inputVersion, Runnable dayDone) {
        Proceeding proceeding = triable(caller, id, month);
        Snapshot inputs = records.inputs().at(inputVersion);
        Market market = inputs.market();
        Edition edition = Tariffs.newestEdition(market, month);
        Disallowed.unless(
                proceeding.procedure() != Procedure.BUDGET
                        || edition.standingOfMonth().contains(StandingInput.GMC_BUDGET),
                Obstacle.OTHER_TARIFF,
                month + " is under the " + edition.id().tariff() + " tariff, whose rates do not come from a budget.");
        Market tried = proceeding.procedure() == Procedure.BUDGET
                ? budgets.revisionOf(proceeding).movedTo(month.getYear()).appliedTo(market)
                : market.withFilings(new FilingHistory(market.filings())
                        .enter(Filings.filingOf(proceeding), month.atDay(1), FilingHistory.OPEN)
                        .rows());
        Function<Market, BilledAmounts> settle = with -> new BilledAmounts(
                engine.settle(with, month, inputs.results(), Inquiry.none(), (date, lines) -> dayDone.run())
                        .totals());
        List<BillComparison> bills = BillComparison.of(market.parties(), settle.apply(market), settle.apply(tried));
        return new Report(
                market.settings().name(),
                "What if: " + proceeding + " in " + month,
                List.of(Map.entry("inputVersion", Long.toString(inputs.version()))),
                List.of(
                        BILLS.write(bills),
                        CHARGES.write(bills.stream()
                                .flatMap(bill -> bill.changedCharges().stream())
                                .toList())),
                List.of("Both sides are settled on the newest inputs. A positive amount is owed by the party."));
    }
}
