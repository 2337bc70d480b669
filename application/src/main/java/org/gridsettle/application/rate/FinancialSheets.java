package org.gridsettle.application.rate;

import java.util.EnumSet;
import java.util.List;
import org.gridsettle.application.access.Form;
import org.gridsettle.application.proceeding.Request;
import org.gridsettle.application.proceeding.SheetLayout;
import org.gridsettle.domain.ratemaking.gmc.BalanceSheet;
import org.gridsettle.domain.ratemaking.gmc.IncomeStatement;
import org.gridsettle.domain.ratemaking.gmc.ReserveMovement;
import org.gridsettle.domain.report.Sheet;

/** How the statements of a financial report are given, stored and shown. */
final class FinancialSheets {
    static final String BALANCES = "balances";
    private static final String SIDE = "side";
    private static final String TOTAL = "total";

    static final SheetLayout<ReserveMovement> RESERVES = SheetLayout.<ReserveMovement>named(
                    "reserves", "Statement of operating reserves ($)")
            .column(GmcSheets.DESCRIPTION, reserve -> reserve.account().title())
            .column("opening", ReserveMovement::opening)
            .column("added", ReserveMovement::added)
            .column("withdrawn", ReserveMovement::withdrawn)
            .column("closing", ReserveMovement::closing)
            .column("level", ReserveMovement::level);

    private FinancialSheets() {}

    static List<BalanceSheet.Item> balancesGiven(Request request) {
        return request.rows(
                BALANCES,
                new Form(List.of(GmcSheets.ACCOUNT, GmcSheets.DESCRIPTION, SIDE, GmcSheets.AMOUNT), List.of()),
                row -> new BalanceSheet.Item(
                        row.choice(SIDE, EnumSet.allOf(BalanceSheet.Side.class)),
                        GmcSheets.accountGiven(row) + " " + row.text(GmcSheets.DESCRIPTION),
                        row.money(GmcSheets.AMOUNT)));
    }

    static Sheet write(IncomeStatement income) {
        Sheet.Draft sheet = Sheet.named("income", "Income statement ($)", GmcSheets.ITEM + " " + GmcSheets.AMOUNT)
                .row("gmc_invoiced", income.gmcInvoiced())
                .row("gmc_written_off", income.gmcWrittenOff());
        income.otherItems().forEach(sheet::row);
        return sheet.row("net_income", income.netIncome()).done();
    }

    static Sheet write(BalanceSheet balances) {
        Sheet.Draft sheet = Sheet.named(
                "balance_sheet",
                "Balance sheet at " + balances.day() + " ($)",
                String.join(" ", SIDE, GmcSheets.DESCRIPTION, GmcSheets.AMOUNT));
        for (BalanceSheet.Side side : BalanceSheet.Side.values()) {
            balances.itemsOf(side).forEach(item -> sheet.row(side, item.description(), item.amount()));
            sheet.row(
                    TOTAL,
                    side == BalanceSheet.Side.ASSET ? "Total assets" : "Total liabilities",
                    balances.totalOf(side));
        }
        return sheet.row(TOTAL, "Net assets", balances.netAssets()).done();
    }
}
