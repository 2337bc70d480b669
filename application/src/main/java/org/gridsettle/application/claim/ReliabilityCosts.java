package org.gridsettle.application.claim;

import java.time.YearMonth;
import java.util.List;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Parties;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.application.proceeding.SheetLayout;
import org.gridsettle.application.rate.Billed;
import org.gridsettle.domain.claim.ReliabilityServicesCost;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.report.Report;
import org.jspecify.annotations.Nullable;

/** The Reliability Services Costs that a month's statements allocate to each PTO (5.11.6.1.4(1)). */
public record ReliabilityCosts(Billed billed, Inputs inputs) {
    private static final SheetLayout<ReliabilityServicesCost> COSTS = SheetLayout.<ReliabilityServicesCost>named(
                    "costs", "Incremental locational costs ($)")
            .column("pto", ReliabilityServicesCost::pto)
            .column("resource", ReliabilityServicesCost::resource)
            .column("amount", ReliabilityServicesCost::amount)
            .column("needs_filing", ReliabilityServicesCost::needsFiling);

    public Report of(Caller caller, YearMonth month, @Nullable PartyId party) {
        Parties scope = caller.scope(party);
        List<ReliabilityServicesCost> costs = ReliabilityServicesCost.in(billed.amountsIn(List.of(month))).stream()
                .filter(cost -> scope.include(cost.pto()))
                .toList();
        return new Report(
                inputs.outline().settings().name(),
                "Reliability Services Costs, " + month,
                List.of(),
                List.of(COSTS.write(costs)),
                List.of(
                        "Where a unit's costs go to two or more Participating TOs, the ISO must file the allocation under Section 205 of the Federal Power Act."));
    }
}
