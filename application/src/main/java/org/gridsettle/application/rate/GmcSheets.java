package org.gridsettle.application.rate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.gridsettle.application.access.Form;
import org.gridsettle.application.access.Terms;
import org.gridsettle.application.proceeding.Request;
import org.gridsettle.application.proceeding.SheetLayout;
import org.gridsettle.domain.market.BudgetEntry;
import org.gridsettle.domain.market.GmcForecast;
import org.gridsettle.domain.market.GmcService;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.rate.IsoCosts;
import org.gridsettle.domain.ratemaking.gmc.MemorandumAccount;
import org.gridsettle.domain.ratemaking.gmc.ServiceRate;
import org.gridsettle.domain.report.Sheet;

/** How the costs, rates and memorandum account that several GMC proceedings share are given, stored and shown. */
final class GmcSheets {
    static final String SERVICE = "service";
    static final String FORECAST_MWH = "forecast_mwh";
    static final String COST_SHARE = "cost_share";
    static final String CARRYOVER = "carryover";
    static final String RATE = "rate";
    static final String ITEM = "item";
    static final String AMOUNT = "amount";
    static final String ACCOUNT = "account";
    static final String DESCRIPTION = "description";
    private static final String FROM = "from";
    private static final String YEAR = "year";

    static final SheetLayout<IsoCosts.Cost> COSTS = costs();

    static final SheetLayout<ServiceRate> RATES = SheetLayout.<GmcForecast>named("rates", "Rates ($/MWh)")
            .column(FROM, GmcForecast::from)
            .column(SERVICE, GmcForecast::service)
            .column(COST_SHARE, row -> row.costs() == null ? null : row.costs().share())
            .column(CARRYOVER, row -> row.costs() == null ? null : row.costs().carryover())
            .column(FORECAST_MWH, GmcForecast::mwh)
            .within(ServiceRate::forecast)
            .column(RATE, ServiceRate::rate);

    static final SheetLayout<ServiceRate> REPLACED_RATES =
            RATES.renamed("before", "The rates that it replaces ($/MWh)");

    private static final SheetLayout<MemorandumAccount.Variance> MEMORANDUM =
            SheetLayout.<MemorandumAccount.Variance>named(
                            "memorandum",
                            "Deficiencies, and surpluses as negative amounts, from the memorandum account ($)")
                    .column(YEAR, MemorandumAccount.Variance::year)
                    .column(SERVICE, MemorandumAccount.Variance::service)
                    .column(AMOUNT, MemorandumAccount.Variance::amount);

    private GmcSheets() {}

    static List<IsoCosts.Cost> costsGiven(Request request) {
        Set<BudgetEntry.Item> items = EnumSet.complementOf(EnumSet.of(BudgetEntry.Item.COVERAGE_REQUIREMENT));
        List<String> columns = new ArrayList<>(List.of(ACCOUNT, DESCRIPTION, ITEM));
        columns.addAll(GmcService.each(Keyword::of).values());
        return request.rows(
                COSTS.name(),
                new Form(columns, List.of()),
                row -> new IsoCosts.Cost(
                        accountGiven(row),
                        row.text(DESCRIPTION),
                        row.choice(ITEM, items),
                        GmcService.each(service -> row.money(Keyword.of(service)))));
    }

    static String accountGiven(Terms row) {
        return row.text(
                ACCOUNT,
                text -> text.matches("[1-9][0-9]{2}(\\.[0-9]{1,2})?"),
                "an account of the Uniform System of Accounts, such as 561 or 408.1");
    }

    static Sheet write(List<IsoCosts.Cost> costs) {
        return COSTS.write(costs.stream()
                .sorted(Comparator.comparing(IsoCosts.Cost::account))
                .toList());
    }

    static List<IsoCosts.Cost> readCosts(List<Sheet> sheets) {
        return COSTS.rowsIn(sheets)
                .map(row -> new IsoCosts.Cost(
                        row.text(ACCOUNT),
                        row.text(DESCRIPTION),
                        row.keyword(ITEM, BudgetEntry.Item.class),
                        GmcService.each(service -> row.money(Keyword.of(service)))))
                .toList();
    }

    /** From {@link #RATES} or {@link #REPLACED_RATES}. */
    static List<GmcForecast> readForecasts(SheetLayout<ServiceRate> layout, List<Sheet> sheets) {
        return layout.rowsIn(sheets)
                .map(row -> new GmcForecast(
                        row.date(FROM),
                        row.keyword(SERVICE, GmcService.class),
                        row.number(FORECAST_MWH),
                        row.text(COST_SHARE).isEmpty()
                                ? null
                                : new GmcForecast.Costs(row.number(COST_SHARE), row.money(CARRYOVER))))
                .toList();
    }

    static Sheet write(MemorandumAccount account) {
        return MEMORANDUM.write(account.variances());
    }

    static MemorandumAccount readMemorandum(List<Sheet> sheets) {
        return new MemorandumAccount(MEMORANDUM
                .rowsIn(sheets)
                .map(row -> new MemorandumAccount.Variance(
                        row.number(YEAR).intValueExact(), row.keyword(SERVICE, GmcService.class), row.money(AMOUNT)))
                .toList());
    }

    private static SheetLayout<IsoCosts.Cost> costs() {
        SheetLayout<IsoCosts.Cost> layout = SheetLayout.<IsoCosts.Cost>named(
                        "costs", "Costs by account of the Uniform System of Accounts, and by service ($)")
                .column(ACCOUNT, IsoCosts.Cost::account)
                .column(DESCRIPTION, IsoCosts.Cost::description)
                .column(ITEM, IsoCosts.Cost::item);
        for (GmcService service : GmcService.values()) {
            layout = layout.column(Keyword.of(service), cost -> cost.of(service));
        }
        return layout.column("total", IsoCosts.Cost::total);
    }
}
