package org.gridsettle.domain.refusal;

import java.time.temporal.Temporal;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The input cannot be settled or stored as it is. Its author can mend it, so it carries no stack trace. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Fault> faults;
    private final boolean more;

    public Refusal(Fault fault) {
        this(List.of(fault), false);
    }

    public Refusal(List<Fault> faults, boolean more) {
        super(faults.stream().map(Fault::message).collect(Collectors.joining("\n")), null, false, false);
        this.faults = List.copyOf(faults);
        this.more = more;
    }

    /** Does a period's work, and refuses its input if a sum is too large for its type. */
    public static <T> T onOverflow(Temporal period, Supplier<T> work) {
        try {
            return work.get();
        } catch (ArithmeticException overflow) {
            throw new Refusal(
                    Fault.of("the quantities or amounts of " + period + " add up to a number too large to hold"));
        }
    }

    public List<Fault> faults() {
        return faults;
    }

    /** Whether there were more than {@link Faults#MOST_LISTED} faults. */
    public boolean hasMore() {
        return more;
    }

    public String headline() {
        if (more) {
            return "more than " + faults.size() + " faults, of which the first " + faults.size() + " are listed";
        }
        return faults.size() == 1 ? "1 fault" : faults.size() + " faults";
    }
}
