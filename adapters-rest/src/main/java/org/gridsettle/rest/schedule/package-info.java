/** The route by which staff see what is due and what is late. */
@NullMarked
package org.gridsettle.rest.schedule;

import org.jspecify.annotations.NullMarked;
