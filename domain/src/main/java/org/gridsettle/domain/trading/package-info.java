/**
 * What happened on a trading day. {@link DayResults} holds readings, schedules, prices, awards and flows as arrays
 * ({@link Readings}), and the sparser instructions and must-offer periods as lists.
 */
@NullMarked
package org.gridsettle.domain.trading;

import org.jspecify.annotations.NullMarked;
