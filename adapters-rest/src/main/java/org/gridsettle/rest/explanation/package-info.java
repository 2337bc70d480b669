/** Routes that explain lines and compare versions: a statement's for its party and for staff, and a run's for staff. */
@NullMarked
package org.gridsettle.rest.explanation;

import org.jspecify.annotations.NullMarked;
