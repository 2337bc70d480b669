package org.gridsettle.rest.page;

import io.quarkus.qute.TemplateInstance;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.gridsettle.application.explanation.StepWords;
import org.gridsettle.application.wording.Prose;
import org.gridsettle.domain.explanation.Explanation;

/** A step of a worked calculation: what it is, its arithmetic with the figures put in, and the named steps that it uses. */
public record Working(
        String name, Cell result, String arithmetic, String omission, boolean open, boolean top, List<Working> uses)
        implements Block {
    /** A day's total leads to the address at which that day is unfolded. */
    public static Working of(Explanation working, Function<LocalDate, Link> unfold) {
        return of(working, unfold, true, true);
    }

    /** Of several alike, only the first is open, down to its readings. It is the pattern for the others. */
    private static Working of(Explanation step, Function<LocalDate, Link> unfold, boolean first, boolean top) {
        LocalDate day = step.day();
        Cell result = Cell.of(StepWords.valueOf(step)).estimatedIf(step.estimated());
        List<Working> uses = new ArrayList<>();
        Set<String> kinds = new HashSet<>();
        StepWords.named(step)
                .forEach(each -> uses.add(of(each, unfold, kinds.add(each.name().replaceFirst(",.*", "")), false)));
        boolean nothing = step.value() != null && step.value().signum() == 0;
        return new Working(
                top ? "The result" : nameOf(step),
                day != null && step.operands().isEmpty() ? result.to(unfold.apply(day)) : result,
                step.operands().isEmpty() ? "" : StepWords.arithmetic(step),
                step.omission() != null
                        ? step.omission().sentence()
                        : top && step.operands().isEmpty() ? "It is given, and not worked out." : "",
                top || day != null || (first && !nothing),
                top,
                uses);
    }

    /** A line never breaks within a product. A sum of one term has nothing to show. */
    public String arithmeticShown() {
        return arithmetic.equals(result.text()) ? "" : arithmetic.replace(" × ", "\u00A0×\u00A0");
    }

    private static String nameOf(Explanation step) {
        String name = Prose.withDatesInWords(StepWords.nameOf(step));
        return name.matches("[a-z_]+")
                ? Cell.words(name)
                : name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
    }

    @Override
    public TemplateInstance template() {
        return Templates.working(this);
    }
}
