package org.gridsettle.application.claim;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridsettle.domain.claim.EligibleHour;
import org.gridsettle.domain.claim.HourComparison;
import org.gridsettle.domain.claim.UnitHour;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.market.Settings;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.report.Sheet;

/** What a claim's hours come to, beside what the ISO's own record already pays for them. Each sum is rounded once. */
record ClaimCosts(Settings settings) {
    /** Before a decision it has only the claimed amount. */
    Sheet of(List<HourComparison> claimed, List<EligibleHour> eligible) {
        Sheet.Draft sheet = Sheet.named("cost", "What it comes to ($)", "item amount");
        sheet.row("claimed", rounded(Figure.sum(claimed, hour -> hour.claimed().cost(settings))));
        if (!eligible.isEmpty()) {
            Set<UnitHour> replaced =
                    eligible.stream().map(EligibleHour::unitHour).collect(Collectors.toSet());
            sheet.row(
                    "eligible",
                    rounded(Figure.sum(eligible, hour -> hour.accepted().cost(settings))));
            sheet.row(
                    "already_recorded",
                    rounded(Figure.sum(
                            claimed,
                            hour -> replaced.contains(hour.claimed().unitHour())
                                    ? hour.recordedCost(settings)
                                    : Figure.ZERO)));
        }
        return sheet.done();
    }

    private static Money rounded(Figure exact) {
        return Money.of(exact.shown(Decimals.MONEY));
    }
}
