package org.gridsettle.application.explanation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridsettle.domain.explanation.Explanation;
import org.gridsettle.domain.explanation.Operation;

/** Puts one step of a working into words, for a page or a terminal. */
public final class StepWords {
    private static final Pattern TIME = Pattern.compile("[0-9-]{10}T([0-9]{2}:[0-9]{2})(Z|[+-][0-9:]{5})");
    private static final String WITHHELD = "withheld";
    private static final String CUT = "…";
    private static final int LONGEST_SUM = 12;
    private static final int FEWEST_ALIKE = 4;
    private static final int MOST_DECIMALS = 10;

    private StepWords() {}

    /** Whoever reads it knows the day, so a time needs only its clock. */
    public static String nameOf(Explanation step) {
        return TIME.matcher(step.name())
                .replaceAll("$1")
                .replace("_offer", "-offer")
                .replace("out_of_", "out-of-")
                .replace("dec_price", "dec price");
    }

    /** The nearest steps under it that have names. The steps between are in its {@link #arithmetic}. */
    public static Stream<Explanation> named(Explanation step) {
        return step.operands().stream()
                .flatMap(operand -> operand.name().isEmpty() ? named(operand) : Stream.of(operand))
                .filter(operand -> !operand.name().equals("decimals"));
    }

    /** Its operation, with the figures put in. */
    public static String arithmetic(Explanation step) {
        List<String> parts = step.operands().stream()
                .map(operand -> term(operand, step.operation()))
                .toList();
        return switch (step.operation()) {
            case GIVEN -> valueOf(step);
            case SUM -> sumOf(parts);
            case DIFFERENCE -> String.join(" − ", parts);
            case PRODUCT -> String.join(" × ", parts);
            case QUOTIENT -> String.join(" ÷ ", parts);
            case NEGATION -> "−" + parts.get(0);
            case MAGNITUDE -> "|" + parts.get(0) + "|";
            case MINIMUM -> "the least of " + String.join("; ", parts);
            case MAXIMUM -> "the greatest of " + String.join("; ", parts);
            case ROUNDED -> parts.get(0) + ", rounded to " + parts.get(1) + " decimals";
            case ROUNDED_DOWN -> parts.get(0) + ", rounded down to " + parts.get(1) + " decimals";
            case SHARE ->
                parts.get(0) + " × " + parts.get(1) + " ÷ " + parts.get(2) + ", cut at " + parts.get(3)
                        + " decimals, plus " + parts.get(4) + " left over";
        };
    }

    private static String sumOf(List<String> terms) {
        // Terms that are withheld or cut may look alike, and differ.
        if (terms.size() >= FEWEST_ALIKE
                && terms.stream().allMatch(terms.get(0)::equals)
                && Stream.of(WITHHELD, CUT).noneMatch(terms.get(0)::contains)) {
            return terms.size() + " × (" + terms.get(0) + ")";
        }
        return terms.size() > LONGEST_SUM
                ? "the sum of " + terms.size() + " terms"
                : String.join(" + ", terms).replace("+ −", "− ");
    }

    /** In brackets only where it would be misread without them. */
    private static String term(Explanation operand, Operation within) {
        boolean loose = within == Operation.SUM || within == Operation.ROUNDED || within == Operation.ROUNDED_DOWN;
        boolean negatesValue = operand.operation() == Operation.NEGATION
                && !operand.operands().get(0).name().isEmpty();
        if (!operand.name().isEmpty() || operand.operands().isEmpty() || negatesValue) {
            return valueOf(operand).startsWith("−") && !loose && within != Operation.PRODUCT
                    ? "(" + valueOf(operand) + ")"
                    : valueOf(operand);
        }
        boolean plain = Set.of(Operation.SUM, Operation.DIFFERENCE, Operation.PRODUCT, Operation.QUOTIENT)
                .contains(operand.operation());
        return loose && plain ? arithmetic(operand) : "(" + arithmetic(operand) + ")";
    }

    /** A fraction that has no short decimal is cut, and says so. The API has it exactly. */
    public static String valueOf(Explanation step) {
        if (step.value() == null) {
            return WITHHELD;
        }
        String[] parts = step.value().toString().split("/", -1);
        BigDecimal dividend = new BigDecimal(parts[0]);
        BigDecimal divisor = parts.length == 1 ? BigDecimal.ONE : new BigDecimal(parts[1]);
        BigDecimal cut = dividend.divide(divisor, MOST_DECIMALS, RoundingMode.DOWN);
        return cut.multiply(divisor).compareTo(dividend) == 0
                ? grouped(parts.length == 1 && dividend.scale() == 2 ? dividend : cut.stripTrailingZeros())
                : grouped(cut) + CUT;
    }

    private static String grouped(BigDecimal number) {
        return String.format(Locale.US, "%,." + Math.max(0, number.scale()) + "f", number)
                .replace('-', '−');
    }
}
