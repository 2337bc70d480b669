package org.gridsettle.application.access;

import java.util.Optional;
import org.gridsettle.domain.refusal.Fault;
import org.jspecify.annotations.Nullable;

/** A request that is not carried out, for a reason that its caller can be told. */
public final class Declined extends RuntimeException {
    private static final long serialVersionUID = 1;

    public enum Reason {
        MALFORMED,
        FORBIDDEN,
        NOT_FOUND,

        TOO_LARGE
    }

    /** Why somebody who has the role is forbidden all the same. The API publishes each name as a problem type. */
    public enum DutyConflict {
        OWN_WORK,
        OWN_PARTY
    }

    private final Reason reason;
    private final @Nullable DutyConflict conflict;
    private final String detail;

    private Declined(Reason reason, String detail) {
        this(reason, null, detail);
    }

    private Declined(Reason reason, @Nullable DutyConflict conflict, String detail) {
        super(detail, null, false, false);
        this.reason = reason;
        this.conflict = conflict;
        this.detail = detail;
    }

    public static Declined malformed(String detail) {
        return new Declined(Reason.MALFORMED, detail);
    }

    public static Declined forbidden(String detail) {
        return new Declined(Reason.FORBIDDEN, detail);
    }

    static Declined forbidden(DutyConflict conflict, String detail) {
        return new Declined(Reason.FORBIDDEN, conflict, detail);
    }

    public static Declined notFound(String what) {
        return new Declined(Reason.NOT_FOUND, "There is no " + Fault.printable(what) + ".");
    }

    public static Declined tooLarge(String detail) {
        return new Declined(Reason.TOO_LARGE, detail);
    }

    public Reason reason() {
        return reason;
    }

    public String detail() {
        return detail;
    }

    public Optional<DutyConflict> conflict() {
        return Optional.ofNullable(conflict);
    }
}
