package org.gridsettle.domain.ratemaking.access;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.TransmissionFiling;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.rate.TransitionItems;
import org.gridsettle.domain.rate.Yearly;
import org.gridsettle.domain.ratemaking.BilledAmounts;
import org.gridsettle.domain.ratemaking.InvoicedMonths;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;

/** A year of the transition mechanism (8.6), in the months that have been invoiced. Each counts as a twelfth of the year. */
public record TransitionStatement(List<YearMonth> months, List<NewPto> newPtos, List<OriginalPto> originalPtos) {
    /** What the Transition Charge was set to collect in a PTO's service area, and what it did. */
    public record ChargeCollected(Money toCollect, Money collected) {
        public Money difference() {
            return collected.minus(toCollect);
        }
    }

    /** Items (a), (b) and (c) of 8.6, and what the Original PTOs owe for them. */
    public record NewPto(
            PartyId pto,
            Money gmcIncrease,
            Money reduction,
            Money increase,
            Money owed,
            ChargeCollected transitionCharge) {}

    /** Its load's cost shift, and what that load bears once the Transition Charge is counted. */
    public record OriginalPto(PartyId pto, Money costShift, Money borne, ChargeCollected transitionCharge) {}

    public TransitionStatement {
        months = List.copyOf(months);
        newPtos = List.copyOf(newPtos);
        originalPtos = List.copyOf(originalPtos);
    }

    /** With the rows of the PTOs that are wanted. */
    public static TransitionStatement of(int year, Market market, InvoicedMonths invoiced, Predicate<PartyId> wanted) {
        Disallowed.unless(
                TransitionItems.isInTransition(market, year),
                year + " is not one of the ten years of the transition, which began in "
                        + market.settings().transitionYear() + ".");
        List<YearMonth> months = invoiced.months().stream()
                .filter(month -> month.getYear() == year)
                .toList();
        Disallowed.unless(
                !months.isEmpty(), Obstacle.EARLIER_STEP_NEEDED, "No month of " + year + " has been invoiced yet.");
        BilledAmounts collected = invoiced.amountsIn(months).under(Charge.TRANSITION_CHARGE);
        Map<LocalDate, Map<PartyId, TransitionItems>> days = months.stream()
                .flatMap(month -> MarketTime.datesOf(month).stream())
                .collect(Collectors.toMap(day -> day, day -> TransitionItems.on(market, day)));
        List<NewPto> newPtos = new ArrayList<>();
        List<OriginalPto> originalPtos = new ArrayList<>();
        for (TransmissionFiling filing :
                market.filingsOn(months.get(months.size() - 1).atEndOfMonth())) {
            PartyId pto = filing.pto();
            if (!wanted.test(pto)) {
                continue;
            }
            Function<Function<TransitionItems, Figure>, Money> sum = item -> Yearly.during(
                    months,
                    day -> Optional.ofNullable(requireNonNull(days.get(day)).get(pto))
                            .map(item)
                            .orElse(Figure.ZERO));
            ChargeCollected transitionCharge = new ChargeCollected(
                    sum.apply(TransitionItems::charged),
                    collected.at(pto.value()).sum());
            if (filing.original()) {
                originalPtos.add(new OriginalPto(
                        pto, sum.apply(TransitionItems::shift), sum.apply(TransitionItems::borne), transitionCharge));
            } else {
                newPtos.add(new NewPto(
                        pto,
                        sum.apply(TransitionItems::gmcIncrease),
                        sum.apply(TransitionItems::reduction),
                        sum.apply(TransitionItems::increase),
                        sum.apply(TransitionItems::owed),
                        transitionCharge));
            }
        }
        return new TransitionStatement(months, newPtos, originalPtos);
    }
}
