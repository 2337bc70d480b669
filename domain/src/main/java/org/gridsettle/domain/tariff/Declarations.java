package org.gridsettle.domain.tariff;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;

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
