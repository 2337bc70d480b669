package org.gridsettle.files.remark;

import java.util.Optional;
import java.util.stream.Stream;
import org.gridsettle.files.notation.Quantity;
import org.gridsettle.files.notation.Unit;
import org.gridsettle.files.sheet.NumberFormat;
import org.jspecify.annotations.Nullable;

/** What a workbook cell's number format says of its unit, as in {@code #,##0 "kWh"}. */
final class FormatUnits {
    private FormatUnits() {}

    /** A format that shows thousands shows another number than the cell holds, and its unit is that of the one shown. */
    static Stream<UnitMention> in(@Nullable NumberFormat format, Quantity quantity) {
        if (format == null) {
            return Stream.empty();
        }
        String words = format.words().matches("(?i)\\$? ?(k|mm?)")
                ? "$" + format.words().replace("$", "")
                : format.words();
        return UnitPhrases.in(new Remark("the cell's number format", words, Remark.Source.NOTE)).stream()
                .filter(mention -> mention.quantity() == quantity)
                .filter(mention -> mention.unit() != null || format.thousands() == 0 || quantity != Quantity.MONEY)
                .map(mention -> new UnitMention(
                        quantity, held(mention.unit(), format), UnitMention.Wording.STATED, mention.remark()));
    }

    /** A title that says "in thousands" above such cells speaks of what is shown. */
    static Optional<String> doubtOfScale(
            @Nullable NumberFormat format, Quantity quantity, Unit unit, boolean remarked) {
        return format != null
                        && format.thousands() > 0
                        && (quantity == Quantity.MONEY ? unit.converts() : remarked)
                        && in(format, quantity).findAny().isEmpty()
                ? Optional.of(
                        "the cell's number format shows it in thousands, so the unit may be that of the number shown,"
                                + " or of the number held")
                : Optional.empty();
    }

    private static @Nullable Unit held(@Nullable Unit shown, NumberFormat format) {
        if (shown == null || format.thousands() == 0) {
            return shown;
        }
        int shift = shown.shift() - 3 * format.thousands();
        return new Unit(shift == 0 ? "" : "10^" + shift + " of the table's own", shift, shown.average());
    }
}
