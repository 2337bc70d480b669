package org.gridsettle.application.overview;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.publication.Reviews;
import org.gridsettle.application.statement.StatementStore;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.statement.Stage;
import org.gridsettle.domain.statement.Statement;
import org.jspecify.annotations.Nullable;

/**
 * Finds the parties whose amounts a run would change so much that an approver should look twice. The thresholds are
 * ours.
 */
public record Swings(StatementStore statements) {
    private static final Money LEAST = new Money(100_000);
    private static final int PERCENT_OF_REVISION = 10;
    private static final int PERCENT_OF_LAST_MONTH = 25;

    /**
     * A party's effect, with what it is held against.
     *
     * @param usual the version before; or, for first statements, the same days of the month before, if it had them all
     */
    public record Swing(Reviews.Effect effect, @Nullable Money usual, boolean unusual) {}

    public List<Swing> of(Caller caller, Reviews.Review review) {
        caller.requireStaff();
        Days days = review.run().order().days();
        if (review.run().order().stage() != Stage.PRELIMINARY) {
            return review.effects().stream()
                    .map(effect -> judge(effect, effect.before(), PERCENT_OF_REVISION))
                    .toList();
        }
        YearMonth before = days.month().minusMonths(1);
        // The last day carries the monthly lines, so it is matched with the last day alone.
        int last = days.endMonth()
                ? before.lengthOfMonth()
                : Math.min(days.last().getDayOfMonth(), before.lengthOfMonth() - 1);
        Days like = new Days(before.atDay(Math.min(days.first().getDayOfMonth(), last)), before.atDay(last));
        Map<PartyId, List<Statement>> earlier =
                statements.newest(like).stream().collect(Collectors.groupingBy(Statement::party));
        return review.effects().stream()
                .map(effect -> {
                    List<Statement> own = earlier.getOrDefault(effect.party(), List.of());
                    return own.size() < like.dates().size()
                            ? new Swing(effect, null, false)
                            : judge(effect, Money.sum(own, Statement::net), PERCENT_OF_LAST_MONTH);
                })
                .toList();
    }

    private static Swing judge(Reviews.Effect effect, Money usual, int percent) {
        Money swing = effect.after().minus(usual).abs();
        return new Swing(
                effect,
                usual,
                swing.minus(LEAST).signum() >= 0
                        && swing.dollars()
                                        .movePointRight(2)
                                        .compareTo(usual.abs().dollars().multiply(BigDecimal.valueOf(percent)))
                                >= 0);
    }
}
