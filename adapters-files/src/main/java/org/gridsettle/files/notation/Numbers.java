package org.gridsettle.files.notation;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Supplier;
import org.gridsettle.application.table.Conventions;
import org.gridsettle.application.table.Conventions.DecimalMark;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.files.sheet.Line;
import org.gridsettle.files.sheet.Sheet;
import org.jspecify.annotations.Nullable;

/** Reads one sheet's numbers into the plain form. A sheet has one decimal mark, which some cell must show. */
public final class Numbers {

    /** As many as Excel shows. */
    public static final int SHOWN_DIGITS = 15;

    private static final BigDecimal HOUR = BigDecimal.valueOf(60);

    private final Sheet sheet;
    private final boolean rounds;
    private final @Nullable DecimalMark told;
    private final Survey survey;
    private final Notes notes;
    private @Nullable DecimalMark mark;
    private boolean surveyed;

    /** The survey is of cells that are text. Surplus decimals are rounded if {@code rounds}, or after a change of unit. */
    public Numbers(Sheet sheet, boolean rounds, Conventions conventions, Survey survey, Notes notes) {
        this.sheet = sheet;
        this.rounds = rounds;
        this.told = conventions.decimal();
        this.survey = survey;
        this.notes = notes;
    }

    /**
     * Text that is no number is returned as it is, for the table's own checks to refuse.
     *
     * @param minutes of the row, which only an average needs
     */
    public String clean(Line line, int position, Quantity quantity, Unit unit, int minutes) {
        return clean(line, position, quantity, unit, minutes, BigDecimal.ONE);
    }

    /** The same, with the number multiplied before it is rounded. */
    public String clean(Line line, int position, Quantity quantity, Unit unit, int minutes, BigDecimal multiplier) {
        String text = line.get(position);
        boolean exact = !rounds && !unit.converts() && multiplier.compareTo(BigDecimal.ONE) == 0;
        if (exact && needsNoCleaning(text, quantity)) {
            return text;
        }
        Numeral numeral = Numeral.of(text);
        BigDecimal value = numeral == null || !quantity.allows(numeral)
                ? null
                : line.kind(position) == Line.Kind.NUMBER
                        ? numeral.valueWith(DecimalMark.POINT)
                        : valueOf(numeral, quantity);
        if (numeral == null || value == null) {
            return text;
        }
        BigDecimal scaled = value.multiply(multiplier).scaleByPowerOfTen(numeral.percent() ? -2 : unit.shift());
        Supplier<String> source = () -> Fault.printable(text) + " on line " + line.number();
        return exact || quantity == Quantity.COUNT
                ? withoutNoise(scaled, quantity, source)
                : rounded(scaled, quantity, unit, minutes, source);
    }

    /** A long number may have noise, and a count may have a needless decimal. */
    private boolean needsNoCleaning(String text, Quantity quantity) {
        return text.length() < SHOWN_DIGITS && isPlain(text) && (quantity != Quantity.COUNT || text.indexOf('.') < 0);
    }

    private String withoutNoise(BigDecimal value, Quantity quantity, Supplier<String> source) {
        BigDecimal meant = FloatNoise.off(value, quantity.decimals());
        if (meant.compareTo(value) != 0) {
            notes.count("numbers whose floating-point noise was dropped", source);
        }
        return (quantity == Quantity.COUNT ? meant.stripTrailingZeros() : meant).toPlainString();
    }

    private String rounded(BigDecimal value, Quantity quantity, Unit unit, int minutes, Supplier<String> source) {
        BigDecimal divisor = unit.average() ? HOUR : BigDecimal.ONE;
        BigDecimal dividend = unit.average() ? value.multiply(BigDecimal.valueOf(minutes)) : value;
        BigDecimal rounded =
                dividend.divide(divisor, quantity.decimals(), Decimals.ROUNDING).stripTrailingZeros();
        if (rounded.multiply(divisor).compareTo(dividend) != 0) {
            notes.count("numbers rounded to " + quantity.decimals() + " decimals", source);
        }
        return rounded.toPlainString();
    }

    /** The way of a clean file, which makes no object. */
    private boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c < '0' || c > '9')
                    && !(c == '.' && mark == DecimalMark.POINT && text.indexOf('.', i + 1) < 0)
                    && !(c == '-' && i == 0)) {
                return false;
            }
        }
        return true;
    }

    private @Nullable BigDecimal valueOf(Numeral numeral, Quantity quantity) {
        BigDecimal point = numeral.valueWith(DecimalMark.POINT);
        BigDecimal comma = numeral.valueWith(DecimalMark.COMMA);
        if (point == null && comma == null) {
            return null;
        }
        if (point == null || comma == null) {
            settle(point == null ? DecimalMark.COMMA : DecimalMark.POINT);
            return point == null ? comma : point;
        }
        boolean hasComma = numeral.digits().contains(",");
        if (point.compareTo(comma) == 0 || quantity == Quantity.FRACTION) {
            return hasComma ? comma : point;
        }
        if (quantity == Quantity.COUNT) {
            return hasComma ? point : comma;
        }
        return markFor(hasComma) == DecimalMark.POINT ? point : comma;
    }

    private void settle(DecimalMark shown) {
        if (mark != null && mark != shown) {
            throw new Doubt("other numbers of the file have a decimal " + Keyword.of(mark)
                    + ", and this one cannot be read so; write them all alike");
        }
        if (mark == null) {
            notes.fact("Numbers", "decimal " + Keyword.of(shown));
        }
        mark = shown;
    }

    /** For 1,234 or 1.234, which may be a thousand times more or less. */
    private DecimalMark markFor(boolean hasComma) {
        // Between commas, a point is what the clean form has. It marks thousands only on the user's word.
        if (!hasComma && told != DecimalMark.COMMA && sheet.separator().equals(",")) {
            settle(DecimalMark.POINT);
        }
        if (mark == null && !surveyed) {
            surveyed = true;
            survey.over(text -> {
                Optional.ofNullable(Numeral.of(text)).map(Numeral::proves).ifPresent(this::settle);
                return mark == null;
            });
        }
        if (mark == null && told != null) {
            notes.warn("numbers were read with a decimal " + Keyword.of(told) + ", as the option says");
            settle(told);
        } else if (mark == null && !hasComma && !sheet.separator().equals(";")) {
            notes.warn("a point was read as the decimal mark, though no number shows that it does not part thousands");
            settle(DecimalMark.POINT);
        }
        if (mark == null) {
            throw Doubt.settledBy(
                    "the " + (hasComma ? "comma" : "point")
                            + " may part thousands or decimals, and no other number of the file shows which is the decimal mark",
                    "decimal",
                    DecimalMark.values());
        }
        return mark;
    }
}
