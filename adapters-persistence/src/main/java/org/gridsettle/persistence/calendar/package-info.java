/** Payments Calendars: each edition's dates as one row of arrays, the steps taken with it, and parties' comments. */
@NullMarked
package org.gridsettle.persistence.calendar;

import org.jspecify.annotations.NullMarked;
