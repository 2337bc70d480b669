package org.gridsettle.domain.refusal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Gathers faults, so that one refusal can list them all. It is for one thread. */
public final class Faults {
    public static final int MOST_LISTED = 100;

    private final Set<Fault> listed = new LinkedHashSet<>();
    private boolean more;

    public void add(Fault fault) {
        if (listed.size() < MOST_LISTED) {
            listed.add(fault);
        } else if (!listed.contains(fault)) {
            more = true;
        }
    }

    public void add(Refusal refusal) {
        refusal.faults().forEach(this::add);
        more |= refusal.hasMore();
    }

    /** Runs a step, and keeps its refusal for later. */
    public void attempt(Runnable step) {
        try {
            step.run();
        } catch (Refusal refusal) {
            add(refusal);
        }
    }

    public List<Fault> listed() {
        return List.copyOf(listed);
    }

    public boolean isEmpty() {
        return listed.isEmpty();
    }

    /** Whether looking further would add nothing to the refusal. */
    public boolean isFull() {
        return more;
    }

    public void refuseIfAny() {
        if (!isEmpty()) {
            throw new Refusal(listed(), more);
        }
    }
}
