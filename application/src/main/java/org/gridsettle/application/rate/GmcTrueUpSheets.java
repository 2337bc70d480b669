package org.gridsettle.application.rate;

import java.util.List;
import org.gridsettle.application.proceeding.SheetLayout;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.market.GmcService;
import org.gridsettle.domain.ratemaking.gmc.GmcOutturn;
import org.gridsettle.domain.ratemaking.gmc.GmcTrueUp;
import org.gridsettle.domain.ratemaking.gmc.TrueUpDisposal;
import org.gridsettle.domain.report.Sheet;

/** How a {@link GmcTrueUp} and its {@link TrueUpDisposal} are stored and shown. */
final class GmcTrueUpSheets {
    private static final String DEFICIENCY = "deficiency";
    private static final String TO_RESERVES = "to_reserves";

    private static final SheetLayout<GmcTrueUp> OUTTURN = SheetLayout.<GmcOutturn>named(
                    "outturn", "Budget against actual costs and revenue ($)")
            .column(GmcSheets.SERVICE, GmcOutturn::service)
            .column("budget", GmcOutturn::budget)
            .column("actual_costs", GmcOutturn::actualCosts)
            .column("carried_in", GmcOutturn::carriedIn)
            .column("billed", outturn -> outturn.revenue().billed())
            .column("uncollected", outturn -> outturn.revenue().uncollected())
            .within(GmcTrueUp::outturn)
            .column("earlier_years", GmcTrueUp::earlierYears)
            .column(DEFICIENCY, GmcTrueUp::deficiency);

    private static final SheetLayout<TrueUpDisposal.ServicePart> DISPOSAL =
            SheetLayout.<TrueUpDisposal.ServicePart>named(
                            "disposal", "Where the difference goes ($); a surplus is negative")
                    .column(GmcSheets.SERVICE, TrueUpDisposal.ServicePart::service)
                    .column(DEFICIENCY, TrueUpDisposal.ServicePart::deficiency)
                    .column(TO_RESERVES, TrueUpDisposal.ServicePart::toReserves)
                    .column("to_rates", TrueUpDisposal.ServicePart::toRates);

    private static final SheetLayout<TrueUpDisposal.EarlyTransfer> ALREADY_MOVED =
            SheetLayout.<TrueUpDisposal.EarlyTransfer>named(
                            "already_moved", "The part of the surplus that orders have already moved ($)")
                    .column(GmcSheets.ITEM, TrueUpDisposal.EarlyTransfer::account)
                    .column(GmcSheets.AMOUNT, TrueUpDisposal.EarlyTransfer::amount);

    private GmcTrueUpSheets() {}

    static List<Sheet> write(List<GmcTrueUp> trueUps, TrueUpDisposal disposal) {
        return List.of(
                OUTTURN.write(trueUps), DISPOSAL.write(disposal.parts()), ALREADY_MOVED.write(disposal.alreadyMoved()));
    }

    static TrueUpDisposal readDisposal(List<Sheet> sheets) {
        return new TrueUpDisposal(
                DISPOSAL.rowsIn(sheets)
                        .map(row -> new TrueUpDisposal.ServicePart(
                                row.keyword(GmcSheets.SERVICE, GmcService.class),
                                row.money(DEFICIENCY),
                                row.money(TO_RESERVES)))
                        .toList(),
                ALREADY_MOVED
                        .rowsIn(sheets)
                        .map(row -> new TrueUpDisposal.EarlyTransfer(
                                row.keyword(GmcSheets.ITEM, AccountKind.class), row.money(GmcSheets.AMOUNT)))
                        .toList());
    }
}
