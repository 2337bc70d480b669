package org.gridsettle.domain.ratemaking.access;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.rate.FilingHistory;
import org.gridsettle.domain.rate.Yearly;
import org.gridsettle.domain.refusal.Disallowed;

/**
 * The semi-annual adjustment (Schedule 3, 8.1). Each PTO's differences of a half-year, and any that earlier months still
 * have, go into its balancing account adjustment for the next half-year of which no month is invoiced.
 */
public record AccessTrueUp(List<AccessDifference> differences, List<CarriedDifference> carried) {
    private static final int HALF_YEAR = Yearly.MONTHS / 2;

    public AccessTrueUp {
        differences = List.copyOf(differences);
        carried = List.copyOf(carried);
    }

    /** June or December. */
    public static boolean mayEndIn(YearMonth month) {
        return month.getMonthValue() % HALF_YEAR == 0;
    }

    public static AccessTrueUp through(YearMonth last, AccessRecalculation recalculation) {
        Disallowed.unless(
                !recalculation.isBeforeTransition(last),
                "Nothing for service before the transition date enters the rates. A refund for it goes on an invoice.");
        Predicate<YearMonth> isOfHalfYear = month -> month.isAfter(last.minusMonths(HALF_YEAR));
        List<AccessDifference> differences = recalculation.invoiced().months().stream()
                .filter(month -> !month.isAfter(last) && !recalculation.isBeforeTransition(month))
                .filter(month -> isOfHalfYear.test(month) || recalculation.mayDiffer(month))
                .flatMap(month -> recalculation.differencesIn(month).stream())
                .filter(each -> isOfHalfYear.test(each.month()) || !each.open().isZero())
                .toList();
        return new AccessTrueUp(
                differences,
                carry(differences, Yearly.halfYearFrom(recalculation.invoiced().firstOpenDay())));
    }

    /** The engine's filings, with the carried amounts in them. */
    public FilingHistory enter(FilingHistory history) {
        FilingHistory amended = history;
        for (CarriedDifference each : carried) {
            amended = each.enter(amended);
        }
        return amended;
    }

    private static List<CarriedDifference> carry(List<AccessDifference> differences, LocalDate from) {
        List<CarriedDifference> carried = new ArrayList<>();
        for (PartyId pto : differences.stream()
                .map(AccessDifference::pto)
                .distinct()
                .sorted()
                .toList()) {
            for (Voltage voltage : Voltage.values()) {
                Money sum = Money.sum(
                        differences.stream()
                                .filter(each -> each.isOf(pto, voltage))
                                .toList(),
                        AccessDifference::open);
                if (!sum.isZero()) {
                    carried.add(new CarriedDifference(
                            pto, voltage, sum, Yearly.annualised(sum, HALF_YEAR), from, from.plusMonths(HALF_YEAR)));
                }
            }
        }
        return carried;
    }
}
