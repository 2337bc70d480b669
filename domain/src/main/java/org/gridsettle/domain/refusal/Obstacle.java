package org.gridsettle.domain.refusal;

/**
 * Why something is {@link Disallowed}, for a program that must tell one refusal from another. The API publishes each name
 * as a problem type, so a name never changes, and a new one needs a row in the manual's page on problems.
 */
public enum Obstacle {
    /** A rule that none of the others describes. */
    NOT_ALLOWED,
    IDEMPOTENCY_KEY_REUSED,
    ALREADY_PUBLISHED,
    ALREADY_DECIDED,
    ALREADY_DISPUTED,
    ALREADY_RECORDED,
    WRONG_STATUS,
    OUT_OF_DATE,
    UNDER_WAY,
    TOO_EARLY,
    DISPUTE_WINDOW_OPEN,
    DEADLINE_PASSED,
    PERIOD_CLOSED,
    EARLIER_STEP_NEEDED,
    INPUT_MISSING,
    DOUBLE_CREDIT,
    NOTHING_TO_DO,
    INSUFFICIENT_FUNDS,
    WRITTEN_OFF,
    OTHER_TARIFF,
    PARTY_NOT_ELIGIBLE,
    LIMIT_REACHED,
    HOST_NOT_ALLOWED,
    NOT_REPRODUCIBLE
}
