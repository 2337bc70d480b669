/** The yearly Payments Calendar (SABP 2.3): {@link CalendarKeeping} takes it from draft to final, and {@link Calendars} reads it. */
@NullMarked
package org.gridsettle.application.calendar;

import org.jspecify.annotations.NullMarked;
