package org.gridsettle.application.template;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridsettle.application.wording.Words;
import org.gridsettle.domain.market.BudgetEntry;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.ratemaking.gmc.BalanceSheet;
import org.gridsettle.domain.report.Sheet;

/** The columns of each table that a template may hold, and what its first sheet says of each column. */
final class TemplateGuide {
    static final Map<String, String> COLUMNS = Map.of(
            "costs", "account description item control_area congestion ancillary_energy",
            "forecasts", "service forecast_mwh basis",
            "balances", "account description side amount");

    private static final String OF_SERVICE = "The dollars that fall to this service, or 0";
    private static final String YEARLY = "Dollars a year";
    private static final String OPTIONAL = "Dollars a year. Empty is 0.";

    private static final Map<String, String> MEANINGS = Map.ofEntries(
            Map.entry("year", "The year that it is for, such as 2005"),
            Map.entry("method_of_allocation", "In words: how the costs are shared among the services"),
            Map.entry(
                    "coverage_requirement",
                    "A fraction such as 0.25. It is needed only with senior lien debt service."),
            Map.entry("account", "Its number in the Uniform System of Accounts, such as 561 or 408.1"),
            Map.entry("description", "What it is, in words"),
            Map.entry("item", oneOf(EnumSet.complementOf(EnumSet.of(BudgetEntry.Item.COVERAGE_REQUIREMENT)))),
            Map.entry("control_area", OF_SERVICE),
            Map.entry("congestion", OF_SERVICE),
            Map.entry("ancillary_energy", OF_SERVICE),
            Map.entry("service", "Each service has one row"),
            Map.entry("forecast_mwh", "The year's forecast volume, in MWh"),
            Map.entry("basis", "In words: how it was forecast"),
            Map.entry("side", oneOf(EnumSet.allOf(BalanceSheet.Side.class))),
            Map.entry("amount", "In dollars"),
            Map.entry("effective", "The first day on which it holds"),
            Map.entry("tac_area", "The name of the TAC Area"),
            Map.entry("original", "yes for an Original Participating TO, and otherwise no"),
            Map.entry("existing_hv_trr", YEARLY),
            Map.entry("gross_load_mwh", "MWh a year"),
            Map.entry("docket", "FERC's docket number"),
            Map.entry("federal_register_notice", "Where the notice was published"),
            Map.entry("party", "The Participating TO's identifier"),
            Map.entry("new_hv_trr", OPTIONAL),
            Map.entry("standby_revenue", OPTIONAL),
            Map.entry("lv_trr", OPTIONAL),
            Map.entry("cost_shift_cap", OPTIONAL),
            Map.entry("gmc_increase", OPTIONAL));

    private TemplateGuide() {}

    static List<Map.Entry<String, String>> of(List<Sheet> sheets) {
        return sheets.stream()
                .flatMap(sheet -> sheet.columns().stream())
                .distinct()
                .map(column ->
                        Map.entry(column, Words.of(column) + ". " + requireNonNull(MEANINGS.get(column), column)))
                .toList();
    }

    private static String oneOf(Set<? extends Enum<?>> choices) {
        return "One of " + choices.stream().map(Keyword::of).collect(Collectors.joining(", "));
    }
}
