package org.gridsettle.domain.tariff;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.market.Keyword;

/** Follows what calculators declare. */
final class Declarations {
    private Declarations() {}

    /** These inputs, and all that they are derived from. */
    static Set<Input> behind(Collection<Input> declared) {
        Set<Input> all = new LinkedHashSet<>();
        for (Input input : declared) {
            all.add(input);
            if (input instanceof DerivedInput<?> derived) {
                all.addAll(behind(derived.reads()));
            }
        }
        return all;
    }

    /** A determinant that nobody adds up would read as zero. */
    static void requireReadable(ChargeCalculator calculator, List<ChargeCalculator> ofEdition) {
        Stream<Input> byDay = behind(calculator.readsEachDay()).stream().filter(Determinant.class::isInstance);
        Stream<Input> atMonthEnd = behind(calculator.readsAtMonthEnd()).stream()
                .filter(input -> input instanceof ResultTable
                        || input instanceof Input.Lines
                        || (input instanceof Determinant
                                && ofEdition.stream()
                                        .noneMatch(other -> other.addsUp().contains(input))));
        Stream.concat(byDay, atMonthEnd).findFirst().ifPresent(input -> {
            throw new IllegalArgumentException(
                    nameOf(calculator) + " declares " + input + " where there is none to read");
        });
    }

    static ChargeType requirePosted(List<ChargeType> declared, ChargeType charge, Charge.Period period, String user) {
        require(declared, charge, user);
        if (charge.period() != period) {
            throw new IllegalStateException(user + " posts " + charge + " by the " + Keyword.of(period)
                    + ", and its period is the " + Keyword.of(charge.period()));
        }
        return charge;
    }

    static String nameOf(ChargeCalculator calculator) {
        return calculator.getClass().getSimpleName();
    }

    /** Using what was not declared is a fault of the code, since a re-run would overlook it. */
    static void require(Collection<?> declared, Object used, String user) {
        if (!declared.contains(used)) {
            throw new IllegalStateException(user + " has not declared " + used);
        }
    }
}
