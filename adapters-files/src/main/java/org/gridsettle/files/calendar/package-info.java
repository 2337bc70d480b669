/** A Payments Calendar as CSV and as iCalendar. */
@NullMarked
package org.gridsettle.files.calendar;

import org.jspecify.annotations.NullMarked;
