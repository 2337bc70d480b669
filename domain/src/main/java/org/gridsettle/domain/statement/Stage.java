package org.gridsettle.domain.statement;

/** How far a statement or an invoice is in the settlement cycle. */
public enum Stage {
    PRELIMINARY
}
