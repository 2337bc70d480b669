/**
 * Exact arithmetic. A {@link Fraction} is a number before rounding, {@link Money} is an amount after it, and an
 * {@link Allocation} splits a total without losing a unit.
 */
@NullMarked
package org.gridsettle.domain.number;

import org.jspecify.annotations.NullMarked;
