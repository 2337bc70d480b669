package org.gridsettle.domain.tariff;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gridsettle.domain.charge.ChargeType;

/**
 * The calculators of an edition that some charges need, found from what they declare.
 *
 * @param eachDay in their order
 * @param inFull those of them that must post everything, since another calculator reads what they write
 */
record Selection(List<ChargeCalculator> eachDay, Set<ChargeCalculator> inFull, List<ChargeCalculator> atMonthEnd) {
    static Selection all(Edition edition) {
        return new Selection(edition.calculators(), Set.copyOf(edition.calculators()), edition.calculators());
    }

    static Selection of(Edition edition, Predicate<ChargeType> wanted) {
        List<ChargeCalculator> atMonthEnd = edition.calculators().stream()
                .filter(calculator -> calculator.charges().stream().anyMatch(wanted.and(ChargeType::isMonthly)))
                .toList();
        Set<Input> determinants = atMonthEnd.stream()
                .flatMap(calculator -> calculator.readsAtMonthEnd().stream())
                .collect(Collectors.toSet());
        Deque<ChargeCalculator> eachDay = new ArrayDeque<>();
        Set<ChargeCalculator> inFull = new HashSet<>();
        boolean readLater = false;
        for (int at = edition.calculators().size() - 1; at >= 0; at--) {
            ChargeCalculator calculator = edition.calculators().get(at);
            if (readLater || !Collections.disjoint(calculator.addsUp(), determinants)) {
                inFull.add(calculator);
            }
            if (inFull.contains(calculator)
                    || calculator.charges().stream().anyMatch(charge -> wanted.test(charge) && !charge.isMonthly())) {
                eachDay.addFirst(calculator);
                readLater |= calculator.readsEachDay().contains(Input.Lines.POSTED_EARLIER);
            }
        }
        return new Selection(List.copyOf(eachDay), inFull, atMonthEnd);
    }

    /** Whether any of the day's calculators reads it, itself or through something derived. */
    boolean reads(Input input) {
        return eachDay.stream()
                .anyMatch(calculator ->
                        Declarations.behind(calculator.readsEachDay()).contains(input));
    }
}
