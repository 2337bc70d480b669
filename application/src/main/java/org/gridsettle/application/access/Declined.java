package org.gridsettle.application.access;

import org.gridsettle.domain.refusal.Fault;

/** A request that is not carried out, for a reason that its caller can be told. */
public final class Declined extends RuntimeException {
    private static final long serialVersionUID = 1;

    public enum Reason {
        MALFORMED,
        FORBIDDEN,
        NOT_FOUND,

        TOO_LARGE
    }

    private final Reason reason;
    private final String detail;

    private Declined(Reason reason, String detail) {
        super(detail, null, false, false);
        this.reason = reason;
        this.detail = detail;
    }

    public static Declined malformed(String detail) {
        return new Declined(Reason.MALFORMED, detail);
    }

    public static Declined forbidden(String detail) {
        return new Declined(Reason.FORBIDDEN, detail);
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
}
