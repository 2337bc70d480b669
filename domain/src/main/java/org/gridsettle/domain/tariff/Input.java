package org.gridsettle.domain.tariff;

/** Something that a calculator can declare, and then read. */
public sealed interface Input permits StandingInput, ResultTable, DerivedInput, Determinant, Input.Lines {
    /** What calculators that run earlier have posted on the same day. */
    enum Lines implements Input {
        POSTED_EARLIER
    }
}
