package org.gridsettle.application.rate;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Parties;
import org.gridsettle.application.proceeding.SheetLayout;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.ratemaking.access.TransitionStatement;
import org.gridsettle.domain.report.Report;
import org.jspecify.annotations.Nullable;

/** Shows a year's {@link TransitionStatement} (8.6). A PTO sees its own row. */
public record TransitionStatements(RateRecords records) {
    private static final SheetLayout<TransitionStatement.NewPto> NEW_PTOS = withTransitionCharge(
            SheetLayout.<TransitionStatement.NewPto>named("new", "New Participating TOs ($)")
                    .column(AccessSheets.PTO, TransitionStatement.NewPto::pto)
                    .column("a_gmc_increase", TransitionStatement.NewPto::gmcIncrease)
                    .column("b_reduction", TransitionStatement.NewPto::reduction)
                    .column("c_increase", TransitionStatement.NewPto::increase)
                    .column("owed", TransitionStatement.NewPto::owed),
            TransitionStatement.NewPto::transitionCharge);

    private static final SheetLayout<TransitionStatement.OriginalPto> ORIGINAL_PTOS = withTransitionCharge(
            SheetLayout.<TransitionStatement.OriginalPto>named("original", "Original Participating TOs ($)")
                    .column(AccessSheets.PTO, TransitionStatement.OriginalPto::pto)
                    .column("cost_shift", TransitionStatement.OriginalPto::costShift)
                    .column("bears", TransitionStatement.OriginalPto::borne),
            TransitionStatement.OriginalPto::transitionCharge);

    public Report of(Caller caller, int year, @Nullable PartyId party) {
        Parties scope = caller.scope(party);
        Market market = records.market();
        TransitionStatement statement = TransitionStatement.of(year, market, records.billed(), scope::include);
        return new Report(
                market.settings().name(),
                "Transition mechanism, " + year,
                List.of(Map.entry(
                        "monthsInvoiced", Integer.toString(statement.months().size()))),
                List.of(NEW_PTOS.write(statement.newPtos()), ORIGINAL_PTOS.write(statement.originalPtos())),
                List.of(
                        "Each month counts as a twelfth of the yearly figures that were in its rates. What is collected is the Transition Charge in the PTO's service area."));
    }

    private static <T> SheetLayout<T> withTransitionCharge(
            SheetLayout<T> layout, Function<T, TransitionStatement.ChargeCollected> charge) {
        return layout.column("to_collect", row -> charge.apply(row).toCollect())
                .column("collected", row -> charge.apply(row).collected())
                .column(AccessSheets.DIFFERENCE, row -> charge.apply(row).difference());
    }
}
