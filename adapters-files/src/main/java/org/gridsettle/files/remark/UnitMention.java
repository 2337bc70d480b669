package org.gridsettle.files.remark;

import java.util.regex.Pattern;
import org.gridsettle.files.notation.Quantity;
import org.gridsettle.files.notation.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A unit or a scale that a remark gives to one kind of number.
 *
 * @param unit absent if it is none that can be converted, such as euros
 */
record UnitMention(Quantity quantity, @Nullable Unit unit, Wording wording, Remark remark) {
    private static final Pattern PARTIAL =
            Pattern.compile("\\b(except|only|unless|before|after|until|since|some|onwards?|may|might|if)\\b|\\?");

    enum Wording {
        /** As in "values in kWh" or "Unit: kWh". */
        STATED,
        /** As in "Oak Dairy kWh". */
        NAMED,
        /** As in "Total: 7,000 kWh". It matters only to a column that has no unit of its own. */
        HINTED
    }

    /** Whether it is plain enough to be the unit of a column that has none. */
    boolean applies() {
        Remark.Source source = remark.source();
        boolean trusted = wording == Wording.STATED
                ? source != Remark.Source.DISTANT
                : wording == Wording.NAMED && (source == Remark.Source.TITLE || source == Remark.Source.NAME);
        return trusted && unit != null && !PARTIAL.matcher(remark.words()).find();
    }

    /** Whether it is firm enough to put a heading's unit in doubt. */
    boolean challengesHeading() {
        return wording == Wording.STATED
                ? remark.source() != Remark.Source.NAME
                : wording == Wording.NAMED
                        && remark.source() == Remark.Source.TITLE
                        && quantity != Quantity.POWER
                        && (unit == null || !unit.average());
    }

    boolean agreesWith(Unit other, boolean hourly) {
        return unit != null && unit.agreesWith(other, hourly);
    }
}
