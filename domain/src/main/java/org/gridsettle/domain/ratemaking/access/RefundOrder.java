package org.gridsettle.domain.ratemaking.access;

import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.Settings;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.refusal.Disallowed;

/** What FERC has ordered a PTO to refund: the service of some months, by one method, with any interest (Schedule 3, 8). */
public record RefundOrder(PartyId pto, YearMonth from, YearMonth through, Refund.Method method, Money interest) {
    public RefundOrder {
        Disallowed.unless(interest.signum() >= 0, "Interest on a refund is zero or more.");
    }

    public List<YearMonth> months() {
        return Stream.iterate(from, month -> !month.isAfter(through), month -> month.plusMonths(1))
                .toList();
    }

    public boolean isBeforeTransition(Settings settings) {
        return AccessRecalculation.isBeforeTransition(settings, from);
    }

    /** Refuses an order that would bring service before the transition date into the rates. */
    public void requireAllowed(Settings settings) {
        Disallowed.unless(
                isBeforeTransition(settings) == AccessRecalculation.isBeforeTransition(settings, through),
                "Service before the transition date needs a refund of its own.");
        Disallowed.unless(
                !isBeforeTransition(settings) || (method == Refund.Method.INVOICE && interest.isZero()),
                "A refund for service before the transition date never enters the rates. Invoice it, with any interest in each payee's amount.");
    }
}
