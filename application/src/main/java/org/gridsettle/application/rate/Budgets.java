package org.gridsettle.application.rate;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.gridsettle.application.access.Form;
import org.gridsettle.application.access.Terms;
import org.gridsettle.application.proceeding.Matter;
import org.gridsettle.application.proceeding.Proceeding;
import org.gridsettle.application.proceeding.ProceedingForms;
import org.gridsettle.application.proceeding.Request;
import org.gridsettle.domain.market.BudgetEntry;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.proceeding.Move;
import org.gridsettle.domain.proceeding.Procedure;
import org.gridsettle.domain.rate.IsoCosts;
import org.gridsettle.domain.ratemaking.gmc.GmcBudget;
import org.gridsettle.domain.ratemaking.gmc.GmcRevision;
import org.gridsettle.domain.ratemaking.gmc.GmcYear;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;
import org.gridsettle.domain.report.Sheet;

/** The proceeding that adopts a year's {@link GmcBudget} (8.4; Schedule 1, Parts C and D). */
public record Budgets(RateRecords records, Memorandum memorandum) implements Matter {
    private static final String COVERAGE = "coverageRequirement";

    @Override
    public Form form(Move move) {
        return ProceedingForms.of(Procedure.BUDGET, move);
    }

    @Override
    public Set<String> tables(Move move) {
        return move == Move.OPEN || move == Move.REVISE
                ? Set.of(GmcSheets.COSTS.name(), BudgetSheets.FORECASTS.name())
                : Set.of();
    }

    @Override
    public Opening open(Request request) {
        IsoCosts costs = costsOf(request.terms(), GmcSheets.costsGiven(request));
        GmcBudget budget = new GmcBudget(costs, memorandum.waitingFor(costs.year()));
        List<GmcBudget.ServiceRequirement> allocation = budget.allocation();
        List<GmcBudget.ForecastVolume> volumes = BudgetSheets.volumesGiven(request);
        records.billed().requireOpen(budget.firstDay());
        Market market = records.market();
        new GmcYear(market, costs.year()).requireAnyMonth();
        return new Opening(
                Integer.toString(costs.year()),
                null,
                List.of(
                        GmcSheets.RATES.write(budget.dividedBy(volumes).ratesIn(market)),
                        BudgetSheets.requirement(budget),
                        BudgetSheets.ALLOCATION.write(allocation),
                        GmcSheets.write(costs.costs()),
                        BudgetSheets.FORECASTS.write(volumes),
                        GmcSheets.write(budget.carried())));
    }

    @Override
    public List<Sheet> move(Proceeding proceeding, Request request) {
        if (proceeding.last().move() != Move.REVISE) {
            return List.of();
        }
        request.terms().text("year", proceeding.subject()::equals, "the budget's own year, " + proceeding.subject());
        return open(request).sheets();
    }

    @Override
    public List<Sheet> enact(Proceeding proceeding) {
        int year = proceeding.terms().year();
        records.billed().requireOpen(LocalDate.of(year, 1, 1));
        Disallowed.unless(
                records.proceedings().takeOnce("the budget of " + year, proceeding.id()),
                Obstacle.ALREADY_RECORDED,
                "A budget for " + year + " is in force. Change its rates by an adjustment.");
        GmcBudget.requireNoLaterRows(new GmcYear(records.market(), year));
        records.enter(proceeding, revisionOf(proceeding));
        memorandum.takeUp(proceeding);
        return List.of();
    }

    /** The rows that a budget enters, as it was drafted. */
    GmcRevision revisionOf(Proceeding proceeding) {
        List<Sheet> sheets = records.sheetsOf(proceeding);
        return new GmcRevision(
                costsOf(proceeding.terms(), GmcSheets.readCosts(sheets)).entries(),
                GmcSheets.readForecasts(GmcSheets.RATES, sheets));
    }

    private static IsoCosts costsOf(Terms terms, List<IsoCosts.Cost> costs) {
        boolean hasSeniorDebt =
                costs.stream().anyMatch(cost -> cost.item() == BudgetEntry.Item.SENIOR_LIEN_DEBT_SERVICE);
        if (hasSeniorDebt || terms.has(COVERAGE)) {
            BigDecimal coverage = terms.decimal(COVERAGE, Decimals.FACTOR);
            terms.text(COVERAGE, unused -> coverage.compareTo(BigDecimal.TEN) < 0, "a fraction, such as 0.25");
            return new IsoCosts(terms.year(), costs, coverage);
        }
        return new IsoCosts(terms.year(), costs, BigDecimal.ZERO);
    }
}
