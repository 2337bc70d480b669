package org.gridsettle.application.rate;

import java.util.ArrayList;
import java.util.List;
import org.gridsettle.application.access.Form;
import org.gridsettle.application.proceeding.Request;
import org.gridsettle.application.proceeding.SheetLayout;
import org.gridsettle.domain.ratemaking.gmc.GmcBudget;
import org.gridsettle.domain.report.Sheet;

/** How a {@link GmcBudget} and its forecast volumes are given, stored and shown. */
final class BudgetSheets {
    private static final String BASIS = "basis";
    private static final String REVENUE_REQUIREMENT = "revenue_requirement";

    static final SheetLayout<GmcBudget.ForecastVolume> FORECASTS = SheetLayout.<GmcBudget.ForecastVolume>named(
                    "forecasts", "Forecast volumes, and their basis")
            .column(GmcSheets.SERVICE, GmcBudget.ForecastVolume::service)
            .column(GmcSheets.FORECAST_MWH, GmcBudget.ForecastVolume::mwh)
            .column(BASIS, GmcBudget.ForecastVolume::basis);

    static final SheetLayout<GmcBudget.ServiceRequirement> ALLOCATION = SheetLayout.<GmcBudget.ServiceRequirement>named(
                    "allocation", "Allocation to the services ($)")
            .column(GmcSheets.SERVICE, GmcBudget.ServiceRequirement::service)
            .column(REVENUE_REQUIREMENT, GmcBudget.ServiceRequirement::revenueRequirement)
            .column(GmcSheets.COST_SHARE, GmcBudget.ServiceRequirement::costShare);

    private BudgetSheets() {}

    /** One for each service, in the order in which they were given. */
    static List<GmcBudget.ForecastVolume> volumesGiven(Request request) {
        List<GmcBudget.ForecastVolume> volumes = new ArrayList<>();
        request.byService(
                FORECASTS.name(),
                new Form(List.of(GmcSheets.SERVICE, GmcSheets.FORECAST_MWH, BASIS), List.of()),
                (service, row) -> volumes.add(
                        new GmcBudget.ForecastVolume(service, row.mwh(GmcSheets.FORECAST_MWH), row.text(BASIS))));
        return volumes;
    }

    static Sheet requirement(GmcBudget budget) {
        Sheet.Draft sheet =
                Sheet.named("requirement", "Revenue Requirement ($)", GmcSheets.ITEM + " " + GmcSheets.AMOUNT);
        budget.dollarItems().forEach(entry -> sheet.row(entry.item(), entry.amount()));
        return sheet.row(REVENUE_REQUIREMENT, budget.revenueRequirement()).done();
    }
}
