/** Market time: a {@link TradingDay} with its hours and intervals, and the Business Days on which things fall due. */
@NullMarked
package org.gridsettle.domain.calendar;

import org.jspecify.annotations.NullMarked;
