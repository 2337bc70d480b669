/** The timer that drives the scheduler. */
@NullMarked
package org.gridsettle.persistence.schedule;

import org.jspecify.annotations.NullMarked;
