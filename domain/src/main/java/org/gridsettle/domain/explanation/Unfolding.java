package org.gridsettle.domain.explanation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;
import org.jspecify.annotations.Nullable;

/**
 * Turns figures into explanations for one reader. Staff get everything. A participant gets no other party's part of a
 * market total, no total of fewer than three parties, and no step from which such a total could be read back.
 */
public final class Unfolding {
    public static final int FEWEST_PARTIES_SHOWN = 3;

    /** In all the explanations that one unfolding makes. */
    public static final int MOST_STEPS = 500_000;

    private static final int TOTAL = 0;
    private static final int WEIGHT = 1;
    private static final int ALL_WEIGHTS = 2;

    private final boolean forStaff;
    private final Set<List<Object>> shownAbove = new HashSet<>();
    private int steps;

    private Unfolding(boolean forStaff) {
        this.forStaff = forStaff;
    }

    public static Unfolding forStaff() {
        return new Unfolding(true);
    }

    /** For the party whose lines they are. */
    public static Unfolding forParticipant() {
        return new Unfolding(false);
    }

    /** A figure's value alone, for a reader who may not see what it rests on. */
    public static Explanation sealed(Figure figure) {
        return forParticipant().shown(figure, Omission.OTHERS_DATA, List.of());
    }

    /** The amount itself is on the party's statement, so it is never withheld. */
    public Explanation of(Figure amount) {
        shownAbove.clear();
        return shown(amount, null, operandsOf(amount, false));
    }

    private Explanation step(Figure figure, boolean inSealed) {
        if (++steps > MOST_STEPS) {
            throw new Disallowed(
                    Obstacle.LIMIT_REACHED,
                    "The explanations have more than " + MOST_STEPS
                            + " steps, which is the limit. Ask for fewer lines at a time.");
        }
        return forStaff ? whole(figure, inSealed || figure.name().isSealed()) : screened(figure);
    }

    /** A rate's working is the same from day to day, and repeats within itself, so it is given once. */
    private Explanation whole(Figure figure, boolean inSealed) {
        String name = figure.name().toString();
        if (inSealed
                && figure.operation() != Operation.GIVEN
                && !name.isEmpty()
                && !shownAbove.add(List.of(name, figure.value()))) {
            return shown(figure, Omission.SHOWN_ABOVE, List.of());
        }
        return shown(figure, null, operandsOf(figure, inSealed));
    }

    private Explanation screened(Figure figure) {
        int parties = figure.name().parties();
        if (parties > 0 && parties < FEWEST_PARTIES_SHOWN) {
            return withheld(figure.name().toString(), Omission.FEW_PARTIES, Operation.GIVEN, List.of());
        }
        if (parties > 0 || figure.name().isSealed()) {
            return shown(figure, Omission.OTHERS_DATA, List.of());
        }
        List<Explanation> operands = operandsOf(figure, false);
        if (operands.stream().noneMatch(Explanation::isWithheld)) {
            return shown(figure, null, operands);
        }
        if (figure.operation() == Operation.SHARE) {
            // With the share and its weight known, either of these two would give the other.
            operands.set(TOTAL, concealed(operands.get(TOTAL)));
            operands.set(ALL_WEIGHTS, concealed(operands.get(ALL_WEIGHTS)));
        }
        return isPartysOwn(figure)
                ? shown(figure, null, operands)
                : withheld(figure.name().toString(), Omission.WOULD_REVEAL, figure.operation(), operands);
    }

    /** Its total of a day, or its share by its own weight. */
    private static boolean isPartysOwn(Figure figure) {
        return figure.name().day() != null
                || (figure.operation() == Operation.SHARE
                        && figure.operands().get(WEIGHT).name().parties() == 0);
    }

    private static Explanation concealed(Explanation step) {
        return step.isWithheld() ? step : withheld(step.name(), Omission.WOULD_REVEAL, Operation.GIVEN, List.of());
    }

    private List<Explanation> operandsOf(Figure figure, boolean inSealed) {
        List<Explanation> operands = new ArrayList<>();
        figure.operands().forEach(operand -> operands.add(step(operand, inSealed)));
        return operands;
    }

    private Explanation shown(Figure figure, @Nullable Omission omission, List<Explanation> operands) {
        Name name = figure.name();
        return new Explanation(
                name.toString(),
                figure.value(),
                figure.isEstimated(),
                forStaff ? name.parties() : 0,
                name.day(),
                omission,
                omission == null ? figure.operation() : Operation.GIVEN,
                operands);
    }

    private static Explanation withheld(String name, Omission why, Operation operation, List<Explanation> operands) {
        return new Explanation(name, null, false, 0, null, why, operation, operands);
    }
}
