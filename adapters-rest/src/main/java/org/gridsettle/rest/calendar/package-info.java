/** Routes by which everybody reads the Payments Calendar, parties comment on it, and staff keep it. */
@NullMarked
package org.gridsettle.rest.calendar;

import org.jspecify.annotations.NullMarked;
